using System.Globalization;

namespace FinDsl;

/// <summary>Words and numbers for people. A sentence stands where it is used, in both languages side by side.</summary>
internal static class Wording
{
    private static readonly NumberFormatInfo PolishNumbers = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "\u00A0" };

    public static string Number(this Language language, double number, string format = "N0") =>
        number.ToString(format, language == Language.Polish ? PolishNumbers : NumberFormatInfo.InvariantInfo);

    public static string Score(this Language language, double score) => language.Number(score, Math.Abs(score) < 1e7 ? "0.000" : "0.00E+0");

    public static string Count(this Language language, long count, Noun noun) => language.Number(count) + " " + language.Say(
        count == 1 ? noun.English : noun.English + "s",
        count == 1 ? noun.Polish : count % 10 is >= 2 and <= 4 && count % 100 is < 12 or > 14 ? noun.PolishFew : noun.PolishMany);

    public static string Word(this Language language, Signal signal) => signal switch
    {
        Signal.Distress => language.Say("distress", "zagrożenie"),
        Signal.Grey => language.Say("grey", "niepewność"),
        Signal.Safe => language.Say("safe", "dobra"),
        _ => language.Say("no verdict", "bez oceny"),
    };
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
}
