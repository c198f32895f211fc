using System.Globalization;
using FinDsl.Compiler.Text;
using FinDsl.Plans;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The small parts that messages are made of.</summary>
internal static class Words
{
    private const int LongestQuote = 60;

    public static LocalText RoundedTo { get; } = new(", rounded to ", ", po zaokrągleniu do ");

    public static string Quote(Location at) => $"'{at.OneLine(LongestQuote)}'";

    public static string Number(decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture);

    public static string Number(double number) => number.ToString("0.##########", CultureInfo.InvariantCulture);

    public static LocalText Or(IEnumerable<string> names) => Or(names.Select(LocalText.Verbatim));

    public static LocalText Or(IEnumerable<LocalText> items) => List([.. items], new("or", "lub"));

    public static LocalText And(IEnumerable<string> names) => List([.. names.Select(LocalText.Verbatim)], new("and", "i"));

    /// <summary>Names as choices. In Polish they are in quotes, since most are English words.</summary>
    public static LocalText OneOf(IEnumerable<string> names) => Or(names.Select(Name));

    public static LocalText Name(string name) => new(name, $"'{name}'");

    /// <summary>The keyword in English, and what it means in Polish. Null where there is no signal.</summary>
    public static LocalText? Signal(Signal signal) => signal switch
    {
        FinDsl.Signal.None => null,
        FinDsl.Signal.Distress => new("distress", "zagrożenie"),
        FinDsl.Signal.Grey => new("grey", "szara strefa"),
        FinDsl.Signal.Safe => new("safe", "dobra kondycja"),
        _ => throw new ArgumentOutOfRangeException(nameof(signal)),
    };

    /// <summary>A band as written. A plan keeps only the English.</summary>
    public static LocalText Band(Band band) => new(band.Text, band.Text.Replace(RoundedTo.English, RoundedTo.Polish));

    /// <summary>Where something else is, as seen from a place: its line, and its file if that is another.</summary>
    public static LocalText Place(Location other, Location from) => other.Source == from.Source
        ? new($"on line {other.Line}", $"w wierszu {other.Line}")
        : new($"on line {other.Line} of {other.Source.Path}", $"w wierszu {other.Line} pliku {other.Source.Path}");

    public static LocalText DidYouMean(string name) => new($"Did you mean '{name}'?", $"Czy chodziło o '{name}'?");

    /// <summary>One sentence after another.</summary>
    public static LocalText Then(this LocalText first, LocalText second) => new($"{first} {second}", $"{first} {second}");

    private static LocalText List(List<LocalText> items, LocalText conjunction) => LocalText.Of(language =>
    {
        var words = items.ConvertAll(item => item.In(language));
        return words.Count < 2
            ? string.Concat(words)
            : $"{string.Join(", ", words.Take(words.Count - 1))} {conjunction.In(language)} {words[words.Count - 1]}";
    });
}
