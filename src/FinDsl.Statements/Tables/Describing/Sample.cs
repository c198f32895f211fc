namespace FinDsl.Statements.Tables;

/// <summary>The figures of a table's first rows, from which its habits are told.</summary>
internal sealed class Sample(SheetBlock block, DecimalMark mark)
{
    private readonly Dictionary<int, double[]> _lines = [];

    public int Count { get; } = Math.Min(block.Rows.Count, SheetScanner.HeadRows);

    /// <summary>A line's figures as written; NaN where one is unknown or unreadable.</summary>
    public double[] this[int line] => _lines.TryGetValue(line, out var figures)
        ? figures
        : _lines[line] = [.. block.Rows.Take(Count).Select(row => mark.Peek(row[line]))];

    /// <summary>Whether two amounts are the same but for rounding.</summary>
    public static bool Agree(double a, double b) => Math.Abs(a - b) <= Math.Min(2, 0.005 * Math.Abs(a)) + 5e-5 * Math.Abs(a);

    /// <summary>Whether a test holds in more rows than it fails. It gives null for a row that does not tell.</summary>
    public bool Mostly(Func<int, bool?> test) =>
        Enumerable.Range(0, Count).Sum(row => test(row) switch { true => 1, false => -1, null => 0 }) > 0;
}
