using System.Text.RegularExpressions;

namespace FinDsl.Analysis.Tests.Reports;

public class OpeningTests : ReportTest
{
    private const string Graded = """
        model graded {
          source "Invented" lower is better
          points debt "Debt" = table debt_ratio { < 50% -> 0  >= 50% -> 6 }
          score = debt + sales / total_assets
          zones { < 4 -> A: safe "Accept"  4 .. 8 -> B: grey "Review"  > 8 -> C: distress "Refuse" }
          cap tiny at C when total_assets < 10 PLN "Tiny"
        }
        """;

    private const string Firms = """
        company,sales,total_assets,total_liabilities
        Sound,100,100,10
        Watched,100,100,60
        Refused,300,100,60
        Capped,1,1,0
        """;

    private static string Filing => Repository.PathOf("samples/filing.xml");

    [Fact]
    public void A_filing_has_both_years_figures_and_its_ratios_against_the_sector()
    {
        var figures = Section(Report(DossierOf(Filing)), "figures");

        // Its own lines, in thousands; and manufacturing's 1,626.6 billion of assets, with 894.7 of equity.
        Assert.Contains("PLN thousand | 2024 | 2023 | Change | Sales | 44,805 | 43,181 | +4% |", figures);
        Assert.Contains("Equity ratio | 46.0% | 48.6% | 55.0% |", figures);
    }

    [Fact]
    public void One_year_is_a_strip_with_each_model_s_AUC_and_no_chart_of_one_dot()
    {
        var page = Report(DossierOf(Filing));

        Assert.Matches(@"ine_pan_g \| 0\.80 \|", Section(page, "verdicts"));
        Assert.InRange(Regex.Count(page, "class=\"chart strip\""), 20, 40);
        Assert.DoesNotContain("<circle", page);
    }

    [Theory]
    [InlineData("Sound", 2)]
    [InlineData("Watched", 1)]
    [InlineData("Refused", 0)]
    public void The_mark_stands_in_the_score_s_zone_with_the_worst_on_the_left(string company, int third)
    {
        var mark = Regex.Match(Report(DossierOfTable(Firms, Graded), company), @"class=""marker"" d=""M([\d.]+)");

        Assert.Equal(third, (int)(double.Parse(mark.Groups[1].Value, null) / 280 * 3));
    }

    [Fact]
    public void Your_own_model_is_the_answer_and_nothing_is_weighed_against_zero()
    {
        var summary = Section(Report(DossierOfTable(Firms, Graded), "Watched"), "summary");

        Assert.Matches(@"^ ◆ Review graded, .*7\.000.*What weighs most Debt \(6\): costs 6", summary);
        Assert.DoesNotMatch("zero|manufacturers|models", summary);
    }

    [Fact]
    public void A_portfolio_is_ordered_by_your_model_s_final_zone_and_then_its_score() => Assert.Matches(
        @"\| Refused \| ▼ Refuse 9\.000 \| Capped \| ▼ Refuse 1\.000 \| Watched \| ◆ Review 7\.000 \| $",
        Section(Report(DossierOfTable(Firms, Graded)), "first"));

    [Fact]
    public void A_portfolio_under_the_library_is_ordered_by_the_rating_and_states_its_limits()
    {
        var page = Report(DossierOf(Repository.PathOf("samples/labelled/companies.csv")));
        var scores = Regex.Matches(Section(page, "first"), @"Grade \w (\d+)").Select(score => score.Groups[1].Value).ToList();

        Assert.Equal(25, scores.Count);
        Assert.Equal(scores.Order(StringComparer.Ordinal), scores);
        Assert.Contains("manufacturers of 2000 to 2013", Section(page, "summary"));
    }
}
