using FinDsl.Analysis.Explaining;
using FinDsl.Reasoning;

namespace FinDsl.Analysis.Tests.Explaining;

public class PolicyLeverTests : PolicyTest
{
    [Theory]
    [InlineData("1,average,small,0,0,1000000,0", "management",
        "Good instead of Average: Strong (safe); Poor instead of Average: Fair (grey)")]
    [InlineData("1,average,small,0,45,1000000,0", "management", "no answer changes the zone")]
    [InlineData("1,average,small,0,45,1000000,0", "a", "falling below 0.125: Bad (distress)")]
    [InlineData("1,average,small,0,45,1000000,0", "days_past_due", "falling to 30: Sound (safe); rising above 90: Bad (distress)")]
    [InlineData("1,good,small,0,120,1000000,0", "days_past_due", "falling to 90: Fair (grey); falling to 30: Strong (safe)")]
    [InlineData("1,good,small,1,45,1000000,0", "tax_arrears", "no instead of yes: Fair (grey)")]
    [InlineData("1,good,small,1,45,1000000,0", "days_past_due", "no value changes the zone")]
    [InlineData("1,good,small,,0,1000000,0", "tax_arrears", "if no: Strong (safe); if yes: Bad (distress)")]
    [InlineData("0,poor,small,,0,1000000,0", "a", "no value changes the zone while a cap is unknown")]
    [InlineData("1,good,large,0,0,1000000,0", "equity", "rising to 5,000,000: Strong (safe)")]
    [InlineData("1,good,large,0,0,1000000,0", "size", "small instead of large: Strong (safe)")]
    public void A_lever_names_the_zone_after_the_caps(string row, string name, string text) =>
        Assert.Equal(text, Language.English.Turns(Applicant(row)).Single(lever => lever.Step.Name == name).Text);

    [Theory]
    [InlineData("zus otherwise no", "zus", "if yes: D")]
    [InlineData("(zus and x > 0) otherwise no", "zus", "if yes: D")]
    [InlineData("owes otherwise no", "zus", "if yes: D")]
    [InlineData("(k is p) otherwise no", "k", "if p: D")]
    public void A_blank_question_behind_a_fallback_is_an_input_and_a_lever(string condition, string name, string text)
    {
        var model = ModelOf($"condition owes = zus  score = 1  zones {{ < 1 -> D  >= 1 -> A }}  cap ko at D when {condition} \"T\"");

        var paper = Explain("x,zus,k\n1,,", "input zus: yes_no  category k { p q } " + model);

        Assert.Null(Assert.Single(paper.Sources, figure => figure.Step.Name == name).Step.Value);
        Assert.Equal(text, Language.English.Turns(paper).Single(lever => lever.Step.Name == name).Text);
    }

    [Fact]
    public void An_answer_that_leaves_no_result_is_named()
    {
        var model = ModelOf("score = table k { p -> 1  q, r -> roa  s -> 0 }  zones { < 1 -> D  >= 1 -> A }");

        var levers = Language.English.Turns(Explain("k,x\np,1", "category k { p q r s } " + model));

        Assert.Equal("s instead of p: D; q or r instead of p: no result", Assert.Single(levers).Text);
    }

    [Fact]
    public void A_value_that_leaves_no_result_is_not_said_to_change_nothing()
    {
        var model = ModelOf("score = if a > 5 then roa else 1  zones { < 1 -> D  >= 1 -> A }");

        var lever = Assert.Single(Language.English.Turns(Explain("x\n1", model)));

        Assert.Equal("no value gives another zone, but some leave no result", lever.Text);
    }

    [Fact]
    public void Where_no_factor_costs_anything_none_is_named()
    {
        var paper = Explain("k,x\np,1", "category k { p q } " + ModelOf("score = table k { p -> 1  q -> 0 }"));

        Assert.Empty(Language.English.Costs(paper));
        Assert.Equal("No factor alone costs anything.", Language.English.NoCosts(paper));
    }

    [Fact]
    public void Neither_an_output_nor_points_that_follow_from_an_answer_are_levers() => Assert.Equal(
        ["size", "management", "tax_arrears", "a", "days_past_due"],
        Language.English.Turns(Applicant("1,average,small,0,0,1000000,0")).Select(lever => lever.Step.Name));

    [Fact]
    public void Points_from_a_curve_and_from_an_answer_cost_what_they_lack_of_their_best() => Assert.Equal(
        [("profit", 30.0), ("people", 25.0)], Applicant("0.5,average,small,0,0,1,0").Costs.Select(cost => (cost.Step.Name, cost.Amount)));

    [Fact]
    public void An_answer_that_the_score_names_costs_what_it_lacks_of_the_best_answer()
    {
        var model = ModelOf("input late: yes_no score = table k { p -> 1  q -> 7  r -> 4 } + (if late then 0 else 2)");

        var costs = Language.English.Costs(Explain("k,late\nr,1", "category k { p q r } " + model));

        Assert.Equal(
            [
                "costs 3 against its best (q), where the score would be 7.000",
                "costs 2 against its best (no), where the score would be 6.000",
            ],
            costs.Select(cost => cost.Text));
    }

    [Fact]
    public void Scoring_again_gives_the_zone_that_each_lever_names_and_no_answer_is_overlooked()
    {
        var random = new Random(14);
        string[][] choices =
        [
            ["-1", "0.2", "0.7", "1.3", "3"], ["good", "average", "poor"], ["small", "large"], ["0", "0", "1", ""],
            ["0", "30", "45", "120"], ["1000000", "7000000"], ["0"],
        ];
        var rows = Enumerable.Range(0, 150).Select(_ => choices.Select(some => some[random.Next(some.Length)]).ToArray()).ToList();
        var dossier = Applicants(rows.Select(row => string.Join(',', row)));

        var trials = new List<(string Row, string Promised)>();
        foreach (var (paper, row) in rows.Select((row, index) => (dossier.Explain(index).Single(), row)))
        {
            void Expect(WorkingStep step, object value, ZoneInfo zone)
            {
                var column = Array.IndexOf(Header.Split(','), step.Name == "a" ? "x" : step.Name);
                var cells = row.Select((cell, index) => index == column ? $"{value}" : cell);
                trials.Add((string.Join(',', cells), zone?.Name));
            }

            foreach (var (step, changes) in paper.AnswerLevers)
            {
                for (var code = step.IsCategory ? 1 : 0; code < step.Declared.Answers.Count; code++)
                {
                    var change = changes.SingleOrDefault(one => one.Answer == code);
                    Expect(step, step.IsCategory ? step.AnswerName(code) : code, change is null ? paper.Verdict.Zone : change.Zone);
                }
            }
            foreach (var lever in paper.Levers)
            {
                foreach (var turn in lever.Falling)
                    Expect(lever.Step, turn.Rounded - (turn.Inclusive ? 0 : 0.001), turn.Zone);
                foreach (var turn in lever.Rising)
                    Expect(lever.Step, turn.Rounded + (turn.Inclusive ? 0 : 0.001), turn.Zone);
            }
        }

        var scored = Applicants(trials.Select(trial => trial.Row)).Results.Single();
        Assert.Equal(5, trials.DistinctBy(trial => trial.Promised).Count());
        foreach (var (row, trial) in trials.Index())
            Assert.Equal(trial.Promised, scored.ZoneAt(row)?.Name);
    }
}
