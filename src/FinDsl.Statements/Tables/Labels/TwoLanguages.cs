using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>A label that says the same in Polish and in English, as "Aktywa razem / Total assets" does.</summary>
internal static partial class TwoLanguages
{
    /// <summary>Its Polish and its English half; null for any other label, such as a ratio of two items.</summary>
    public static (string Polish, string English)? Split(string label)
    {
        foreach (Match gap in Gap().Matches(label))
        {
            var (first, second) = (label[..gap.Index], label[(gap.Index + gap.Length)..]);
            second = gap.Value.Contains('(') && second.EndsWith(')') ? second[..^1] : second;
            if (IsEnglish(first) != IsEnglish(second) && !Ratio().IsMatch(label))
                return IsEnglish(first) ? (second, first) : (first, second);
        }
        return null;
    }

    private static bool IsEnglish(string text) => English().IsMatch(text);

    [GeneratedRegex(@"\s*(\n|\|)\s*|\s+/\s*|\s*/\s+|/(?=[A-Z])|\s\((?=[A-Z][a-z])")]
    private static partial Regex Gap();

    [GeneratedRegex(
        @"\b(of|and|from|total|net|assets?|liabilit\w+|profit|loss|income|cash|revenues?|costs?|expenses?|equity"
            + @"|sales|tax|receivables|payables"
            + @"|capital|earnings|inventor(y|ies)|depreciation|amorti[sz]ation|loans|borrowings|interest|provisions|other)\b",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex English();

    [GeneratedRegex(@"\b(per|margin|ratio|growth|turnover)\b|%", RegexOptions.IgnoreCase)]
    private static partial Regex Ratio();
}
