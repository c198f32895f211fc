using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>A heading such as "rok bieżący" or "na początek roku", which takes its period from a title.</summary>
internal static partial class RelativePeriod
{
    public static bool Is(string heading) => Read(heading).Success;

    public static bool IsTotal(string heading) => Read(heading).Groups["total"].Success;

    /// <summary>Whether it is the statement's own column, which may be read even where its period is unknown.</summary>
    public static bool IsCurrent(string heading) => Read(heading) is { Success: true } match
        && !(match.Groups["earlier"].Success || match.Groups["opening"].Success || match.Groups["cumulative"].Success);

    /// <summary>Null where the title does not settle it.</summary>
    public static PeriodText? Resolve(string heading, PeriodText? titled)
    {
        if (titled is not { } period || Read(heading) is not { Success: true } match)
            return null;
        if (match.Groups["cumulative"].Success)
            return period.End is { } last ? period with { Days = last.DayOfYear } : null;
        if (!match.Groups["opening"].Success)
            return match.Groups["earlier"].Success ? period.YearBefore() : period;

        // A date in the middle of a year may end an interim period, or a financial year.
        if (period is { End: { } end, Days: { } days })
            return new(Period.Ending(end.AddDays(-days)));
        return period.End is null or { Month: 12 } ? period.YearBefore() : null;
    }

    private static Match Read(string heading) => heading.Length > 80 ? Match.Empty : Relative().Match(Folding.Fold(heading));

    [GeneratedRegex(
        @"^\W*((stan|kwota|dane|na|za|dzien|koniec|konczacy)\s+)*((rok\w*|okres\w*)\s+(obrotow\w+\s+)?)?"
            + @"(biezac\w+|current|this|(?<earlier>poprzedni\w*|ubiegl\w+|previous|prior|last))"
            + @"(?(?<=(rok|okres)\w*\s.*)|\s+(rok|okres|year|period)\w*)(\s+obrotow\w+)?\W*$"
            + @"|^(stan\s+)?(na\s+)?((?<opening>poczatek)|koniec)\s+(roku|okresu)(\s+(obrotowego|sprawozdawczego))?\W*$"
            + @"|^((?<opening>bo|bilans otwarcia|stan w dniu 1 stycznia)|bz|bilans zamkniecia)$"
            + @"|^(?<cumulative>narastajaco|od poczatku roku|ytd)$|^(?<total>razem|suma|ogolem|total)$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Relative();
}
