using System.Buffers.Text;

namespace FinDsl.Export.Rows;

/// <summary>
/// Writes numbers of everyday size as <see cref="double.ToString()"/> does, in the fewest digits that read back the same, in half
/// its time. At these sizes a number times a power of ten fits in 128 bits, so all the arithmetic is exact.
/// </summary>
internal static class ShortestDigits
{
    /// <summary>The room that a text may need.</summary>
    public const int Longest = 32;

    private const int FractionBits = 52, ExponentBias = 1023;

    /// <summary>Outside these, the runtime turns to an exponent.</summary>
    private const double Least = 1e-4, Most = 1e14;

    private static readonly ulong[] PowersOfFive = FindPowersOfFive();

    /// <summary>Gives the text's length; 0 leaves the number to the runtime.</summary>
    public static int TryWrite(double number, byte decimalMark, Span<byte> text)
    {
        if (Math.Abs(number) is not (>= Least and < Most) || !TryFind(Math.Abs(number), out var digits, out var decimals))
            return 0;

        for (; decimals > 0 && digits % 10 == 0; decimals--)
            digits /= 10;
        if (number < 0)
            text[0] = (byte)'-';
        var start = number < 0 ? 1 : 0;
        return start + Write(digits, decimals, decimalMark, text[start..]);
    }

    /// <summary>
    /// Takes so many decimals that from one to ten values of the last lie between this number and the next. The number owns half of that
    /// gap on each side. At most one multiple of ten is there, which is then the shortest text; otherwise the nearest value is.
    /// </summary>
    private static bool TryFind(double number, out ulong digits, out int decimals)
    {
        // The number is its mantissa divided by two to the power of its binary places. 78913 / 2^18 is log10(2).
        var bits = BitConverter.DoubleToUInt64Bits(number);
        var fraction = bits & ((1UL << FractionBits) - 1);
        var places = ExponentBias + FractionBits - (int)(bits >> FractionBits);
        decimals = (places * 78913 >> 18) + 1;

        // From here on, one in the last decimal is the unit, and the distance to the next number is the gap.
        var (gap, shift) = (PowersOfFive[decimals], places - decimals);
        var high = Math.BigMul(fraction | 1UL << FractionBits, gap, out var low);
        var (unit, whole) = (1UL << shift, high << (64 - shift) | low >> shift);
        var rest = low & (unit - 1);

        // The gap is odd, so no distance is exactly half of it.
        var pastTen = whole % 10 * unit + rest;
        if (2 * pastTen < gap)
            digits = whole - whole % 10;
        else if (2 * (10 * unit - pastTen) < gap)
            digits = whole - whole % 10 + 10;
        else
            digits = 2 * rest < unit ? whole : whole + 1;

        // A power of two has a narrower gap below it, and a number midway between two values has no nearest.
        return fraction != 0 && 2 * rest != unit;
    }

    private static int Write(ulong digits, int decimals, byte decimalMark, Span<byte> text)
    {
        Utf8Formatter.TryFormat(digits, text, out var length);
        if (decimals == 0)
            return length;

        // The decimals move right, past the mark, and under one also past the zeros that lead them.
        var (wholeDigits, moved) = (Math.Max(1, length - decimals), Math.Min(length, decimals));
        var end = wholeDigits + 1 + decimals;
        text[(length - moved)..length].CopyTo(text[(end - moved)..]);
        text[(length - moved)..(end - moved)].Fill((byte)'0');
        text[wholeDigits] = decimalMark;
        return end;
    }

    private static ulong[] FindPowersOfFive()
    {
        var powers = new ulong[22];
        for (var power = 0; power < powers.Length; power++)
            powers[power] = power == 0 ? 1 : 5 * powers[power - 1];
        return powers;
    }
}
