namespace FinDsl.Export.Workbooks;

/// <summary>
/// A part of a formula. Within a formula, unknown is an error value; a cell shows it as text. A spreadsheet may take a blank or a text
/// for zero, so an expression lists the cells that must hold numbers, and is used only behind a count of them.
/// </summary>
internal sealed record CellFormula(string Text, Tightness Level, IReadOnlyList<string> Needs, bool MayFail)
{
    /// <summary>The row, where the expression is one cell of it.</summary>
    public Row? Row { get; init; }

    public bool IsCondition { get; init; }

    public double? Constant { get; init; }

    public bool IsCertain => Needs.Count == 0 && !MayFail;

    /// <summary>The expression on its own: an error where it is unknown.</summary>
    public string Guarded => Needs.Count == 0 ? Text : $"IF({HasNumbers},{Text},NA())";

    private string HasNumbers => Needs is [var cell] ? $"ISNUMBER({cell})" : $"COUNT({string.Join(',', Needs)})={Needs.Count}";

    public static CellFormula Number(double number) =>
        new(Plans.Numerals.RoundTrip(number), number < 0 ? Tightness.Sum : Tightness.Primary, [], false) { Constant = number };

    /// <summary>An expression that is unknown wherever one of its parts is.</summary>
    public static CellFormula Of(string text, Tightness level, params CellFormula[] parts) =>
        new(text, level, [.. parts.SelectMany(part => part.Needs).Distinct()], parts.Any(part => part.MayFail));

    public static CellFormula Call(string text, params CellFormula[] parts) => Of(text, Tightness.Primary, parts);

    public static CellFormula Cell(Row row, bool isCertain = false) =>
        new(Reference.Cell.To(row.Id), Tightness.Primary, isCertain ? [] : [Reference.Cell.To(row.Id)], false) { Row = row };

    public string At(Tightness needed) => Level.Within(needed, Text);

    /// <summary>The expression where it is known, and another text where it is not.</summary>
    public string Or(string otherwise)
    {
        var caught = MayFail ? $"IFERROR({Text},{otherwise})" : Text;
        return Needs.Count == 0 ? caught
            : MayFail && otherwise.Length > 30 ? $"IFERROR({Guarded},{otherwise})"
            : $"IF({HasNumbers},{caught},{otherwise})";
    }

    public override string ToString() => Text;
}
