using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace FinDsl.Analysis.Html;

/// <summary>
/// HTML or SVG, written as an interpolated string: the literal parts are markup, and text in a hole is escaped. A plain string does
/// not convert to it, so users' text cannot become markup by a slip. Attributes must be quoted.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength + 16 * formattedCount);

    public static Markup None => new(0, 0);

    public bool IsEmpty => _text.Length == 0;

    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup> write)
    {
        var all = None;
        foreach (var item in items)
            all.AppendFormatted(write(item));
        return all;
    }

    public static Markup When(bool condition, Markup markup) => condition ? markup : None;

    public void AppendLiteral(string markup) => _text.Append(markup);

    public void AppendFormatted(Markup? markup) => _text.Append(markup?._text);

    /// <summary>A coordinate or a length. A number for people is worded first, in their language.</summary>
    public void AppendFormatted(double number) => _text.Append(number.ToString("0.##", CultureInfo.InvariantCulture));

    public void AppendFormatted(string? text)
    {
        foreach (var character in text ?? "")
        {
            _ = character switch
            {
                '<' => _text.Append("&lt;"),
                '>' => _text.Append("&gt;"),
                '&' => _text.Append("&amp;"),
                '"' => _text.Append("&quot;"),
                '\'' => _text.Append("&#39;"),
                '\t' or '\r' or '\n' => _text.Append(' '),
                // The marks that reverse the direction of writing would reorder the figures beside them.
                < ' ' or (>= '\u007F' and <= '\u009F') or (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') =>
                    _text.Append('\uFFFD'),
                _ => _text.Append(character),
            };
        }
    }

    public void WriteTo(TextWriter writer) => writer.Write(_text);

    public override string ToString() => _text.ToString();
}
