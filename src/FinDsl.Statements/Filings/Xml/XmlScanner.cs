using System.Buffers;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using FinDsl.Statements.Files;

namespace FinDsl.Statements.Filings.Xml;

/// <summary>
/// Walks the elements of XML by their local names, on the bytes and in constant memory. It checks that tags nest and match, and
/// knows no DTD, so it expands and fetches nothing. XmlReader would decode every attachment, and hold a CDATA section whole.
/// </summary>
internal sealed partial class XmlScanner(Stream stream) : IDisposable
{
    private const int LongestValue = 4096;

    /// <summary>Room for the names of the open elements, at a length far above any real name's.</summary>
    private const int MostNameBytes = InputLimits.ElementDepth * 256;

    private static readonly SearchValues<byte> AfterName = SearchValues.Create(" \t\r\n/<>\"'"u8);

    private readonly Window _window = new(stream);
    private readonly ArrayBufferWriter<byte> _value = new();
    private int[] _nameEnds = new int[32];
    private byte[] _names = new byte[512];
    private int _localName;
    private bool _isEmptyElement;
    private bool _inCData;
    private int _codePage = 1250;

    /// <summary>How many elements are open.</summary>
    public int Depth { get; private set; }

    public int Line => _window.Line;

    /// <summary>The local name of the element just entered.</summary>
    public ReadOnlySpan<byte> Name => _names.AsSpan(_localName.._nameEnds[Depth]);

    public string NameText => Encoding.UTF8.GetString(Name);

    /// <summary>Enters the next child of the open element. Where there is none, it leaves that element and gives false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool NextChild()
    {
        if (_isEmptyElement)
        {
            _isEmptyElement = false;
            Depth--;
            return false;
        }

        // Most tags follow a little white space, which is not worth the general way.
        if (!_inCData && _window.Rest is [not (byte)'<', ..] rest && rest.IndexOf((byte)'<') is > 0 and var gap)
            _window.Advance(gap);
        if (_inCData || _window.Rest is not [(byte)'<', not ((byte)'!' or (byte)'?'), ..])
        {
            while (NextText(out _))
            {
            }
        }

        if (!_window.Has(2))
        {
            if (Depth > 0 || !_window.Rest.IsEmpty)
                throw Damaged(FilingProblems.CutShort);
            return false;
        }
        if (_window.Rest[1] == '/')
        {
            Close();
            return false;
        }
        Open();
        return true;
    }

    /// <summary>Leaves the open element, past whatever is left in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Skip()
    {
        for (var depth = Depth; Depth >= depth;)
            NextChild();
    }

    /// <summary>The next piece of the text before the next tag, with references as written. It is valid until the next call.</summary>
    public bool NextText(out ReadOnlySpan<byte> text)
    {
        while (!_isEmptyElement && _window.Has(1))
        {
            if (_inCData)
            {
                _inCData = !TakeUntil("]]>"u8, out text);
                return true;
            }
            if (_window.Rest[0] != '<')
            {
                text = _window.Take(_window.Rest.IndexOf((byte)'<') is >= 0 and var tag ? tag : _window.Rest.Length);
                return true;
            }
            if (!_window.Has(2) || _window.Rest[1] is not ((byte)'!' or (byte)'?'))
                break;
            PassMarkup();
        }
        text = default;
        return false;
    }

    /// <summary>The text before the next tag, trimmed and with references as written. A very long one is cut short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<byte> Value()
    {
        // Nearly every value is in view up to its closing tag, has no white space around it, and so needs no copy.
        var rest = _window.Rest;
        var length = _isEmptyElement || _inCData ? -1 : rest.IndexOf((byte)'<');
        var isPlain = length is > 0 and <= LongestValue && rest[length..] is [_, (byte)'/', ..] && rest[0] > ' ' && rest[length - 1] > ' ';
        return isPlain ? _window.Take(length) : GatherValue();
    }

    public string Text() => Decode(Value());

    /// <summary>The bytes decide between UTF-8 and a code page, since editors change a file's encoding without its declaration.</summary>
    public string Decode(ReadOnlySpan<byte> value)
    {
        var text = IsUtf8(value) ? Encoding.UTF8.GetString(value) : CodePage(_codePage).GetString(value);
        return text.Contains('&') ? Unescape(text) : text;
    }

    public UnreadableException Damaged(LocalText reason) => new(reason) { Line = Line };

