using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using FinDsl.Plans;

namespace FinDsl.CodeGeneration;

/// <summary>The operations of <see cref="Scalar"/> on a vector of rows, with the same results to the last bit.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Lanes
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <inheritdoc cref="Scalar.IsKnown"/>
    [MethodImpl(Inline)]
    public static Vector<long> IsKnown(Vector<double> x) => Vector.LessThan(Vector.Abs(x), new Vector<double>(double.PositiveInfinity));

    /// <summary>Whether every lane is known.</summary>
    [MethodImpl(Inline)]
    public static bool AllKnown(Vector<double> x) => Vector.AsVectorInt64(x - x) == Vector<long>.Zero;

    /// <inheritdoc cref="Scalar.Divide"/>
    [MethodImpl(Inline)]
    public static Vector<double> Divide(Vector<double> a, Vector<double> b) => a / (b + (b - b));

    /// <inheritdoc cref="Scalar.AddAmounts"/>
    [MethodImpl(Inline)]
    public static Vector<double> AddAmounts(Vector<double> a, Vector<double> b) => Snap(a + b, a);

    /// <inheritdoc cref="Scalar.SubtractAmounts"/>
    [MethodImpl(Inline)]
    public static Vector<double> SubtractAmounts(Vector<double> a, Vector<double> b) => Snap(a - b, a);

    /// <inheritdoc cref="Scalar.Min"/>
    [MethodImpl(Inline)]
    public static Vector<double> Min(Vector<double> a, Vector<double> b) =>
        Vector.ConditionalSelect(Vector.LessThan(a, b), a, b) + (a - a) + (b - b);

    /// <inheritdoc cref="Scalar.Max"/>
    [MethodImpl(Inline)]
    public static Vector<double> Max(Vector<double> a, Vector<double> b) =>
        Vector.ConditionalSelect(Vector.GreaterThan(a, b), a, b) + (a - a) + (b - b);

    /// <inheritdoc cref="Scalar.Ln"/>
    public static Vector<double> Ln(Vector<double> x) => EachLane(x, Scalar.Ln);

    /// <inheritdoc cref="Scalar.Log10"/>
    public static Vector<double> Log10(Vector<double> x) => EachLane(x, Scalar.Log10);

    /// <inheritdoc cref="Scalar.Exp"/>
    [MethodImpl(Inline)]
    public static Vector<double> Exp(Vector<double> x) => Exponential.Of(x);

    /// <inheritdoc cref="Scalar.Logistic"/>
    [MethodImpl(Inline)]
    public static Vector<double> Logistic(Vector<double> x) => Vector<double>.One / (Vector<double>.One + Exponential.Of(-x));

    /// <inheritdoc cref="Scalar.NormalCdf"/>
    public static Vector<double> NormalCdf(Vector<double> x) => EachLane(x, Scalar.NormalCdf);

    /// <inheritdoc cref="Scalar.Pow"/>
    public static Vector<double> Pow(Vector<double> x, Vector<double> y)
    {
        ref var lanes = ref Unsafe.As<Vector<double>, double>(ref x);
        for (var lane = 0; lane < Vector<double>.Count; lane++)
            Unsafe.Add(ref lanes, lane) = Scalar.Pow(Unsafe.Add(ref lanes, lane), y[lane]);
        return x;
    }

    /// <inheritdoc cref="Scalar.Tolerance"/>
    [MethodImpl(Inline)]
    public static Vector<double> Tolerance(Vector<double> bound) =>
        Vector.ConditionalSelect(Vector.GreaterThan(Vector.Abs(bound), Vector<double>.One), Vector.Abs(bound), Vector<double>.One)
        * Edges.Relative;

    // Generated code calls Vector.Floor, which netstandard2.0 lacks.
    internal static Vector<double> Floor(Vector<double> x) => EachLane(x, Math.Floor);

    [MethodImpl(Inline)]
    private static Vector<double> Snap(Vector<double> sum, Vector<double> a)
    {
        var rounder = new Vector<double>(Edges.Rounder);
        var snapped = (sum * Edges.AmountScale + rounder - rounder) * (1 / Edges.AmountScale);
        var isNoise = Vector.LessThanOrEqual(Vector.Abs(snapped - sum), Vector.Abs(a) * Edges.AmountNoise);
        return Vector.ConditionalSelect(isNoise, snapped, sum);
    }

    private static Vector<double> EachLane(Vector<double> x, Func<double, double> function)
    {
        ref var lanes = ref Unsafe.As<Vector<double>, double>(ref x);
        for (var lane = 0; lane < Vector<double>.Count; lane++)
            Unsafe.Add(ref lanes, lane) = function(Unsafe.Add(ref lanes, lane));
        return x;
    }
}
