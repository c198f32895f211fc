using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Tests.Explaining;

namespace FinDsl.Analysis.Tests.Reports;

public class PolicyReportTests : ReportTest
{
    private const string PredictionAndCheck = """
        input x: number
        model forecast { source "Invented" score = x zones { < 1 -> distress  >= 1 -> safe } }
        model screen { source "Invented" purpose check score = x zones { < 5 -> distress  >= 5 -> safe } }
        """;

    // Every score is 90, in the zone A.
    private Dossier Applicants => DossierOfTable(
        $"""
        company,period,{PolicyTest.Header}
        Late,2022,1,good,small,,0,1000000,0
        Late,2023,1,good,small,0,0,1000000,
        Late,2024,1,good,small,0,45,1000000,0
        Later,2024,1,good,small,0,120,1000000,0
        Sound,2024,1,good,small,0,0,8000000,25000
        Silent,2024,1,good,small,,0,1000000,0
        """,
        PolicyTest.Policy);

    [Fact]
    public void A_company_has_its_caps_and_outputs_year_by_year()
    {
        var page = Report(Applicants, "Late");
        var decisions = Section(page, "decisions");

        Assert.Contains("Zone of the score | ▲ Strong | ▲ Strong | ▲ Strong |", decisions);
        Assert.Contains("– A cap cannot be decided: In default. Missing: Tax arrears (tax_arrears) | none | Paying late |", decisions);
        Assert.Contains("Final zone | – | ▲ Strong | ◆ Fair | pd | – | 0.03% | 3% |", decisions);
        Assert.Contains("Limit | – | – Missing: Pledge (pledge) | 30,000 zł | in_default | – | no | no |", decisions);
        Assert.Contains("! Capped at Fair (2024)", Section(page, "trends"));
        Assert.Contains("The score alone gives Strong (safe). The cap late lowers it to Fair (grey).", Section(page, "working"));
        Assert.Matches(@"management \| 2024 \| Good \| given in \S*firms.csv, D4", Section(page, "working"));
    }

    [Fact]
    public void A_result_that_a_cap_leaves_open_still_has_its_working() => Assert.Contains(
        "unknown; it would allow no better than Bad. SO THERE IS NO RESULT", Section(Report(Applicants, "Silent"), "working"));

    [Fact]
    public void A_portfolio_counts_what_each_cap_decided_and_totals_the_amounts()
    {
        var page = Report(Applicants);

        Assert.Contains("Paying late late | Fair | 2 | 1 | 0 | In default defaulted | Bad | 1 | 1 | 1 |", Section(page, "caps"));
        Assert.Contains(
            "All | 4 | 855,000 zł blank: 1 | Bad | 1 | 0 zł | Fair | 1 | 30,000 zł | Strong | 1 | 825,000 zł |", Section(page, "totals"));
    }

    [Theory]
    [InlineData("", "zones", "checks")]
    [InlineData("A", "verdicts", "checks")]
    [InlineData("A", "trends", "check-trends")]
    public void Checks_stand_apart_from_predictions(string only, string predictions, string checks)
    {
        var page = Report(DossierOfTable("company,period,x\nA,2023,1\nA,2024,2\nB,2024,0", PredictionAndCheck), only == "" ? null : only);
        (bool, bool) Models(string id) => (Section(page, id).Contains("forecast"), Section(page, id).Contains("screen"));

        Assert.Equal(((true, false), (false, true)), (Models(predictions), Models(checks)));
        Assert.StartsWith(" Checks These do not predict failure", Section(page, "checks"));
    }
}
