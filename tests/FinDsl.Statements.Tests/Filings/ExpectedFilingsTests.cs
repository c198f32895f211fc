using System.Globalization;
using System.Xml.Linq;
using FinDsl.Statements.Filings;

namespace FinDsl.Statements.Tests.Filings;

public class ExpectedFilingsTests : FilingTest
{
    [SharedDataFact]
    public void Every_filing_gives_the_items_worked_out_apart()
    {
        var (header, files) = ExpectedFilings.Read("filings-items.csv");
        Assert.All(files, file =>
        {
            var outcome = ReadFile(SharedData.PathOf($"data/filings/{file.Key}"));
            Assert.Equal(Taken.All, outcome.Taken);
            for (var column = 1; column < header.Length; column++)
            {
                var (expected, actual) = (file.Select(row => row[column]), outcome.Column(header[column]));
                if (column <= 3)
                    Assert.Equal(expected, actual);
                else
                    Assert.Equal(expected.Select(Number), actual.Select(Number));
            }
        });
    }

    [SharedDataTheory]
    [InlineData("Inna", "Bilans", "Inna")]
    [InlineData("Inna", "RZiS", "Inna.Por", "RZiSPor")]
    [InlineData("Inna", "RZiS", "Inna.Kalk", "RZiSKalk")]
    [InlineData("Inna", "Przeplywy", "Posr", "PrzeplywyPosr")]
    [InlineData("Inna", "Przeplywy", "Bezp", "PrzeplywyBezp")]
    [InlineData("Mala", "Bilans", "Mala")]
    [InlineData("Mala", "RZiS", "Mala.Por", "RZiSPor")]
    [InlineData("Mala", "RZiS", "Mala.Kalk", "RZiSKalk")]
    [InlineData("Mikro", "Bilans", "Mikro")]
    [InlineData("Mikro", "RZiS", "Mikro")]
    [InlineData("Op", "Bilans", "Op")]
    [InlineData("Op", "RZiS", "Op")]
    public void Every_line_in_the_table_is_in_the_Ministrys_schema(string entity, string statement, string column, string? variant = null)
    {
        var schema = XDocument.Load(SharedData.PathOf($"data/xsd/Jednostka{entity}StrukturyDanychSprFin_v1-2.xsd"));
        var form = schema.Descendants().First(node => (string?)node.Attribute("name") == (variant ?? $"{statement}Jednostka{entity}"));

        Assert.Empty(Forms.Find(statement, column)!.Lines.Except(form.Descendants().Select(node => (string?)node.Attribute("name"))));
    }

    [SharedDataTheory]
    [InlineData("retyped_inna_w2_kalk_henpol-bankrupt-2025.xml", "0")]
    [InlineData("retyped_mikro_w2_isb-restructuring-2025.xml", "0")]
    public void Employment_is_not_the_answer_about_the_audit_beside_it(string file, string employees) =>
        Assert.Equal(employees, ReadFile(SharedData.PathOf($"data/filings/{file}")).Column("employees")[^1]);

    /// <summary>The filer's own total is the right value, so this checks which headings Forms.txt takes for whole.</summary>
    [SharedDataFact]
    public void A_real_filing_with_any_one_heading_zeroed_gives_the_same_figures_or_none()
    {
        string[] files = ["3m-poland", "trefl", "auchan", "elektrob", "mla-holding", "bwid-2019", "skons"];
        var paths = Directory.GetFiles(SharedData.PathOf("data/filings")).Where(path => files.Any(Path.GetFileName(path).Contains));
        Assert.All(paths, path =>
        {
            var document = XDocument.Load(path);
            var sound = Read(document.ToString())[0];
            foreach (var amount in document.Descendants().Where(IsHeadingsAmount).ToList())
            {
                var filed = amount.Value;
                amount.Value = "0";
                var read = Read(document.ToString())[0];
                amount.Value = filed;

                var rounding = 2 * sound["rounding_unit"];
                var wrong = Forms.Items.Where(item => Math.Abs((read[item] - sound[item]) ?? 0) > rounding);
                Assert.Empty(wrong.Select(item => $"{item}, with {amount.Parent!.Name.LocalName} zeroed"));
            }
        });

        static bool IsHeadingsAmount(XElement element) => element.Name.LocalName == "KwotaA"
            && element.ElementsAfterSelf().Elements().Any(under => under.Name.LocalName == "KwotaA" && (double)under != 0);
    }

    private static double Number(string text) => text.Length == 0 ? double.NaN : double.Parse(text, CultureInfo.InvariantCulture);
}
