namespace FinDsl.Analysis;

internal sealed record TextColumn<T>(string Heading, Func<T, string> Cell)
{
    /// <summary>Whether it holds words. Figures are set to the right, as are all other columns but the first.</summary>
    public bool IsWords { get; init; }
}

/// <summary>A table that is already in words, for a terminal and a browser alike. Its first column names the rows.</summary>
internal sealed record TextTable(string Title, IReadOnlyList<(string Heading, string[] Cells, bool IsWords)> Columns)
{
    public int RowCount => Columns[0].Cells.Length;

    /// <summary>A column with nothing in it is left out.</summary>
    public static TextTable Of<T>(string title, IEnumerable<T> rows, params IEnumerable<TextColumn<T>> columns)
    {
        var all = rows.ToList();
        var filled = columns
            .Select((column, index) => (column.Heading, Cells: all.Select(column.Cell).ToArray(), IsWords: column.IsWords || index == 0))
            .Where((column, index) => index == 0 || column.Cells.Any(cell => cell.Length > 0));
        return new(title, [.. filled]);
    }
}
