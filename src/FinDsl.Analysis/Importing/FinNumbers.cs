using System.Globalization;
using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>A file's numbers with all their digits, in a language that has no exponents.</summary>
internal static class FinNumbers
{
    private const int MostDecimals = 26;
    private const double Largest = 1e21;

    /// <summary>What a bound is once it is written. The digits that it may lose are far inside the tolerance at bounds.</summary>
    public static double AsWritten(double number) =>
        Math.Abs(number) < Largest ? double.Parse(Plain(number), CultureInfo.InvariantCulture) + 0.0 : number;

    public static bool Fits(double number) => Math.Abs(number) < Largest && AsWritten(number) == number;

    public static string Bound(double number, XElement at) => Math.Abs(number) < Largest ? Plain(number) : throw OutOfReach(number, at);

    public static FinFormula Formula(double number, XElement at)
    {
        if (!double.IsFinite(number))
            throw OutOfReach(number, at);
        if (Fits(number))
            return new(Plain(number), number < 0 ? FormulaLevel.Negation : FormulaLevel.Operand) { IsSure = true };

        var parts = number.ToString("E16", CultureInfo.InvariantCulture).Split('E');
        var digits = parts[0].TrimEnd('0').TrimEnd('.');
        return new($"({digits} * pow(10, {int.Parse(parts[1], CultureInfo.InvariantCulture)}))") { IsSure = true };
    }

    private static string Plain(double number)
    {
        var exact = decimal.Parse(number.ToString("R", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);
        return Math.Round(exact, MostDecimals).ToString("0." + new string('#', MostDecimals), CultureInfo.InvariantCulture);
    }

    private static PmmlException OutOfReach(double number, XElement at) => new(
        at, $"The number {number} is beyond what a .fin file can hold.", $"Liczba {number} wykracza poza to, co mieści plik .fin.");
}
