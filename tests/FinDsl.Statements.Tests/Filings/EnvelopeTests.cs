using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using static FinDsl.Testing.FilingXml;

namespace FinDsl.Statements.Tests.Filings;

public class EnvelopeTests : FilingTest
{
    private static readonly string Body = SampleText[SampleText.IndexOf("<JednostkaInna", StringComparison.Ordinal)..];

    private static readonly Dictionary<string, Func<byte[]>> Ways = new()
    {
        ["with a BOM"] = () => [.. Encoding.UTF8.Preamble, .. Bytes(SampleText)],
        ["in UTF-16"] = () => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(SampleText.Replace("UTF-8", "UTF-16"))],
        ["in Windows-1250"] = () =>
            CodePagesEncodingProvider.Instance.GetEncoding(1250)!.GetBytes(SampleText.Replace("UTF-8", "windows-1250")),
        ["with a line break in the declaration"] = () => CodePagesEncodingProvider.Instance.GetEncoding(28592)!
            .GetBytes($"<?xml\r\n\tversion='1.0'\nencoding='ISO-8859-2'?>{Body}"),
        ["without prefixes"] = () => Bytes(SampleText.Replace("jin:", "").Replace("sf:", "")),
        ["as .NET writes it"] = () => Bytes(XDocument.Parse(SampleText).ToString()),
        ["with references"] = () => Bytes(SampleText.Replace("ł", "&#x142;").Replace("<Bilans>", "<Bilans a='/>' b=\"'\" >")),
        ["with CDATA and comments"] = () => Bytes(Regex.Replace(SampleText, @"A>(\d)([\d.]+)<", "A> $1<!-- <a> --><![CDATA[$2]]>\n<")),
        ["without a header"] = () => Bytes(Regex.Replace(SampleText, "<Naglowek>.*</Naglowek>", "", RegexOptions.Singleline)),
        ["in wariant 2"] = () => Bytes($"<Dokument><OpisDokumentu/><TrescDokumentu>\n{Body}</TrescDokumentu></Dokument>"),
        ["with a signature inside"] = () => Bytes(SampleText.Replace("</JednostkaInna>", Signature("") + "</JednostkaInna>")),
        ["inside a signature"] = () => Bytes(Signature(Body)),
        ["as base64"] = () => Bytes(Signature(Base64(Bytes(SampleText)))),
        ["as base64 with escaped line ends"] = () => Bytes(Signature(Base64(Bytes(SampleText)).Replace("\r", "&#13;"))),
        ["signed twice over"] = () => Bytes(Signature(Base64(Bytes(Signature(Base64(Bytes(SampleText))))))),
        ["in two signatures"] = () => Bytes($"<Signatures>{Signature(Body)}{Signature(Body)}</Signatures>"),
        ["from ePUAP"] = () => Bytes($"<Dokument><DaneZalacznika><![CDATA[{Base64(Bytes(SampleText))}]]></DaneZalacznika></Dokument>"),
        ["zipped"] = () => Zip(("a/sf", Bytes(SampleText))),
        ["zipped twice"] = () => Zip(("a.zip", Zip(("sf.xml", Bytes(SampleText))))),
        ["zipped and signed"] = () => Bytes(Signature(Base64(Zip(("sf.xml", Bytes(SampleText)))))),
        ["in CAdES"] = () => Cades.Der(Bytes(SampleText)),
        ["in CAdES, in pieces"] = () => Cades.InPieces(Bytes(SampleText)),
        ["in CAdES, in pieces of pieces"] = () => Cades.InNestedPieces(Bytes(SampleText)),
        ["in CAdES twice over"] = () => Cades.InPieces(Cades.Der(Bytes(SampleText))),
        ["in XAdES in CAdES"] = () => Cades.Der(Bytes(Signature(Base64(Bytes(SampleText))))),
        ["in CAdES in XAdES"] = () => Bytes(Signature(Base64(Cades.InPieces(Bytes(SampleText))))),
        ["zipped, in CAdES"] = () => Cades.InPieces(Zip(("sf.xml", Bytes(SampleText)))),
        ["in CAdES, zipped"] = () => Zip(("sf.xml.sig", Cades.Der(Bytes(SampleText)))),
    };

    public static TheoryData<string> WayNames => [.. Ways.Keys];

    [Theory]
    [MemberData(nameof(WayNames))]
    public void A_filing_reads_the_same_however_it_comes(string way)
    {
        var (bytes, plain) = (Ways[way](), StatementFiles.Read(SampleFiling)[0]);

        // Short reads put the end of the reader's window at every kind of place.
        foreach (var read in new[] { StatementFiles.Read(Write("sf", bytes)), StatementFiles.Read(new Trickle(bytes), "f", new()) })
        {
            var statement = Assert.Single(read);
            Assert.Empty(read.Findings);
            Assert.Equal(("Przykładowa Fabryka Mebli sp. z o.o.", 30_740_536.66), (statement.Name, statement["total_assets"]));
            Assert.Equal(plain.Items, statement.Items);
            Assert.Equal(plain.Previous!.Items, statement.Previous!.Items);
        }
    }

    [Theory]
    [InlineData("%PDF-1.7 ...", "This is a PDF")]
    [InlineData("<Signature><SignedInfo/><Object><QualifyingProperties/></Object></Signature>", "detached signature")]
    [InlineData("<Signature><Object>JVBERi0xLjc=</Object></Signature>", "signed PDF")]
    [InlineData("<?xml version='1.0'?><html><body><br></body></html>", "ESEF")]
    [InlineData("<!DOCTYPE html><html/>", "ESEF")]
    [InlineData("<Bank><Naglowek><KodSprawozdania>SprFinBankWTysiacach</KodSprawozdania></Naglowek></Bank>", "SprFinBankWTysiacach is not")]
    [InlineData("<Faktura/>", "its root is <Faktura>")]
    [InlineData("<?mso-application progid='Excel.Sheet'?><Workbook><Worksheet/></Workbook>", "Excel 2003 XML spreadsheet")]
    [InlineData("<!DOCTYPE a [<!ENTITY b 'c'>]><JednostkaInna>&b;</JednostkaInna>", "DTD")]
    public void Anything_else_is_called_what_it_is(string text, string message) =>
        AssertRefused(ReadFile(Write("f.xml", text)), message);

    [Theory]
    [InlineData("<html><body><table><tr><td>sales<br></table>", "web page (HTML)")]
    [InlineData("<!DOCTYPE HTML PUBLIC '-//W3C//DTD HTML 4.01//EN'><HTML>", "web page (HTML)")]
    [InlineData("\r\n<TABLE border=1><TR><TD>sales</TABLE>", "web page (HTML)")]
    [InlineData("<meta charset=utf-8><table></table>", "web page (HTML)")]
    [InlineData("<?xml version='1.0'?><ss:Workbook xmlns:ss='urn:x'><ss:Worksheet/></ss:Workbook>", "Excel 2003 XML")]
    public void Markup_under_a_workbooks_name_is_to_be_saved_as_XLSX(string text, string kind)
    {
        var outcome = ReadFile(Write("f.xls", text));

        AssertRefused(outcome, kind);
        Assert.Contains("Open it in Excel and save it as XLSX", outcome.Messages);
    }

    [Fact]
    public void A_declaration_on_several_lines_still_names_the_code_page()
    {
        var body = Filing("<Wprowadzenie><P_1><NazwaFirmy>Śrubą i Gwóźdź</NazwaFirmy></P_1></Wprowadzenie>" + Balance());
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(28592)!.GetBytes($"<?xml\nversion='1.0' encoding='iso-8859-2'?>{body}");

        Assert.Equal("Śrubą i Gwóźdź", Read(bytes)[0].Name);
    }

    [Theory]
    [InlineData(1250, "ABC SPÓŁKA AKCYJNA", "ABC SPÓŁKA AKCYJNA")]
    [InlineData(1250, "MĘŻNY", "MĘŻNY")]
    [InlineData(65001, "„Мрія” Ștefan", "„Мрія” Ștefan")]
    [InlineData(65001, "Żółw~", "Żółw\uFFFD")]
    public void A_name_is_read_in_the_encoding_that_its_bytes_show(int codePage, string written, string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        var bytes = encoding.GetBytes(Filing($"<Wprowadzenie><P_1><NazwaFirmy>{written}</NazwaFirmy></P_1></Wprowadzenie>{Balance()}"));

        // A tilde stands for a stray byte.
        bytes.AsSpan().Replace((byte)'~', (byte)0xE9);

        Assert.Equal(name, Read(bytes)[0].Name);
    }

    [Fact]
    public void A_binary_signature_without_a_filing_is_refused_alone_and_passed_over_in_a_folder()
    {
        Write("f/sf.xml", SampleText);

        AssertRefused(ReadFile(Write("f/a.sig", Cades.Der(null))), "binary (CAdES) signature, not a filing");
        AssertRefused(ReadFile(Write("f/b.sig", Cades.InPieces(null))), "binary (CAdES) signature, not a filing");
        AssertRefused(ReadFile(Write("f/c.sig", Cades.Der(Bytes("%PDF-1.7")))), "signed PDF");
        Assert.Equal(Taken.All, ReadFile(PathOf("f")).Taken);
    }

    [Fact]
    public void A_filing_in_CAdES_is_never_held_in_memory()
    {
        var bytes = Cades.InPieces(Bytes(SampleText.Replace("RGFuZSBmaWtjeWpuZS4=", new('A', 16 << 20))));
        Read(SampleText);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(30_740_536.66, Read(bytes)[0]["total_assets"]);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2 << 20);
    }

    [Theory]
    [InlineData("{0}", false)]
    [InlineData("<![CDATA[{0}]]>", false)]
    [InlineData("{0}", true)]
    public void An_attachment_is_never_held_in_memory(string wrapping, bool inSignature)
    {
        var bytes = Bytes(SampleText.Replace("RGFuZSBmaWtjeWpuZS4=", wrapping.Replace("{0}", new('A', 16 << 20))));
        bytes = inSignature ? Bytes(Signature(Base64(bytes))) : bytes;
        Read(SampleText);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(30_740_536.66, Read(bytes)[0]["total_assets"]);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2 << 20);
    }
}
