namespace FinDsl.Statements;

/// <summary>Where in the merged whole each row goes: there is one for each company and period, in the order first met.</summary>
internal sealed class RowTargets
{
    /// <summary>The target of a row that has none of its own, since it holds for all its company's periods.</summary>
    public const int EveryPeriod = -1;

    private readonly List<bool> _isShown = [];
    private readonly Dictionary<(string, Period), int> _seen;

    /// <param name="batches">What to merge.</param>
    /// <param name="showsComparatives">False puts the rows that only comparative columns give after all the others.</param>
    /// <param name="isOneSheet">Whether the batches are of one sheet, whose order of rows is to be kept.</param>
    public RowTargets(IReadOnlyList<StatementBatch> batches, bool showsComparatives, bool isOneSheet)
    {
        _seen = new(batches.Max(batch => batch.Table.Count));
        var periods = new PeriodMatch(batches);
        var withPeriods = batches.Any(batch => batch.IsStanding) ? CompaniesWithPeriods(batches) : [];
        for (var index = 0; index < batches.Count; index++)
        {
            var (batch, targets) = (batches[index], new int[batches[index].Table.Count]);
            for (var row = 0; row < targets.Length; row++)
            {
                var period = periods.PeriodAt(index, row);
                var isStanding = !period.IsKnown && batch.IsStanding && withPeriods.Contains(batch.Table.CompanyAt(row));
                targets[row] = isStanding ? EveryPeriod : TargetOf(batch, row, period);
                if (!isStanding)
                    _isShown[targets[row]] |= showsComparatives || batch.Comparatives?[row] != true;
            }
            OfBatch.Add(targets);
        }

        Shown = _isShown.Count(shown => shown);
        if (Shown < Firsts.Count || isOneSheet)
            Sort(target => (!_isShown[target], isOneSheet ? Firsts[target].Batch.Places[Firsts[target].Row].Row : 0));
    }

    /// <summary>For each batch, the target of each row.</summary>
    public List<int[]> OfBatch { get; } = [];

    /// <summary>For each target, the first row that goes to it.</summary>
    public List<(StatementBatch Batch, int Row, Period Period)> Firsts { get; private set; } = [];

    public int Shown { get; }

    /// <summary>
    /// Whether a row is under the same header in the same file as a target's first, and not in another statement or sheet.
    /// </summary>
    public bool IsInTableOf(int target, StatementBatch batch, int row)
    {
        var first = Firsts[target];
        return first.Batch.Places[first.Row].File == batch.Places[row].File
            && (ReferenceEquals(first.Batch, batch) || first.Batch.Table.Items.SequenceEqual(batch.Table.Items));
    }

    private static HashSet<string?> CompaniesWithPeriods(IReadOnlyList<StatementBatch> batches) =>
    [
        .. batches.SelectMany(batch => Enumerable.Range(0, batch.Table.Count).Where(row => batch.Table.PeriodAt(row).IsKnown)
            .Select(batch.Table.CompanyAt)).OfType<string>(),
    ];

    private int TargetOf(StatementBatch batch, int row, Period period)
    {
        if (batch.Table.CompanyAt(row) is { } company && !_seen.TryAdd((company, period), Firsts.Count))
        {
            // Without a period, two rows of one table may well be two years of the company.
            var earlier = _seen[(company, period)];
            if (period.IsKnown || !IsInTableOf(earlier, batch, row))
                return earlier;
        }

        Firsts.Add((batch, row, period));
        _isShown.Add(false);
        return Firsts.Count - 1;
    }

    private void Sort(Func<int, (bool, int)> keyOf)
    {
        var order = Enumerable.Range(0, Firsts.Count).OrderBy(keyOf).ToList();
        var moved = new int[order.Count];
        for (var place = 0; place < order.Count; place++)
            moved[order[place]] = place;

        Firsts = order.ConvertAll(target => Firsts[target]);
        foreach (var targets in OfBatch)
        {
            for (var row = 0; row < targets.Length; row++)
                targets[row] = targets[row] == EveryPeriod ? EveryPeriod : moved[targets[row]];
        }
    }
}
