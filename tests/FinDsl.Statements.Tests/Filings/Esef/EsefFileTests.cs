using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tests.Filings.Esef;

public class EsefFileTests : EsefTest
{
    private static readonly string Text = File.ReadAllText(SampleReport);
    private static readonly string Html = Text[Text.IndexOf("<html", StringComparison.Ordinal)..];
    private static readonly string Resources = Regex.Match(Text, "<ix:header>.*</ix:header>", RegexOptions.Singleline).Value;
    private static readonly string Picture = "data:image/png;base64," + new string('A', 200_000);

    private static readonly Dictionary<string, Func<byte[]>> Ways = new()
    {
        ["in UTF-16"] = () => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Text)],
        ["with a DOCTYPE"] = () => Bytes("<!DOCTYPE html PUBLIC 'a>' 'b.dtd' [<!-- it's --><!ENTITY nbsp '&#160;'>]>"
            + Html.Replace("&#160;", "&nbsp;")),
        ["with other prefixes"] = () => Bytes(Regex.Replace(Text, @"(?<=[<""/:])(ix|ixt|xbrli|ifrs-full)(?=[:=])", "my-$1")),
        ["with a prefix declared on each fact"] = () => Bytes(Text.Replace("name=\"ifrs-full:",
            "xmlns:f='http://xbrl.ifrs.org/taxonomy/2017-03-09/ifrs-full' name = \"f:")),
        ["with its header last"] = () => Bytes(Text.Replace(Resources, "").Replace("</body>", Resources + "</body>")),
        ["with long pictures"] = () => Bytes(Text.Replace("<h2>", $"<img src='{Picture}' alt='>'/><style>{Picture}</style><h2>")),
        ["with a picture in a fact's tag"] = () =>
            Bytes(Text.Replace("name=\"ifrs-full:Assets\"", $"style='{Picture}' name='ifrs-full:Assets'")),
        ["with numbers over spans"] = () => Bytes(Text.Replace("&#160;", "<span> <b/></span><ix:exclude><i>9</i></ix:exclude><!--7-->")),
        ["with its name continued"] = () => Bytes(Text.Replace("\"rok2024\">Przykładowe Zakłady Opakowań S.A.</ix:nonNumeric>",
            "'rok2024' continuedAt='c'>Przykładowe </ix:nonNumeric>x<ix:continuation id='c'>Zakłady\n Opakowań S.A.</ix:continuation>")),
        ["inside a signature"] = () => Bytes(Signature(Html)),
        ["as base64"] = () => Bytes(Signature(Base64(Bytes(Text)))),
        ["in CAdES"] = () => Cades.InPieces(Bytes(Text)),
        ["in a package"] = () => Package(("r.xhtml", Text)),
        ["in a package, twice"] = () => Package(("pl.xhtml", Text), ("en.html", Text), ("letter.xhtml", "<html/>")),
        ["in a package in a ZIP"] = () => Zip(("r.xbri", Package(("r.xhtml", Text)))),
        ["in two pages"] = InTwoPages,
        ["in two pages, signed"] = () => Bytes(Signature(Base64(InTwoPages()))),
    };

    public static TheoryData<string> WayNames => [.. Ways.Keys];

    [Fact]
    public void The_sample_gives_the_figures_on_its_page()
    {
        var outcome = Trace(SampleReport);

        Assert.Empty(outcome.Findings);
        Assert.Empty(outcome.Cautions);
        Assert.Equal([Lei, Lei], outcome.Column("company"));
        Assert.Equal(["2023", "2024-12-31"], outcome.Column("period"));
        Assert.Equal(
            [412_300e3, 216_400e3, 7_600e3, 188_300e3, 111_000e3, 538_400e3, 431_900e3, 25_400e3, -9_900e3, 366, 1000],
            Items(outcome.Statements[1], "total_assets equity minority_interest total_liabilities short_term_liabilities sales "
                + "cost_of_goods_sold net_profit financing_cash_flow period_days rounding_unit"));
        Assert.Equal([197_900e3, 0], Items(outcome.Statements[1].Previous, "equity financial_income"));

        var origin = outcome.OriginOf("total_liabilities", End);
        Assert.Equal("NoncurrentLiabilities + CurrentLiabilities", origin.Label);
        Assert.Contains(">77&#160;300<", File.ReadAllLines(SampleReport)[origin.Line - 1]);
    }

    [Theory]
    [MemberData(nameof(WayNames))]
    public void A_report_reads_the_same_however_it_comes(string way)
    {
        var (bytes, plain) = (Ways[way](), StatementFiles.Read(SampleReport)[0]);

        foreach (var read in new[] { StatementFiles.Read(Write("r", bytes)), StatementFiles.Read(new Trickle(bytes), "r", new()) })
        {
            var statement = Assert.Single(read);
            Assert.Empty(read.Findings);
            Assert.Equal("Przykładowe Zakłady Opakowań S.A.", statement.Name);
            Assert.Equal(plain.Items, statement.Items);
            Assert.Equal(plain.Previous.Items, statement.Previous.Items);
        }
    }

    [Fact]
    public void Pictures_and_fonts_take_no_memory()
    {
        var data = new string('A', 10 << 20);
        var bytes = Bytes(Text.Replace("<body>", $"<body><style>{data}</style><img src='{data}'/>"));
        Read(Text);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(412_300e3, Read(bytes)[0]["total_assets"]);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2 << 20);
    }

    [Fact]
    public void A_plain_instance_is_read()
    {
        var instance = $"<x:xbrl {Prefixes}><ifrs:Assets contextRef='{End}' unitRef='PLN' decimals='-3'> 5000 </ifrs:Assets>"
            + $"<ifrs:Equity contextRef='{End}' unitRef='PLN' decimals='-3'>-2000</ifrs:Equity>{Context(End)}{Units}</x:xbrl>";

        Assert.Equal([5000, -2000, 7000, 1000], Items(Read(instance)[0], "total_assets equity total_liabilities rounding_unit"));
    }

    [Fact]
    public void An_unpacked_package_is_read_with_what_stands_beside_it()
    {
        ZipFile.ExtractToDirectory(new MemoryStream(InTwoPages()), PathOf("all"));
        File.Copy(FilingXml.SampleFiling, PathOf("all/p/filing.xml"));
        Write("all/opinion.xhtml", "<html><body>Opinia</body></html>");

        var outcome = ReadFile(PathOf("all"));

        Assert.Equal(["1234567890", Lei], outcome.Column("company").Distinct());
        Assert.Equal(Taken.All, outcome.Taken);
        Assert.Contains("opinion.xhtml: Passed over", Assert.Single(outcome.Messages.Trim().Split('\n')));
    }

    [Fact]
    public void Two_reports_in_a_package_are_not_blended()
    {
        var package = Package(("a.xhtml", Report(Facts("Assets=9"))), ("b.xhtml", Report(Facts("Assets=5 Equity=2"))));

        var outcome = ReadFile(Write("p.zip", package));

        Assert.Equal([9, null], Items(Assert.Single(outcome.Statements), "total_assets equity"));
        Assert.Contains("with other figures", outcome.Messages);
    }

    [Fact]
    public void A_damaged_page_is_named() => AssertRefused(
        ReadFile(Write("p.zip", Package(("r/a.xhtml", Text), ("r/b.xhtml", Text[..3000])))), "p.zip/p/reports/r/b.xhtml, line");

    [Fact]
    public void A_report_that_gives_nothing_says_why()
    {
        AssertRefused(ReadFile(Write("r.xhtml", Text[..^20])), "cut short");
        AssertRefused(ReadFile(Write("r.xhtml", Page("No tags"))), "no XBRL tags");
        AssertRefused(ReadFile(Write("r.xhtml", Page(Facts("Assets=1")))), "give its whole package");
        AssertRefused(ReadReport(Facts("own:Assets=1")), "IFRS taxonomy");
        AssertRefused(ReadReport(Facts("Assets=1", End + "+")), "has a dimension");
        AssertRefused(ReadReport(Facts("Assets=1") + $"<a {new string('b', 70_000)}='1'/>"), "at most 64 KB");
        AssertRefused(ReadFile(Write("r.xhtml", Page(string.Concat(Enumerable.Repeat(Facts("A=1"), 100_001))))), "at most 100000");
    }

    [Fact]
    public void A_declared_entity_is_not_expanded()
    {
        var outcome = ReadFile(Write("r.xhtml", "<!DOCTYPE html [<!ENTITY e '5'>]>" + Report(Facts("Assets=1&e; Equity=1"))));

        Assert.Null(outcome.Statements[0]["total_assets"]);
        Assert.Contains("'1&e;' in Assets (line 1)", outcome.Messages);
    }

    [Fact]
    public void Damage_anywhere_is_reported_and_never_thrown()
    {
        var random = new Random(7);
        for (var round = 0; round < 300; round++)
        {
            var bytes = Bytes(Text);
            bytes[random.Next(round % 2 == 0 ? 3500 : bytes.Length)] = "<>\"'&:-/9 "u8[random.Next(10)];

            var outcome = ReadFile(Write("r.xhtml", bytes));

            Assert.True(outcome.Statements.Length > 0 || outcome.Findings.Count > 0);
        }
    }

    [SharedDataFact]
    public void Each_of_ESMAs_valid_packages_gives_its_balance_sheet()
    {
        using var suite = ZipFile.OpenRead(SharedData.PathOf("data/xbrl/esef-valid-packages.zip"));
        var packages = suite.Entries.Where(entry => entry.Name.EndsWith(".zip", StringComparison.Ordinal)).ToList();

        Assert.Equal(67, packages.Count);
        Assert.All(packages, package =>
        {
            using var stream = package.Open();
            using var copy = new MemoryStream();
            stream.CopyTo(copy);
            var outcome = ReadFile(Write("p.zip", copy.ToArray()));

            Assert.Equal(Taken.All, outcome.Taken);
            Assert.Equal(["1659000", "1960000"], outcome.Column("total_assets"));
            Assert.Contains("Amounts are in EUR", outcome.Messages);
            Assert.DoesNotContain("Passed over", outcome.Messages);
        });
    }

    private static byte[] InTwoPages() => Package(
        ("r/a.xhtml", Text.Replace(Resources, "")),
        ("r/b.xhtml", Html[..Html.IndexOf("<head>", StringComparison.Ordinal)] + Resources + "</html>"),
        ("r/style.css", "a {}"));
}
