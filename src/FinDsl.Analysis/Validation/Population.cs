namespace FinDsl.Analysis.Validation;

internal enum Split
{
    None,
    Sector,
    Period,
}

/// <summary>The rows that are measured together: all, those of a sector, or those of a period.</summary>
internal sealed record Cohort(Split Split, string? Name, int[] Rows)
{
    /// <summary>The name of the rows that give no sector, or no period.</summary>
    public const string Unknown = "unknown";

    public string? Sector => Split == Split.Sector ? Name : null;

    public string? Period => Split == Split.Period ? Name : null;
}

/// <summary>The labelled rows of an input, in its order. Every column that is kept of them has that order too.</summary>
internal sealed class Population(Labels labels)
{
    private readonly Dictionary<Period, string> _periodNames = [];
    private readonly List<string?> _periods = [];

    public Labels Labels => labels;

    public List<bool> Failed { get; } = [];

    public List<string?> Sectors { get; } = [];

    public int Count => Failed.Count;

    public Cohort Whole() => new(Split.None, null, [.. Enumerable.Range(0, Count)]);

    /// <summary>Adds those of a table's first rows that have a label, and gives their places in the table.</summary>
    public int[] Add(StatementTable table, int count)
    {
        var rows = labels.Read(table, count);
        var sectors = table.FindCategory(CategoryInfo.Sector);
        Failed.EnsureCapacity(Count + rows.Count);
        Sectors.EnsureCapacity(Count + rows.Count);
        _periods.EnsureCapacity(Count + rows.Count);
        foreach (var (row, failed) in rows)
        {
            Failed.Add(failed);
            Sectors.Add(sectors?[row]);
            _periods.Add(NameOf(table.PeriodAt(row)));
        }
        return [.. rows.Select(row => row.Row)];
    }

    /// <summary>Sectors in the order in which the input first names them, or periods in theirs. None where no row names one.</summary>
    public IReadOnlyList<Cohort> By(Split split)
    {
        var names = split == Split.Sector ? Sectors : _periods;
        if (split == Split.None || names.TrueForAll(name => name is null))
            return [];
        var cohorts = Enumerable.Range(0, Count).GroupBy(row => names[row] ?? Cohort.Unknown)
            .Select(rows => new Cohort(split, rows.Key, [.. rows]));
        return [.. split == Split.Period ? cohorts.OrderBy(cohort => cohort.Name, StringComparer.Ordinal) : cohorts];
    }

    public FailureCount CountOf(IEnumerable<int> rows) => rows.Aggregate(default(FailureCount), (count, row) => count.With(Failed[row]));

    /// <summary>Financial years end on different days, so a period is known by the year in which it ends.</summary>
    private string? NameOf(Period period)
    {
        if (!period.IsKnown)
            return null;
        if (!_periodNames.TryGetValue(period, out var name))
            _periodNames[period] = name = (period.Year is { } year ? Period.OfYear(year) : period).ToString();
        return name;
    }
}
