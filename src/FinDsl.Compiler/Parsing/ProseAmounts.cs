using System.Globalization;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Parsing;

/// <summary>Reads the whole of an amount written as in prose, such as <c>1 500 000 zł</c> or <c>2,5 mln EUR</c>, for its cure.</summary>
internal sealed class ProseAmounts(Lookahead ahead)
{
    private const int GroupDigits = 3;

    private static readonly string[] Zloty = ["zł", "zl", "pln", "złotych"];
    private static readonly string[] Foreign = ["EUR", "USD", "GBP", "CHF", "CZK", "DKK", "HUF", "NOK", "SEK", "UAH", "JPY", "CNY"];

    /// <summary>Null unless the token is a number that goes on with groups of digits, a scale or a currency other than PLN.</summary>
    public Diagnostic? From(int first)
    {
        if (!ahead.Is(first, TokenKind.Number))
            return null;
        var last = LastGroup(first);
        var digits = string.Join("_", Enumerable.Range(first, last - first + 1).Select(token => ahead.At(token).Text));
        var scale = ScaleOf(UnitAt(first, last + 1));
        var end = scale is null ? last : IsFullStop(last + 2) ? last + 2 : last + 1;
        var number = scale is { } times ? Scaled(digits, times) : NumeralReader.WithoutCommas(digits);
        var unit = UnitAt(first, end + 1);
        if (CurrencyOf(unit) is { } currency)
            return AmountErrors.Foreign(Through(end + 1), number, currency, isDivisor: ahead.Is(first - 1, TokenKind.Slash));

        var isZloty = unit != "PLN" && Zloty.Contains(unit?.ToLowerInvariant());
        if (end == first)
            return isZloty ? AmountErrors.Zloty(ahead.At(end + 1)) : null;
        return scale is null && !isZloty
            ? AmountErrors.Spaced(Through(end), number!, hasUnit: unit == "PLN")
            : AmountErrors.InFull(Through(isZloty ? end + 1 : end), number, hasUnit: unit == "PLN");

        Location Through(int token) => ahead.At(first).Through(ahead.At(token));
    }

    /// <summary>Whether the two numbers may as well be a row's bound and its result, with the arrow left out.</summary>
    public bool MayLackArrow(int first) => ahead.Is(first, TokenKind.Number) && LastGroup(first) == first + 1
        && ahead.At(first + 1).Text[0] != '0' && ahead.IsComparison(first - 1) && ahead.WordAt(first - 2) is null
        && (ahead.Is(first + 2, TokenKind.CloseBrace) || (ahead.StartsRow(first + 2) && ahead.WordAt(first + 2) != "PLN"));

    private static decimal? ScaleOf(string? word) => word?.ToLowerInvariant() switch
    {
        "tys" or "thousand" => 1_000,
        "mln" or "million" => 1_000_000,
        "mld" or "billion" => 1_000_000_000,
        _ => null,
    };

    private static string? CurrencyOf(string? unit) => unit?.ToUpperInvariant() switch
    {
        "€" or "EURO" => "EUR",
        "$" => "USD",
        "£" => "GBP",
        var code => Foreign.Contains(code) ? code : null,
    };

    /// <summary>Null where the value is in doubt: 1,500 is one and a half in Polish, and a thousand times that in English.</summary>
    private static string? Scaled(string digits, decimal scale)
    {
        var isInDoubt = digits.Split(',') is [{ Length: <= GroupDigits } and not "0", { Length: GroupDigits }];
        var plain = NumeralReader.WithoutCommas(digits).Replace("_", "");
        return !isInDoubt && decimal.TryParse(plain, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value)
            && value < 1e12m
            ? (value * scale).ToString("#,0.##########", CultureInfo.InvariantCulture).Replace(',', '_')
            : null;
    }

    private int LastGroup(int first)
    {
        var last = first;
        while (ahead.At(last).Text.All(character => char.IsDigit(character) || character == '_') && IsGroup(first, last + 1))
            last++;
        return last;
    }

    private bool IsGroup(int first, int token) => ahead.Is(token, TokenKind.Number) && !ahead.StartsLine(token)
        && ahead.At(token).Text.TakeWhile(char.IsDigit).Count() == GroupDigits
        && !(IsResult(first) && ahead.At(token).Text[0] != '0' && ahead.StartsRow(token));

    /// <summary>A category's values may be currencies, and start the row after a result.</summary>
    private string? UnitAt(int first, int token) =>
        token >= ahead.Count || (IsResult(first) && ahead.ListsValues(token)) ? null : ahead.At(token).Text;

    private bool IsResult(int first) => ahead.Is(ahead.Is(first - 1, TokenKind.Minus) ? first - 2 : first - 1, TokenKind.Arrow);

    private bool IsFullStop(int token) => ahead.Is(token, TokenKind.Stray) && ahead.At(token).Text == ".";
}
