using System.Globalization;
using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Ratings;
using FinDsl.Compiler;

namespace FinDsl.Analysis.Tests.Ratings;

/// <summary>On seeded samples whose truth is known.</summary>
public class DrawnSampleTests : LabelledTest
{
    private const string Declarations = """
        input good: number  input bad: number  input noise: number  input owes: yes_no  input size: money
        category boss { fine poor other alias "unknown" rare absent }
        """;

    public static TheoryData<string> Methods => RatingTests.Methods;

    [Theory]
    [MemberData(nameof(Methods))]
    public void Numbers_amounts_answers_and_blanks_get_the_points_that_they_were_drawn_with(string method)
    {
        var study = Rate(Draw(6000), "good bad size owes boss", new(Enum.Parse<Method>(method)), Declarations);
        var compilation = FinCompiler.Compile(new FinSource("own.fin", Declarations), new FinSource("ours.fin", TextOf(study)));
        double PointsOf(int factor, double value) => study.Findings[factor].Rule.For(value) / 20 * Math.Log(2);

        // A bin holds the mean of a stretch, so the slope is taken over many values.
        double SlopeOf(int factor) => Enumerable.Range(0, 21).Average(x => PointsOf(factor, x / 10.0) - PointsOf(factor, -x / 10.0)) / 2;

        Assert.Empty(compilation.Diagnostics);
        Assert.Equal(1, SlopeOf(0), 0.2);
        Assert.Equal(-1, SlopeOf(1), 0.2);
        Assert.Equal(-1, PointsOf(1, double.NaN) - PointsOf(1, 0), 0.5);
        Assert.Equal(0.8, PointsOf(2, 900_000) - PointsOf(2, 100_000), 0.4);
        Assert.Equal(-1.5, PointsOf(3, 1) - PointsOf(3, 0), 0.3);
        Assert.Equal(-1, PointsOf(4, 1) - PointsOf(4, 0), 0.3);
    }

