using System.Buffers;
using System.Runtime.CompilerServices;
using FinDsl.Statements.Files;

namespace FinDsl.Statements.Filings.Xml;

/// <summary>The part of a stream that is being looked at, and the line it starts on.</summary>
internal sealed class Window(Stream stream) : IDisposable
{
    private readonly byte[] _buffer = ArrayPool<byte>.Shared.Rent(InputLimits.TagBytes);
    private int _start;
    private int _end;
    private long _read;
    private int _lines = 1;
    private int _linesCountedTo;

    public ReadOnlySpan<byte> Rest
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_buffer, _start, _end - _start);
    }

    public int Line => CountLines();

    /// <summary>Reads on until this many bytes are in view; false where the stream or the window is too short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int count) => _end - _start >= count || Fill(count);

    public void Advance(int count) => _start += count;

    /// <summary>The next bytes, valid until more are read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Take(int count)
    {
        _start += count;
        return new(_buffer, _start - count, count);
    }

    /// <summary>The bytes just passed, valid until more are read.</summary>
    public ReadOnlySpan<byte> Passed(int count) => new(_buffer, _start - count, count);

    public void Dispose() => ArrayPool<byte>.Shared.Return(_buffer);

    private int CountLines()
    {
        _lines += _buffer.AsSpan(_linesCountedTo.._start).Count((byte)'\n');
        _linesCountedTo = _start;
        return _lines;
    }

    private bool Fill(int count)
    {
        CountLines();
        Rest.CopyTo(_buffer);
        (_end, _start, _linesCountedTo) = (_end - _start, 0, 0);
        while (_end < count && _end < InputLimits.TagBytes && stream.Read(_buffer.AsSpan(_end..InputLimits.TagBytes)) is > 0 and var read)
        {
            _end += read;
            _read += read;
            if (_read > InputLimits.FileBytes)
                throw new UnreadableException(FileProblems.TooLarge);
        }
        return _end >= count;
    }
}
