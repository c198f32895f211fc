using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>Elements by their local names, since each version of PMML has a namespace of its own and producers mix them up.</summary>
internal static partial class PmmlElements
{
    /// <summary>The children that mean something. An extension never changes a result.</summary>
    public static IEnumerable<XElement> Parts(this XElement element) =>
        element.Elements().Where(child => child.Name.LocalName != "Extension");

    public static IEnumerable<XElement> All(this XElement? element, string name) =>
        element?.Elements().Where(child => child.Name.LocalName == name) ?? [];

    public static XElement? Child(this XElement? element, string name) => element.All(name).FirstOrDefault();

    public static XElement RequiredChild(this XElement element, string name) =>
        element.Child(name) ?? throw PmmlException.Lacks(element, name);

    /// <summary>Refuses a child that would otherwise be passed over, and change the result unseen.</summary>
    public static void AllowOnly(this XElement element, params string[] names)
    {
        if (element.Parts().FirstOrDefault(part => !names.Contains(part.Name.LocalName)) is { } other)
            throw PmmlException.Unsupported(other, $"{element.Name.LocalName}/{other.Name.LocalName}");
    }

    public static string? Text(this XElement? element, string attribute) => element?.Attribute(attribute)?.Value;

    public static string Required(this XElement element, string attribute) =>
        element.Text(attribute) ?? throw PmmlException.Lacks(element, attribute);

    /// <summary>One of the words that the attribute may have. The first is the default.</summary>
    public static string Word(this XElement element, string attribute, params string[] words) => element.Text(attribute) switch
    {
        null => words[0],
        var word when words.Contains(word) => word,
        _ => throw PmmlException.UnsupportedValue(element, attribute),
    };

    public static bool Flag(this XElement element, string attribute, bool usual) => element.Text(attribute) is { } text
        ? Truth(text) ?? throw PmmlException.UnsupportedValue(element, attribute)
        : usual;

    public static double? Number(this XElement? element, string attribute) =>
        element.Text(attribute) is { } text ? element!.NumberIn(text) : null;

    public static double RequiredNumber(this XElement element, string attribute) => element.NumberIn(element.Required(attribute));

    public static double NumberIn(this XElement element, string text) => Parse(text) ?? throw PmmlException.NotANumber(element, text);

    /// <summary>Null for NaN too. The largest double is how some producers write infinity.</summary>
    public static double? Parse(string text)
    {
        var spelt = text.Trim().ToUpperInvariant() switch { "INF" or "+INF" => "Infinity", "-INF" => "-Infinity", _ => text };
        if (!double.TryParse(spelt, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || double.IsNaN(number))
            return null;
        return Math.Abs(number) >= 1e308 ? number * double.PositiveInfinity : number + 0.0;
    }

    public static bool? Truth(string text) => text.Trim().ToUpperInvariant() switch
    {
        "TRUE" or "1" or "1.0" => true,
        "FALSE" or "0" or "0.0" => false,
        _ => null,
    };

    /// <summary>The items of an Array: parted by white space, and in double quotes where they have any.</summary>
    public static List<string> Items(this XElement array)
    {
        static string Unquoted(Match item) =>
            item.Groups["quoted"].Success ? item.Groups["quoted"].Value.Replace("\\\"", "\"") : item.Value;
        var items = ArrayItem().Matches(array.Value).Select(Unquoted).ToList();
        return array.Number("n") is { } count && count != items.Count
            ? throw new PmmlException(
                array, $"Array says n=\"{count}\", and has {items.Count} items.", $"Array podaje n=\"{count}\", a ma ich {items.Count}.")
            : items;
    }

    /// <summary>The text of a row of an InlineTable. A column's name may have a prefix.</summary>
    public static string? CellOf(this XElement row, string column) => row.Child(column[(column.IndexOf(':') + 1)..])?.Value;

    public static IEnumerable<XElement> Rows(this XElement owner) => owner.Child("TableLocator") is { } locator
        ? throw PmmlException.Unsupported(locator, "TableLocator")
        : owner.Child("InlineTable").All("row");

    [GeneratedRegex("""
        "(?<quoted>(\\"|[^"])*)"|\S+
        """, RegexOptions.NonBacktracking)]
    private static partial Regex ArrayItem();
}
