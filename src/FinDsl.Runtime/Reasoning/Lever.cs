using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Reasoning;

/// <summary>A value of a figure, on one side of its actual one, at which the zone is another.</summary>
/// <param name="Value">The bound.</param>
/// <param name="Inclusive">Whether the bound itself gives the new zone, or only values beyond it.</param>
/// <param name="Rounded">The bound in few digits, rounded away from the actual value so that it still gives the new zone.</param>
/// <param name="Zone">The new zone.</param>
internal sealed record Turn(double Value, bool Inclusive, double Rounded, ZoneInfo Zone);

/// <summary>What one figure alone can do to the zone, after the caps.</summary>
/// <param name="Step">The figure.</param>
/// <param name="Falling">The nearest turn below its value. Under a cap, the further ones follow until no cap lowers the zone.</param>
/// <param name="Rising">The same above it.</param>
internal sealed record Lever(WorkingStep Step, IReadOnlyList<Turn> Falling, IReadOnlyList<Turn> Rising)
{
    /// <summary>The edge tolerance, divided by a small weight, moves a bound such as 0.3 by up to this share.</summary>
    private const double Noise = 1e-9;

    private const int MostTurns = 5;

    /// <summary>Null where no lower value changes the zone.</summary>
    public Turn? Down => Falling is [var nearest, ..] ? nearest : null;

    public Turn? Up => Rising is [var nearest, ..] ? nearest : null;

    /// <summary>Whether no value gives another zone, but some leave no result.</summary>
    public bool OnlyLosesResult { get; private init; }

    public static Lever Of(Evaluation evaluation, int row, WorkingStep step, Extent extent)
    {
        using var whatIf = new WhatIf(evaluation, row, step.Node);
        List<Turn> Towards(double limit) =>
            [.. Changes(whatIf, limit).Take(MostTurns).Select(first => TurnAt(first, whatIf, step.Declared.IsMoney))];
        var (falling, rising) = (Towards(extent.Low), Towards(extent.High));
        var trials = whatIf.Towards(extent.Low).Concat(whatIf.Towards(extent.High));
        return new(step, falling, rising) { OnlyLosesResult = falling.Count + rising.Count == 0 && trials.Any(one => one.Zone is null) };
    }

    private static IEnumerable<WhatIfResult> Changes(WhatIf whatIf, double limit)
    {
        var zone = whatIf.Actual.Zone;
        foreach (var trial in whatIf.Towards(limit))
        {
            if (trial.Zone is null || trial.Zone == zone)
                continue;
            yield return trial;
            if (!whatIf.Actual.IsCapped || !trial.IsCapped)
                yield break;
            zone = trial.Zone;
        }
    }

    private static Turn TurnAt(WhatIfResult first, WhatIf whatIf, bool isMoney)
    {
        var (zone, isRise) = (first.Zone!, first.Value > whatIf.Actual.Value);

        // The edge tolerance of a large bound reaches its sixth decimal.
        var plain = Math.Round(first.Value, isMoney || Math.Abs(first.Value) >= 1e4 ? 2 : 6) + 0.0;
        if (Math.Abs(plain - first.Value) <= Math.Max(Noise * Math.Clamp(Math.Abs(plain), 1, 10), 2 * Edges.Tolerance(plain)))
            return new(plain, whatIf.At(plain).Zone == zone, plain, zone);

        var away = isRise ? MidpointRounding.ToPositiveInfinity : MidpointRounding.ToNegativeInfinity;
        var rounded = Enumerable.Range(0, 16).Skip(isMoney ? 0 : 4).Select(digits => Math.Round(first.Value, digits, away) + 0.0);
        return new(first.Value, true, rounded.FirstOrDefault(value => whatIf.At(value).Zone == zone, first.Value), zone);
    }
}
