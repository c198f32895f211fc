using System.Buffers;
using FinDsl.Statements.Files;

namespace FinDsl.Statements.Filings.Xml;

// What XHTML needs and a filing does not: attributes, prefixes, a DOCTYPE, and tags that hold whole pictures.
internal sealed partial class XmlScanner
{
    private int _attributesLength;
    private byte[]? _shortenedTag;

    /// <summary>Whether a tag may be of any length, with its long values cut short.</summary>
    public bool IsInPage { get; set; }

    /// <summary>Whether a DOCTYPE has said that this is HTML.</summary>
    public bool HasPageType { get; private set; }

    /// <summary>The name of the element just entered, with its prefix.</summary>
    public string QualifiedName => Decode(_names.AsSpan(_nameEnds[Depth - 1].._nameEnds[Depth]));

    /// <summary>Those of the element just entered. They are valid until anything more is read.</summary>
    public TagAttributes Attributes =>
        new(_shortenedTag is null ? _window.Passed(_attributesLength + ">".Length)[..^1] : _shortenedTag.AsSpan(^_attributesLength..));

    /// <summary>An attribute of the element just entered, by its local name.</summary>
    public string? Attribute(ReadOnlySpan<byte> localName) => Attributes.TryFind(localName, out var value) ? Decode(value).Trim() : null;

    /// <summary>Takes a tag that is longer than the window, and gives what is between its brackets.</summary>
    private byte[] ShortenTag()
    {
        var tag = new ArrayBufferWriter<byte>();
        _window.Advance("<".Length);
        while (true)
        {
            var mark = CopyUntil("<>\"'"u8, tag, InputLimits.TagBytes);
            if (tag.WrittenCount >= InputLimits.TagBytes)
                throw Damaged(FilingProblems.TagTooLong);
            if (mark == '<')
                throw Damaged(FilingProblems.BrokenTag);
            if (mark == '>')
                return _shortenedTag = tag.WrittenSpan.ToArray();

            tag.Write([mark]);
            if (CopyUntil([mark, (byte)'<'], tag, LongestValue) != mark)
                throw Damaged(FilingProblems.BrokenTag);
            tag.Write([mark]);
        }
    }

    /// <summary>Passes the next of some marks, and gives it. Of what is before it, only as much as there is room for is kept.</summary>
    private byte CopyUntil(ReadOnlySpan<byte> marks, ArrayBufferWriter<byte>? kept, int room)
    {
        while (_window.Has(1))
        {
            var at = _window.Rest.IndexOfAny(marks);
            var text = _window.Take(at < 0 ? _window.Rest.Length : at);
            var count = Math.Min(text.Length, room);
            kept?.Write(text[..count]);
            room -= count;
            if (at >= 0)
                return _window.Take(1)[0];
        }
        throw Damaged(FilingProblems.CutShort);
    }

    /// <summary>Passes a page's DOCTYPE. Whatever it declares or points to is not used.</summary>
    private void PassPageType()
    {
        HasPageType = true;
        for (var open = 0; ;)
        {
            if (Accept("<!--"u8))
                PassUntil("-->"u8);
            else if (!_window.Has(1))
                throw Damaged(FilingProblems.CutShort);
            else
            {
                var next = _window.Take(1)[0];
                if (next is (byte)'"' or (byte)'\'')
                    CopyUntil([next], kept: null, room: 0);
                open += next switch { (byte)'<' => 1, (byte)'>' => -1, _ => 0 };
                if (open == 0)
                    return;
            }
        }
    }
}
