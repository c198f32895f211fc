using System.Text;
using FinDsl.Statements.Columnar;
using FinDsl.Statements.Csv;
using FinDsl.Statements.Json;
using FinDsl.Statements.Workbooks;

namespace FinDsl.Statements.Tables;

/// <summary>Tells the forms of a table apart by their content.</summary>
internal static class TableFile
{
    /// <summary>The most that is copied to memory of a workbook or Parquet file that comes through a pipe or an archive.</summary>
    public const int MostMegabytesCopied = 512;

    /// <summary>The extensions that a folder or an archive is searched for.</summary>
    public static IReadOnlyList<string> Extensions { get; } =
        [".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".parquet", ".json", ".jsonl", ".ndjson"];

    /// <summary>Reads from the stream's present position. The stream need not seek, and stays the caller's.</summary>
    public static IStatementSource Open(InputFile file, Stream stream, Reading reading)
    {
        var start = stream.CanSeek ? stream.Position : -1;
        var peeked = new PeekedStream(stream);
        Stream Whole() => start == 0 && stream.Seek(0, SeekOrigin.Begin) == 0 ? stream : Copy(peeked, MostMegabytesCopied);
        return peeked.Head switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => Workbook.Open(file.Name, Whole(), reading),
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 32, ..] => OpenParquet(file.Name, Whole(), reading),
            _ => OpenText(file.Name, peeked, reading),
        };
    }

    private static IStatementSource OpenParquet(string file, Stream stream, Reading reading)
    {
        var (parquet, set) = (ParquetFile.Open(file, stream, reading), DataSet.Of(file));
        return set is { Company: { } company } && !parquet.HasRows
            ? new NumberedPart(null, file, company)
            : One(file, parquet.ReadRows(), set, reading);
    }

    /// <summary>Text that a person named may have any layout, whatever its folder is called.</summary>
    private static IStatementSource OpenText(string file, PeekedStream text, Reading reading) =>
        One(file, TextRows(text, reading), DataSet.Of(file) is { IsNumbered: true } set ? set : null, reading);

    private static IStatementSource One(string file, Rows rows, DataSet? set, Reading reading)
    {
        var whole = set is { Partitions.Count: > 0 } ? new PartitionedRows(rows, set.Partitions) : rows;
        var source = new TableSource(file, [new(null, whole)], isOneSheet: true, reading);
        return set is { Company: { } company } ? new NumberedPart(source, file, company) : source;
    }

    private static Rows TextRows(PeekedStream text, Reading reading)
    {
        var encoding = Encodings.Marked(text.Head) ?? reading.Encoding ?? Encodings.Guess(text.Head);
        if (encoding is not (null or UTF8Encoding))
            text = new(Encoding.CreateTranscodingStream(text, encoding, Encoding.UTF8, leaveOpen: true));
        if (text.Head[..Math.Min(text.Head.Length, 256)].Contains((byte)0) || text.Head.StartsWith("%PDF"u8))
            throw new UnreadableException(Problems.NotATable);
        return JsonFile.Begins(text.Head) ? JsonFile.RowsOf(text) : CsvRows.Open(text, text.Head, isKnownUtf8: encoding is not null);
    }

    public static MemoryStream Copy(Stream stream, int mostMegabytes)
    {
        var (copy, buffer) = (new MemoryStream(), new byte[1 << 16]);
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            if (copy.Length + read > (long)mostMegabytes << 20)
                throw new UnreadableException(Problems.TableTooLarge(mostMegabytes));
            copy.Write(buffer, 0, read);
        }
        copy.Position = 0;
        return copy;
    }
}
