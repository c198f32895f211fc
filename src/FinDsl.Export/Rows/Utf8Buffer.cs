using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace FinDsl.Export.Rows;

/// <summary>Gathers UTF-8 text, and hands it to a stream in large pieces. With no stream, it keeps all until it is moved.</summary>
internal sealed class Utf8Buffer(Stream? stream)
{
    private byte[] _bytes = ArrayPool<byte>.Shared.Rent(1 << 16);
    private int _length;

    public void Add(byte character)
    {
        Reserve(1);
        _bytes[_length++] = character;
    }

    public void Add(ReadOnlySpan<byte> text)
    {
        Reserve(text.Length);
        text.CopyTo(_bytes.AsSpan(_length));
        _length += text.Length;
    }

    public void Add(string text)
    {
        Reserve(3 * text.Length);
        _length += Encoding.UTF8.GetBytes(text, _bytes.AsSpan(_length));
    }

    /// <summary>Adds a text if it is ASCII with no comma, semicolon, quote or control character, as most cells are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryAddPlain(string text)
    {
        Reserve(text.Length);
        var room = _bytes.AsSpan(_length, text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is not ((>= '<' and <= '~') or (>= '-' and <= ':') or ' '))
                return false;
            room[i] = (byte)text[i];
        }
        _length += text.Length;
        return true;
    }

    /// <summary>The shortest text that reads back as the same number.</summary>
    public void Add(double number, byte decimalMark = (byte)'.')
    {
        Reserve(ShortestDigits.Longest);
        if (ShortestDigits.TryWrite(number, decimalMark, _bytes.AsSpan(_length)) is > 0 and var length)
        {
            _length += length;
            return;
        }

        // Adding zero turns -0 into 0.
        (number + 0.0).TryFormat(_bytes.AsSpan(_length), out var written, default, CultureInfo.InvariantCulture);
        if (decimalMark != '.')
            _bytes.AsSpan(_length, written).Replace((byte)'.', decimalMark);
        _length += written;
    }

    public void Flush() => WriteTo(stream!);

    /// <summary>Takes over the text of a buffer that has no stream.</summary>
    public void Move(Utf8Buffer other)
    {
        Flush();
        other.WriteTo(stream!);
        ArrayPool<byte>.Shared.Return(other._bytes);
        other._bytes = [];
    }

    private void WriteTo(Stream target)
    {
        target.Write(_bytes, 0, _length);
        _length = 0;
    }

    private void Reserve(int count)
    {
        if (count > _bytes.Length - _length)
            MakeRoom(count);
    }

    private void MakeRoom(int count)
    {
        if (stream is not null)
            Flush();
        if (count <= _bytes.Length - _length)
            return;
        var larger = ArrayPool<byte>.Shared.Rent(2 * _length + count);
        _bytes.AsSpan(0, _length).CopyTo(larger);
        ArrayPool<byte>.Shared.Return(_bytes);
        _bytes = larger;
    }
}
