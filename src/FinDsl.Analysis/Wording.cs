using System.Globalization;
using System.Text.RegularExpressions;

namespace FinDsl;

/// <summary>Words and numbers for people. A sentence stands where it is used, in both languages side by side.</summary>
internal static partial class Wording
{
    private static readonly NumberFormatInfo PolishNumbers = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "\u00A0" };

    public static string Number(this Language language, double number, string format = "N0") =>
        number.ToString(format, language == Language.Polish ? PolishNumbers : NumberFormatInfo.InvariantInfo);

    /// <summary>Three decimals, or more where those would show a small probability as zero. Under the edge tolerance it is zero.</summary>
    public static string Score(this Language language, double score) => language.Number(score, Math.Abs(score) switch
    {
        >= 1e7 => "0.00E+0",
        >= 0.0005 or < Plans.Edges.Relative => "0.000",
        >= 0.00001 => "0.0000##",
        _ => "0.0E+0",
    });

    /// <summary>A whole number, for a text in both languages.</summary>
    public static LocalText Grouped(long number) => LocalText.Of(language => language.Number(number));

    public static string Count(this Language language, long count, Noun noun) => language.Number(count) + " " + language.Say(
        count == 1 ? noun.English : noun.English + "s",
        noun.PolishAfter(count));

    public static string Word(this Language language, Signal signal) => signal switch
    {
        Signal.Distress => language.Say("distress", "zagrożenie"),
        Signal.Grey => language.Say("grey", "szara strefa"),
        Signal.Safe => language.Say("safe", "dobra"),
        _ => language.Say("no verdict", "bez oceny"),
    };

    public static string Word(this Language language, Basis basis) => language.Say(basis.Keyword(), basis switch
    {
        Basis.Partial => "częściowy",
        Basis.Adapted => "uzupełniony",
        Basis.Fitted => "oszacowany",
        _ => "opublikowany",
    });

    /// <summary>A formula within a sentence. Its keywords are English, so Polish sets a formula that has any in code marks.</summary>
    public static string InSentence(this Language language, string formula) =>
        language == Language.Polish && BesideKeyword().IsMatch(formula) ? $"`{formula}`" : formula;

    // Only beside a keyword do two words or numbers stand with no operator between them.
    [GeneratedRegex(@"[\w)%?] +[\w(?]")]
    private static partial Regex BesideKeyword();
}

/// <summary>Something counted. Polish has one plural after 2, 3 and 4, and another after the other numbers.</summary>
internal sealed record Noun(string English, string Polish, string PolishFew, string PolishMany)
{
    public static readonly Noun Statement = new("statement", "sprawozdanie", "sprawozdania", "sprawozdań");
    public static readonly Noun Model = new("model", "model", "modele", "modeli");
    public static readonly Noun Row = new("row", "wiersz", "wiersze", "wierszy");
    public static readonly Noun File = new("file", "plik", "pliki", "plików");
    public static readonly Noun Error = new("error", "błąd", "błędy", "błędów");
    public static readonly Noun Warning = new("warning", "ostrzeżenie", "ostrzeżenia", "ostrzeżeń");
    public static readonly Noun Example = new("example", "przykład", "przykłady", "przykładów");

    /// <summary>The number with the noun, for a text in both languages.</summary>
    public LocalText Counted(long count) => LocalText.Of(language => language.Count(count, this));

    public string PolishAfter(long count)
    {
        var isTeen = count % 100 is >= 12 and <= 14;
        var isFew = count % 10 is >= 2 and <= 4 && !isTeen;
        return count == 1 ? Polish : isFew ? PolishFew : PolishMany;
    }
}
