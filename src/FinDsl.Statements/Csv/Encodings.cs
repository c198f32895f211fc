using System.Buffers;
using System.Text;

namespace FinDsl.Statements.Csv;

/// <summary>Tells the encoding of text from its bytes.</summary>
internal static class Encodings
{
    /// <summary>By a name such as <c>windows-1250</c>, <c>cp1250</c>, <c>latin2</c> or <c>utf8</c>; null where there is none.</summary>
    public static Encoding? Named(string name)
    {
        name = name.Trim().ToLowerInvariant() switch
        {
            "utf8" or "utf-8-sig" => "utf-8",
            "utf16" or "utf-16le" => "utf-16",
            "1250" or "win1250" or "windows1250" or "win-1250" => "windows-1250",
            "iso8859-2" or "iso 8859-2" or "latin-2" => "iso-8859-2",
            var other => other,
        };
        return CodePagesEncodingProvider.Instance.GetEncoding(name)
            ?? Array.Find(Encoding.GetEncodings(), known => known.Name == name)?.GetEncoding();
    }

    public static ReadOnlySpan<byte> WithoutByteOrderMark(ReadOnlySpan<byte> utf8) =>
        utf8.StartsWith(Encoding.UTF8.Preamble) ? utf8[Encoding.UTF8.Preamble.Length..] : utf8;

    /// <summary>What a byte order mark says, or the zero bytes of UTF-16 without one.</summary>
    public static Encoding? Marked(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [> 0, 0, > 0, <= 1, _, <= 1, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, <= 1, > 0, <= 1, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>UTF-8, Windows-1250 or ISO 8859-2; null for ASCII, which is all of them.</summary>
    public static Encoding? Guess(ReadOnlySpan<byte> text)
    {
        if (Ascii.IsValid(text))
            return null;

        var (utf8, windows, iso) = (0, 0, 0);
        for (int at = 0, length; at < text.Length; at += length)
        {
            var status = Rune.DecodeFromUtf8(text[at..], out var rune, out length);

            // ÓŁ, ÓŻ or ĘŻ in a code page happen to be valid UTF-8, for letters that nobody here writes.
            var isChance = rune.Value is (>= 0x280 and <= 0x2BF) or (>= 0x4C0 and <= 0x4FF);
            utf8 += rune.IsAscii ? 0 : status == OperationStatus.Done && !isChance ? 1 : -1;
        }
        if (utf8 >= 0)
            return Encoding.UTF8;

        // The two code pages differ in ą, ś and ź, and only Windows has characters below 0xA0.
        foreach (var one in text)
        {
            windows += one is (>= 0x80 and <= 0x9F) or 0xA5 or 0xB9 ? 1 : 0;
            iso += one is 0xA1 or 0xA6 or 0xAC or 0xB1 or 0xB6 or 0xBC ? 1 : 0;
        }
        return CodePagesEncodingProvider.Instance.GetEncoding(iso > windows ? 28592 : 1250);
    }
}
