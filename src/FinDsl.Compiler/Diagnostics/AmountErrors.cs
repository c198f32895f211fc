using FinDsl.Compiler.Text;
using static FinDsl.Compiler.Diagnostics.DiagnosticKind;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of amounts written as in prose: <c>50 mln</c>, <c>1 000</c>, <c>100 EUR</c>, <c>5 zł</c>.</summary>
internal static class AmountErrors
{
    public static Diagnostic Zloty(Location word) => new(
        MissingOperator,
        word,
        new("An amount is written with PLN, as in 50_000 PLN.", "Po kwocie pisze się PLN, np. 50_000 PLN."),
        Fix.Write(word, "PLN"));

    /// <param name="at">The groups of digits.</param>
    /// <param name="number">Them, joined.</param>
    /// <param name="hasUnit">Whether PLN follows.</param>
    public static Diagnostic Spaced(Location at, string number, bool hasUnit)
    {
        var cure = hasUnit ? number + " PLN" : number;
        var message = new LocalText(
            $"An operator is missing, or this is one number: write {cure}.",
            $"Brakuje znaku działania albo to jedna liczba: wtedy napisz {cure}.");
        return new(MissingOperator, at, message, new(new("Join the digits", "Połącz cyfry"), at, number));
    }

    /// <param name="at">The amount.</param>
    /// <param name="number">Its value in full; null where that is in doubt.</param>
    /// <param name="hasUnit">Whether PLN follows.</param>
    public static Diagnostic InFull(Location at, string? number, bool hasUnit)
    {
        if (number is null)
        {
            return new(MissingOperator, at, new(
                "An amount is written in full, with all its digits and then PLN.",
                "Kwotę pisze się w całości: wszystkie cyfry, a po nich PLN."));
        }

        var message = new LocalText(
            $"An amount is written in full: for '{at.OneLine()}' write {number} PLN.",
            $"Kwotę pisze się w całości: zamiast '{at.OneLine()}' napisz {number} PLN.");
        return new(MissingOperator, at, message, Fix.Write(at, hasUnit ? number : number + " PLN"));
    }

    public static Diagnostic Foreign(Location at, string? number, string currency, bool isDivisor)
    {
        var rate = currency.ToLowerInvariant() + "_rate";
        var product = $"{number ?? "…"} PLN * {rate}";
        var cure = isDivisor ? $"({product})" : product;
        return new(MissingOperator, at, new(
            $"Amounts are in PLN. Take the rate as an input, 'input {rate}: number', and write {cure}.",
            $"Kwoty są w PLN. Zadeklaruj kurs jako daną, 'input {rate}: number', i napisz {cure}."));
    }
}
