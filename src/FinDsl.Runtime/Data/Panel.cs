namespace FinDsl;

/// <summary>How rows relate: which is a row's earlier year, which rows are one company's, and which are peers.</summary>
public sealed class Panel
{
    private readonly string?[]? _companies;
    private readonly Period[]? _periods;
    private readonly string?[]? _sectors;
    private readonly int[]? _links;
    private bool? _hasEarlierYears;

    /// <summary>Relates rows by their keys. Build it once for columns that are scored many times.</summary>
    /// <param name="companies">Each row's company; null makes a row a company of its own.</param>
    /// <param name="periods">Each row's period.</param>
    /// <param name="sectors">Each row's sector; leave it empty where none is known.</param>
    public Panel(ReadOnlySpan<string?> companies, ReadOnlySpan<Period> periods, ReadOnlySpan<string?> sectors = default)
        : this(companies.Length, companies.ToArray(), periods.ToArray(), sectors.IsEmpty ? null : sectors.ToArray(), null)
    {
        if (periods.Length != Count || (!sectors.IsEmpty && sectors.Length != Count))
            throw new ArgumentException("Companies, periods and sectors must have the same length.");
    }

    // A link names a row's earlier year outright (-1 for none), and wins over the periods.
    internal Panel(int count, string?[]? companies, Period[]? periods, string?[]? sectors, int[]? links)
    {
        Count = count;
        _companies = companies;
        _periods = periods;
        _sectors = sectors;
        _links = links;
    }

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    internal RowGroups Companies => field ??= _links is null ? RowGroups.ByName(Count, _companies) : RowGroups.By(Count, CompanyKey);

    internal RowGroups Peers => field ??= GroupPeers();

    internal int[] PeerGroupOf => field ??= Peers.GroupOfEachRow();

    /// <summary>The row of each row's earlier year, or -1.</summary>
    internal int[] Previous => field ??= FindPrevious();

    internal bool HasEarlierYears => _hasEarlierYears ??= Array.Exists(Previous, row => row >= 0);

    private Period PeriodAt(int row) => _periods?[row] ?? default;

    private string? SectorAt(int row) => _sectors?[row]?.ToLowerInvariant();

    private (string? Company, int Row) CompanyKey(int row)
    {
        var company = _companies?[row];
        while (_links is not null && _links[row] >= 0)
        {
            row = _links[row];
            company = _companies?[row] ?? company;
        }
        return company is null ? (null, row) : (company, -1);
    }

    private RowGroups GroupPeers()
    {
        // A linked earlier year with no period must not become a peer of the year after it.
        var yearsBack = _links is null ? null : new int[Count];
        for (var row = 0; _links is not null && row < Count; row++)
        {
            for (int earlier = _links[row], years = 1; earlier >= 0 && yearsBack![earlier] < years; earlier = _links[earlier], years++)
                yearsBack[earlier] = years;
        }

        return RowGroups.By(Count, row => PeriodAt(row) switch
        {
            { Year: { } year } => (SectorAt(row), year, null),
            { IsKnown: true } other => (SectorAt(row), 0, other.ToString()),
            _ => (SectorAt(row), -(yearsBack?[row] ?? 0), (string?)null),
        });
    }

    private int[] FindPrevious()
    {
        var previous = _links is null ? Arrays.Filled(Count, -1) : (int[])_links.Clone();
        if (_periods is null || Companies.Count == Count)
            return previous;

        var firstRowOf = new Dictionary<Period, int>();
        var distinct = new List<Period>();
        for (var company = 0; company < Companies.Count; company++)
        {
            var rows = Companies[company];
            if (rows.Length < 2)
                continue;

            // Clearing a dictionary costs its capacity, so one huge company must not tax all the others.
            firstRowOf = firstRowOf.Count > 64 ? [] : firstRowOf;
            firstRowOf.Clear();
            distinct.Clear();
            foreach (var row in rows)
            {
                if (_periods[row].Year is not null && !firstRowOf.TryGetValue(_periods[row], out _))
                {
                    firstRowOf[_periods[row]] = row;
                    distinct.Add(_periods[row]);
                }
            }
            distinct.Sort();
            foreach (var row in rows)
            {
                if (previous[row] < 0 && YearBefore(_periods[row], distinct) is { } earlier)
                    previous[row] = firstRowOf[earlier];
            }
        }
        return previous;
    }

    /// <summary>Of the periods that ended a year earlier, the one nearest to exactly a year; a date wins over a bare year.</summary>
    private static Period? YearBefore(Period period, List<Period> sorted)
    {
        if (period.Year is not (> 2 and var year))
            return null;

        var start = sorted.BinarySearch(Period.OfYear(year - 2));
        var end = period.End ?? new DateTime(year, 12, 31);
        Period? best = null;
        var bestDistance = int.MaxValue;
        for (var i = start < 0 ? ~start : start; i < sorted.Count && sorted[i] < period; i++)
        {
            var distance = sorted[i].End is { } earlierEnd ? 2 * Math.Abs((end.AddYears(-1) - earlierEnd).Days) : 17;
            if (distance < bestDistance && sorted[i].IsYearBefore(period))
                (best, bestDistance) = (sorted[i], distance);
        }
        return best;
    }
}
