using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FinDsl.Statements.Csv;

/// <summary>
/// Splits UTF-8 text into rows and cells, as in RFC 4180 but with any line ends. Unlike the CSV libraries it never widens the
/// text to UTF-16, and a stray quotation mark costs one line, not the rows after it.
/// </summary>
internal sealed class CsvRecords(Stream stream, byte separator)
{
    public const int LongestRow = 1 << 20;

    private const byte Quote = (byte)'"';

    private byte[] _buffer = new byte[1 << 16];
    private int _next;
    private int _end;
    private bool _exhausted;
    private bool _afterCarriageReturn;

    // The cells are in the buffer itself, or in a copy without the quotes.
    private byte[] _cells = [];
    private byte[] _unquoted = [];
    private int[] _starts = new int[64];

    /// <summary>The current row, from 1.</summary>
    public int Row { get; private set; }

    public int Count { get; private set; }

    /// <summary>Whether the row has a quoted cell that does not end. Its cells then mean nothing.</summary>
    public bool IsBroken { get; private set; }

    public CsvRow Current => new(_cells, _starts, 0, Count);

    public ReadOnlySpan<byte> this[int cell] => Current[cell];

    /// <summary>Turns to some whole lines that are in memory.</summary>
    public void Over(byte[] text, int length) =>
        (_buffer, _next, _end, _exhausted, _afterCarriageReturn, Row) = (text, 0, length, true, false, 1);

    /// <summary>Hands the rest of the file over, to be parsed on all cores. Null where this is not a place to do so.</summary>
    public CsvChunks? HandOver()
    {
        if (_exhausted || _next == _end || _end - _next >= CsvChunk.Size)
            return null;
        var skipped = _afterCarriageReturn && _buffer[_next] == '\n' ? 1 : 0;
        return new(stream, separator, _buffer[(_next + skipped).._end]);
    }

    /// <summary>Goes on from where those chunks stopped, which was after this row.</summary>
    public void TakeBack(CsvChunks chunks, int row)
    {
        var unread = chunks.Unread();
        _buffer = unread.Length > _buffer.Length ? new byte[unread.Length] : _buffer;
        unread.CopyTo(_buffer, 0);
        (_next, _end, _afterCarriageReturn, Row) = (0, unread.Length, false, row);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        if (Row == 0)
            SkipByteOrderMark();
        while (true)
        {
            if (_afterCarriageReturn && _next < _end)
            {
                _next += _buffer[_next] == '\n' ? 1 : 0;
                _afterCarriageReturn = false;
            }
            if (_next == _end && _exhausted)
                return false;

            if (Split(_buffer.AsSpan(_next, _end - _next)) is >= 0 and var length)
            {
                _next += length;
                _afterCarriageReturn = _next < _end && _buffer[_next++] == '\r';
                Row++;
                return true;
            }
            Fill();
        }
    }

    private void SkipByteOrderMark()
    {
        while (_end < 3 && !_exhausted)
            Fill();
        _next = _buffer.AsSpan(0, _end).StartsWith("\uFEFF"u8) ? 3 : 0;
    }

    /// <summary>Finds the cells of the row that the text begins with. Gives its length, or -1 where more text is needed.</summary>
    private int Split(ReadOnlySpan<byte> text)
    {
        IsBroken = false;
        var length = text.IndexOfAny((byte)'\n', (byte)'\r', Quote);
        if (length >= 0 && text[length] == Quote)
            return SplitQuoted(text);
        if (length < 0 && !_exhausted)
            return -1;
        return SplitPlain(length < 0 ? text : text[..length]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SplitPlain(ReadOnlySpan<byte> line)
    {
        // A line of separators alone has a cell more than it has bytes, and one more start marks the end of the last.
        var mostStarts = line.Length + 2;
        if (_starts.Length < mostStarts)
            _starts = new int[line.Length + mostStarts];
        var starts = _starts;
        var (count, at, origin) = (0, 0, _next);
        starts[0] = origin;
        for (var separators = Vector128.Create(separator); at + Vector128<byte>.Count <= line.Length; at += Vector128<byte>.Count)
        {
            var found = Vector128.Equals(Vector128.Create(line[at..]), separators).ExtractMostSignificantBits();
            for (; found != 0; found &= found - 1)
                starts[++count] = origin + at + BitOperations.TrailingZeroCount(found) + 1;
        }
        for (; at < line.Length; at++)
        {
            if (line[at] == separator)
                starts[++count] = origin + at + 1;
        }
        starts[++count] = origin + line.Length + 1;
        (_cells, Count) = (_buffer, count);
        return line.Length;
    }

    private int SplitQuoted(ReadOnlySpan<byte> text)
    {
        if (_unquoted.Length <= _buffer.Length)
            _unquoted = new byte[_buffer.Length + 1];
        (_cells, Count, _starts[0]) = (_unquoted, 0, 0);
        for (int at = 0, written = 0; ; at++)
        {
            var (start, writtenBefore) = (at, written);
            var quoted = text[at..].TrimStart((byte)' ');
            if (quoted is [Quote, ..])
            {
                at = Unquote(text, text.Length - quoted.Length + 1, ref written);
                if (at < 0)
                    return _exhausted || text.Length >= LongestRow ? GiveUpLine(text) : -1;
            }

            // What is left is taken as written: a cell with no marks, or one that goes on after them, as "ABC" S.A. does.
            if (at < text.Length && text[at] != separator && text[at] is not ((byte)'\n' or (byte)'\r'))
            {
                var length = PlainLength(text[start..]);
                if (start + length < at)
                    return GiveUpLine(text);
                text.Slice(start, length).CopyTo(_unquoted.AsSpan(writtenBefore));
                (at, written) = (start + length, writtenBefore + length);
            }

            if (at == text.Length && !_exhausted)
                return -1;
            if (Count + 2 > _starts.Length)
                Array.Resize(ref _starts, 2 * _starts.Length);
            _starts[++Count] = ++written;
            if (at == text.Length || text[at] != separator)
                return at;
        }
    }

    private int PlainLength(ReadOnlySpan<byte> text) =>
        text.IndexOfAny(separator, (byte)'\n', (byte)'\r') is >= 0 and var length ? length : text.Length;

    /// <summary>Copies a quoted cell's text. Gives the position after the closing quote and any spaces, or -1 if there is none.</summary>
    private int Unquote(ReadOnlySpan<byte> text, int at, ref int written)
    {
        while (text[at..].IndexOf(Quote) is >= 0 and var length)
        {
            text.Slice(at, length).CopyTo(_unquoted.AsSpan(written));
            (at, written) = (at + length + 1, written + length);
            if (text[at..] is not [Quote, ..])
                return text.Length - text[at..].TrimStart((byte)' ').Length;
            _unquoted[written++] = text[at++];
        }
        return -1;
    }

    private int GiveUpLine(ReadOnlySpan<byte> text)
    {
        IsBroken = true;
        var lineEnd = text.IndexOfAny((byte)'\n', (byte)'\r');
        return lineEnd < 0 && _exhausted ? text.Length : lineEnd;
    }

    private void Fill()
    {
        var kept = _end - _next;
        if (kept >= LongestRow)
            throw new UnreadableException(Problems.RowTooLong(LongestRow >> 20), Row + 1);

        var buffer = kept == _buffer.Length ? new byte[2 * kept] : _buffer;
        _buffer.AsSpan(_next, kept).CopyTo(buffer);
        var read = stream.Read(buffer.AsSpan(kept));
        (_buffer, _next, _end, _exhausted) = (buffer, 0, kept + read, read == 0);
    }
}
