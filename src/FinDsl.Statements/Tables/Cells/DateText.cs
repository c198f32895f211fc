using System.Globalization;
using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>Dates in folded text, in Polish or English.</summary>
internal static partial class DateText
{
    public const string Year = "(?<year>(19|20)[0-9]{2})(?![0-9])";

    public const string MonthName =
        @"(stycz\w*|lut\w*|mar(ca|zec|ch)?|kwie\w*|maja?|czerw\w*|lip\w*|sierp\w*|wrze\w*|pazdz\w*|listop\w*"
        + @"|grud\w*|sty|kwi|cze|sie|wrz|paz|lis|gru|jan(uary)?|feb(ruary)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?"
        + @"|nov(ember)?|dec(ember)?)\b";

    public const string RomanMonth = @"(xii|xi|ix|x|viii|vii|vi|iv|v|iii|ii|i)\b";

    private const string Month = "(?<name>" + MonthName + @")\.?";
    private const string ShortYear = "(?<short>[0-4][0-9])";

    private static readonly string[] Romans = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];
    private static readonly string[] Names =
        "sty lut mar kwi maj cze lip sie wrz paz lis gru jan feb mar apr may jun jul aug sep oct nov dec".Split(' ');

    /// <summary>The number that digits, a Roman numeral or a month's name stand for.</summary>
    public static int NumberOf(string word)
    {
        if (char.IsAsciiDigit(word[0]))
            return int.Parse(word, CultureInfo.InvariantCulture);
        var roman = Array.IndexOf(Romans, word);
        if (roman >= 0)
            return 1 + roman;

        // The names run through the twelve months in Polish, and again in English.
        var abbreviation = word[..3];
        return 1 + Array.IndexOf(Names, abbreviation) % 12;
    }

    public static bool IsMonth(string text) => MonthAlone().IsMatch(Folding.Fold(text));

    /// <summary>The number in a group of a match; 0 where the group is absent.</summary>
    public static int Number(this Match match, string group) => match.Groups[group].Success ? NumberOf(match.Groups[group].Value) : 0;

    /// <summary>Null where it is no day of the calendar, or reads two ways.</summary>
    /// <param name="date">A match of <see cref="Dates"/>.</param>
    /// <param name="end">The end of the range that it starts, from which a missing year is understood.</param>
    public static DateTime? DayOf(Match date, DateTime? end = null)
    {
        var month = date.Groups["name"].Success ? date.Number("name") : date.Number("month");
        var day = date.Number("day");
        var year = date.Groups["short"].Success ? 2000 + date.Number("short") : date.Number("year");
        if (date.Groups["slash"].Success && month > 12)
            (day, month) = (month, day);
        else if (date.Groups["slash"].Success && day <= 12 && day != month && end is null)
            return null;

        if (year == 0 && end is { } last)
            year = month > last.Month ? last.Year - 1 : last.Year;
        if (year == 0 || month is < 1 or > 12 || day > DateTime.DaysInMonth(year, month))
            return null;
        if (date.Groups["day"].Success)
            return day == 0 ? null : new(year, month, day);
        return new(year, month, end is null ? DateTime.DaysInMonth(year, month) : 1);
    }

    /// <summary>The length of the months that end on a day.</summary>
    public static int DaysOfMonths(int months, DateTime end) => (end.AddDays(1) - end.AddDays(1).AddMonths(-months)).Days;

    [GeneratedRegex("^(" + MonthName + "|" + RomanMonth + @")\W*$")]
    private static partial Regex MonthAlone();

    [GeneratedRegex(
        "(?<![0-9])(" + Year + "[-./](?<month>[0-9]{1,2})[-./](?<day>[0-9]{1,2})"
            + @"|(?<day>[0-9]{1,2})([-.]|(?<slash>/))(?<month>[0-9]{1,2})[-./]\s?" + Year
            + @"|(?<day>[0-9]{1,2})(\.|(?<slash>/))(?<month>[0-9]{1,2})[./]" + ShortYear
            + @"|(?<day>[0-9]{1,2})[.\s](?<name>" + RomanMonth + @")[.\s]+" + Year
            + @"|(?<day>[0-9]{1,2})[-\s]*" + Month + @"([-,\s]*" + Year + "|-" + ShortYear + ")?"
            + @"|\b" + Month + @"\s*((?<day>[0-9]{1,2})(,\s*|\s+))?" + Year
            + @"|\b" + Month + @"(-" + Year + @"|(-|\s?['’])" + ShortYear + ")"
            + @"|(?<day>[0-9]{1,2})\.(?<month>[0-9]{2})\.?(?=\s*([-–—]|do))|" + Year + "[-/](?<month>0[1-9]|1[0-2])(?![-/])"
            + "|(?<month>0[1-9]|1[0-2])[-/.]" + Year + "|(?<year>(19|20)[0-9]{2})(?<month>0[1-9]|1[0-2])(?<day>2[89]|3[01]))(?![0-9])",
        RegexOptions.ExplicitCapture)]
    public static partial Regex Dates();
}
