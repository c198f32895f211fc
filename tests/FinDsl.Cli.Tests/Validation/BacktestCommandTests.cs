namespace FinDsl.Cli.Tests.Validation;

public class BacktestCommandTests : ValidationTest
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

    [Theory]
    [InlineData("zoned", 3.5)]
    [InlineData("mirrored", -3.5)]
    public void Each_column_holds_what_is_worked_out_on_paper(string model, double cutoff)
    {
        var outcome = Small();

        (string Column, double Value)[] expected =
        [
            ("rows", 8), ("scored", 7), ("auc", 9.5 / 12), ("gini", 7.0 / 12), ("ks", 0.5), ("sensitivity", 2.0 / 3), ("specificity", 0.75),
            ("balanced_accuracy", 17.0 / 24), ("best_cutoff", cutoff), ("grey_failed", 1.0 / 3), ("grey_survived", 0.25),
            ("unscored_failed", 0.25), ("unscored_survived", 0),
        ];
        Assert.All(expected, one => Assert.Equal(one.Value, Number(Row(outcome, model), one.Column).Value, 1e-12));
        Assert.Equal(0, outcome.Code);
        Assert.Contains("Left out for a blank label: 1 row.", outcome.Error);
        Assert.Contains("too few failures (4)", outcome.Error);
        Assert.Contains("worse than chance: backwards", outcome.Error);
    }

    [Fact]
    public void A_ratio_takes_its_direction_from_the_sample_and_the_baseline_comes_once()
    {
        var outcome = Backtest(Labelled, "--ratio", "debt_ratio", "--ratio", "equity_ratio");
        var (debt, equity) = (Row(outcome, "debt_ratio"), Row(outcome, "equity_ratio"));

        Assert.Equal(["debt_ratio", "equity_ratio", "roa"], outcome.Column("model"));
        Assert.Equal(Number(equity, "auc").Value, Number(debt, "auc").Value, 1e-9);
        Assert.Equal(1 - Number(equity, "best_cutoff").Value, Number(debt, "best_cutoff").Value, 1e-9);
        Assert.Contains("have the higher values: debt_ratio.", outcome.Error);
        Assert.Equal(["roa"], Backtest(Labelled, "--ratio", "roa").Column("model"));
    }

    [Fact]
    public void A_file_of_ratios_needs_no_model() => Assert.Equal(
        ["stock", "roa"],
        Backtest(Labelled, "--models", Write("own.fin", "ratio stock = inventory / sales"), "--ratio", "stock").Column("model"));

    [Fact]
    public void The_columns_are_fixed() => Assert.Equal(
        "model,sector,rows,scored,auc,auc_low,auc_high,gini,ks,sensitivity,specificity,balanced_accuracy,best_cutoff,"
            + "grey_failed,grey_survived,unscored_failed,unscored_survived,"
            + "period,failed,default_rate,mean_pd,jeffreys_p,brier,capped,against,shared_rows,auc_difference,delong_p",
        Run("backtest", Labelled, "--label", "failed", "--ratio", "roa", "--format", "csv").Lines[0].TrimEnd());

    [Theory]
    [InlineData("0\n0", "failed", "holds one class only, and both are needed. Add companies that failed, labelled 1.")]
    [InlineData("1\n1", "failed", "Add companies that survived, labelled 0.")]
    [InlineData("\n", "failed", "No row has a label in 'failed'.")]
    [InlineData("0\n1", "sales", "--label needs a column of its own")]
    public void Labels_that_measure_nothing_are_refused(string labels, string column, string message)
    {
        var table = Write("firms.csv", "sales,total_assets,failed\n" + string.Concat(labels.Split('\n').Select(one => $"1,2,{one}\n")));

        AssertRefused(Run("backtest", table, "--label", column, "--ratio", "asset_turnover"), message);
    }

    [Fact]
    public Task The_table_ranks_models_against_the_baseline() =>
        Verify(Run("backtest", Labelled, "--label", "failed", "-m", "poznanski", "-m", "quick_test", "-m", "altman_1968").ToString());

    [Fact]
    public void The_page_has_two_charts_for_each_contender_and_keeps_text_as_text()
    {
        var table = Write("firms.csv", File.ReadAllText(Labelled).Replace(",failed,", ",<b>,"));

        var outcome = Run("backtest", table, "--label", "<b>", "-m", "poznanski", "--lang", "pl", "-o", PathOf("page.html"));
        var page = File.ReadAllText(PathOf("page.html"));

        Assert.Equal(0, outcome.Code);
        Assert.Equal(4, page.Split("id=\"discrimination\"")[1].Split("</section>")[0].Split("role=\"img\"").Length - 1);
        Assert.Contains("etykieta: &lt;b&gt;", page);
        Assert.DoesNotContain("NaN", page);
    }

    [Fact]
    public void Each_sector_gets_a_row_and_a_measure_that_does_not_exist_is_empty()
    {
        var outcome = Small("-m", "zoned", "--by", "sector");

        Assert.Equal(["", "trade", "services", "unknown"], outcome.Column("sector"));
        Assert.Null(Number(Row(outcome, "zoned", "services"), "auc"));
        Assert.Contains("Sector services: there is one class only", outcome.Error);
    }

    [Fact]
    public void By_zone_gives_each_zone_s_failures_from_the_best_and_counts_its_caps()
    {
        const string Policy = """
            model policy {
              source "Invented"
              score = sales / total_assets
              zones { < 2 -> C: distress  2 .. 3 -> B: grey  > 3 .. 100 -> A: safe  > 100 -> AA: safe }
              cap large at B when sales > 4.5 PLN "Large"
              ratio pd = table zone { AA, A -> 1%  B -> 25%  C -> 50% }
              output pd
            }
            """;

        var outcome = Backtest(Write("firms.csv", Firms), "--models", Write("policy.fin", Policy), "--by", "zone");

        Assert.Equal(["AA", "A", "B", "C"], outcome.Column("zone"));
        Assert.Equal(["0", "1", "3", "3"], outcome.Column("rows"));
        Assert.Equal(["0", "0", "1", "2"], outcome.Column("failed"));
        Assert.Equal([null, 0, 1.0 / 3, 2.0 / 3], outcome.Rows.Select(row => Number(row, "default_rate")));
        Assert.Equal(["", "0.01", "0.25", "0.5"], outcome.Column("mean_pd"));
        Assert.Equal(["0", "0", "1", "0"], outcome.Column("capped"));

        // The regularised incomplete beta function at 1/2, with 5/2 and 3/2, is 1/2 - 2 / (3 pi).
        Assert.Equal(0.5 - 2 / (3 * Math.PI), Number(outcome.Rows[3], "jeffreys_p").Value, 1e-12);
    }

    [Fact]
    public void By_period_gives_a_row_for_each_year_in_order()
    {
        const string Years = "company,period,failed,sales,total_assets\n"
            + "a,2024-06-30,1,1,1\nb,2024-12-31,0,2,1\nc,2023,1,3,1\nd,2023,0,2,1\ne,2023,0,4,1\nf,,0,4,1";

        var outcome = Backtest(Write("firms.csv", Years), "--models", Write("models.fin", Zoned), "-m", "zoned", "--by", "period");

        Assert.Equal(["", "2023", "2024", "unknown"], outcome.Column("period"));
        Assert.Equal(["0.75", "0.5", "1", ""], outcome.Column("auc"));
        Assert.Contains("No row names its period", Small("--by", "period").Error);
    }

    [Fact]
    public Task The_table_by_zone_tests_a_probit_s_probabilities() =>
        Verify(Run("backtest", Labelled, "--label", "failed", "-m", "zmijewski", "--by", "zone").ToString());

    private Outcome Small(params string[] more) => Backtest(Write("firms.csv", Firms), ["--models", Write("models.fin", Zoned), .. more]);
}
