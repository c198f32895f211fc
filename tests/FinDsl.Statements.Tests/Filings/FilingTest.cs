using System.IO.Compression;
using System.Text;

namespace FinDsl.Statements.Tests.Filings;

/// <summary>Wraps filings as people get them.</summary>
public abstract class FilingTest : ReaderTest
{
    protected static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    protected static string Signature(string content) =>
        $"<ds:Signature xmlns:ds=\"http://www.w3.org/2000/09/xmldsig#\"><ds:SignedInfo/><ds:Object>{content}</ds:Object></ds:Signature>";

    protected static string Base64(byte[] bytes) => Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks);

    protected static byte[] Zip(params (string Name, byte[] Bytes)[] files) => Zip(CompressionLevel.Fastest, files);

    protected static byte[] Zip(CompressionLevel level, params (string Name, byte[] Bytes)[] files)
    {
        using var memory = new MemoryStream();
        using (var zip = new ZipArchive(memory, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                var entry = zip.CreateEntry(name, level);
                entry.LastWriteTime = new DateTime(2025, 1, 1);
                using var stream = entry.Open();
                stream.Write(bytes);
            }
        }
        return memory.ToArray();
    }

    protected static StatementFiles Read(string xml) => Read(Bytes(xml));

    protected static StatementFiles Read(byte[] bytes) => StatementFiles.Read(new MemoryStream(bytes), "filing.xml", new());

    protected static double?[] Items(Statement statement, string names) => [.. names.Split(' ').Select(name => statement[name])];

    protected sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        private readonly Random _random = new(1);

        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(buffer.Length, _random.Next(1, 8))]);
    }
}
