using FinDsl.Analysis.Explaining;

namespace FinDsl.Analysis.Tests.Explaining;

public class CostTests : WorkpaperTest
{
    private const string Grades = """
        points p = table a { < 1 -> 1  1 .. 2 -> 5  > 2 -> 2 }
        points q = table b { < 1 -> 3  >= 1 -> 4 }
        """;

    // With a = 0.5 and b = 0.25.
    [Theory]
    [InlineData("score = 1 + 2 * a - 3 * b", "b 0.75 Zero, a -1 Zero")]
    [InlineData("lower is better score = 1 + 2 * a - 3 * b", "a 1 Zero, b -0.75 Zero")]
    [InlineData("score = logistic(60 + 2 * a - 3 * b)", "b 0.75 Zero, a -1 Zero")]
    [InlineData("score = 10 * logistic(2 * a - 4 * b)", "b 2.3106 Zero, a -2.3106 Zero")]
    [InlineData(Grades + " score = weighted(10%: p, 90%: q)", "q 0.9 Best, p 0.4 Best")]
    [InlineData(Grades + " lower is better score = p + q", "p 0 Best, q 0 Best")]
    [InlineData(Grades + " points both = mean(p, q) score = 2 * both", "p 4 Best, q 1 Best")]
    [InlineData(Grades + " score = min(p, q)", "p 2 Best, q 0 Best")]
    [InlineData("score = min(a, 2) + table b { < 1 -> 0  1 .. 2 -> 4  > 2 -> 1 }", "b 4 Best, a 1.5 Best")]
    [InlineData("input g: number in 1 .. 6 derive 2 score = g + a + b", "g 4 Best, b -0.25 Zero, a -0.5 Zero")]
    [InlineData("ratio l = 2 * a - 3 * b score = logistic(l)", "b 0.75 Zero, a -1 Zero")]
    public void Each_factor_costs_what_it_alone_loses_against_its_yardstick(string members, string costs) =>
        Assert.Equal(costs, Costs(Explain("x,y\n0.5,0.25", ModelOf(members))));

    [Fact]
    public void Five_peers_make_their_median_the_yardstick()
    {
        const string Table = "sector,x,y\ntrade,1,9\ntrade,2,1\ntrade,4,2\ntrade,8,3\ntrade,9,\nservices,100,100";

        Assert.Equal("a 6 PeerMedian, b -9 Zero", Costs(Explain(Table, ModelOf("score = 2 * a + b"))));
    }

    [Fact]
    public void A_figure_set_against_the_best_period_is_at_best_one()
    {
        var model = ModelOf("ratio s = a / series_max(a) ratio d = series_min(b) / b score = mean(s, d)");

        Assert.Equal("s 0.375 Best, d 0.25 Best", Costs(Explain("company,period,x,y\nA,2023,1,6\nA,2024,4,3", model)));
    }

    [Fact]
    public void The_contributions_and_the_constant_of_a_logit_add_up_to_the_logit()
    {
        var paper = Explain("x,y\n0.5,0.25", ModelOf("score = logistic(1.5 + 2 * a - 3 * b)"));

        Assert.Equal((1.0, -0.75), (Contribution(paper, "a"), Contribution(paper, "b")));
        Assert.Equal((1.5, 1.75), (paper.Constant, paper.Argument));
    }

    [Fact]
    public void A_mean_of_the_known_values_shares_the_score_among_them()
    {
        var paper = Explain("x,y\n3,5", ModelOf("ratio c = roa score = 10 * mean_known(a, b, c)"));

        Assert.Equal((15.0, 25.0), (Contribution(paper, "a"), Contribution(paper, "b")));
    }

    private static double Contribution(Workpaper paper, string name) => Named(paper, name).Step.Term.Value;

    private static string Costs(Workpaper paper) =>
        string.Join(", ", paper.Costs.Select(cost => $"{cost.Step.Name} {Math.Round(cost.Amount, 4)} {cost.Against}"));
}
