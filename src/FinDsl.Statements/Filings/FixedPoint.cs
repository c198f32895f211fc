using System.Runtime.CompilerServices;

namespace FinDsl.Statements.Filings;

/// <summary>Amounts as whole numbers of ten-thousandths, so that lines add up exactly and far sooner than decimals do.</summary>
internal static class FixedPoint
{
    public const long One = 10_000;

    /// <summary>Ten trillion, which leaves room for every sum of a form's lines.</summary>
    public const long Largest = 10_000_000_000_000 * One;

    /// <summary>Reads an XML decimal, rounded to four places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryParse(ReadOnlySpan<byte> text, out long amount)
    {
        var (at, digits) = (text is [(byte)'-' or (byte)'+', ..] ? 1 : 0, 0);
        for (amount = 0; at < text.Length && char.IsAsciiDigit((char)text[at]) && amount < Largest; at++, digits++)
            amount = amount * 10 + (text[at] - '0') * One;
        if (at < text.Length && text[at] == '.')
        {
            for (var weight = One; ++at < text.Length && char.IsAsciiDigit((char)text[at]); weight /= 10, digits++)
                amount += ((text[at] - '0') * weight + 5) / 10;
        }

        var isAmount = at == text.Length && digits > 0 && amount < Largest;
        amount = text is [(byte)'-', ..] ? -amount : amount;
        return isAmount;
    }

    /// <summary>One division, so the result is the double nearest to the amount.</summary>
    public static double ToZloty(long amount, int unit) => (double)amount / (One / unit);
}
