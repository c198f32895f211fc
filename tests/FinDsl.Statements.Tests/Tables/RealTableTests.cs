using FinDsl.Models;

namespace FinDsl.Statements.Tests.Tables;

public class RealTableTests : TableTest
{
    [SharedDataFact]
    public void Jutrzenka_as_printed_scores_as_the_clean_file_does()
    {
        double?[] Scores(string file) => [.. ReadFor([Kowalak.Model], [Table(file)]).Results(Kowalak.Model).Select(result => result.Score)];

        Assert.Equal(14, Scores("jutrzenka-clean.csv").Count(score => score is not null));
        Assert.Equal(Scores("jutrzenka-clean.csv"), Scores("jutrzenka-as-printed.tsv"));
    }

    [SharedDataFact]
    public void Wawel_s_three_statements_merge_and_its_typing_error_is_named()
    {
        var outcome = ReadFiles(
            [Table("wawel-bilans.csv"), Table("wawel-rpp.csv"), Table("wawel-rzis.csv")], new() { Company = "Wawel", Unit = 1000 });

        Assert.Subset(
            Figures(outcome)[0].Split(' ').ToHashSet(),
            new HashSet<string> { "2018", "sales=559164000", "cost_of_goods_sold=347731000", "net_profit=77256000",
                "total_assets=773675000" });
        Assert.Contains("row 4, column 1. Kapitał podstawowy: '7 49' is not a number", outcome.Messages);
    }

    [SharedDataFact]
    public void A_portal_s_panel_merges_with_its_banks_marked_and_its_doubtful_columns_unused()
    {
        var outcome = ReadFiles(
            [Table("biznesradar-panel-bilans.csv"), Table("biznesradar-panel-zysk.csv"), Table("biznesradar-panel-przeplywy.csv")]);
        string Of(string company, string year, string item) =>
            outcome.Rows.Single(row => row["company"] == company && row["period"] == year)[item];

        Assert.Equal(Taken.All, outcome.Taken);
        Assert.Equal(("204533", "167714", "30735"),
            (Of("06N", "2004", "equity"), Of("06N", "2004", "sales"), Of("06N", "2004", "operating_cash_flow")));
        Assert.Equal(("", ""), (Of("06N", "2004", "trade_payables"), Of("06N", "2004", "long_term_loans")));
        Assert.Equal(("finance", "-5898000"), (Of("PKO", "2024", "sector"), Of("PKO", "2024", "operating_cash_flow")));
    }

    private static string Table(string name) => SharedData.PathOf("data/tables/" + name);
}
