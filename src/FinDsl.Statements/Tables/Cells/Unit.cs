using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>The unit of amounts, as a title or a label states it.</summary>
/// <param name="Size">How many of the currency one is.</param>
/// <param name="Currency">Null for złoty.</param>
internal sealed partial record Unit(double Size, string? Currency = null)
{
    /// <summary>The words of a unit in folded text, for those who must leave them out.</summary>
    public const string Pattern = @"(\b(w|in)\s+)?(" + Multiple + @"\.?\s*(of\s+)?(" + Money + @")?"
        + "|(" + Money + @")(\s*" + Multiple + @"|\s*[’']?000s?\b|\s?[km]\b)?"
        + @"|\b[tkm](pln|zl|eur|usd)\b|[’']000s?\b|\b000\s*(pln|zl)\b|(?<=\(|in )000[’']?s\b|[$€£]\s?(000s?|mm?|k|bn?)\b)";

    private const string Multiple =
        @"\b(tys|tysiac\w*|tysiecy|mln|mn|mio|milion\w*|mld|bn|miliard\w*|thousands?|millions?|billions?)(\b|(?=zl|pln))";
    private const string Money =
        @"(\b|(?<=tys|mln))(zl|zlotych|zlote|pln|eur|euro|usd|gbp|chf|czk|huf|sek|nok|dkk|uah|cny|jpy|inr|cad|aud|dollars)"
        + @"(\b|(?=000|[km]\b))";

    public LocalText Text
    {
        get
        {
            var (english, polish) = Size switch
            {
                1 => ("", ""),
                1e3 => ("thousands of ", "tys. "),
                1e6 => ("millions of ", "mln "),
                1e9 => ("billions of ", "mld "),
                _ => (FormattableString.Invariant($"{Size} × "), FormattableString.Invariant($"{Size} × ")),
            };
            return new(english + (Currency ?? "złoty"), polish + (Currency ?? "zł"));
        }
    }

    /// <summary>The unit in a label or in the heading of a column. An amount, such as "2 mln zł", states none.</summary>
    public static Unit? In(string text) => Of(Folding.Fold(text), _ => true);

    /// <summary>The unit in a title. A sentence gives one only in brackets, or where it says what all amounts are in.</summary>
    public static Unit? InHeading(string text) =>
        text.Split('\n').Select(InLine).LastOrDefault(unit => unit is not null);

    /// <summary>The unit in a text that is there to state it, as "Dane w tys. zł" is.</summary>
    public static Unit? Declared(string text) =>
        Named(text) ?? (AllAmounts().IsMatch(Folding.Fold(text)) ? InHeading(text) : null);

    /// <summary>The unit in a cell that has nothing else.</summary>
    public static Unit? Named(string text) => LabelKey.Of(text).Length == 0 ? In(text) : null;

    /// <summary>The unit in a cell of a row or column of units, where a number will do.</summary>
    public static Unit? InCell(string text) => text switch { "1" => new(1), "1000" => new(1e3), "1000000" => new(1e6), _ => Named(text) };

    /// <summary>Multiplies in decimal, so that 1.1 thousand is 1100 and not a hair more.</summary>
    public static double Scale(double number, double factor) =>
        Math.Abs(number) is > 1e-9 and < 1e15 && !(factor >= 1 && double.IsInteger(number))
            ? (double)((decimal)number * (decimal)factor)
            : number * factor;

    private static Unit? InLine(string line)
    {
        var folded = Folding.Fold(line);
        var isSentence = Prose.IsSentence(folded);
        var isDeclaration = AllAmounts().IsMatch(folded);
        return Of(folded, words =>
        {
            var isBracketed = OpenBracket().IsMatch(folded.AsSpan(0, words.Index));
            var hasPreposition = words.Value is ['w', ' ', ..] or ['i', 'n', ' ', ..];
            if (isSentence)
                return isBracketed || (isDeclaration && hasPreposition);

            // A currency alone may be a part of a name, or of "Kurs EUR".
            var isBareCurrency = SizeOf(words.Value) == 1 && Foreign().IsMatch(words.Value);
            return !isBareCurrency || isBracketed || isDeclaration || hasPreposition || words.Length >= folded.Trim().Length
                || folded.Contains("($)", StringComparison.Ordinal);
        });
    }

