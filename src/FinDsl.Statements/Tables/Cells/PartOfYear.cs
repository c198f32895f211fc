using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>Some months of a year, as "Q3", "I półrocze", "I-III kw." or "9M" name them.</summary>
internal readonly partial record struct PartOfYear(int FirstMonth, int LastMonth)
{
    private const string Quarter = "(iv|i{1,3}|[1-4])";
    private const string Dash = @"\s*[-–—]\s*";
    private const string AnyMonth = "(" + DateText.RomanMonth + "|" + DateText.MonthName + ")";

    private static readonly Dictionary<string, string> Numerals = new (string Digits, string Words)[]
    {
        ("1", "pierwszy pierwsze pierwszym first 1st"),
        ("2", "drugi drugie drugim dwa dwoch second 2nd"),
        ("3", "trzeci trzecim trzy trzech third three 3rd"),
        ("4", "czwarty czwartym cztery czterech fourth 4th"),
        ("6", "szesc szesciu six"),
        ("9", "dziewiec dziewieciu nine"),
        ("12", "dwanascie dwunastu twelve"),
    }.SelectMany(numeral => numeral.Words.Split(' ').Select(word => (word, numeral.Digits))).ToDictionary();

    public int Months => LastMonth - FirstMonth + 1;

    public DateTime EndIn(int year) => new(year, LastMonth, DateTime.DaysInMonth(year, LastMonth));

    /// <summary>The same end, counted from the start of the year.</summary>
    public PartOfYear Cumulative => this with { FirstMonth = 1 };

    /// <summary>Finds a part in folded text.</summary>
    /// <param name="folded">The text.</param>
    /// <param name="rest">What is left of the text without it.</param>
    public static PartOfYear? Find(string folded, out string rest)
    {
        rest = Words().Replace(folded, word => Numerals.GetValueOrDefault(word.Value, word.Value));
        var match = Named().Match(rest);
        if (!match.Success)
            return null;

        rest = rest.Remove(match.Index, match.Length).Insert(match.Index, " ");
        var size = match.Groups["half"].Success ? 6 : match.Groups["months"].Success ? 1 : 3;
        var last = Math.Max(1, match.Number("to"));
        var first = match.Groups["from"].Success ? match.Number("from") : match.Groups["count"].Success ? 1 : last;
        return first is >= 1 and <= 12 && first <= last ? new((first - 1) * size + 1, last * size) : null;
    }

    [GeneratedRegex("[a-z0-9]+")]
    private static partial Regex Words();

    [GeneratedRegex(
        "(?<![a-z])("
            + "(?<![0-9])(?<from>" + Quarter + ")q?" + Dash + "(?<to>" + Quarter + @")\s*(kw(artal\w*)?|q)(?![a-z])"
            + "|q(?<from>[1-3])" + Dash + "q?(?<to>[1-4])(?![0-9])"
            + @"|(?<![0-9])(?<to>" + Quarter + @")\s*(?<count>kwartal(y|ow|ach)|quarters)"
            + @"|q(?<to>[1-4])|(?<![0-9])(?<to>" + Quarter + @")\.?\s*(q|kw|kwartal[eu]?|quarter)(?![a-z])"
            + @"|(kw|kwartal|quarter)\.?\s*(?<to>" + Quarter + @")\b"
            + @"|(?<half>h(?<to>[12])|(?<![0-9])(?<to>i{1,2}|[12])\s*(h|half|pol(rocz[eau])?)(?![a-z])|polrocze|half[- ]year)"
            + @"|(?<months>(?<![0-9.,])(?<to>[0-9]{1,2})[-\s]*(?<count>miesi\w+|m-c[ey]|months?|m(?![a-z]))"
            + "|(?<![0-9][. ]?)(?<from>" + AnyMonth + ")" + Dash + "(?<to>" + AnyMonth + ")"
            + @"|(?<![0-9.])(?<from>0?1)-(?<to>0?[2-9]|1[0-2])(?=[./ ]\s*20[0-9]{2})))",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Named();
}
