using System.Globalization;

namespace FinDsl.Analysis.Fitting;

/// <summary>Numbers as a <c>.fin</c> file holds them: no exponent, and the same value when read back.</summary>
internal static class Digits
{
    private const int Most = 15;

    public static double Round(double number, int decimals) => double.Parse(Fixed(number, decimals), CultureInfo.InvariantCulture) + 0.0;

    public static string Fixed(double number, int decimals) => number.ToString("F" + decimals, CultureInfo.InvariantCulture);

    public static string Written(double number) => ((decimal)number).ToString(CultureInfo.InvariantCulture);

    /// <summary>To so many digits from the first, but no finer than a file's numbers. NaN stays so.</summary>
    public static double Significant(double number, int digits)
    {
        var text = Math.Clamp(number, -1e15, 1e15).ToString("G" + digits, CultureInfo.InvariantCulture);
        return Round(double.Parse(text, CultureInfo.InvariantCulture), 10);
    }

    /// <summary>The number with the fewest decimals in the middle half of a gap.</summary>
    public static double Roundest(double low, double high)
    {
        var middle = (low + high) / 2;
        return Enumerable.Range(0, Most).Select(decimals => Round(middle, decimals))
            .FirstOrDefault(round => Math.Abs(round - middle) <= (high - low) / 4, Round(middle, Most));
    }
}
