using FinDsl.Plans;

namespace FinDsl;

/// <summary>A model's outputs for people: 0.03%, 825,000 zł, yes.</summary>
internal static class OutputWording
{
    private const int SignificantDigits = 3;
    private const int MostDecimals = 8;

    public static string Output(this Language language, OutputInfo output, double? value) => (value, output.Kind) switch
    {
        (null, _) => language.Say("unknown", "brak"),
        ({ } answer, FigureKind.YesNo) => answer == 0 ? language.Say("no", "nie") : language.Say("yes", "tak"),
        ({ } amount, FigureKind.Money) => Amount(language, amount) + " zł",
        ({ } share, FigureKind.Percent) => Digits(language, 100 * WithoutNoise(share), PercentDecimals(share)) + "%",
        ({ } number, _) => Digits(language, WithoutNoise(number), decimals: 3),
    };

    /// <summary>With several periods, a total counts a company more than once.</summary>
    public static string SumsOver(this Language language, int periods) =>
        language.Say($"The sums are over the statements of {periods} periods.", $"Sumy obejmują sprawozdania z {periods} okresów.");

    /// <summary>Two, and more for a share so near the whole that it would read as 100%.</summary>
    private static int PercentDecimals(double share)
    {
        var gap = 100 * WithoutNoise(Math.Abs(share - 1));
        var decimals = 2;
        while (gap > 0 && gap * Math.Pow(10, decimals) < 0.51)
            decimals++;
        return decimals;
    }

    private static double WithoutNoise(double number) => Math.Abs(number) < Edges.Relative ? 0 : number;

    /// <summary>Grosze only where there are any. Adding zero turns -0 into 0.</summary>
    private static string Amount(Language language, double amount)
    {
        var rounded = Math.Round(amount, 2, MidpointRounding.AwayFromZero) + 0.0;
        return language.Number(rounded, Math.Abs(rounded) >= 1e15 ? "0.00E+0" : double.IsInteger(rounded) ? "N0" : "N2");
    }

    /// <summary>Up to so many decimals, and more for a small number, which must not read as zero.</summary>
    private static string Digits(Language language, double number, int decimals)
    {
        var needed = number == 0 ? 0 : SignificantDigits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(number)));
        var isExtreme = needed > MostDecimals || Math.Abs(number) >= 1e15;
        return language.Number(number, isExtreme ? "0.0#E+0" : "#,0." + new string('#', Math.Max(decimals, needed)));
    }
}
