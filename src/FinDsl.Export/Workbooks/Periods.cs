namespace FinDsl.Export.Workbooks;

/// <summary>The sheet's columns: a table's rows, with each company's side by side in order of time.</summary>
internal sealed class Periods
{
    /// <summary>Excel has 16,384 columns, and the labels take three.</summary>
    public const int Most = 16_381;

    private const int BlankYears = 3;

    private readonly int[] _columnOfRow;
    private readonly (int First, int Last)[] _series;

    public Periods(StatementTable? statements)
    {
        IsBlank = statements is null;
        Table = statements ?? Blank();
        if (Table.Count > Most)
        {
            throw new ExportException(
                $"A sheet has columns for {Most:N0} statements, not {Table.Count:N0}. Export to SQL instead.",
                $"Sprawozdań jest {Table.Count}, a arkusz mieści ich najwyżej {Most}. Wyeksportuj model do SQL.");
        }

        var rows = new List<int>();
        _series = new (int, int)[Table.Count];
        for (var company = 0; company < Table.Panel.Companies.Count; company++)
        {
            var own = Table.Panel.Companies[company].ToArray();
            Array.Fill(_series, (rows.Count, rows.Count + own.Length - 1), rows.Count, own.Length);
            rows.AddRange(own.OrderBy(Table.PeriodAt));
        }

        TableRows = rows;
        _columnOfRow = new int[Table.Count];
        foreach (var (column, row) in rows.Index())
            _columnOfRow[row] = column;
    }

    public StatementTable Table { get; }

    public bool IsBlank { get; }

    /// <summary>The table's row for each column.</summary>
    public IReadOnlyList<int> TableRows { get; }

    public int Count => Table.Count;

    public (int First, int Last) SeriesOf(int column) => _series[column];

    public int? EarlierOf(int column) => Table.Panel.Previous[TableRows[column]] is >= 0 and var row ? _columnOfRow[row] : null;

    private static StatementTable Blank()
    {
        var table = new StatementTable(BlankYears) { HasInventedPeriods = true };
        for (var row = 0; row < table.Count; row++)
            table.SetKey(row, "", Period.OfYear(2001 + row));
        return table;
    }
}
