using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Tests.Validation;

public class BacktestTests : LabelledTest
{
    private const string Zoned = """
        model zoned { source "Invented" score = sales / total_assets zones { < 2 -> distress  2 .. 3 -> grey  > 3 -> safe } }
        model mirrored {
          source "Invented" lower is better score = -sales / total_assets zones { > -2 -> distress  -3 .. -2 -> grey  < -3 -> safe }
        }
        model backwards { source "Invented" score = -sales / total_assets }
        """;

    // Failed: 1, 1, 3 and one unscored. Survived: 1, 3, 4, 5. Of the 12 pairs, 8 are won and 3 tied.
    private const string Firms = """
        company,sector,failed,sales,total_assets
        a,trade,1,1,1
        b,trade,tak,1,1
        c,trade,TRUE,3,1
        d,trade,1,,1
        e,trade,0,1,1
        f,trade,nie,3,1
        g,services,false,4,1
        h,,0,5,1
        i,trade,,9,1
        """;

    [Fact]
    public void A_model_worse_than_chance_is_not_turned_round_and_one_without_zones_has_no_hit_rates()
    {
        var all = Measure(Write("firms.csv", Firms), Compile(Zoned));
        var row = Row(all, "backwards");

        Assert.Equal(2.5 / 12, row.Discrimination.Auc, 1e-12);
        Assert.All([row.Hits.Sensitivity, row.Hits.Specificity, row.Grey.Failed, row.BestCutoff], Assert.Null);
        Assert.Contains("worse than chance: backwards", Comments(all));
    }

    [Fact]
    public void A_sector_of_one_class_has_only_the_measures_that_exist()
    {
        var all = Measure(Write("firms.csv", Firms), Compile(Zoned), split: Split.Sector);
        var services = Row(all, "zoned", "services");

        Assert.Equal(
            [null, "trade", "services", "unknown"], all.Where(one => one.Contender.Id == "zoned").Select(one => one.Cohort.Sector));
        Assert.Equal(3.5 / 6, Row(all, "zoned", "trade").Discrimination.Auc, 1e-12);
        Assert.Equal((null, null, 1), (services.Discrimination, services.Hits.Sensitivity, services.Hits.Specificity));
        Assert.Contains("Sector services: there is one class only", Comments(all));
    }

    [Fact]
    public void The_baseline_shows_reversed_labels()
    {
        var all = Measure(Write("firms.csv", "failed,net_profit,total_assets\n1,5,9\n1,4,9\n0,1,9\n0,2,9\n"), Compile(""), "roa");

        Assert.Equal(0, Row(all, "roa").Discrimination.Auc);
        Assert.Contains("Check that 1 means failed", Comments(all));
    }

    private static string Comments(IReadOnlyList<Performance> all)
    {
        var league = new League(all, Language.English);
        return string.Join('\n', League.Remarks(league.Groups.First()).Concat(league.Warnings()));
    }
}
