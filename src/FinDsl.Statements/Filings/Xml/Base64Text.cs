using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using FinDsl.Statements.Files;

namespace FinDsl.Statements.Filings.Xml;

/// <summary>The bytes that the open element's text encodes. They end where the text stops being base64.</summary>
internal sealed class Base64Text(XmlScanner xml) : ForwardStream
{
    private static readonly SearchValues<byte> Gaps = SearchValues.Create(" \t\r\n&"u8);

    private readonly byte[] _letters = ArrayPool<byte>.Shared.Rent(InputLimits.TagBytes + 4);
    private readonly byte[] _bytes = ArrayPool<byte>.Shared.Rent(InputLimits.TagBytes);
    private int _letterCount;
    private Memory<byte> _ready;
    private bool _inReference;
    private bool _ended;

    public override int Read(Span<byte> buffer)
    {
        while (_ready.IsEmpty && !_ended && xml.NextText(out var text))
        {
            Gather(text);
            var whole = _letterCount & ~3;
            _ended = Base64.DecodeFromUtf8(_letters.AsSpan(0, whole), _bytes, out _, out var written) != OperationStatus.Done;
            _ready = _bytes.AsMemory(0, written);
            _letters.AsSpan(whole.._letterCount).CopyTo(_letters);
            _letterCount -= whole;
        }

        var count = Math.Min(buffer.Length, _ready.Length);
        _ready.Span[..count].CopyTo(buffer);
        _ready = _ready[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        ArrayPool<byte>.Shared.Return(_letters);
        ArrayPool<byte>.Shared.Return(_bytes);
        base.Dispose(disposing);
    }

    /// <summary>Leaves out line ends, which signing programs also write as <c>&amp;#13;</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(ReadOnlySpan<byte> text)
    {
        while (!text.IsEmpty)
        {
            var gap = _inReference ? text.IndexOf((byte)';') : text.IndexOfAny(Gaps);
            if (!_inReference)
            {
                var letters = gap < 0 ? text : text[..gap];
                letters.CopyTo(_letters.AsSpan(_letterCount));
                _letterCount += letters.Length;
            }
            if (gap < 0)
                return;
            _inReference = text[gap] == '&';
            text = text[(gap + 1)..];
        }
    }
}
