using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Tests.Validation;

public class CalibrationTests : LabelledTest
{
    private const string Models = """
        model stated {
          source "Invented" score = roa zones { < 0 -> loss: distress  >= 0 -> profit: safe }
          ratio pd = logistic(-1 - 12 * roa) output pd
        }
        model of_failure { source "Invented" lower is better score = logistic(-1 - 12 * roa) }
        model of_survival { source "Invented" score = logistic(1 + 12 * roa) }
        model in_percent { source "Invented" score = roa  ratio pd = 100 * logistic(-1 - 12 * roa) output pd }
        model plain { source "Invented" score = roa zones { < 0 -> distress  >= 0 -> safe } }
        """;

    [Theory]
    [InlineData("stated")]
    [InlineData("of_failure")]
    [InlineData("of_survival")]
    public void The_mean_Jeffreys_test_and_Brier_score_are_those_of_SciPy_and_scikit_learn(string model)
    {
        var all = Measure(Labelled, Compile(Models));
        var calibration = Row(all, model).Calibration;

        Assert.Equal(0.21995805720297848, calibration.MeanPd, 1e-12);
        Assert.Equal(0.9998695880999406, calibration.Jeffreys, 1e-10);
        Assert.Equal(0.11172472761804432, calibration.Brier, 1e-12);
        Assert.Contains($"{model} predicts 22.0% failures where 14.8% failed, so its probabilities are too high", Warnings(all));
    }

    [Fact]
    public void Each_zone_has_its_own_test_and_interval()
    {
        var loss = Row(Measure(Labelled, Compile(Models)), "stated").Zones[1];

        Assert.Equal(("loss", new FailureCount(116, 37)), (loss.Zone.Name, loss.Count));
        Assert.Equal(0.925510472014229, loss.Calibration.Jeffreys, 1e-10);
        Assert.Equal(0.23940842354155803, loss.Count.Interval.Low, 1e-10);
        Assert.Equal(0.40742962058053794, loss.Count.Interval.High, 1e-10);
    }

    [Fact]
    public void What_is_no_probability_is_not_tested_as_one()
    {
        var all = Measure(Labelled, Compile(Models));

        Assert.Equal((null, null), (Row(all, "plain").Calibration, Row(all, "in_percent").Calibration));
        Assert.Contains("the output pd of in_percent is not always between 0 and 1", Warnings(all));
    }

    // With so many rows the posterior is normal, and the rate two standard errors above the observed one has 97.7% below it.
    [Fact]
    public void The_test_holds_on_ten_million_rows() => Assert.Equal(
        0.97725, new FailureCount(10_000_000, 500_000).ChanceOfAtMost(0.05 + 2 * Math.Sqrt(0.05 * 0.95 / 1e7)), 0.0002);

    [Fact]
    public void Zones_in_the_wrong_order_are_named() => Assert.Contains(
        "in turned, more fail in the zone safe (31.9%) than in the worse zone distress (7.7%)",
        Warnings(Measure(Labelled, Compile("""model turned { source "x" score = -roa zones { <= 0 -> distress  > 0 -> safe } }"""))));

    [Fact]
    public void The_paired_test_is_that_of_pROC_on_the_rows_that_both_models_score()
    {
        var models = Compile("""
            model coarse { source "x" score = if sales >= 20_000_000 PLN then round(equity_ratio, 0.1) else undefined "Small" }
            model turned { source "x" lower is better score = -roa }
            """);

        var all = Measure(Labelled, models);
        var test = Row(all, "coarse").AgainstLeader;

        Assert.Equal(("turned", 92, null), (test.Rival, test.Count.Rows, Row(all, "turned").AgainstLeader));
        Assert.Equal(0.745887445887 - 0.765367965368, test.Difference, 1e-11);
        Assert.Equal(0.801428502837, test.P, 1e-11);
    }

    private static string Warnings(IReadOnlyList<Performance> all) => string.Join('\n', new League(all, Language.English).Warnings());
}
