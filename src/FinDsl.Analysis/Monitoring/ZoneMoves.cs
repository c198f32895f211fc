using FinDsl.Plans;

namespace FinDsl.Analysis.Monitoring;

/// <summary>How many companies went from each zone to each in a year. The best zone is first, and last comes having none.</summary>
/// <param name="Zones">From the best.</param>
/// <param name="Counts">By the earlier zone, and then the later.</param>
internal sealed record ZoneMoves(IReadOnlyList<ZoneInfo> Zones, long[][] Counts)
{
    public long Pairs => Counts.Sum(row => row.Sum());

    public long Stayed => InZones((from, to) => to == from);

    public long Rose => InZones((from, to) => to < from);

    public long Fell => InZones((from, to) => to > from);

    /// <summary>By two zones or more, either way. Null where variants have different zones, so that steps cannot be counted.</summary>
    public long? Leapt => HasOneScale ? InZones((from, to) => Math.Abs(to - from) >= 2) : null;

    private bool HasOneScale { get; init; }

    /// <param name="watch">The model's zones.</param>
    /// <param name="earlier">For each row of the input, its earlier one: in the input, or after its rows in the reference; or -1.</param>
    public static ZoneMoves Of(ModelWatch watch, int[] earlier)
    {
        var (current, size) = (watch.CurrentZones, watch.Zones.Count + 1);
        long[][] counts = [.. Enumerable.Range(0, size).Select(_ => new long[size])];
        foreach (var (row, before) in earlier.Index().Where(pair => pair.Item >= 0))
            counts[before < current.Count ? current[before] : watch.ReferenceZones[before - current.Count]][current[row]]++;
        var plan = watch.Model.Plan;
        int ZonesOf(Case @case) => plan.Tables[plan.Nodes[@case.Zone].Ref].DistinctBy(band => band.Value).Count();
        return new(watch.Zones, counts) { HasOneScale = plan.Cases.All(@case => @case.Zone < 0 || ZonesOf(@case) == watch.Zones.Count) };
    }

    private long InZones(Func<int, int, bool> counts) =>
        Zones.SelectMany((_, from) => Zones.Select((_, to) => counts(from, to) ? Counts[from][to] : 0)).Sum();
}
