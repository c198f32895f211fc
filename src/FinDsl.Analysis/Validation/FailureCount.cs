using MathNet.Numerics.Distributions;

namespace FinDsl.Analysis.Validation;

/// <summary>Some rows, and how many of them failed.</summary>
internal readonly record struct FailureCount(long Rows, long Failed)
{
    public long Survived => Rows - Failed;

    public double? Rate => Rows == 0 ? null : (double)Failed / Rows;

    /// <summary>Jeffreys' 95% interval of the rate.</summary>
    public (double Low, double High) Interval => (Failed == 0 ? 0 : RateWithChance(0.025), Survived == 0 ? 1 : RateWithChance(0.975));

    public static FailureCount operator +(FailureCount a, FailureCount b) => new(a.Rows + b.Rows, a.Failed + b.Failed);

    public static FailureCount operator -(FailureCount a, FailureCount b) => new(a.Rows - b.Rows, a.Failed - b.Failed);

    public static FailureCount Sum(IEnumerable<FailureCount> counts) => counts.Aggregate(default(FailureCount), (a, b) => a + b);

    public FailureCount With(bool failed) => new(Rows + 1, failed ? Failed + 1 : Failed);

    /// <summary>The chance that the true rate is no higher than this, under Jeffreys' prior: the p-value of his test.</summary>
    public double ChanceOfAtMost(double rate) => Beta.CDF(Failed + 0.5, Survived + 0.5, rate);

    /// <summary>By bisection, which unlike the library's inverse cannot fail to converge on a million rows.</summary>
    private double RateWithChance(double chance)
    {
        var (low, high) = (0.0, 1.0);
        while (high - low > 1e-12)
        {
            var middle = (low + high) / 2;
            (low, high) = ChanceOfAtMost(middle) < chance ? (middle, high) : (low, middle);
        }
        return low;
    }
}
