#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using FinDsl.Plans;

namespace FinDsl.CodeGeneration;

// The same results on 512 bits, for use only where AreWide. A mask is a vector of doubles too.
public static partial class Lanes
{
    /// <summary>
    /// Whether the processor has 512-bit vectors, which <c>Vector&lt;T&gt;</c> does not use unless it is told to.
    /// <see cref="Vector512.IsHardwareAccelerated"/> would deny it of some that have them.
    /// </summary>
    public static bool AreWide => Avx512F.IsSupported;

    /// <inheritdoc cref="Scalar.IsKnown"/>
    [MethodImpl(Inline)]
    public static Vector512<double> IsKnown(Vector512<double> x) =>
        Vector512.LessThan(Vector512.Abs(x), Vector512.Create(double.PositiveInfinity));

    /// <summary>Whether every lane is known.</summary>
    [MethodImpl(Inline)]
    public static bool AllKnown(Vector512<double> x) => (x - x).AsInt64() == Vector512<long>.Zero;

    /// <inheritdoc cref="Scalar.Divide"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Divide(Vector512<double> a, Vector512<double> b) =>
        a / Avx512F.FusedMultiplyAdd(b, Vector512<double>.Zero, b);

    /// <inheritdoc cref="Scalar.AddAmounts"/>
    [MethodImpl(Inline)]
    public static Vector512<double> AddAmounts(Vector512<double> a, Vector512<double> b) => Snap(a + b, a);

    /// <inheritdoc cref="Scalar.SubtractAmounts"/>
    [MethodImpl(Inline)]
    public static Vector512<double> SubtractAmounts(Vector512<double> a, Vector512<double> b) => Snap(a - b, a);

    /// <inheritdoc cref="Scalar.Min"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Min(Vector512<double> a, Vector512<double> b) => Avx512F.Min(a, b) + (a - a) + (b - b);

    /// <inheritdoc cref="Scalar.Max"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Max(Vector512<double> a, Vector512<double> b) => Avx512F.Max(a, b) + (a - a) + (b - b);

    /// <inheritdoc cref="Scalar.Ln"/>
    public static Vector512<double> Ln(Vector512<double> x) => EachLane(x, Scalar.Ln);

    /// <inheritdoc cref="Scalar.Log10"/>
    public static Vector512<double> Log10(Vector512<double> x) => EachLane(x, Scalar.Log10);

    /// <inheritdoc cref="Scalar.Exp"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Exp(Vector512<double> x) => Exponential.Of(x);

    /// <inheritdoc cref="Scalar.Logistic"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Logistic(Vector512<double> x) => Vector512<double>.One / (Vector512<double>.One + Exponential.Of(-x));

    /// <inheritdoc cref="Scalar.NormalCdf"/>
    public static Vector512<double> NormalCdf(Vector512<double> x) => EachLane(x, Scalar.NormalCdf);

    /// <inheritdoc cref="Scalar.Pow"/>
    public static Vector512<double> Pow(Vector512<double> x, Vector512<double> y)
    {
        var lanes = LanesOf(ref x);
        for (var lane = 0; lane < lanes.Length; lane++)
            lanes[lane] = Scalar.Pow(lanes[lane], y[lane]);
        return x;
    }

    /// <inheritdoc cref="Scalar.Tolerance"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Tolerance(Vector512<double> bound) =>
        Avx512F.Max(Vector512.Abs(bound), Vector512<double>.One) * Edges.Relative;

    [MethodImpl(Inline)]
    private static Vector512<double> Snap(Vector512<double> sum, Vector512<double> a)
    {
        var rounder = Vector512.Create(Edges.Rounder);
        var snapped = (sum * Edges.AmountScale + rounder - rounder) * (1 / Edges.AmountScale);
        var isNoise = Vector512.LessThanOrEqual(Vector512.Abs(snapped - sum), Vector512.Abs(a) * Edges.AmountNoise);
        return Vector512.ConditionalSelect(isNoise, snapped, sum);
    }

    private static Vector512<double> EachLane(Vector512<double> x, Func<double, double> function)
    {
        foreach (ref var lane in LanesOf(ref x))
            lane = function(lane);
        return x;
    }

    private static Span<double> LanesOf(ref Vector512<double> x) =>
        MemoryMarshal.Cast<Vector512<double>, double>(new Span<Vector512<double>>(ref x));
}
#endif
