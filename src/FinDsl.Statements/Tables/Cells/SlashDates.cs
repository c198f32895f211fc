using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>Reads a date such as 5/1/2016 in the order that the other dates of its column show.</summary>
internal sealed partial class SlashDates(IEnumerable<string> column)
{
    private readonly Lazy<bool?> _isMonthFirst = new(() => IsMonthFirst(column));

    public static bool IsOne(string text) => Date().IsMatch(text);

    /// <summary>The date as ISO 8601 writes it; the text itself where it is no such date, or the order is not known.</summary>
    public string Settle(string text)
    {
        var date = Date().Match(text);
        if (!date.Success || _isMonthFirst.Value is not { } isMonthFirst)
            return text;
        var (month, day) = isMonthFirst ? ("first", "second") : ("second", "first");
        return FormattableString.Invariant($"{date.Number("year")}-{date.Number(month):00}-{date.Number(day):00}");
    }

    private static bool? IsMonthFirst(IEnumerable<string> column)
    {
        var dates = column.Select(text => Date().Match(text)).Where(date => date.Success).ToList();
        var hasMonthFirst = dates.Exists(date => date.Number("second") > 12);
        var hasDayFirst = dates.Exists(date => date.Number("first") > 12);
        return hasMonthFirst == hasDayFirst ? null : hasMonthFirst;
    }

    [GeneratedRegex("^(?<first>[0-9]{1,2})/(?<second>[0-9]{1,2})/(?<year>[0-9]{4})$")]
    private static partial Regex Date();
}
