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
    public static Calibration? Of(IEnumerable<(double Pd, bool Failed)> rows)
    {
        var (count, sum, squares) = (default(FailureCount), 0.0, 0.0);
        foreach (var (pd, failed) in rows.Where(row => !double.IsNaN(row.Pd)))
        {
            var miss = failed ? 1 - pd : pd;
            (count, sum, squares) = (count.With(failed), sum + pd, squares + miss * miss);
        }
        return count.Rows == 0 ? null : new(count, sum / count.Rows, squares / count.Rows);
    }

    /// <summary>The rows in groups of about equal size, from the lowest probabilities up. Equal ones stay together.</summary>
    public static IReadOnlyList<Calibration> InGroups(IEnumerable<(double Pd, bool Failed)> rows)
    {
        var known = rows.Where(row => !double.IsNaN(row.Pd)).ToList();
        var groups = ValueGroups.Of(known.Select(row => row.Pd));
        return [.. known.GroupBy(row => groups.IndexOf(row.Pd)).OrderBy(group => group.Key).Select(group => Of(group)!)];
    }
}

/// <summary>The rows that a model put in one zone.</summary>
/// <param name="Zone">The zone.</param>
/// <param name="Count">Its rows.</param>
/// <param name="Capped">How many of them a cap brought down to it.</param>
/// <param name="Calibration">Null where they have no probability.</param>
internal sealed record ZoneRate(ZoneInfo Zone, FailureCount Count, long Capped, Calibration? Calibration);
