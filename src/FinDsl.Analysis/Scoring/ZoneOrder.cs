namespace FinDsl.Analysis.Scoring;

internal static class ZoneOrder
{
    /// <summary>Each name once, in the order of the ranges. A zone that only a later variant has follows the one before it there.</summary>
    public static IReadOnlyList<ZoneInfo> ZonesFromBest(this ModelInfo model, bool higherIsBetter)
    {
        var (plan, rising) = (model.Plan, new List<ZoneInfo>());
        foreach (var @case in plan.Cases.Where(@case => @case.Zone >= 0))
        {
            var next = 0;
            foreach (var zone in plan.Tables[plan.Nodes[@case.Zone].Ref].Select(band => plan.Zones[(int)band.Value - 1]))
            {
                var known = rising.FindIndex(other => other.Name == zone.Name);
                if (known < 0)
                    rising.Insert(next, zone);
                next = (known < 0 ? next : known) + 1;
            }
        }
        if (higherIsBetter)
            rising.Reverse();
        return rising;
    }
}
