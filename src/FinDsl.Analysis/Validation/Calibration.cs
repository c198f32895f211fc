namespace FinDsl.Analysis.Validation;

/// <summary>How well probabilities of failure match what happened.</summary>
/// <param name="Count">The rows that have a probability.</param>
/// <param name="MeanPd">The mean of their probabilities.</param>
/// <param name="Brier">The mean squared difference between a probability and its outcome, 1 or 0.</param>
internal sealed record Calibration(FailureCount Count, double MeanPd, double Brier)
{
    /// <summary>How often chance alone may bring a warning, on each side.</summary>
    private const double FalseAlarms = 0.01;

    /// <summary>On a million rows any gap is significant, and one under a tenth is no cause for a warning.</summary>
    private const double Material = 0.1;

    /// <summary>The p-value of Jeffreys' test. A small one says that the probabilities are too low, and one near 1 too high.</summary>
    public double Jeffreys => Count.ChanceOfAtMost(MeanPd);

    /// <summary>The Brier score of giving every row the observed rate.</summary>
    public double BrierOfConstant => Rate * (1 - Rate);

    public bool IsTooLow => Jeffreys < FalseAlarms && MeanPd < Rate * (1 - Material);

    public bool IsTooHigh => Jeffreys > 1 - FalseAlarms && MeanPd > Rate * (1 + Material);

    private double Rate => Count.Rate!.Value;

    /// <summary>Null where no row has a probability.</summary>
    public static Calibration? Of(IEnumerable<(double Pd, bool Failed)> rows) =>
        rows.Aggregate(default(ForecastSums), (sums, row) => sums.With(row.Pd, row.Failed)).Calibration;

    /// <summary>The rows in groups of about equal size, from the lowest probabilities up. Equal ones stay together.</summary>
    public static IReadOnlyList<Calibration> InGroups(IEnumerable<(double Pd, bool Failed)> rows)
    {
        var known = rows.Where(row => !double.IsNaN(row.Pd)).ToList();
        var groups = ValueGroups.Of(known.Select(row => row.Pd));
        return [.. known.GroupBy(row => groups.IndexOf(row.Pd)).OrderBy(group => group.Key).Select(group => Of(group)!)];
    }
}

/// <summary>What a <see cref="Validation.Calibration"/> is made of, added up row by row.</summary>
internal readonly record struct ForecastSums(FailureCount Count, double Pds, double SquaredMisses)
{
    /// <summary>Null where no row has a probability.</summary>
    public Calibration? Calibration => Count.Rows == 0 ? null : new(Count, Pds / Count.Rows, SquaredMisses / Count.Rows);

    /// <summary>A row whose probability is NaN is passed over.</summary>
    public ForecastSums With(double pd, bool failed)
    {
        var miss = failed ? 1 - pd : pd;
        return double.IsNaN(pd) ? this : new(Count.With(failed), Pds + pd, SquaredMisses + miss * miss);
    }
}

/// <summary>The rows that a model put in one zone.</summary>
/// <param name="Zone">The zone.</param>
/// <param name="Count">Its rows.</param>
/// <param name="Capped">How many of them a cap brought down to it.</param>
/// <param name="Calibration">Null where they have no probability.</param>
internal sealed record ZoneRate(ZoneInfo Zone, FailureCount Count, long Capped, Calibration? Calibration);
