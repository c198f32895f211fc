using System.Globalization;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Parsing;

/// <summary>Reads numbers. One with a comma or an exponent is a single token too, so that it is a single error.</summary>
internal static class NumeralReader
{
    private const int MostDecimals = 26;

    /// <summary>Where the number that starts at a digit ends.</summary>
    public static int End(string text, int start)
    {
        var end = Digits(text, start);
        var hasPoint = DigitFollows(text, end, '.');
        if (hasPoint)
            end = Digits(text, end + 1);

        // 1.234,56 is one Polish number, but 0.5,1 and 1,0.5 can only be lists.
        var pointMayGroup = text[start] != '0' && end - start >= 4 && text[end - 4] == '.';
        if (!hasPoint || pointMayGroup)
        {
            while (DigitFollows(text, end, ','))
            {
                var next = Digits(text, end + 1);
                var pointFollows = DigitFollows(text, next, '.');
                if (pointFollows && next - end != 4)
                    break;
                end = pointFollows ? Digits(text, next + 1) : next;
            }
        }

        if (end < text.Length && text[end] is 'e' or 'E')
        {
            if (DigitFollows(text, end, text[end]))
                end = Digits(text, end + 1);
            else if (DigitFollows(text, end + 1, '-') || DigitFollows(text, end + 1, '+'))
                end = Digits(text, end + 2);
        }
        return end < text.Length && text[end] == '%' ? end + 1 : end;
    }

    public static Numeral Read(Location at, ICollection<Diagnostic> diagnostics)
    {
        var written = at.Text;
        var meant = WithoutCommas(written);
        var digits = meant.Replace("_", "").TrimEnd('%');
        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var isInReach = decimal.TryParse(digits, Styles, CultureInfo.InvariantCulture, out var value)
            && digits.TakeWhile(char.IsDigit).SkipWhile(digit => digit == '0').Count() <= Limits.Digits
            && digits.SkipWhile(char.IsDigit).Skip(1).Count() <= MostDecimals
            && value < 1e21m;
        var percent = written[written.Length - 1] == '%' ? "%" : "";

        var slip = meant != written ? SyntaxErrors.CommaInNumber(at, meant)
            : digits.Any(char.IsLetter) ? SyntaxErrors.Exponent(at, isInReach ? Words.Number(value) + percent : null)
            : isInReach ? null
            : SyntaxErrors.NumberOutOfReach(at);
        if (slip is not null)
            diagnostics.Add(slip);
        return new(!isInReach ? 0 : percent == "" ? value : value * 0.01m, false, slip is not null, at);
    }

    /// <summary>The last mark is the decimal one, unless it is one of several commas.</summary>
    public static string WithoutCommas(string number)
    {
        var comma = number.LastIndexOf(',');
        return comma < 0 ? number
            : number.LastIndexOf('.') > comma || number.IndexOf(',') != comma ? number.Replace(',', '_')
            : number.Replace('.', '_').Replace(',', '.');
    }

    private static bool DigitFollows(string text, int position, char mark) =>
        position + 1 < text.Length && text[position] == mark && text[position + 1] is >= '0' and <= '9';

    private static int Digits(string text, int position)
    {
        while (position < text.Length && (text[position] is >= '0' and <= '9' || DigitFollows(text, position, '_')))
            position++;
        return position;
    }
}
