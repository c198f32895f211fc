using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Ratings;

namespace FinDsl.Analysis.Tests.Ratings;

/// <summary>On the invented companies of the samples.</summary>
public class RatingTests : LabelledTest
{
    private const string Ratios = "roa equity_ratio receivable_days";

    public static TheoryData<string> Methods => [nameof(Method.Scorecard), nameof(Method.Curves)];

    [Fact]
    public void A_scorecard_has_the_weights_and_errors_of_statsmodels()
    {
        var factors = Rate(Labelled, Ratios, new(Method.Scorecard)).Findings;

        Assert.Equal([-0.06, -0.032, -0.015, 0.022, 0.032, 0.071, 0.108], factors[0].Binning.Cuts);
        AssertNear([1.23780367, 1.12826145, 0.14403515], factors.Select(one => one.Binning.InformationValue), 1e-8);
        AssertNear([0.77943226, 0.78056584, 1.05512728], factors.Select(one => one.Weight.Value), 1e-4);
        AssertNear([0.15241615, 0.19084174, 0.4473488], factors.Select(one => one.StandardError.Value), 1e-4);
    }

    [Fact]
    public void Curves_have_the_points_that_SciPy_finds()
    {
        var factors = Rate(Labelled, "roa equity_ratio", new(Method.Curves)).Findings;

        Assert.Equal([0, 5, 17.7, 29.6, 36.8, 47.2, 53.5, 58.8, 63.5, 64.9], factors[0].Rule.Points[..^1]);
        Assert.Equal([0, 3.8, 14.3, 23.1, 27.1, 31, 37, 44.1, 50.5, 52.1, 53.5], factors[1].Rule.Points[..^1]);
        AssertNear([0.63880192, 0.49248977], factors.Select(one => one.Weight.Value), 1e-4);
        AssertNear([0.15571809, 0.16163113], factors.Select(one => one.StandardError.Value), 1e-4);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_file_gives_each_company_the_score_and_the_grade_that_were_measured(string method)
    {
        var study = Rate(Labelled, Ratios, new(Enum.Parse<Method>(method), Grades: 5));

        var (results, ours) = (ScoreAll(study), Row(Measure(Labelled, Compile(TextOf(study))), "ours"));

        AssertNear(study.Scores, results.Select(result => result.Score.Value), 1e-9);
        Assert.Equal(study.Grades.Select(grade => (grade.Name, grade.Count)), ours.Zones.Select(zone => (zone.Zone.Name, zone.Count)));
        Assert.Equal(5, ours.Zones.Select(zone => zone.Count.Rate).Distinct().Count());
        Assert.Equal(ours.Zones.OrderBy(zone => zone.Count.Rate), ours.Zones);
        Assert.Equal(method == nameof(Method.Scorecard), results.All(result => double.IsInteger(result.Score.Value)));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_long_run_rate_moves_all_scores_alike_and_keeps_the_scale(string method)
    {
        var plain = ScoreAll(Rate(Labelled, Ratios, new(Enum.Parse<Method>(method))));
        var calibrated = ScoreAll(Rate(Labelled, Ratios, new(Enum.Parse<Method>(method), Rate: 0.015)));

        // Half a point is 1.7% of the odds.
        Assert.Equal(59 / 400.0, plain.Average(result => result.Outputs["pd"].Value), 0.018 * 59 / 400);
        Assert.Equal(0.015, calibrated.Average(result => result.Outputs["pd"].Value), 0.018 * 0.015);
        Assert.Single(calibrated.Zip(plain, (a, b) => Math.Round(a.Score.Value - b.Score.Value, 6)).Distinct());
        Assert.All(calibrated, result =>
            Assert.Equal(result.Score.Value, 600 + 20 * Math.Log2((1 / result.Outputs["pd"].Value - 1) / 50), 1e-9));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_company_with_a_blank_is_scored_with_a_caution_and_one_with_nothing_is_not(string method)
    {
        var model = Compile(TextOf(Rate(Labelled, Ratios, new(Enum.Parse<Method>(method)))))["ours"];

        var partial = model.Evaluate(new Statement { ["net_profit"] = 5, ["total_assets"] = 100 });
        var empty = model.Evaluate(new Statement { ["total_assets"] = 100 });

        Assert.Equal((Status.Ok, "caution:blank_factors"), (partial.Status, partial.Notes.Single().ToString()));
        Assert.Equal((Status.NotComputable, null), (empty.Status, empty.Outputs["pd"]));
    }

    [Fact]
    public void More_grades_than_the_sample_bears_are_refused_with_the_number_that_it_does()
    {
        var obstacle = Assert.Throws<FitException>(() => Rate(Labelled, "receivable_days", new(Method.Scorecard, Grades: 9)));

        // One factor of five bins gives five scores.
        Assert.Equal("Use --grades 5, or add companies.", obstacle.Advice.English);
    }

    private static void AssertNear(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < tolerance);

    private static Verdict[] ScoreAll(RatingStudy study)
    {
        var models = Compile(TextOf(study));
        var results = models["ours"].Evaluate(Read(Labelled, models, models.Vocabulary, reading => reading).Single().Table);
        return [.. Enumerable.Range(0, results.Count).Select(row => results[row])];
    }
}