    [Theory]
    [InlineData(1, 300)]
    [InlineData(2, 700)]
    [InlineData(3, 2500)]
    public void Bins_are_monotone_and_large_enough_and_so_are_curves(int seed, int rows)
    {
        foreach (var method in new[] { Method.Scorecard, Method.Curves })
        {
            var study = Rate(Draw(rows, seed), "good bad noise size", new(method), Declarations);
            static bool IsMonotone(double[] values) =>
                values.Order().SequenceEqual(values) || values.OrderDescending().SequenceEqual(values);

            Assert.All(study.Findings, one =>
            {
                Assert.True(IsMonotone([.. one.Binning.Counts[..^1].Select(bin => bin.Rate.Value)]));
                Assert.True(one.Rule is null || IsMonotone(one.Rule.Points[..^1]));
                Assert.All(one.Binning.Counts[..^1], bin => Assert.InRange(bin.Rows, Math.Max(20, 0.03 * rows), rows));
            });
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Selection_takes_the_strongest_factors(string method)
    {
        var study = Rate(Draw(2000), "noise good size bad", new(Enum.Parse<Method>(method), MostFactors: 2), Declarations);

        Assert.Equal([false, true, false, true], study.Findings.Select(one => one.Weight is not null));
        Assert.All(study.FoldRatings, fold => Assert.Equal([1, 3], fold.Factors.Select(factor => factor.Place)));
    }

    [Fact]
    public void The_best_of_forty_noises_does_not_look_sound_as_it_is_selected_inside_each_fold()
    {
        var (random, names) = (new Random(1), Enumerable.Range(0, 40).Select(index => $"x{index}").ToList());
        var rows =
            Enumerable.Range(0, 600).Select(row => $"{(row % 5 == 0 ? 1 : 0)},{string.Join(',', names.Select(_ => random.Next(1000)))}");
        var table = Write("firms.csv", string.Join('\n', rows.Prepend($"failed,{string.Join(',', names)}")));

        var study = Rate(table, string.Join(' ', names), new(Method.Scorecard, MostFactors: 6), string.Concat(names.Select(Input)));

        Assert.InRange(study.OwnRanking.Auc, 0.65, 1);
        Assert.InRange(study.HeldBackRanking.Auc, 0.4, 0.56);
        Assert.Contains(StudyWording.NoBetterThanChance, study.Warnings());
        static string Input(string name) => $"input {name}: number\n";
    }

    [Fact]
    public void A_large_sample_takes_its_short_cuts_to_the_same_weights()
    {
        var small = File.ReadAllLines(Draw(3000));
        var large = Write("large.csv", string.Join('\n', [small[0], .. Enumerable.Repeat(small[1..], 22).SelectMany(copy => copy)]));
        const string Conditions = Declarations + " condition sound = good > 0  condition weak = bad > 0";

        var once = Rate(Draw(3000), "owes sound weak", new(Method.Scorecard), Conditions).Findings;
        var often = Rate(large, "owes sound weak", new(Method.Scorecard), Conditions).Findings;

        Assert.All(once.Zip(often), pair =>
        {
            Assert.Equal(pair.First.Weight.Value, pair.Second.Weight.Value, 1e-4);
            Assert.Equal(pair.First.StandardError.Value / Math.Sqrt(22), pair.Second.StandardError.Value, 0.0005);
        });
    }

    [Fact]
    public void An_answer_that_nobody_gave_is_named_and_gets_the_average_company_s_points()
    {
        var study = Rate(Draw(2000), "good boss", new(Method.Scorecard), Declarations);
        var boss = study.Findings[1];

        Assert.Contains(study.Warnings(), warning => warning.English.StartsWith("The bin 'rare, absent' of boss has only 3 rows"));
        Assert.InRange(boss.Rule.For(4), 0, boss.Rule.ForUnknown);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_rare_flag_alone_makes_two_grades_and_its_examples_keep_to_its_range(string method)
    {
        const string Flag = "input flag: number in 0 .. 1";
        var rows = Enumerable.Range(0, 3000).Select(row => row < 70 ? $"{row % 2},1" : $"{(row % 10 == 0 ? 1 : 0)},0");

        var study = Rate(Write("firms.csv", string.Join('\n', rows.Prepend("failed,flag"))), "flag", new(Enum.Parse<Method>(method)), Flag);

        Assert.Equal([2930, 70], study.Grades.Select(grade => grade.Count.Rows));
        Assert.Equal(0.5, study.Findings[0].Binning.Counts[1].Rate);
        Assert.Empty(FinCompiler.Compile(new FinSource("ours.fin", Flag + TextOf(study))).Diagnostics);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_required_factor_has_no_points_for_a_blank(string method)
    {
        var options = new RatingOptions(Enum.Parse<Method>(method)) { Required = ["bad", "owes"] };
        var model = Compile(Declarations + "\n" + TextOf(Rate(Draw(2000), "good bad owes", options, Declarations)))["ours"];

        Assert.Equal(Status.Ok, model.Evaluate(new Statement { ["bad"] = 0, ["owes"] = 1 }).Status);
        Assert.Contains("missing:bad", string.Join(' ', model.Evaluate(new Statement { ["good"] = 0, ["owes"] = 1 }).Notes));
        Assert.Null(model.Evaluate(new Statement { ["good"] = 0, ["bad"] = 1 }).Score);
    }

    [Fact]
    public void A_bin_with_no_failure_does_not_run_away_with_the_points()
    {
        var rows = Enumerable.Range(0, 320).Select(row => row < 24 ? "0,yes" : $"{(row % 14 == 0 ? 1 : 0)},no");

        var study = Rate(Write("firms.csv", string.Join('\n', rows.Prepend("failed,owes"))), "owes", new(Method.Scorecard), Declarations);

        // Half a failure in 25 rows has odds of 49, against 13 for the rest, which is 38 points.
        Assert.InRange(study.Findings[0].Rule.Points.Max(), 10, 38);
    }

    [Fact]
    public void A_value_that_a_table_could_not_list_is_refused() => Assert.Contains(
        "boss has a value named 'unknown'",
        Assert.Throws<FitException>(() =>
            Rate(Draw(300), "boss", new(Method.Curves), Declarations.Replace("other alias \"unknown\"", "unknown"))).Message);

    /// <summary>
    /// The log-odds of survival are 2.5 + good - bad + size in millions, less 1.5 for owing, and 1 for a poor boss or a blank.
    /// </summary>
    private string Draw(int rows, int seed = 1)
    {
        var random = new Random(seed);
        double Normal() => Math.Round(Enumerable.Range(0, 12).Sum(_ => random.NextDouble()) - 6, 3);
        string Row(int row)
        {
            var (good, bad, size, owes) =
                (Normal(), random.Next(10) == 0 ? (double?)null : Normal(), random.Next(1_000_000), random.Next(5) == 0);
            var boss = row < 3 ? "rare" : random.GetItems(["fine", "fine", "poor", "unknown"], 1)[0];
            var logOdds = 2.5 + good - (bad ?? 1) + size / 1e6 - (owes ? 1.5 : 0) - (boss == "poor" ? 1 : 0);
            var failed = random.NextDouble() < 1 / (1 + Math.Exp(logOdds));
            return string.Create(CultureInfo.InvariantCulture, $"{failed},{good},{bad},{Normal()},{size},{(owes ? "tak" : "nie")},{boss}");
        }
        return Write("firms.csv", string.Join('\n', Enumerable.Range(0, rows).Select(Row).Prepend("failed,good,bad,noise,size,owes,boss")));
    }
}
