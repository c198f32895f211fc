using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>The periods of several columns, written one after another in one text.</summary>
internal static partial class DateRun
{
    /// <summary>The periods that a text ends in, from left to right.</summary>
    public static List<PeriodText> In(string text)
    {
        var folded = Folding.Fold(text.Length > 400 ? text[^400..] : text);
        if (AnyYear().Count(folded) < 2)
            return [];

        var dates = Trailing(DateText.Dates().Matches(folded).ToList(), folded);
        if (dates.Count == 0)
        {
            var years = Trailing(AnyYear().Matches(folded).ToList(), folded);
            var isRange = years.Count > 0 && folded.AsSpan(years[0].Index).ContainsAny("-–/");
            return isRange ? [] : years.ConvertAll(year => new PeriodText(Period.OfYear(year.Number("year"))));
        }

        var starts = dates[..^1].FindAll(date => DateText.DayOf(date)?.Day == 1 || LeadsOn().IsMatch(folded.AsSpan(End(date))));
        var ends = dates.Except(starts).Select(date => DateText.DayOf(date)).OfType<DateTime>().ToList();

        // A title may have named the first of them already.
        if (ends is [var titled, var first, _, ..] && titled == first)
            ends.RemoveAt(0);
        if (starts.Count != ends.Count)
            return starts.Count == 0 ? ends.ConvertAll(end => new PeriodText(Period.Ending(end))) : [];
        return [.. starts.Zip(ends, (start, end) => DateText.DayOf(start, end) is { } day && day < end
            ? PeriodText.Between(day, end)
            : new(Period.Ending(end)))];
    }

    /// <summary>The last matches, back to the first word that could not stand between two headings.</summary>
    private static List<Match> Trailing(List<Match> matches, string folded)
    {
        var (first, next) = (matches.Count, folded.Length);
        while (first > 0 && PeriodText.HasOnlyFillers(And().Replace(folded[End(matches[first - 1])..next], " ")))
        {
            first--;
            next = matches[first].Index;
        }
        return matches[first..];
    }

    private static int End(Match match) => match.Index + match.Length;

    [GeneratedRegex("(?<![0-9])" + DateText.Year)]
    private static partial Regex AnyYear();

    [GeneratedRegex(@"^\s*(r\.|roku)?\s*([-–—]|do\b|to\b)")]
    private static partial Regex LeadsOn();

    [GeneratedRegex(@"\b(i|oraz|and)\b")]
    private static partial Regex And();
}
