namespace FinDsl.Cli.Pages;

/// <summary>A column of a <see cref="Grid"/>.</summary>
internal sealed record GridColumn(string Heading, IReadOnlyList<Phrase> Cells)
{
    public bool AlignsRight { get; init; }

    /// <summary>The spaces before it, unless it is the first.</summary>
    public int Gap { get; init; } = 2;

    /// <summary>How narrow it may be cut to fit the page.</summary>
    public int? ShrinksTo { get; init; }

    public int FullWidth => Cells.Select(cell => cell.Text.Length).Append(Heading.Length).Max();

    public int LeastWidth => Math.Min(FullWidth, ShrinksTo ?? int.MaxValue);
}

/// <summary>Aligned columns under headings. It has no borders, so it reads the same on a screen, in a file and in an e-mail.</summary>
internal sealed class Grid(IEnumerable<GridColumn> columns)
{
    private readonly GridColumn[] _columns = [.. columns.Select((column, index) => index == 0 ? column with { Gap = 0 } : column)];

    /// <summary>Titles that part the rows into groups, by the row that each stands over.</summary>
    public IReadOnlyDictionary<int, string> Breaks { get; init; } = new Dictionary<int, string>();

    /// <summary>The first of the layouts that fits the page, or else the last.</summary>
    public static Grid FirstThatFits(Page page, params Grid[] layouts) => Array.Find(layouts, grid => grid.Fits(page)) ?? layouts[^1];

    /// <summary>As many sets of columns as it takes to fit the page, each beginning with the keys.</summary>
    public static IEnumerable<GridColumn[]> SideBySide(Page page, GridColumn[] keys, GridColumn[] others)
    {
        var room = page.Width - keys.Sum(key => key.Gap + key.LeastWidth) + keys[0].Gap;
        var fitAll = others.Sum(other => other.Gap + other.FullWidth) <= room;
        var perGrid = fitAll ? others.Length : Math.Max(1, room / others.Max(other => other.Gap + other.FullWidth));
        return others.Chunk(perGrid).Select(some => (GridColumn[])[.. keys, .. some]);
    }

    public bool Has(GridColumn column) => _columns.Contains(column);

    public bool Fits(Page page) => _columns.Sum(column => column.Gap + column.LeastWidth) <= page.Width;

    public void WriteTo(Page page)
    {
        var widths = Array.ConvertAll(_columns, column => column.FullWidth);
        var excess = widths.Sum() + _columns.Sum(column => column.Gap) - page.Width;
        for (var i = widths.Length - 1; i >= 0 && excess > 0; i--)
        {
            var cut = Math.Min(excess, widths[i] - _columns[i].LeastWidth);
            (widths[i], excess) = (widths[i] - cut, excess - cut);
        }

        void Row(Func<GridColumn, Phrase> cellOf) => page.Line(
            [.. _columns.SelectMany((column, i) => new Phrase[] { new string(' ', column.Gap), Fit(cellOf(column), column, widths[i]) })]);
        Row(column => new(column.Heading, Tone.Strong));
        for (var row = 0; row < _columns[0].Cells.Count; row++)
        {
            if (Breaks.TryGetValue(row, out var title))
                page.Heading(title);
            Row(column => column.Cells[row]);
        }
    }

    private static Phrase Fit(Phrase cell, GridColumn column, int width) => new(
        cell.Text.Length > width ? cell.Text[..(width - 1)] + "…"
            : column.AlignsRight ? cell.Text.PadLeft(width)
            : cell.Text.PadRight(width),
        cell.Tone);
}
