using System.Globalization;
using FinDsl.Compiler.Text;
using static FinDsl.Compiler.Diagnostics.DiagnosticKind;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of amounts written as in prose: <c>50 mln</c>, <c>100 EUR</c>, <c>5 zł</c>.</summary>
internal static class AmountErrors
{
    /// <summary>Null where the word after the number is no unit.</summary>
    public static Diagnostic? ForUnit(Location number, Location word) => word.Text switch
    {
        "zł" or "zl" or "pln" => Zloty(word),
        "tys" or "thousand" => Abbreviated(number, word, 1_000),
        "mln" or "million" => Abbreviated(number, word, 1_000_000),
        "mld" or "billion" => Abbreviated(number, word, 1_000_000_000),
        "EUR" or "USD" or "GBP" or "CHF" => Foreign(number, word),
        _ => null,
    };

    private static Diagnostic Zloty(Location word) => new(
        MissingOperator,
        word,
        new("An amount is written with PLN, as in 50_000 PLN.", "Po kwocie pisze się PLN, np. 50_000 PLN."),
        Fix.Write(word, "PLN"));

    private static Diagnostic Abbreviated(Location number, Location word, decimal scale)
    {
        var at = number.Through(word);
        var digits = number.Text.Replace("_", "");
        var isPlain = decimal.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value)
            && value < 1e12m;
        var written = isPlain ? at.OneLine() : $"50 {word.Text}";
        var full = ((isPlain ? value : 50) * scale).ToString("#,0.##########", CultureInfo.InvariantCulture).Replace(',', '_');
        var message = new LocalText(
            $"An amount is written in full: for '{written}' write {full} PLN.",
            $"Kwotę pisze się w całości: zamiast '{written}' napisz {full} PLN.");

        // The fix leaves the currency alone, since another may follow.
        return new(MissingOperator, at, message, isPlain ? Fix.Write(at, full) : null);
    }

    private static Diagnostic Foreign(Location number, Location currency)
    {
        var rate = currency.Text.ToLowerInvariant() + "_rate";
        return new(MissingOperator, number.Through(currency), new(
            $"Amounts are in PLN. Take the rate as an input, 'input {rate}: number', and write {number.Text} PLN * {rate}.",
            $"Kwoty są w PLN. Zadeklaruj kurs jako daną, 'input {rate}: number', i napisz {number.Text} PLN * {rate}."));
    }
}