    public void Dispose() => _window.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Open()
    {
        _shortenedTag = null;

        // Nearly every tag is a bare name, and needs no search for quotes.
        var tag = _window.Rest[1..];
        var length = tag.IndexOfAny(AfterName);
        if (length > 0 && tag[length] == '>')
        {
            tag = _window.Take(length + "<>".Length)[1..^1];
        }
        else
        {
            tag = Tag();
            length = tag.IndexOfAny(AfterName) is >= 0 and var end ? end : tag.Length;
        }

        var colon = tag[..length].IndexOf((byte)':');
        if (length == colon + 1)
            throw Damaged(FilingProblems.BrokenTag);

        var start = _nameEnds[Depth];
        if (Depth == InputLimits.ElementDepth || start + length > MostNameBytes)
            throw Damaged(FilingProblems.NestedTooDeep);
        if (Depth + 1 == _nameEnds.Length)
            Array.Resize(ref _nameEnds, 2 * _nameEnds.Length);
        if (start + length > _names.Length)
            Array.Resize(ref _names, 2 * (start + length));
        tag[..length].CopyTo(_names.AsSpan(start));
        _nameEnds[++Depth] = start + length;
        _localName = start + colon + 1;
        _isEmptyElement = tag[^1] == '/';
        _attributesLength = tag.Length - length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Close()
    {
        if (Depth == 0)
            throw Damaged(FilingProblems.BrokenTag);
        var open = _names.AsSpan(_nameEnds[Depth - 1].._nameEnds[Depth]);
        var rest = _window.Rest["</".Length..];
        if (rest.Length > open.Length && rest[open.Length] == '>' && rest.StartsWith(open))
            _window.Advance(open.Length + "</>".Length);
        else if (!Tag()[1..].TrimEnd(" \t\r\n"u8).SequenceEqual(open))
            throw Damaged(FilingProblems.Unclosed(Encoding.UTF8.GetString(open)));
        Depth--;
    }

    /// <summary>Takes a tag, and gives what is between its brackets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<byte> Tag()
    {
        var (at, quote) = (1, (byte)0);
        while (true)
        {
            var rest = _window.Rest;
            var next = quote == 0 ? rest[at..].IndexOfAny("<>\"'"u8) : rest[at..].IndexOfAny(quote, (byte)'<');
            if (next < 0)
            {
                at = rest.Length;
                if (_window.Has(at + 1))
                    continue;
                if (at < InputLimits.TagBytes)
                    throw Damaged(FilingProblems.CutShort);
                return IsInPage ? ShortenTag() : throw Damaged(FilingProblems.TagTooLong);
            }

            at += next + 1;
            if (rest[at - 1] == '>')
                return _window.Take(at)[1..^1];
            if (rest[at - 1] == '<')
                throw Damaged(FilingProblems.BrokenTag);
            quote = quote == 0 ? rest[at - 1] : (byte)0;
        }
    }

    private ReadOnlySpan<byte> GatherValue()
    {
        _value.ResetWrittenCount();
        while (NextText(out var text))
        {
            text = _value.WrittenCount == 0 ? text.TrimStart(" \t\r\n"u8) : text;
            _value.Write(text[..Math.Min(text.Length, LongestValue - _value.WrittenCount)]);
        }
        return _value.WrittenSpan.TrimEnd(" \t\r\n"u8);
    }

    /// <summary>Passes a comment, an instruction or the start of a CDATA section.</summary>
    private void PassMarkup()
    {
        if (Accept("<![CDATA["u8))
            _inCData = true;
        else if (Accept("<!--"u8))
            PassUntil("-->"u8);
        else if (IsAtDeclaration())
            ReadDeclaration();
        else if (Accept("<?"u8))
            PassUntil("?>"u8);
        else if (IsAt("<!DOCTYPE html"u8))
            PassPageType();
        else
            throw Accept("<!DOCTYPE"u8) ? new(FilingProblems.Dtd) { Line = Line, IsForeign = true } : Damaged(FilingProblems.BrokenTag);
    }

    private bool IsAtDeclaration() => IsAt("<?xml"u8) && _window.Has(6) && char.IsWhiteSpace((char)_window.Rest[5]);

    private bool IsAt(ReadOnlySpan<byte> inAnyCase) =>
        _window.Has(inAnyCase.Length) && Ascii.EqualsIgnoreCase(_window.Rest[..inAnyCase.Length], inAnyCase);

    private void ReadDeclaration()
    {
        _window.Has(256);
        if (!TakeUntil("?>"u8, out var declaration))
            throw Damaged(FilingProblems.BrokenTag);
        if (declaration.IndexOf("8859-2"u8) >= 0 || declaration.IndexOf("latin2"u8) >= 0)
            _codePage = 28592;
    }

    private static bool IsUtf8(ReadOnlySpan<byte> value)
    {
        if (Ascii.IsValid(value))
            return true;

        // Polish in a code page never reads as an accented Latin letter of UTF-8, so one settles it even beside a stray byte.
        var text = Encoding.UTF8.GetString(value).AsSpan();
        if (text.ContainsAnyInRange('\u00C0', '\u017F'))
            return true;

        // Ć, Ę or Ó and the next letter can pass for one rare character of UTF-8, as they do in SPÓŁKA.
        var hasPolishPair = text.ContainsAnyInRange('\u0180', '\u01BF') || text.ContainsAnyInRange('\u0280', '\u02BF')
            || text.ContainsAnyInRange('\u04C0', '\u04FF');
        return !hasPolishPair && Utf8.IsValid(value);
    }

    private static string Unescape(string text) => WebUtility.HtmlDecode(text).Trim();

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    private bool Accept(ReadOnlySpan<byte> start)
    {
        var found = _window.Has(start.Length) && _window.Rest.StartsWith(start);
        _window.Advance(found ? start.Length : 0);
        return found;
    }

    private void PassUntil(ReadOnlySpan<byte> end)
    {
        while (!TakeUntil(end, out _))
        {
        }
    }

    /// <summary>Takes the text before an end mark and the mark; or, giving false, as much as is surely before it.</summary>
    private bool TakeUntil(ReadOnlySpan<byte> end, out ReadOnlySpan<byte> text)
    {
        if (!_window.Has(end.Length))
            throw Damaged(FilingProblems.CutShort);
        var at = _window.Rest.IndexOf(end);
        text = at < 0 ? _window.Take(_window.Rest.Length - end.Length + 1) : _window.Take(at + end.Length)[..at];
        return at >= 0;
    }
}
