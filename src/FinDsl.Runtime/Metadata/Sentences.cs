using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace FinDsl;

/// <summary>The English half of a <see cref="LocalText"/>. A number in it is written alike on every machine.</summary>
[InterpolatedStringHandler]
internal readonly struct InEnglish(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength + 16 * formattedCount);

    public static implicit operator InEnglish(string text)
    {
        var sentence = new InEnglish(text.Length, 0);
        sentence.AppendLiteral(text);
        return sentence;
    }

    public void AppendLiteral(string text) => _text.Append(text);

    public void AppendFormatted<T>(T value, string? format = null) => _text.Append(Sentences.Fill(value, format, Language.English));

    public override string ToString() => _text.ToString();
}

/// <summary>The Polish half of a <see cref="LocalText"/>. Another <see cref="LocalText"/> in one of its holes speaks Polish too.</summary>
[InterpolatedStringHandler]
internal readonly struct InPolish(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength + 16 * formattedCount);

    public static implicit operator InPolish(string text)
    {
        var sentence = new InPolish(text.Length, 0);
        sentence.AppendLiteral(text);
        return sentence;
    }

    public void AppendLiteral(string text) => _text.Append(text);

    public void AppendFormatted<T>(T value, string? format = null) => _text.Append(Sentences.Fill(value, format, Language.Polish));

    public override string ToString() => _text.ToString();
}

internal static class Sentences
{
    /// <summary>A <see cref="LocalText"/> that is read at once, where the language is already known.</summary>
    public static string Say(this Language language, InEnglish english, InPolish polish) =>
        language == Language.Polish ? polish.ToString() : english.ToString();

    public static string? Fill<T>(T hole, string? format, Language language) => hole switch
    {
        LocalText text => text.In(language),
        IFormattable number => number.ToString(format, CultureInfo.InvariantCulture),
        _ => hole?.ToString(),
    };
}
