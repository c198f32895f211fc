using System.Globalization;
using FinDsl.Statements.Filings.Xml;

namespace FinDsl.Statements.Filings.Esef;

/// <summary>Reads the contexts and units that facts point to, each to its element's end.</summary>
internal static class ContextReader
{
    public static void ReadContext(XmlScanner xml, TaggedDocument document)
    {
        var id = xml.Attribute("id"u8) ?? "";
        var (entity, hasDimensions) = ("", false);
        string? start = null, end = null;
        foreach (var element in Descendants(xml))
        {
            if (element == "identifier")
                entity = xml.Text();
            else if (element == "startDate")
                start = xml.Text();
            else if (element is "endDate" or "instant")
                end = xml.Text();
            else if (element is not ("entity" or "period" or "forever" or "segment" or "scenario"))
                hasDimensions = true;
        }
        Add(document.Contexts, id, new(entity, PeriodOf(start, end), hasDimensions), xml);
    }

    public static void ReadUnit(XmlScanner xml, TaggedDocument document)
    {
        var id = xml.Attribute("id"u8) ?? "";
        var (count, measure) = (0, "");
        foreach (var _ in Descendants(xml))
            (count, measure) = (count + 1, NamespaceScopes.LocalName(xml.Text()));
        var isCurrency = count == 1 && measure.Length == 3 && measure.All(char.IsAsciiLetterUpper);
        Add(document.Currencies, id, isCurrency ? measure : null, xml);
    }

    private static void Add<T>(Dictionary<string, T> known, string id, T value, XmlScanner xml)
    {
        if (!known.TryAdd(id, value) && !Equals(known[id], value))
            throw xml.Damaged(FilingProblems.Repeated(FilingProblems.Shorten($"id=\"{id}\"")));
    }

    private static IEnumerable<string> Descendants(XmlScanner xml)
    {
        for (var depth = xml.Depth; xml.Depth >= depth;)
        {
            if (xml.NextChild())
                yield return xml.NameText;
        }
    }

    private static FactPeriod? PeriodOf(string? start, string? end)
    {
        if (end is null || DayOf(end) is not { } last)
            return null;

        // A bare date means the end of its day, and so midnight at the start of a day is the day before.
        if (end.Contains("T00:00:00", StringComparison.Ordinal))
            last = last.AddDays(-1);
        if (start is null)
            return new(null, last);
        return DayOf(start) is { } first && first <= last ? new(first, last) : null;
    }

    private static DateTime? DayOf(string text)
    {
        const string Form = "yyyy-MM-dd";
        var date = text[..Math.Min(text.Length, Form.Length)];
        var isDate = DateTime.TryParseExact(date, Form, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day);
        return isDate && day.Year is >= 1900 and <= 2200 ? day : null;
    }
}
