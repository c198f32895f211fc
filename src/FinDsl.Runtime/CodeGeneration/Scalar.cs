using System.ComponentModel;
using System.Runtime.CompilerServices;
using FinDsl.Plans;

namespace FinDsl.CodeGeneration;

/// <summary>
/// The language's arithmetic on one number, for generated code. A number that is not finite is unknown: sums and products keep
/// it so for free, and these operations take care where it would turn finite again. <see cref="Lanes"/> is the same on vectors.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Scalar
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Whether a number is known.</summary>
    [MethodImpl(Inline)]
    public static bool IsKnown(double x) => Math.Abs(x) < double.PositiveInfinity;

    /// <summary>A statement's <c>period_year</c>: as given, or else the year in which its period ends.</summary>
    public static double YearOf(Statement? statement) =>
        statement is null ? double.NaN : statement[PeriodYear.Name] ?? statement.Period.EndYear;

    /// <summary>A quotient, which is unknown where the divisor is zero or unknown.</summary>
    [MethodImpl(Inline)]
    public static double Divide(double a, double b) => a / (b + (b - b));

    /// <summary>
    /// A sum of amounts. Where it is within rounding error of a multiple of 0.0001 it is that multiple, so 0.1 + 0.2 - 0.3 is 0.
    /// </summary>
    [MethodImpl(Inline)]
    public static double AddAmounts(double a, double b) => Snap(a + b, a);

    /// <summary>A difference of amounts; see <see cref="AddAmounts"/>.</summary>
    [MethodImpl(Inline)]
    public static double SubtractAmounts(double a, double b) => Snap(a - b, a);

    /// <summary>The smaller number.</summary>
    [MethodImpl(Inline)]
    public static double Min(double a, double b) => (a < b ? a : b) + (a - a) + (b - b);

    /// <summary>The larger number.</summary>
    [MethodImpl(Inline)]
    public static double Max(double a, double b) => (a > b ? a : b) + (a - a) + (b - b);

    /// <summary>The natural logarithm.</summary>
    public static double Ln(double x) => Math.Log(x);

    /// <summary>The decimal logarithm.</summary>
    public static double Log10(double x) => Math.Log10(x);

    /// <summary>e^x.</summary>
    public static double Exp(double x) => Exponential.Of(x);

    /// <summary>1 / (1 + e^-x).</summary>
    public static double Logistic(double x) => 1 / (1 + Exponential.Of(-x));

    /// <summary>The standard normal distribution function.</summary>
    public static double NormalCdf(double x) => NormalDistribution.Cumulative(x);

    /// <summary>A power. Unlike <see cref="Math.Pow"/>, it is unknown wherever an argument is.</summary>
    public static double Pow(double x, double y) => Math.Pow(x, y) + (x - x) + (y - y);

    /// <summary>How near a number must be to a bound to be on it.</summary>
    [MethodImpl(Inline)]
    public static double Tolerance(double bound) => Edges.Tolerance(bound);

    [MethodImpl(Inline)]
    private static double Snap(double sum, double a)
    {
        var snapped = (sum * Edges.AmountScale + Edges.Rounder - Edges.Rounder) * (1 / Edges.AmountScale);
        return Math.Abs(snapped - sum) <= Math.Abs(a) * Edges.AmountNoise ? snapped : sum;
    }
}
