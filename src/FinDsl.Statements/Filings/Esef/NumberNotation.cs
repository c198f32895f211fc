using System.Globalization;
using System.Text.RegularExpressions;

namespace FinDsl.Statements.Filings.Esef;

/// <summary>The attributes that say how a fact's text is to be read. A plain instance has only the last.</summary>
/// <param name="Format">A transformation from any of the five registries of inline XBRL.</param>
/// <param name="Scale">The power of ten that the text is multiplied by.</param>
/// <param name="Sign">A minus, which the text itself never has.</param>
/// <param name="Decimals">To how many places the value is right. It does not change the value.</param>
internal sealed partial record NumberNotation(string? Format, string? Scale, string? Sign, string? Decimals)
{
    private const int LargestPower = 13;

    /// <summary>Null where the text is not a number in this notation, or is past the limit on amounts.</summary>
    public (decimal Value, decimal Precision)? Read(string? text)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (text is null || PowerOf(Scale ?? "0") is not { } scale || Sign is not (null or "" or "-"))
            return null;
        if (!decimal.TryParse(Transform(text.Trim()), Plain, CultureInfo.InvariantCulture, out var shown))
            return null;
        if ((shown < 0 && Sign == "-") || Math.Abs(shown) >= Ten(LargestPower - scale))
            return null;

        // A figure is no finer than its last digit, whatever it claims. A dash has no digits.
        var lastDigit = shown == 0 ? 0 : Ten(scale - shown.Scale);
        var claimed = PowerOf(Decimals) is { } decimals ? Ten(-decimals) : 0;
        return ((Sign == "-" ? -shown : shown) * Ten(scale), Math.Max(lastDigit, claimed));
    }

    private static int? PowerOf(string? text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var power) && power is >= -LargestPower and <= LargestPower ? power : null;

    private static decimal Ten(int power) => (decimal)Math.Pow(10, power);

    /// <summary>The later registries put hyphens in the earlier ones' names.</summary>
    private string? Transform(string text) => Format is null ? text : NamespaceScopes.LocalName(Format).Replace("-", "") switch
    {
        "numdotdecimal" or "numdotdecimalin" or "numdotdecimalapos" or "numcommadot" or "numspacedot" => Digits(DotDecimal(), text),
        "numcommadecimal" or "numcommadecimalapos" or "numdotcomma" or "numspacecomma" or "numcomma" => Digits(CommaDecimal(), text),
        "numunitdecimal" or "numunitdecimalin" or "numunitdecimalapos" => WithUnits(text),
        "zerodash" or "numdash" => text.Any(char.IsLetterOrDigit) ? null : "0",
        "fixedzero" => "0",
        _ => null,
    };

    private static string? Digits(Regex pattern, string text) => pattern.Match(Gaps().Replace(text, "")) is { Success: true } number
        ? $"{DigitsOf(number.Groups["whole"])}.{number.Groups["fraction"].Value}"
        : null;

    /// <summary>In "12 zł 5 gr" the 5 is hundredths.</summary>
    private static string? WithUnits(string text) => UnitDecimal().Match(Gaps().Replace(text, "")) is { Success: true } number
        ? $"{DigitsOf(number.Groups["whole"])}.{number.Groups["fraction"].Value.PadLeft(2, '0')}"
        : null;

    private static string DigitsOf(Group group) => string.Concat(group.Value.Where(char.IsAsciiDigit));

    /// <summary>Spaces of any width, soft hyphens and apostrophes.</summary>
    [GeneratedRegex(@"[\s\p{Cf}'`´’′]")]
    private static partial Regex Gaps();

    // The last group must have three digits. The registries would read 12,5 under the wrong format as 125.
    [GeneratedRegex(@"^(?<whole>[0-9]*|[0-9]+(,[0-9]{2,3})*,[0-9]{3})(\.(?<fraction>[0-9]*))?$")]
    private static partial Regex DotDecimal();

    [GeneratedRegex(@"^(?<whole>[0-9]*|[0-9]+(\.[0-9]{3})+)(,(?<fraction>[0-9]*))?$")]
    private static partial Regex CommaDecimal();

    [GeneratedRegex(@"^(?<whole>[0-9][0-9.,]*)[^0-9.,][^0-9]*((?<fraction>[0-9]{1,2})[^0-9]*)?$")]
    private static partial Regex UnitDecimal();
}
