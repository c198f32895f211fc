using System.Globalization;
using System.Text;
using CsCheck;
using FinDsl.Statements.Csv;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Tests.FileForms;

public class CsvScanningTests
{
    private const int Cases = 500;

    [Fact]
    public void Cells_read_back_as_written_however_the_stream_is_cut()
    {
        var table = Gen.String[Gen.Char["ab ż,\"\r\n"], 0, 6].Array[2, 9].Array[1, 6];
        var cases = Gen.Select(table, Gen.OneOf("\n", "\r\n", "\r"), Gen.Int[1, 40], Gen.Bool);
        foreach (var (rows, lineEnd, piece, endsInBreak) in Seeded(cases))
        {
            static string Quoted(string cell) => cell.AsSpan().ContainsAny(",\"\r\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
            var text = string.Join(lineEnd, rows.Select(row => string.Join(',', row.Select(Quoted)))) + (endsInBreak ? lineEnd : "");
            using var stream = new TricklingStream(Encoding.UTF8.GetBytes(text), piece);
            var records = new CsvRecords(stream, (byte)',');

            foreach (var row in rows)
            {
                Assert.True(records.MoveNext());
                Assert.Equal(row, Enumerable.Range(0, records.Count).Select(cell => Encoding.UTF8.GetString(records[cell])));
            }
            Assert.False(records.MoveNext());
        }
    }

    [Fact]
    public void Numbers_are_read_exactly_as_the_framework_reads_them()
    {
        var digits = Gen.String[Gen.Char['0', '9'], 1, 12];
        var numbers = Gen.Select(Gen.OneOf("", "-", "+"), digits, Gen.OneOf("", "."), digits, Gen.OneOf("", "", "E-3"));
        foreach (var text in Seeded(numbers.Select((a, b, c, d, e) => a + b + c + d + e)))
        {
            Assert.True(PlainNumber.TryRead(Encoding.UTF8.GetBytes(text), (byte)'.', out var number));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), number);
        }
    }

    private static IEnumerable<T> Seeded<T>(Gen<T> generator)
    {
        var random = new PCG(1, 2024);
        return Enumerable.Range(0, Cases).Select(index => generator.Generate(random, null, out _));
    }

    private sealed class TricklingStream(byte[] bytes, int piece) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(piece, buffer.Length)]);
    }
}
