namespace FinDsl.CodeGeneration;

/// <summary>
/// The standard normal distribution by the rational approximation of Hart (1968), with the coefficients that West (2005) prints. It is
/// within 1e-15 of the true value, and a tail keeps five significant digits out to where it is cut off.
/// </summary>
internal static class NormalDistribution
{
    /// <summary>Further from zero than this, the tail is under 1e-299, and counts as 0.</summary>
    public const int Reach = 37;

    /// <summary>From the highest power down, as is <see cref="Denominator"/>.</summary>
    public static readonly double[] Numerator =
        [0.0352624965998911, 0.700383064443688, 6.37396220353165, 33.912866078383, 112.079291497871, 221.213596169931, 220.206867912376];

    public static readonly double[] Denominator =
    [
        0.0883883476483184, 1.75566716318264, 16.064177579207, 86.7807322029461, 296.564248779674, 637.333633378831, 793.826512519948,
        440.413735824752,
    ];

    public static double Cumulative(double x)
    {
        if (!Scalar.IsKnown(x))
            return double.NaN;
        var size = Math.Abs(x);
        var tail = size > Reach ? 0 : Exponential.Of(-size * size / 2) * Polynomial(Numerator, size) / Polynomial(Denominator, size);
        return x > 0 ? 1 - tail : tail;
    }

    private static double Polynomial(double[] coefficients, double x)
    {
        var sum = 0.0;
        foreach (var coefficient in coefficients)
            sum = sum * x + coefficient;
        return sum;
    }
}