    private static Unit? Of(string folded, Func<Match, bool> counts)
    {
        var stated = Stated().Matches(folded).Where(words => !IsOfSomethingElse(folded, words) && counts(words))
            .Select(words => words.Value).ToList();
        if (stated.Count == 0)
            return null;

        // "In thousands of złoty, but earnings per share in złoty": the first size is the table's.
        var size = stated.Select(SizeOf).FirstOrDefault(size => size > 1, 1);
        if (stated.Exists(words => words.Contains("zl") || words.Contains("pln")))
            return new(size);
        var foreign = stated.Append(folded).Select(words => Foreign().Match(words)).FirstOrDefault(match => match.Success)?.Value;
        return new(size, foreign switch { "$" or "dollars" => "USD", "€" => "EUR", "£" => "GBP", _ => foreign?.ToUpperInvariant() });
    }

    /// <summary>Whether the words belong to an amount, or count shares.</summary>
    private static bool IsOfSomethingElse(string folded, Match words)
    {
        var before = folded.AsSpan(0, words.Index);
        var after = folded.AsSpan(words.Index + words.Length);
        if (words.Value is ['w', ' ', ..] or ['i', 'n', ' ', ..])
            return before.EndsWith("shares ") || after.TrimStart().StartsWith("szt");
        return AmountAtEnd().IsMatch(before) || AmountAtStart().IsMatch(after);
    }

    private static double SizeOf(string words) =>
        Billions().IsMatch(words) ? 1e9 : Millions().IsMatch(words) ? 1e6 : Thousands().IsMatch(words) ? 1e3 : 1;

    [GeneratedRegex(Pattern, RegexOptions.ExplicitCapture)]
    public static partial Regex Stated();

    [GeneratedRegex(@"mld|miliard|billion|bn|[$€£]\s?b$")]
    private static partial Regex Billions();

    [GeneratedRegex(@"ml?n|mio|mill?ion|\bm(pln|zl|eur|usd)|(pln|zl|eur|usd|[$€£])\s?mm?$")]
    private static partial Regex Millions();

    [GeneratedRegex(@"tys|thousand|000|\b[tk](pln|zl|eur|usd)|(pln|zl|eur|usd|[$€£])\s?k$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<=\b[tkm]?)(eur(?=o?\b|[0-9km])|usd|gbp|chf|czk|huf|sek\b|nok\b|dkk|uah|cny|jpy|inr|cad\b|aud\b|dollars)|[$€£]")]
    private static partial Regex Foreign();

    [GeneratedRegex(
        @"\b(dane|kwoty|wartosci|jednostka|waluta|amounts|figures|numbers|values|currency)\b"
            + @"|(^\W*|\b(usd|pln|eur|gbp) |\$ )(in|w) (thou|mill|bill|tysi|mili)")]
    private static partial Regex AllAmounts();

    [GeneratedRegex(@"[(\[][^)\]]*$")]
    private static partial Regex OpenBracket();

    // A year, or the end of a date, is no amount.
    [GeneratedRegex(@"[0-9](?<!(?<![0-9,])(19|20)[0-9]{2}|[0-9]{4}-[0-9]{2}-[0-9]{2})\s*$|\b(kilk\w+|several)\s*$")]
    private static partial Regex AmountAtEnd();

    [GeneratedRegex(@"^\s+(?!(19|20)[0-9]{2}\b|[0-9]{2}[-./][0-9]{2}[-./]|[0-9]{1,2} (sty|mar|cze|wrz|gru|dec))[0-9]")]
    private static partial Regex AmountAtStart();
}
