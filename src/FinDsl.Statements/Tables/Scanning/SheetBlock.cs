namespace FinDsl.Statements.Tables;

/// <summary>The label of a column, or of a row where items go down.</summary>
/// <param name="Text">As written.</param>
/// <param name="Position">The column's index, or the row's number.</param>
internal sealed record Label(string Text, int Position)
{
    /// <summary>Whether it stands over other lines and has no figures itself.</summary>
    public bool IsHeading { get; init; }

    /// <summary>The unit that a title above it states.</summary>
    public Unit? Unit { get; init; }

    /// <summary>Where it is, if the table began on another sheet or under another header.</summary>
    public FurtherPage? Page { get; init; }
}

/// <summary>A page that a table goes on to.</summary>
/// <param name="Sheet">Its sheet.</param>
/// <param name="Columns">For each column of figures on the first page, the one for the same period on this.</param>
/// <param name="Headings">The headings of its own columns.</param>
internal sealed record FurtherPage(string? Sheet, IReadOnlyDictionary<int, int> Columns, IReadOnlyDictionary<int, string> Headings);

/// <summary>What the columns that were left out of a table are.</summary>
[Flags]
internal enum OtherColumns
{
    None = 0,
    Shares = 1,
    Forecasts = 2,
}

/// <summary>One table of a sheet, turned if need be so that each row is a statement and each label is a column.</summary>
/// <param name="Sheet">Null in a file that has no sheets.</param>
/// <param name="Titles">The lines of text over it, from the top down.</param>
/// <param name="Labels">One for each cell of a row.</param>
/// <param name="Rows">The statements.</param>
internal sealed record SheetBlock(string? Sheet, IReadOnlyList<string> Titles, IReadOnlyList<Label> Labels, List<SheetRow> Rows)
{
    /// <summary>Where items go down the sheet, the heading of each column of figures. A row's number is then such a column.</summary>
    public IReadOnlyDictionary<int, string>? Headings { get; init; }

    public bool IsTall => Headings is not null;

    /// <summary>The text in the header over the labels.</summary>
    public string Corner { get; init; } = "";

    /// <summary>The company or the scope that stands over its columns, where their header has others too.</summary>
    public string? Band { get; init; }

    /// <summary>Whether it has no header of its own, and so means something only as the rest of the table before it.</summary>
    public bool IsHeaderless { get; init; }

    public OtherColumns OtherColumns { get; init; }

    /// <summary>Where each figure has a row of its own, the place in the sheet of a statement's line.</summary>
    public Func<int, int, (int Row, int Column, string Heading)>? Scattered { get; init; }

    /// <summary>The rows that follow those in memory, in a large table.</summary>
    public Rows? Rest { get; init; }

    /// <summary>The separator of the text file that it is from.</summary>
    public char? Separator { get; init; }

    /// <summary>Where items go down, the rows of the sheet that could not be split into cells.</summary>
    public List<SheetRow> BrokenLines { get; init; } = [];

    public List<LocalText> Warnings { get; init; } = [];

    public IEnumerable<string> Sheets => Labels.Select(label => label.Page?.Sheet).Prepend(Sheet).OfType<string>().Distinct();

    /// <summary>Where its lines begin, such as <c>Bilans!A12</c>.</summary>
    public string Address
    {
        get
        {
            static bool IsLine(Label label) => !label.IsHeading && !KeyColumns.Includes(label.Text);
            var row = IsTall ? Labels.FirstOrDefault(IsLine)?.Position : Rows.FirstOrDefault()?.Number;
            return $"{(Sheet is null ? "" : Sheet + "!")}A{row ?? 1}";
        }
    }

    public Place PlaceOf(string file) => PlaceOn(Sheet, file);

    /// <param name="file">The file's name in messages.</param>
    /// <param name="row">The number of a statement.</param>
    /// <param name="line">The index of a label, or -1 for the whole statement.</param>
    public Place PlaceOf(string file, int row, int line)
    {
        if (line < 0)
            return IsTall && Scattered is null ? PlaceOf(file) with { Column = Headings![row] } : PlaceOf(file) with { Row = row };

        var label = Labels[line];
        if (Scattered?.Invoke(row, line) is { } cell)
            return PlaceOf(file) with { Row = cell.Row, Column = cell.Heading };
        if (label.Page is { } page)
            return PlaceOn(page.Sheet, file) with { Row = label.Position, Column = page.Headings[page.Columns[row]] };
        return IsTall
            ? PlaceOf(file) with { Row = label.Position, Column = Headings![row] }
            : PlaceOf(file) with { Row = row, Column = label.Text is "" ? Cell.Letters(line) : label.Text };
    }

    public Origin OriginOf(string file, int row, IReadOnlyList<int> lines)
    {
        var sheet = SheetOf(lines[0]);
        string Address(int line) => (SheetOf(line) == sheet ? "" : SheetOf(line) + "!") + AddressOf(row, line);
        var labels = lines.Select(line => Labels[line].Text).Distinct();
        return new(file, sheet, string.Join(" + ", lines.Select(Address)), string.Join(" + ", labels));
    }

    /// <summary>A line's number for people: its row, or its column counted from 1.</summary>
    public int NumberOf(int line) => IsTall ? Labels[line].Position : line + 1;

    private static Place PlaceOn(string? sheet, string file) => new(sheet is null ? file : $"{file} [{sheet}]");

    private string? SheetOf(int line) => Labels[line].Page?.Sheet ?? Sheet;

    private string AddressOf(int row, int line)
    {
        if (Scattered?.Invoke(row, line) is { } cell)
            return Cell.Letters(cell.Column) + cell.Row;
        return IsTall ? Cell.Letters(Labels[line].Page?.Columns[row] ?? row) + Labels[line].Position : Cell.Letters(line) + row;
    }
}
