using System.Numerics;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif
using FinDsl.Plans;

namespace FinDsl.CodeGeneration;

/// <summary>
/// e^x by the same steps for one number and for a vector, so that all engines agree to the last bit on every platform.
/// With x = k ln 2 + r and |r| at most ln 2 / 2, thirteen terms of the series for e^r are exact to a unit in the last place.
/// Results beyond about 1e308 overflow, and those under 1e-308 are 0.
/// </summary>
internal static class Exponential
{
    private const double Log2E = 1.4426950408889634;
    private const double Ln2High = 6.93147180369123816490e-01;
    private const double Ln2Low = 1.90821492927058770002e-10;

    // Where k is 1024 and -1023, whose powers of two have the bits of infinity and of 0.
    private const double Highest = 710, Lowest = -709;

    // Adding it rounds to a whole k and leaves the biased exponent in the low bits, from where a shift moves it into place.
    private const double Bias = Edges.Rounder + 1023;

    private const double C3 = 1.0 / 6, C4 = C3 / 4, C5 = C4 / 5, C6 = C5 / 6, C7 = C6 / 7, C8 = C7 / 8;
    private const double C9 = C8 / 9, C10 = C9 / 10, C11 = C10 / 11, C12 = C11 / 12, C13 = C12 / 13;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double value)
    {
        var x = value > Highest ? Highest : value < Lowest ? Lowest : value;
        var biased = x * Log2E + Bias;
        var k = biased - Bias;
        var r = x - k * Ln2High - k * Ln2Low;
        var r2 = r * r;
        var r4 = r2 * r2;
        var first = 0.5 + r * C3 + r2 * (C4 + r * C5);
        var middle = C6 + r * C7 + r2 * (C8 + r * C9);
        var last = C10 + r * C11 + r2 * (C12 + r * C13);
        var power = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(biased) << 52) + (value - value);
        return (1 + (r + r2 * (first + r4 * middle + r4 * r4 * last))) * power;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Of(Vector<double> value)
    {
        var x = Vector.ConditionalSelect(Vector.GreaterThan(value, new(Highest)), new(Highest), value);
        x = Vector.ConditionalSelect(Vector.LessThan(value, new(Lowest)), new(Lowest), x);
        var biased = x * Log2E + new Vector<double>(Bias);
        var k = biased - new Vector<double>(Bias);
        var r = x - k * Ln2High - k * Ln2Low;
        var r2 = r * r;
        var r4 = r2 * r2;
        var first = new Vector<double>(0.5) + r * C3 + r2 * (new Vector<double>(C4) + r * C5);
        var middle = new Vector<double>(C6) + r * C7 + r2 * (new Vector<double>(C8) + r * C9);
        var last = new Vector<double>(C10) + r * C11 + r2 * (new Vector<double>(C12) + r * C13);
#if NET
        var power = Vector.AsVectorDouble(Vector.AsVectorInt64(biased) << 52) + (value - value);
#else
        var power = Vector.AsVectorDouble(Vector.AsVectorInt64(biased) * (1L << 52)) + (value - value);
#endif
        return (Vector<double>.One + (r + r2 * (first + r4 * middle + r4 * r4 * last))) * power;
    }
#if NET

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Of(Vector512<double> value)
    {
        var x = Avx512F.Max(Avx512F.Min(value, Vector512.Create(Highest)), Vector512.Create(Lowest));
        var biased = x * Log2E + Vector512.Create(Bias);
        var k = biased - Vector512.Create(Bias);
        var r = x - k * Ln2High - k * Ln2Low;
        var r2 = r * r;
        var r4 = r2 * r2;
        var first = Vector512.Create(0.5) + r * C3 + r2 * (Vector512.Create(C4) + r * C5);
        var middle = Vector512.Create(C6) + r * C7 + r2 * (Vector512.Create(C8) + r * C9);
        var last = Vector512.Create(C10) + r * C11 + r2 * (Vector512.Create(C12) + r * C13);
        var power = (biased.AsInt64() << 52).AsDouble() + (value - value);
        return (Vector512<double>.One + (r + r2 * (first + r4 * middle + r4 * r4 * last))) * power;
    }
#endif
}
