using FinDsl.Analysis.Scoring;
using FinDsl.Plans;

namespace FinDsl.Analysis.Explaining;

/// <summary>What a cap did to one result.</summary>
internal enum CapEffect
{
    /// <summary>It does not hold, or the zone is no better than it allows anyway.</summary>
    None,

    /// <summary>It lowered the zone to the one reported. Several may.</summary>
    Decides,

    /// <summary>It would have lowered the zone, but another cap lowers it further.</summary>
    Outweighed,

    /// <summary>It is unknown and would lower the zone, so there is no result.</summary>
    Blocks,

    /// <summary>There is no zone, for another reason.</summary>
    Open,
}

/// <summary>One cap, for one statement.</summary>
/// <param name="Node">The node of its condition.</param>
/// <param name="Name">Its name and its text.</param>
/// <param name="Limit">The best zone that it allows.</param>
/// <param name="Holds">Null where that is unknown.</param>
/// <param name="Effect">What came of it.</param>
internal sealed record CapRuling(int Node, ValueName Name, ZoneInfo Limit, bool? Holds, CapEffect Effect);

/// <summary>The way from one score to its final zone.</summary>
/// <param name="Score">What the score's formula gives, also where a cap leaves no result.</param>
/// <param name="OwnZone">The zone of that score, before the caps.</param>
/// <param name="Caps">In the order declared.</param>
internal sealed record Ruling(double? Score, ZoneInfo? OwnZone, IReadOnlyList<CapRuling> Caps)
{
    public List<CapRuling> With(CapEffect effect) => [.. Caps.Where(cap => cap.Effect == effect)];
}

/// <summary>Says for each row of one model's results what its caps did.</summary>
internal sealed class CapRulings(ScoreTable results)
{
    private readonly Plan _plan = results.Model.Plan;
    private readonly Dictionary<int, double[]> _columns = [];

    public bool Any => results.Model.HasCaps();

    public Ruling At(int row)
    {
        var @case = results.Evaluation.CaseAt(row);
        if (@case.Caps.Count == 0)
            return new(results.ScoreAt(row), results.ZoneAt(row), []);

        var ascending = _plan.Tables[_plan.Nodes[@case.Zone].Ref].Select(band => (int)band.Value);
        var worstToBest = (results.Model.HigherIsBetter ? ascending : ascending.Reverse()).Distinct().ToList();
        var own = ValueAt(@case.Zone, row);
        int? ownRung = own is { } code ? worstToBest.IndexOf((int)code) : null;
        var caps = @case.Caps.Select(cap => (Cap: cap, Rung: worstToBest.IndexOf(cap.Zone), Value: ValueAt(cap.Value, row))).ToList();
        var settled = caps.Where(cap => cap.Value == 1).Select(cap => cap.Rung).Append(ownRung ?? 0).Min();

        CapEffect EffectOf(int rung, double? value) => value switch
        {
            0 => CapEffect.None,
            _ when ownRung is null => CapEffect.Open,
            null => rung < settled ? CapEffect.Blocks : CapEffect.None,
            _ when rung >= ownRung => CapEffect.None,
            _ when rung > settled => CapEffect.Outweighed,
            _ => results.ZoneAt(row) is null ? CapEffect.Open : CapEffect.Decides,
        };
        var rulings = caps.Select(one => new CapRuling(
            one.Cap.Value,
            _plan.Names[_plan.Nodes[one.Cap.Value].Ref],
            _plan.Zones[one.Cap.Zone - 1],
            one.Value is null ? null : one.Value == 1,
            EffectOf(one.Rung, one.Value)));
        return new(ValueAt(@case.Score, row), _plan.ZoneOf(own ?? double.NaN), [.. rulings]);
    }

    private double? ValueAt(int node, int row)
    {
        if (!_columns.TryGetValue(node, out var column))
            _columns[node] = column = results.Evaluation.Column(node);
        return double.IsFinite(column[row]) ? column[row] + 0.0 : null;
    }
}
