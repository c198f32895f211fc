using System.Globalization;
using System.Text.RegularExpressions;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Workbooks;

/// <summary>What a number format, such as <c>#,##0,;(#,##0,)</c>, says about the number that it shows.</summary>
/// <param name="IsDate">Whether it shows a date or a time.</param>
/// <param name="IsPercentage">Whether it shows 0.12 as 12%. A per cent sign in quotes only decorates.</param>
/// <param name="HiddenThousands">How many times it divides by a thousand.</param>
/// <param name="Padding">A format such as 0000000000, which keeps the leading zeros of a KRS number; otherwise null.</param>
internal sealed partial record NumberFormat(bool IsDate, bool IsPercentage, byte HiddenThousands, string? Padding)
{
    /// <summary>The letter that a format such as <c>0"E"</c> puts after a year that is a forecast; otherwise null.</summary>
    public string? ForecastMark { get; init; }

    public static NumberFormat Of(string code)
    {
        var sections = Decoration().Replace(code, " ").Split(';');

        // Zero is often shown as a dash, but it is stored in the same unit as the numbers beside it.
        var ofNumbers = Array.FindAll(sections, section => Digit().IsMatch(section));
        var scales = Array.ConvertAll(ofNumbers, section => ScalingCommas().Matches(section).Sum(commas => commas.Length));

        // A format that chooses thousands or millions by each number's size abbreviates, and sets no unit.
        var abbreviates = Condition().IsMatch(code) && scales.Distinct().Count() > 1;
        return new(
            IsDate: DatePart().IsMatch(sections[0]) && !Digit().IsMatch(sections[0]),
            IsPercentage: ofNumbers is [var first, ..] && first.Contains('%'),
            HiddenThousands: abbreviates ? default : byte.CreateSaturating(scales.FirstOrDefault()),
            Padding: code.Length >= 4 && !code.AsSpan().ContainsAnyExcept('0') ? code : null)
        {
            ForecastMark = Forecast().Match(code) is { Success: true } mark ? mark.Groups[1].Value : null,
        };
    }

    public Cell CellOf(double number)
    {
        if (ForecastMark is not null && number is > 2000 and < 2100)
            return Cell.Of(number.ToString(CultureInfo.InvariantCulture) + ForecastMark);
        return Padding is not null && double.IsInteger(number)
            ? Cell.Of(number, shown: number.ToString(Padding, CultureInfo.InvariantCulture))
            : Cell.Of(number, IsPercentage) with { HiddenThousands = HiddenThousands };
    }

    [GeneratedRegex("""(?:[0#]|General)["\\] ?([EFP])"?(?:_.)?$""")]
    private static partial Regex Forecast();

    /// <summary>Quoted text; a character that is escaped, left room for or repeated; a colour, currency or condition.</summary>
    [GeneratedRegex("""  "[^"]*"  |  [\\_*].  |  \[[^\]]*\]  """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Decoration();

    /// <summary>The zeros of ss.000 are parts of a second.</summary>
    [GeneratedRegex(@"[#?]|(?<!s\.0*)0|General", RegexOptions.IgnoreCase)]
    private static partial Regex Digit();

    [GeneratedRegex("[ymdhs]", RegexOptions.IgnoreCase)]
    private static partial Regex DatePart();

    /// <summary>Commas after a digit with none after them. Between digits they only group.</summary>
    [GeneratedRegex(@"(?<=[0#?]\.?),+(?![0#?,])")]
    private static partial Regex ScalingCommas();

    [GeneratedRegex(@"\[[<>=]")]
    private static partial Regex Condition();
}
