namespace FinDsl.Statements.Tables;

/// <summary>A row of a table whose items go down: its label, and its cell for each period.</summary>
internal sealed record TallLine(Label Label, Cell[] Cells);

/// <summary>Reads the rows of one side of a table whose items go down.</summary>
/// <param name="zone">The columns that labels, numbering and units may be in.</param>
/// <param name="columns">The columns of figures.</param>
/// <param name="reading">For the labels.</param>
internal sealed class TallLines(List<int> zone, List<PeriodColumn> columns, Reading reading)
{
    public List<PeriodColumn> Columns => columns;

    /// <summary>The columns of units that stand after the figures.</summary>
    public List<int> UnitColumns { get; init; } = [];

    /// <summary>Whether a tax number that is given once is the company's id, as in a questionnaire that goes with a filing.</summary>
    public bool KeepsIds { get; init; }

    /// <summary>
    /// Annual reports put a section's total under its lines, with no label. It takes the heading's where it is their sum.
    /// </summary>
    public static void NameTotals(List<TallLine> lines)
    {
        var heading = -1;
        for (var at = 0; at < lines.Count; at++)
        {
            var (label, cells) = lines[at];
            if (label.IsHeading && LabelKey.Of(label.Text).Length > 0)
                heading = at;
            else if (heading >= 0 && !label.IsHeading && LabelKey.WithoutTotal(label.Text).Length == 0
                && IsSum(lines[heading..at], cells[0]))
            {
                lines[at] = new(label with { Text = lines[heading].Label.Text }, cells);
                heading = -1;
            }
        }
    }

    public string CornerOf(PeriodHeader header)
    {
        var texts = header.Rows.SelectMany(row => zone.Select(column => row[column].Text));
        return string.Join(' ', texts.Where(text => LabelKey.Of(text) is not ("lp" or "nota" or "note"))).Trim();
    }

    public TallLine Heading(string text, int number) => new(new(text, number) { IsHeading = true }, new Cell[columns.Count]);

    public bool HasFigures(SheetRow row) => columns.Exists(column => row[column.Index].IsNumeric) && KeyLineOf(row) is null;

    /// <summary>The lines of text that a row has on this side.</summary>
    public IEnumerable<string> TextsOf(SheetRow row) =>
        zone.Concat(columns.Select(column => column.Index)).SelectMany(column => row[column].Lines);

    public bool NamesCompany(SheetRow row) => KeyLineOf(row)?.Label.Text is KeyColumns.Name;

    /// <summary>Whether a row has words over the columns of figures, as the header of a table of other things has.</summary>
    public bool IsOtherHeader(SheetRow row) => !reading.Knows(LabelOf(row))
        && columns.Count(column => row[column.Index] is { IsWords: true, Text.Length: > 3 } cell && Unit.Named(cell.Text) is null) > 1;

    public TallLine LineOf(SheetRow row, Cell[] cells)
    {
        var text = LabelOf(row);
        var isHeading = cells.All(cell => cell.IsBlank) || (!cells.Any(cell => cell.IsNumeric) && !reading.Knows(text));
        return isHeading ? Heading(text, row.Number) : new(new(text, row.Number), cells);
    }

    /// <summary>A row such as "company" or "sector"; null for any other. A sector that is given once holds for every period.</summary>
    public TallLine? KeyLineOf(SheetRow row)
    {
        var text = LabelOf(row);
        if (KeyColumns.IsUnit(text) && columns.TrueForAll(column => Unit.InCell(row[column.Index].Text) is not null))
            return new(new(text, row.Number), [.. columns.Select(column => row[column.Index])]);
        if (reading.NameOf(text) is not { } name || !reading.IsKey(text))
            return null;

        var values = row.Filled.SkipWhile(column => !text.Contains(row[column].Text, StringComparison.Ordinal)).Skip(1).ToList();
        if (name is KeyColumns.Period or KeyColumns.Year || values.Count == 0)
            return Heading("", row.Number);
        if (values.Count > 1)
        {
            Cell[] cells = [.. columns.Select(column => row[column.Index])];
            for (var index = 1; index < cells.Length; index++)
                cells[index] = cells[index].IsBlank && KeyColumns.Includes(name) ? cells[index - 1] : cells[index];
            return new(new(text, row.Number), cells);
        }

        // A name on one sheet must not part it from the company's other sheets, so it is no id.
        if (name is KeyColumns.Id or KeyColumns.TaxNumber && !KeepsIds)
            return Heading("", row.Number);
        var label = name is KeyColumns.Firm or KeyColumns.Name ? KeyColumns.Name : text;
        return new(new(label, row.Number), [.. columns.Select(_ => row[values[0]])]);
    }

    private static bool IsUnit(string text) => text == "%" || Unit.Named(text) is not null || text is "000s" or "000's";

    private static bool IsSum(List<TallLine> parts, Cell total)
    {
        // The decimal mark is not known yet, and the right one is the one with which the lines add up.
        bool AddsUp(Func<NumberText, double?> read)
        {
            double Size(Cell cell) => cell.Number ?? (NumberText.Parse(cell.Text) is { IsNumber: true } text ? read(text) : 0) ?? 0;
            return Size(total) != 0 && Math.Abs(parts.Sum(part => Size(part.Cells[0])) - Size(total)) <= 2;
        }
        return AddsUp(text => text.WithComma) || AddsUp(text => text.WithDot);
    }

    /// <summary>The label among numbering, a note's number and a unit, any of which may have a column of its own.</summary>
    private string LabelOf(SheetRow row)
    {
        var words = zone.FindAll(column => row[column].IsWords);
        if (words.Count == 0)
            return "";
        var at = words.FirstOrDefault(column => reading.Knows(row[column].Text), words.MaxBy(column => row[column].Text.Length));
        var numbering = zone.Where(column => column < at && !row[column].IsBlank && LabelKey.Of(row[column].Text).Length == 0)
            .Select(column => row[column].Text);
        var units = zone.Concat(UnitColumns).Where(column => column > at && IsUnit(row[column].Text));
        return reading.CleanName(row[at].Text) is not null && !units.Any()
            ? row[at].Text
            : string.Join(' ', [.. numbering, row[at].Text, .. units.Select(column => $"({row[column].Text})")]);
    }
}
