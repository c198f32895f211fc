namespace FinDsl.Statements.Filings.Esef;

/// <summary>A balance sheet and the flows that end with it. Either may be missing.</summary>
internal sealed record ReportPeriod(DateTime End, FactPeriod? Balance, FactPeriod? Flows);

/// <summary>
/// Tells a report's own period and its comparative from the other dates in it: opening balances, quarters, the last twelve months,
/// and events after the year.
/// </summary>
internal sealed class ReportPeriods
{
    /// <summary>Filers miss the first day of a period by a day or two.</summary>
    private const int DaysOff = 7;

    private readonly ILookup<FactPeriod, TaggedFact> _facts;
    private readonly FactPeriod? _declared;

    /// <summary>For each period, how many of the concepts that make items it has.</summary>
    private readonly Dictionary<FactPeriod, int> _sizes;

    private readonly List<ReportPeriod> _periods;

    /// <param name="facts">The amounts with no dimension. At least one makes an item.</param>
    /// <param name="all">The periods of all the contexts.</param>
    /// <param name="declared">The period that most of the report's texts are tagged with.</param>
    public ReportPeriods(ILookup<FactPeriod, TaggedFact> facts, IEnumerable<FactPeriod> all, FactPeriod? declared)
    {
        (_facts, _declared) = (facts, declared);
        _sizes = facts.ToDictionary(same => same.Key, same => same.Select(fact => fact.Concept).Distinct().Count(Concepts.Used.Contains));

        var durations = all.Where(period => period.Start is not null).ToList();
        var ends = durations.Select(period => period.End).ToHashSet();
        var starts = durations.Select(period => period.Start!.Value).ToHashSet();

        // Many reports date an opening balance 1 January, which in XBRL is strictly the end of that day.
        bool IsOpening(DateTime day) => !ends.Contains(day) && (starts.Contains(day) || ends.Contains(day.AddDays(-1)));
        DateTime EndOf(FactPeriod period) => period.Start is null && IsOpening(period.End) ? period.End.AddDays(-1) : period.End;
        _periods = [.. _sizes.Keys.Where(period => _sizes[period] > 0).GroupBy(EndOf).Select(Choose).OrderByDescending(one => one.End)];

        var largest = _periods.Max(SizeOf);
        Own = _periods.First(period => HasAssets(period.Balance) || 3 * SizeOf(period) >= largest);
        Earlier = Own.Flows?.Start is { } start
            ? _periods.Where(period => period.End < Own.End && Math.Abs((start - period.End).Days - 1) <= DaysOff).MaxBy(SizeOf)
            : _periods.Where(period => period.End < Own.End).MaxBy(period => (HasAssets(period.Balance), 2 * SizeOf(period) > SizeOf(Own)));
    }

    public ReportPeriod Own { get; }

    /// <summary>The period that ends as the report's own begins.</summary>
    public ReportPeriod? Earlier { get; }

    public IEnumerable<TaggedFact> FactsOf(ReportPeriod period) =>
        new[] { period.Balance, period.Flows }.OfType<FactPeriod>().SelectMany(part => _facts[part]);

    private int SizeOf(ReportPeriod period) => SizeOf(period.Balance) + SizeOf(period.Flows);

    private int SizeOf(FactPeriod? period) => period is null ? 0 : _sizes[period];

    private bool HasAssets(FactPeriod? balance) => balance is not null && _facts[balance].Any(fact => fact.Concept == "Assets");

    private ReportPeriod Choose(IGrouping<DateTime, FactPeriod> ending)
    {
        var balance = ending.Where(period => period.Start is null)
            .MaxBy(period => (HasAssets(period), HasAssets(period) ? 0 : SizeOf(period), period.End == ending.Key));
        var flows = ending.Where(period => period.Start is not null).ToList();
        var fullest = flows.Select(SizeOf).DefaultIfEmpty().Max();
        var chosen = flows.MaxBy(period => (period == _declared, 2 * SizeOf(period) >= fullest, FollowsBalanceSheet(period), period.Days));
        return new(ending.Key, balance, chosen);
    }

    private bool FollowsBalanceSheet(FactPeriod flows) => HasAssets(new(null, flows.Start!.Value.AddDays(-1)));
}
