using System.Globalization;
using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>A period as a cell or a heading gives it.</summary>
/// <param name="Period">The period.</param>
/// <param name="Days">Its length, where the text tells it.</param>
internal readonly partial record struct PeriodText(Period Period, int? Days = null)
{
    /// <summary>As in the vocabulary's caution, a week short of a calendar year is still a year.</summary>
    public const int FewestDaysInYear = 357;

    /// <summary>What may stand around a period. Any other word could change what the column means.</summary>
    private static readonly HashSet<string> Fillers =
    [
        .. ("stan stanu wg na dzien dnia dniu dn rok roku r za okres okresu od do koniec konczacy konczace sie zakonczony zakonczone "
            + "zakonczonych zakonczonego obrotowy obrotowego kwota kwoty wartosc dane przeksztalcone przeksztalcony porownawcze badane "
            + "niebadane zbadane biezacy biezacego poprzedni poprzedniego ubiegly ubieglego sprawozdawczy wykonanie w as at of on for the "
            + "year years period periods ended ending end to from fy fiscal restated reported audited unaudited "
            + "actual a amount").Split(' '),
    ];

    /// <summary>Its last day, which a part of a year has too.</summary>
    public DateTime? End { get; private init; } = Period.End;

    public bool IsBareYear => Period is { Year: not null, End: null };

    public bool IsShort => Days < FewestDaysInYear;

    /// <summary>Null where the text is no period, or a date that reads two ways.</summary>
    public static PeriodText? Parse(string text)
    {
        // A data frame writes the years of a column that has blanks as 2023.0.
        if (text is { Length: 4 } or [_, _, _, _, '.' or ',', '0']
            && int.TryParse(text.AsSpan(0, 4), CultureInfo.InvariantCulture, out var year))
            return IsYear(year) ? new(Period.OfYear(year)) : null;
        if (text.Length == 10 && DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var end))
            return IsYear(end.Year) ? new(Period.Ending(end)) : null;
        if (text is [_, _, _, _, '-', .., 'Z']
            && DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var utc))
            return Parse(Columnar.StoredIntegers.DayOfInstant(utc).Text);
        if (text.Length is < 3 or > 160)
            return null;

        var folded = Noise().Replace(Unit.Stated().Replace(Folding.Fold(text), " "), " ").Trim();
        if (Trailing().IsMatch(folded))
            return new(Period.Other(text));
        if (Read(folded, out var rest, out var isPart) is not { } period || !HasOnlyFillers(rest))
            return SaidTwice(text);
        return isPart ? period with { Period = Period.Other(text) } : period;
    }

    /// <summary>The period that a title such as "Bilans na dzień 31.12.2023" names.</summary>
    public static PeriodText? Within(string title) =>
        Citation().IsMatch(Folding.Fold(title)) ? null : Read(Folding.Fold(title), out _, out _);

    public static bool HasOnlyFillers(string folded) => !folded.Contains('%') && Folding.Words(folded).All(Fillers.Contains);

    public static PeriodText Between(DateTime start, DateTime end) => new(Period.Ending(end), (end - start).Days + 1);

    public PeriodText YearBefore() => End is null ? new(Period.OfYear(Period.Year!.Value - 1)) : InYear(End.Value.Year - 1);

    /// <summary>This period in the light of the words over it, which may make it cumulative or shorter than a year.</summary>
    public PeriodText Under(string heading)
    {
        var folded = Folding.Fold(heading);
        if (Period.Year is null)
        {
            var word = Cumulative().Match(folded);
            var cumulative = word.Success ? Parse($"{Period} {(word.Value.StartsWith('n') ? "narastająco" : "YTD")}") : null;
            return cumulative is not null && cumulative.Value.Days != Days ? cumulative.Value : this;
        }
        if (Days is not null)
            return this;

        var named = Within(heading) ?? Read($"{folded} {Period}", out _, out _);
        if (named is { IsShort: true, End: { } end } part && (IsBareYear || end.Month == End?.Month))
        {
            var moved = part.InYear(Period.Year.Value);
            return IsBareYear ? moved : this with { Days = moved.Days };
        }
        return End is { } last && Cumulative().IsMatch(folded) ? this with { Days = last.DayOfYear } : this;
    }

    /// <summary>A text that parses to this again.</summary>
    public override string ToString() => this is { Period.End: { } end, Days: { } days }
        ? $"{Period.Ending(end.AddDays(1 - days))} - {Period}"
        : Period.ToString();

    /// <summary>Databases write the years 1 and 9999 for a date that is missing.</summary>
    private static bool IsYear(int year) => year is >= 1000 and < 3000;

    /// <summary>A heading in two languages, as "I kw. 2022 / Q1 2022" is.</summary>
    private static PeriodText? SaidTwice(string text)
    {
        var halves = text.Split(["\n", " / "], StringSplitOptions.TrimEntries);
        if (halves is not [var one, var other] || Parse(one) is not { } first || Parse(other) is not { } second)
            return null;
        return (first.Period.Year, first.End, first.Days) == (second.Period.Year, second.End, second.Days) ? first : null;
    }

    private PeriodText InYear(int year)
    {
        var years = year - End!.Value.Year;
        var end = End.Value.AddDays(1).AddYears(years).AddDays(-1);
        return IsShort ? Between(End.Value.AddDays(1 - Days!.Value).AddYears(years), end) : new(Period.Ending(end));
    }

    /// <param name="folded">The text.</param>
    /// <param name="rest">Its words that are no part of the period.</param>
    /// <param name="isPart">Whether it names a part of a year, and no day.</param>
    private static PeriodText? Read(string folded, out string rest, out bool isPart)
    {
        var isCumulative = Cumulative().IsMatch(folded);
        var weeks = Weeks().Match(folded);
        var part = PartOfYear.Find(Weeks().Replace(Cumulative().Replace(folded, " "), " "), out rest);
        part = isCumulative ? part?.Cumulative : part;
        isPart = false;

        var dates = DateText.Dates().Matches(rest);
        if (dates.Count == 0)
        {
            // With no end, "narastająco" could be any number of months.
            if (YearIn(ref rest, isShortEnough: part is not null) is not { } year || (isCumulative && part is null) || part?.LastMonth > 12)
                return null;
            isPart = part?.Months < 12;
            return isPart ? Of(part!.Value.Months, part.Value.EndIn(year)) : new(Period.OfYear(year));
        }

        rest = DateText.Dates().Replace(rest, " ");
        if (dates.Count > 2 || DateText.DayOf(dates[^1]) is not { } end)
            return null;
        rest = rest.Replace(end.Year.ToString(CultureInfo.InvariantCulture), " ");
        if (dates.Count == 2)
            return DateText.DayOf(dates[0], end) is { } start && start < end ? Between(start, end) : null;
        if (part is not null)
            return Of(part.Value.Months, end);
        int? days = weeks.Groups["weeks"].Success ? 7 * weeks.Number("weeks") : weeks.Success ? DateText.DaysOfMonths(3, end) : null;
        return new(Period.Ending(end), isCumulative ? end.DayOfYear : days);
    }

    private static PeriodText Of(int months, DateTime end) => new(Period.Ending(end), DateText.DaysOfMonths(months, end));

    /// <summary>
    /// Takes out a year, or a financial year such as 2022/23, which goes by its end. Two digits do beside "FY" or a quarter.
    /// </summary>
    private static int? YearIn(ref string text, bool isShortEnough)
    {
        var years = FinancialYear().Match(text);
        if (!years.Success)
            years = ShortYear().Match(text);
        if (!years.Success || (years.Groups["short"].Success && !years.Groups["fy"].Success && !isShortEnough))
            return null;

        text = text.Remove(years.Index, years.Length);
        var year = years.Groups["short"].Success ? 2000 + years.Number("short") : years.Number("year");
        if (!years.Groups["next"].Success)
            return year;
        return years.Number("next") % 100 == (year + 1) % 100 ? year + 1 : null;
    }

    [GeneratedRegex("(?<![0-9])" + DateText.Year + "([-/](?<next>(20)?[0-9]{2})(?![0-9]))?", RegexOptions.ExplicitCapture)]
    private static partial Regex FinancialYear();

    [GeneratedRegex(@"(?<fy>\bfy\W?)?(?<![0-9])(?<short>[0-4][0-9])(?![0-9])", RegexOptions.ExplicitCapture)]
    private static partial Regex ShortYear();

    [GeneratedRegex(@"\b(?<weeks>[1-9][0-9]?)[-\s]*(weeks?|tygodni\w*)|(?<![0-9iv]\s*)\b(quarters?|kwartal) (ended|zakonczony)")]
    private static partial Regex Weeks();

    [GeneratedRegex(@"narast\w*|(?<![a-z])ytd(?![a-z])|year[- ]to[- ]date|cumulative|od poczatku roku")]
    private static partial Regex Cumulative();

    [GeneratedRegex(@"^(o4k|ttm|ltm)\W*$")]
    private static partial Regex Trailing();

    // A time of day, a footnote's mark, and the month that a portal adds, as in "2023 (gru 23)".
    [GeneratedRegex(@"[t\s][0-9]{1,2}:[0-9]{2}(:[0-9.]+)?(z|[-+][0-9]{2}:?[0-9]{2})?|\*+|[(\[][0-9][)\]]|\([a-z]{3} [0-9]{2}\)")]
    private static partial Regex Noise();

    // The date of a law, or of the day the statement was drawn up.
    [GeneratedRegex(@"ustaw|dz\.\s?u|zalacznik|sporzadzono|data |wydruk")]
    private static partial Regex Citation();
}
