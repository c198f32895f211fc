using System.Text;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Csv;

/// <summary>The rows of a text file. Plain numbers are read straight from its bytes.</summary>
/// <param name="records">The text, in UTF-8 or else in a code page that has not shown yet.</param>
/// <param name="separator">What stands between cells.</param>
/// <param name="encoding">Null while all has been ASCII.</param>
internal sealed class CsvRows(CsvRecords records, char separator, Encoding? encoding) : Rows
{
    /// <summary>A shorter file is read sooner than threads start. It is also how long to read in order after a stray quote.</summary>
    private const int RowsInOrder = 4096;

    private RepeatedText?[] _repeated = [];
    private CsvChunks? _chunks;
    private (int[] Columns, char? Mark)? _wanted;
    private CsvRow _row;
    private int _number;
    private int _readInOrder;

    public override int Number => _number;

    public override int Count => _row.Count;

    public override LocalText? Fault => _chunks is null && records.IsBroken ? Problems.BrokenQuote : null;

    public override char? Separator => separator;

    public override Cell this[int column] => column < _row.Count ? Cell.Of(Decode(_row[column])) : default;

    /// <summary>Opens UTF-8 text whose first bytes are the head.</summary>
    public static CsvRows Open(Stream text, ReadOnlySpan<byte> head, bool isKnownUtf8)
    {
        var (separator, isDeclared) = Separators.Find(head);
        var records = new CsvRecords(text, (byte)separator);
        if (isDeclared)
            records.MoveNext();
        return new(records, separator, isKnownUtf8 ? Encoding.UTF8 : null);
    }

    public override bool MoveNext()
    {
        while (MoveAhead() || MoveInOrder())
        {
            if (Fault is not null || !_row.IsBlank())
                return true;
        }
        return false;
    }

    public override string RepeatedText(int column)
    {
        if (column >= _row.Count)
            return "";
        if (column >= _repeated.Length)
            Array.Resize(ref _repeated, column + 1);
        var known = _repeated[column] ??= new();
        return known.Find(_row[column]) ?? known.Add(_row[column], this[column].Text);
    }

    public override int ReadPlain(int[] columns, int from, double[] numbers, char? mark)
    {
        if (_wanted?.Columns != columns || _wanted?.Mark != mark)
            _wanted = (columns, mark);

        // With no mark only whole numbers were read, and those are the same under either.
        if (from == 0 && _chunks?.Chunk is { } chunk && chunk.Columns == columns && (chunk.Mark == mark || chunk.Mark is null))
        {
            var ready = chunk.NumbersAt(_chunks.Index);
            ready.CopyTo(numbers);
            from = ready.Length;
        }
        return from == columns.Length ? from : _row.ReadPlain(columns, from, numbers, mark);
    }

    private bool MoveAhead()
    {
        if (_chunks is null && _readInOrder >= RowsInOrder && _wanted is not null)
            _chunks = records.HandOver();
        if (_chunks is null)
            return false;

        if (_chunks.Index == 0)
            _chunks.Wanted = _wanted!.Value;
        if (_chunks.MoveNext())
        {
            (_row, _number) = (_chunks.Chunk.RowAt(_chunks.Index), _number + 1);
            return true;
        }
        records.TakeBack(_chunks, _number);
        (_chunks, _readInOrder) = (null, 0);
        return false;
    }

    private bool MoveInOrder()
    {
        if (!records.MoveNext())
            return false;
        (_row, _number) = (records.Current, records.Row);
        _readInOrder++;
        return true;
    }

    private string Decode(ReadOnlySpan<byte> bytes)
    {
        encoding ??= Encodings.Guess(bytes);
        return (encoding ?? Encoding.UTF8).GetString(bytes);
    }
}
