using System.Buffers.Binary;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using static FinDsl.Testing.FilingXml;

namespace FinDsl.Statements.Tests.Filings;

public class DamagedFilingTests : FilingTest
{
    [Theory]
    [InlineData("30740536.66", "30 740 536,66", "f.xml, line 52: '30 740 536,66' in Aktywa is not an amount")]
    [InlineData("30740536.66", "1e400", "is not an amount")]
    [InlineData("30740536.66", "-", "is not an amount")]
    [InlineData("30740536.66", "18446744073709551617", "is not an amount")]
    [InlineData("</jin:Aktywa_A>", "", "<jin:Aktywa_A> is closed by another")]
    [InlineData("Aktywa_B_IV", "Aktywa_B_I", "Aktywa_B_I is there twice")]
    [InlineData("2024-12-31", "soon", "does not say when its period ends")]
    [InlineData("Bilans>", "Inne>", "no balance sheet")]
    [InlineData("Bilans>", "BilansJednostkaDuza>", "BilansJednostkaDuza is not a known form")]
    public void Damage_is_named_with_its_place(string sound, string damaged, string message) =>
        AssertRefused(ReadFile(Write("f.xml", SampleText.Replace(sound, damaged))), message);

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        void Refuses(byte[] bytes, string message) => AssertRefused(ReadFile(Write("f", bytes)), message);

        Refuses(Bytes("<JednostkaInna>" + string.Concat(Enumerable.Repeat("<a>", 100_000))), "at most 10000 deep");
        Refuses(Bytes("<JednostkaInna><Bilans>" + string.Concat(Enumerable.Repeat("<a/>", 30_000))), "at most 20000 lines");
        Refuses(Enumerable.Range(0, 9).Aggregate(Bytes(SampleText), (inner, _) => Cades.Der(inner)), "at most 8 deep");
        Refuses(Bytes($"<JednostkaInna a='{new string('a', 70_000)}'/>"), "at most 64 KB");
        Refuses(Enumerable.Range(0, 9).Aggregate(Bytes(SampleText), (inner, _) => Zip(("a.zip", inner))), "at most 8 deep");
        Refuses(Enumerable.Range(0, 9).Aggregate(Bytes(SampleText), (inner, _) => Bytes(Signature(Base64(inner)))), "at most 8 deep");

        const int sizeInDirectoryEntry = 24;
        var bomb = Zip(("a.xml", Bytes(SampleText)));
        var entry = bomb.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteInt32LittleEndian(bomb.AsSpan(entry + sizeInDirectoryEntry), int.MaxValue);
        Refuses(bomb, "unpacks to over 1 GB");
    }

    [Theory]
    [InlineData("a.xml", "<JednostkaInna><Bilans><Aktywa><KwotaA>777</KwotaA></Aktywa></Bilans></JednostkaInna>")]
    [InlineData("a.csv", "company,sales\nAcme,777\n")]
    public void A_digit_that_changed_inside_an_archive_is_caught(string name, string text)
    {
        var zip = Zip(CompressionLevel.NoCompression, (name, Bytes(text.Replace("<Bilans>", Filing("")[15..^16] + "<Bilans>"))));
        Assert.Contains(777, ReadFile(Write("sound.zip", zip)).Statements.SelectMany(statement => statement.Items.Values));

        zip[zip.AsSpan().IndexOf("777"u8)] = (byte)'1';

        AssertRefused(ReadFile(Write("f.zip", zip)), $"f.zip/{name}: The ZIP archive is damaged");
    }

    [Fact]
    public void A_digit_that_changed_in_a_signed_file_inside_an_archive_is_caught()
    {
        var zip = Zip(CompressionLevel.NoCompression, ("a.sig", Cades.Der(Bytes(Filing(Balance("Aktywa=777"))))));

        zip[zip.AsSpan().IndexOf("777"u8)] = (byte)'1';

        AssertRefused(ReadFile(Write("f.zip", zip)), "f.zip/a.sig: The ZIP archive is damaged");
    }

    [Fact]
    public void A_signature_cut_short_is_called_damaged() =>
        AssertRefused(ReadFile(Write("f.sig", Cades.InPieces(Bytes(SampleText))[..5000])), "signature is damaged or cut short");

    [Fact]
    public void A_filing_cut_short_anywhere_is_refused()
    {
        var bytes = Bytes(SampleText.TrimEnd());
        for (var length = 0; length < bytes.Length; length += 41)
            Assert.Null(TryRead(bytes[..length]));
    }

    [Theory]
    [InlineData("plain")]
    [InlineData("base64")]
    [InlineData("zip")]
    [InlineData("cades")]
    public void No_damage_crashes_the_reader(string wrapping)
    {
        var small = Bytes(Selling("8/4", 2024, "1112223344"));
        var sound = wrapping switch
        {
            "zip" => Zip(("a.xml", small)),
            "base64" => Bytes(Signature(Base64(small))),
            "cades" => Cades.InNestedPieces(small),
            _ => small,
        };
        var (random, refused) = (new Random(2018), 0);
        for (var run = 0; run < 1500; run++)
        {
            var read = TryRead(Damage(sound, random));
            refused += read is null ? 1 : 0;

            // A checksum leaves no room for a wrong figure.
            if (read is not null && wrapping == "zip")
                Assert.Equal((8, 100), (read[0]["sales"], read[0]["total_assets"]));
        }
        Assert.InRange(refused, 500, 1499);
    }

    [Fact]
    public void What_XmlReader_accepts_is_read_as_it_reads_it()
    {
        var (random, sound, compared) = (new Random(2019), Bytes(Selling("8/4", 2024, "1112223344")), 0);
        for (var run = 0; run < 3000; run++)
        {
            var bytes = Damage(sound, random);
            try
            {
                var rewritten = XDocument.Load(new MemoryStream(bytes)).ToString(SaveOptions.DisableFormatting);
                Assert.Equal(TryRead(Bytes(rewritten))?[0].Items, TryRead(bytes)?[0].Items);
                compared++;
            }
            catch (XmlException)
            {
            }
        }
        Assert.InRange(compared, 30, 3000);
    }

    private static byte[] Damage(byte[] sound, Random random)
    {
        var (at, other) = (random.Next(sound.Length), random.Next(sound.Length));
        var marks = "<>/\"'&;!?-[]= .:\n\u00000"u8;
        return random.Next(5) switch
        {
            0 => [.. sound[..at], (byte)random.Next(256), .. sound[(at + 1)..]],
            1 => [.. sound[..at], marks[random.Next(marks.Length)], .. sound[at..]],
            2 => [.. sound[..at], .. sound[other..]],
            3 => [.. sound[..at], 0xFF, 0xFF, 0xFF, 0xFF, .. sound[Math.Min(at + 4, sound.Length)..]],
            _ => [.. sound[..at], .. sound[(at + 1)..]],
        };
    }

    private static StatementFiles? TryRead(byte[] bytes)
    {
        try
        {
            return Read(bytes);
        }
        catch (InvalidDataException refusal) when (refusal.Message.StartsWith("No statement", StringComparison.Ordinal))
        {
            return null;
        }
    }
}
