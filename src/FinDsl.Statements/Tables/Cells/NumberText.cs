using System.Globalization;
using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>
/// A number as people write it. Each reading is null where the text is no number with that decimal mark, and NaN for unknown.
/// </summary>
internal readonly partial record struct NumberText(double? WithDot, double? WithComma, bool IsPercentage = false)
{
    private static readonly HashSet<string> Unknowns = new(StringComparer.OrdinalIgnoreCase)
    {
        "", "bd", "bd.", "b.d.", "b.d", "b. d.", "b/d", "brak", "brak danych", "n/a", "na", "n.a.", "n/d", "nd", "n.d.", "#N/A", "#N/D",
        "#N/D!", "null", "--", "NaN", "None", "<NA>", "\\N",

        // A spreadsheet's error values, in English and in Polish.
        "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#ADR!", "#DZIEL/0!", "#ARG!", "#NAZWA?", "#LICZBA!", "#ZERO!",
    };

    public bool IsNumber => (WithDot ?? WithComma) is { } number && !double.IsNaN(number);

    /// <summary>The decimal mark that this text proves, if it does.</summary>
    public char? Settles => WithDot is null ? ',' : WithComma is null ? '.' : null;

    /// <summary>Null where it is no number with either mark.</summary>
    public static NumberText? Parse(string text)
    {
        if (ParsePlain(text) is { } simple)
            return simple;
        if (Unknowns.Contains(text))
            return Either(double.NaN);
        if (text.Length > 400 || (char.IsLetter(text[0]) && text[0] is not ('z' or 'P')))
            return null;

        // A portal's figure, copied from its page, has the change on the year before after it.
        text = text.IndexOf("r/r", StringComparison.Ordinal) is > 0 and var change ? text[..change].TrimEnd() : text;
        if (Dash().IsMatch(text))
            return Either(0);
        if (Written().Match(text) is not { Success: true } match || match.Groups["open"].Success != match.Groups["close"].Success)
            return null;

        var minuses = match.Groups["minus"].Captures.Count + match.Groups["open"].Captures.Count;
        var (digits, exponent) = (match.Groups["digits"].Value, match.Groups["exponent"].Value);
        double? With(char mark)
        {
            var size = Plain(digits, mark) is { } plain ? double.Parse(plain + exponent, CultureInfo.InvariantCulture) : double.NaN;
            if (!double.IsFinite(size))
                return null;
            return minuses == 1 ? 0 - size : size;
        }
        var number = new NumberText(With('.'), text.AsSpan().ContainsAny('$', '£') ? null : With(','), match.Groups["percent"].Success);
        return minuses > 1 || number is { WithDot: null, WithComma: null } ? null : number;
    }

    private static NumberText Either(double number) => new(number, number);

    /// <summary>Digits with at most one mark that cannot be grouping. A clean table needs no more, and so starts sooner.</summary>
    private static NumberText? ParsePlain(string text)
    {
        var digits = text.AsSpan(text is ['-', ..] ? 1 : 0);
        var point = digits.IndexOfAnyExceptInRange('0', '9');
        if (digits.Length is 0 or > 40)
            return null;
        if (point < 0)
            return Either(double.Parse(text, CultureInfo.InvariantCulture));

        var fraction = digits[(point + 1)..];
        if (point == 0 || digits[point] is not ('.' or ',') || fraction.IsEmpty || fraction.ContainsAnyExceptInRange('0', '9'))
            return null;
        var number = double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);
        double? grouped = fraction.Length == 3 && point <= 3 && digits[0] != '0' ? Math.Round(number * 1000) : null;
        return digits[point] == '.' ? new(number, grouped) : new(grouped, number);
    }

    /// <summary>The digits with a decimal point and no grouping. Groups must be of three, so that a dropped digit is noticed.</summary>
    private static string? Plain(string digits, char mark)
    {
        var point = digits.IndexOf(mark);
        var (whole, fraction) = point < 0 ? (digits, "") : (digits[..point], digits[(point + 1)..]);
        if (!fraction.All(char.IsAsciiDigit) || !(whole.All(char.IsAsciiDigit) || Grouped().IsMatch(whole)))
            return null;
        return string.Concat(whole.Where(char.IsAsciiDigit)) + "." + fraction;
    }

    [GeneratedRegex(@"^[$€£]?\s*[-–—−]\s*(zł|PLN)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Dash();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}((\s[0-9]{3})+|(,[0-9]{3})+|(\.[0-9]{3})+|(['’][0-9]{3})+)$")]
    private static partial Regex Grouped();

    [GeneratedRegex(
        @"^'?(?<minus>[-–−])?((zł|PLN|[$€£])\s*)?(?<open>\()?[$€£]?\s*((?<minus>[-–−])|\+)?\s*"
            + @"(?<digits>[.,]?[0-9]([0-9.,'’ \u00A0\u2009\u202F]*[0-9])?\.?)"
            + @"(?<exponent>E[-+]?[0-9]{1,3})?(?<minus>-)?\s*((?<percent>%)|z[łl]\.?|PLN|€)?\s*(?<close>\))?\s*(zł|PLN)?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Written();
}
