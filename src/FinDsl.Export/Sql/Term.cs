namespace FinDsl.Export.Sql;

/// <summary>An SQL expression. NULL is unknown, and so is a number that is not finite.</summary>
/// <param name="Text">It may span lines.</param>
/// <param name="Level">Where it needs brackets.</param>
/// <param name="Layer">The outermost layer whose columns it reads.</param>
internal sealed record Term(string Text, Tightness Level = Tightness.Primary, int Layer = 0)
{
    public Magnitude Size { get; init; } = Magnitude.Of(1);

    public bool IsColumn { get; init; }

    /// <summary>Whether it takes its type from literals, and so may be an integer or a decimal.</summary>
    public bool IsExact { get; init; }

    public bool IsNeverNull { get; init; }

    public double? Constant { get; init; }

    public static Term Number(double number) => new(Notation.Number(number), number < 0 ? Tightness.Sum : Tightness.Primary)
    {
        Size = Magnitude.Of(number),
        IsExact = true,
        IsNeverNull = true,
        Constant = number,
    };

    public static Term Of(string text, Tightness level, params Term[] parts) => new(text, level, parts.Max(part => part.Layer));

    public static Term Of(string text, params Term[] parts) => Of(text, Tightness.Primary, parts);

    /// <summary>A CASE with these clauses, on one line if they are short.</summary>
    public static Term Case(IEnumerable<string> clauses, params Term[] parts) =>
        Of(string.Join(' ', clauses) is { Length: <= 90 } line && !line.Contains('\n')
            ? $"CASE {line} END"
            : $"CASE{string.Concat(clauses.Select(clause => ("\n" + clause).Replace("\n", "\n  ")))}\nEND", parts);

    public string At(Tightness needed) => Level.Within(needed, Text);

    public override string ToString() => Text;
}
