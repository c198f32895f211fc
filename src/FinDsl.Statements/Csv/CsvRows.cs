using System.Runtime.CompilerServices;
using System.Text;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Csv;

/// <summary>The rows of a text file. Plain numbers are read straight from its bytes.</summary>
/// <param name="records">The text, in UTF-8 or else in a code page that has not shown yet.</param>
/// <param name="separator">What stands between cells.</param>
/// <param name="encoding">Null while all has been ASCII.</param>
internal sealed class CsvRows(CsvRecords records, char separator, Encoding? encoding) : Rows
{
    private RepeatedText?[] _repeated = [];

    public override int Number => records.Row;

    public override int Count => records.Count;

    public override LocalText? Fault => records.IsBroken ? Problems.BrokenQuote : null;

    public override char? Separator => separator;

    public override Cell this[int column] => column < records.Count ? Cell.Of(Decode(records[column])) : default;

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
        while (records.MoveNext())
        {
            if (records.IsBroken)
                return true;
            for (var column = 0; column < records.Count; column++)
            {
                if (records[column].ContainsAnyExcept((byte)' ', (byte)'\t'))
                    return true;
            }
        }
        return false;
    }

    public override string RepeatedText(int column)
    {
        if (column >= records.Count)
            return "";
        if (column >= _repeated.Length)
            Array.Resize(ref _repeated, column + 1);
        var known = _repeated[column] ??= new();
        return known.Find(records[column]) ?? known.Add(records[column], this[column].Text);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int ReadPlain(int[] columns, int from, double[] numbers, char? mark)
    {
        var (text, starts, point) = (records.Text, records.Starts, (byte)(mark ?? 0));
        while (from < columns.Length && columns[from] < records.Count
            && PlainNumber.TryRead(text, starts[columns[from]], starts[columns[from] + 1] - 1, point, out numbers[from]))
        {
            from++;
        }
        return from;
    }

    private string Decode(ReadOnlySpan<byte> bytes)
    {
        encoding ??= Encodings.Guess(bytes);
        return (encoding ?? Encoding.UTF8).GetString(bytes);
    }
}
