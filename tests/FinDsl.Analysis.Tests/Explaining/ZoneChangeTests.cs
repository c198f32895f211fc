using FinDsl.Analysis.Explaining;
using FinDsl.Reasoning;

namespace FinDsl.Analysis.Tests.Explaining;

public class ZoneChangeTests : WorkpaperTest
{
    private const string AtOne = " zones { < 1 -> distress  >= 1 -> safe }";

    // With a = 0.5 and b = 0.25. Each bound is worked out by hand from the formula.
    [Theory]
    [InlineData("score = 2 * a - b" + AtOne, "up", 0.625, true, "safe")]
    [InlineData("score = 4 * a - b" + AtOne, "down", 0.3125, false, "distress")]
    [InlineData("score = b - 3 * a" + AtOne, "down", -0.25, true, "safe")]
    [InlineData("score = 0.001 * a + b" + AtOne, "up", 750, true, "safe")]
    [InlineData("score = a + b zones rounded to 0.1 { <= 0.9 -> distress  >= 1 -> safe }", "up", 0.7, true, "safe")]
    [InlineData("score = logistic(a + b) zones { <= 0.8 -> distress  > 0.8 -> safe }", "up", 1.1362943611, true, "safe")] // ln 4 - b
    [InlineData("score = b + table a { < 2 -> 0  2 .. 3 -> 0.5  > 3 -> 1 }" + AtOne, "up", 3, false, "safe")]
    [InlineData("score = b + table a rounded to 1 { <= 45 -> 0  >= 46 -> 1 }" + AtOne, "up", 45.5, true, "safe")]
    [InlineData("score = b + table a { < 70 -> 0  70 .. 70.001 -> 1  > 70.001 -> 0 }" + AtOne, "up", 70, true, "safe")]
    [InlineData("score = b + (if a = 7 then 1 else 0)" + AtOne, "up", 7, true, "safe")]
    [InlineData("score = b + min(a, 0.8)" + AtOne, "up", 0.75, true, "safe")]
    [InlineData("score = b + abs(a)" + AtOne, "down", -0.75, true, "safe")]
    [InlineData("score = b / a" + AtOne, "down", 0.25, true, "safe")]
    [InlineData("lower is better score = a + b zones { < 1 -> safe  >= 1 -> distress }", "up", 0.75, true, "distress")]
    public void The_bound_is_that_of_the_formula(string members, string side, double bound, bool inclusive, string zone)
    {
        var lever = LeverOf(Explain("x,y\n0.5,0.25", ModelOf(members)), "a");
        var turn = side == "up" ? lever.Up : lever.Down;

        Assert.Equal(bound, turn.Value, 1e-9);
        Assert.Equal((inclusive, zone), (turn.Inclusive, turn.Zone.Name));
    }

    [Theory]
    [InlineData("score = b + min(a, 0.7)")]
    [InlineData("score = b + table a { < 2 -> 0  >= 2 -> 0.7 }")]
    [InlineData("score = b + 0.7 * logistic(a)")]
    [InlineData("score = b - sqrt(a)")]
    public void It_says_when_no_value_would_do(string score)
    {
        var lever = LeverOf(Explain("x,y\n0.5,0.25", ModelOf(score + AtOne)), "a");

        Assert.Equal((0.5, null, null), (lever.Step.Value, lever.Down, lever.Up));
    }

    [Fact]
    public void Scoring_again_at_each_bound_gives_the_new_zone_and_just_short_of_it_the_old_one()
    {
        var model = ModelOf("""
            points p = table a rounded to 0.1 { < 0 -> 0  0 .. 1.1 -> 2  1.2 .. 2 -> 5  > 2 -> 1 }
            score = 10 * logistic(0.7 * p + 0.9 * min(b, 1.5) - 2)
            zones rounded to 1 { <= 3 -> distress  4 .. 7 -> grey  >= 8 -> safe }
            """);
        var random = new Random(5);
        var rows = Enumerable.Range(0, 100).Select(_ => (X: random.Next(-100, 300) / 100.0, Y: random.Next(-300, 300) / 100.0)).ToList();
        var table = "x,y\n" + string.Join('\n', rows.Select(row => $"{row.X},{row.Y}"));
        var dossier = DossierOfTable(table, model);
        var papers = Enumerable.Range(0, rows.Count).SelectMany(dossier.Explain);

        var trials = new List<(string Row, string Zone)>();
        foreach (var (paper, row) in papers.Zip(rows))
        {
            foreach (var lever in paper.Levers)
            {
                void Expect(double value, ZoneInfo zone) =>
                    trials.Add((lever.Step.Name == "a" ? $"{value},{row.Y}" : $"{row.X},{value}", zone.Name));
                foreach (var (turn, step) in new[] { (lever.Down, -1e-7), (lever.Up, 1e-7) })
                {
                    var (from, to) = (lever.Step.Value.Value, turn?.Value ?? 1e8 * step);
                    for (var part = 0; part < 20 && from != to; part++)
                        Expect(from + (to - from) * part / 20, paper.Verdict.Zone);
                    if (turn is null)
                        continue;
                    Expect(to - step, paper.Verdict.Zone);
                    Expect(to, turn.Inclusive ? turn.Zone : paper.Verdict.Zone);
                    Expect(to + step, turn.Zone);
                }
            }
        }

        Assert.Equal(3, trials.DistinctBy(trial => trial.Zone).Count());
        var scored = DossierOfTable("x,y\n" + string.Join('\n', trials.Select(trial => trial.Row)), model).Results.Single();
        Assert.Equal(trials.Select(trial => trial.Zone), Enumerable.Range(0, scored.Count).Select(row => scored.ZoneAt(row).Name));
    }

    [Fact]
    public void Altmans_bound_is_the_distance_to_the_zone_over_the_weight()
    {
        var dossier = DossierOf(Companies, "altman_z_prime");
        var paper = dossier.Explain(dossier.Companies.Single(company => company.Id == "Sample Steel").Latest).Single();
        var others = 0.717 * (8.4 - 13.1) / 21 + 0.847 * -1.1 / 21 + 0.420 * 3.9 / 17.1 + 0.998 * 18.2 / 21;

        Assert.Equal((1.23 - others) / 3.107, LeverOf(paper, "X3").Up.Value, 1e-9);
    }

    private static Lever LeverOf(Workpaper paper, string name) => paper.Levers.Single(lever => lever.Step.Name == name);
}
