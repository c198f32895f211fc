using System.IO.Compression;
using System.Text;
using FinDsl.Statements;

namespace FinDsl.Cli.Tests.Filings;

/// <summary>Writes small filings, and wraps them as people get them.</summary>
public abstract class FilingTest : CommandTest
{
    protected static string SampleFiling => Repository.PathOf("samples/filing.xml");

    protected static string SampleText { get; } = File.ReadAllText(SampleFiling);

    /// <summary>Elements from <c>Aktywa=100/80 Pasywa=100</c>: the year's amount, and the year before's or zero.</summary>
    protected static string Lines(string lines) => string.Concat(
        lines.Split(' ').Select(line => line.Split('=', '/')).Select(line =>
            $"<{line[0]}><KwotaA>{line[1]}</KwotaA><KwotaB>{line.ElementAtOrDefault(2) ?? "0"}</KwotaB></{line[0]}>\n"));

    protected static string Balance(string lines = "Aktywa=100 Pasywa=100", string name = "Bilans") => $"<{name}>{Lines(lines)}</{name}>";

    protected static string Income(string lines, string variant = "Por", string name = "RZiS") =>
        $"<{name}><RZiS{variant}>{Lines(lines)}</RZiS{variant}></{name}>";

    protected static string Introduction(string nip, string krs = "", string more = "") =>
        $"<WprowadzenieDoSprawozdaniaFinansowego><P_1><P_1D>{nip}</P_1D><P_1E>{krs}</P_1E></P_1>{more}"
        + "</WprowadzenieDoSprawozdaniaFinansowego>";

    protected static string Filing(string body, int year = 2024, string root = "JednostkaInna") =>
        $"<{root}><Naglowek><OkresOd>{year}-01-01</OkresOd><OkresDo>{year}-12-31</OkresDo></Naglowek>\n{body}</{root}>";

    /// <summary>A company with only sales, all of which are profit.</summary>
    protected static string Selling(string sales, int year, string nip, string krs = "") => Filing(
        Introduction(nip, krs) + Balance($"Aktywa=100/100 Pasywa=100/100 Pasywa_A=100/100 Pasywa_A_VI={sales}")
            + Income(string.Join(' ', "A A_I C F I L".Split(' ').Select(line => $"{line}={sales}"))),
        year);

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

    protected string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(Write(name, ""), bytes);
        return PathOf(name);
    }

    protected Outcome Statements(params string[] arguments) => Run(["statements", .. arguments, "--format", "jsonl"]);
}
