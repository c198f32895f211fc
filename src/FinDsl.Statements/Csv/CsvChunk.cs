using System.Runtime.CompilerServices;

namespace FinDsl.Statements.Csv;

/// <summary>Some whole lines of a file, which any core can split into rows and read the plain numbers of. It is used many times.</summary>
internal sealed class CsvChunk(byte separator)
{
    public const int Size = 1 << 18;

    private readonly CsvRecords _records = new(Stream.Null, separator);
    private ParsedRow[] _rows = new ParsedRow[1024];
    private int[] _starts = [];
    private double[] _numbers = [];
    private byte[] _unquoted = [];

    public byte[] Bytes { get; } = new byte[Size];

    public int Length { get; set; }

    /// <summary>The columns whose numbers were read.</summary>
    public int[] Columns { get; set; } = [];

    public char? Mark { get; set; }

    public int RowCount { get; private set; }

    public CsvRow RowAt(int index) => new(_rows[index].HadQuotes ? _unquoted : Bytes, _starts, _rows[index].First, _rows[index].Count);

    /// <summary>A row's numbers, up to the first that needs a closer look.</summary>
    public ReadOnlySpan<double> NumbersAt(int index) => _numbers.AsSpan(_rows[index].FirstNumber, _rows[index].Numbers);

    /// <summary>False where a quoted cell does not end. It may go on in the next chunk, which then does not begin with a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Parse()
    {
        _records.Over(Bytes, Length);
        var (starts, numbers, unquoted) = (0, 0, 0);
        for (RowCount = 0; _records.MoveNext(); RowCount++)
        {
            if (_records.IsBroken)
                return false;

            var row = _records.Current;
            Reserve(ref _rows, RowCount + 1);
            Reserve(ref _starts, starts + row.Count + 1);
            Reserve(ref _numbers, numbers + Columns.Length);
            var (hadQuotes, plain) = (row.Text != Bytes, row.ReadPlain(Columns, 0, _numbers.AsSpan(numbers), Mark));
            _rows[RowCount] = new(starts, row.Count, numbers, plain, hadQuotes);
            row.Starts.AsSpan(0, row.Count + 1).CopyTo(_starts.AsSpan(starts));
            if (hadQuotes)
                unquoted = KeepUnquoted(row, starts, unquoted);
            (starts, numbers) = (starts + row.Count + 1, numbers + plain);
        }
        return true;
    }

    private static void Reserve<T>(ref T[] items, int count)
    {
        if (count > items.Length)
            Array.Resize(ref items, 2 * count);
    }

    /// <summary>The splitter has only the latest row without its quotes. Gives where the next one goes.</summary>
    private int KeepUnquoted(CsvRow row, int first, int at)
    {
        var length = row.Starts[row.Count];
        Reserve(ref _unquoted, at + length);
        row.Text.AsSpan(0, length - 1).CopyTo(_unquoted.AsSpan(at));
        foreach (ref var start in _starts.AsSpan(first, row.Count + 1))
            start += at;
        return at + length;
    }

    private readonly record struct ParsedRow(int First, int Count, int FirstNumber, int Numbers, bool HadQuotes);
}
