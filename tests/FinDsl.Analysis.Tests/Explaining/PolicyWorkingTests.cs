using FinDsl.Analysis.Explaining;

namespace FinDsl.Analysis.Tests.Explaining;

public class PolicyWorkingTests : PolicyTest
{
    private const string Inner = """
        model inner {
          source "Invented"
          ratio c = 2 * x
          ratio d = c + 1
          score = d + 10
          zones { < 1 -> bad: distress  >= 1 -> fine: safe "All is well" }
          cap big at bad when x > 100 "Too big"
        }
        """;

    [Theory]
    [InlineData("1,good,small,0,0,1,0", "A", "late False None, defaulted False None")]
    [InlineData("1,good,small,0,45,1,0", "A", "late True Decides, defaulted False None")]
    [InlineData("1,good,small,0,120,1,0", "A", "late True Outweighed, defaulted True Decides")]
    [InlineData("1,poor,small,0,45,1,0", "C", "late True None, defaulted False None")]
    [InlineData("1,good,small,,45,1,0", "A", "late True Open, defaulted  Blocks")]
    [InlineData("0,poor,small,,45,1,0", "D", "late True None, defaulted  None")]
    [InlineData("1,good,small,1,,1,0", "A", "late  None, defaulted True Decides")]
    [InlineData(",good,small,0,45,1,0", "", "late True Open, defaulted False None")]
    public void Each_cap_has_its_effect(string row, string ownZone, string caps)
    {
        var ruling = Applicant(row).Ruling;

        Assert.Equal(ownZone, ruling.OwnZone?.Name ?? "");
        Assert.Equal(caps, string.Join(", ", ruling.Caps.Select(cap => $"{cap.Name.Name} {cap.Holds} {cap.Effect}")));
    }

    [Fact]
    public void Where_lower_is_better_the_cap_at_the_highest_scores_decides()
    {
        var model = ModelOf("""
            lower is better score = a zones { < 1 -> safe  1 .. 2 -> grey  > 2 -> distress }
            cap one at grey when b > 0 "One" cap two at distress when b > 1 "Two"
            """);

        Assert.Equal([CapEffect.Outweighed, CapEffect.Decides], Explain("x,y\n0,5", model).Ruling.Caps.Select(cap => cap.Effect));
    }

    [Fact]
    public void A_cap_that_leaves_no_result_is_named_with_what_it_lacks()
    {
        var paper = Applicant("1,good,small,,45,1,0");

        Assert.Equal(
            "A cap cannot be decided: In default. Missing: Tax arrears (tax_arrears)",
            Language.English.Hindrance(paper.Verdict, paper.Ruling));
        Assert.Empty(paper.Outputs);
    }

    [Fact]
    public void An_output_shows_the_row_taken_and_a_blank_one_why()
    {
        var dossier = Applicants("1,good,small,0,0,1000000,");
        var outputs = dossier.Explain(0).Single().Outputs;

        Assert.Equal(["0.03%", "unknown", "no"], outputs.Select(output => Language.English.Output(output.Info, output.Value)));
        Assert.Equal(
            [
                "= table zone { A, B -> 10% * equity + pledge | C -> 3% * equity | D -> 0 }",
                "zone is Strong: the row A, B gives 10% * equity + pledge",
                "= 10% * 1,000,000 + ?",
                "BLANK. Missing: Pledge (pledge)",
            ],
            Language.English.Working(outputs[1], dossier));
    }

    [Fact]
    public void The_public_steps_go_on_from_the_score_to_the_caps_and_outputs_with_answers_in_words()
    {
        var steps = Applicants("1,average,small,0,45,1000000,0").Results.Single().Explain(0).Steps;
        WorkingStep Step(string name) => steps.Single(step => step.Name == name);

        Assert.Equal(
            ["score", "days_past_due", "late", "tax_arrears", "in_default", "defaulted", "zone", "pd", "equity", "limit"],
            steps.Select(step => step.Name).SkipWhile(name => name != "score"));
        Assert.Equal(["Przeciętna", "nie", "Fair"], "management in_default zone".Split(' ').Select(name => Step(name).Answer.Polish));
        Assert.Equal((30_000, null), (Step("limit").Value, Step("limit").Answer));
        Assert.Equal("cap late = days_past_due > 30 = yes", Step("late").ToString());
    }

    [Fact]
    public void The_public_steps_of_a_model_with_only_a_score_are_its_numbers()
    {
        var results = DossierOfTable("sector,x\ntrade,1", ModelOf("score = if sector is trade then a else b")).Results.Single();

        Assert.Equal(["x", "a", "score"], results.Explain(0).Steps.Select(step => step.Name));
    }

    // With a = 0.5, b unknown and k = q.
    [Theory]
    [InlineData("curve a { 0 -> 10  0.25 -> 20  1 -> 50 }", "0.5 is between the points 0.25 -> 20 and 1 -> 50, which gives 30")]
    [InlineData("curve a { 1 -> 10  2 -> 5 }", "0.5 is before the first point, 1 -> 10, which gives 10")]
    [InlineData("curve a { -2 -> 1  -1 -> 1  0 -> 3 }", "0.5 is past the last point, 0 -> 3, which gives 3")]
    [InlineData("curve a { 0 -> 1  0.5 -> 2  1 -> 0 }", "0.5 is at the point 0.5 -> 2, which gives 2")]
    [InlineData("curve b { 0 -> 1  1 -> 2  unknown -> 7 }", "b is unknown: the row unknown gives 7")]
    [InlineData("table b { < 0 -> 1  >= 0 -> 2  unknown -> 7 }", "b is unknown: the row unknown gives 7")]
    [InlineData("table a { < 0 -> 0  >= 0 -> 2 * a + 1 }", "0.5 is in the band >= 0, which gives 2 * a + 1; = 2 * 0.5 + 1")]
    [InlineData("3 * table k { p -> 0  else -> a + 1 }", "k is q: the row else gives a + 1; = 3 * (0.5 + 1)")]
    [InlineData("if k is p then table k { p -> 1  q -> 2 } else table k { p -> 3  q -> 4 }",
        "k is q: the row q gives 4; = if no then table q {…} else 4")]
    [InlineData("if a > 1 then table k { p -> 1  q -> 2 } else table k { p -> 3  q -> 4 }",
        "= if 0.5 > 1 then table q {…} else table q {…}")]
    public void A_table_or_a_curve_says_what_it_took(string formula, string lines)
    {
        var dossier = DossierOfTable("x,k\n0.5,q", "category k { p q } " + ModelOf("score = " + formula));

        Assert.Equal(lines, string.Join("; ", Language.English.Derivation(Named(dossier.Explain(0).Single(), "score"), dossier).Skip(1)));
    }

    [Fact]
    public void Of_another_model_only_what_is_read_is_shown()
    {
        var reader = ModelOf("points p = table inner.zone { bad -> 0  fine -> 5 } score = p + 2 * inner.score + inner.d");
        var dossier = DossierOfTable("x\n3", reader + "\n" + Inner);
        var paper = dossier.Explain(0).Single(one => one.Model.Id == "m");
        IEnumerable<string> Lines(string name) => Language.English.Derivation(Named(paper, name), dossier);

        Assert.Equal(
            ["inner.d", "inner.score", "inner.zone", "p", "score"],
            paper.Calculation(WorkingPart.Score).Select(figure => figure.Step.Name));
        Assert.Equal(["= c + 1 = 6 + 1"], Lines("inner.d"));
        Assert.Equal(["= p + 2 * inner.score + inner.d = 5 + 2 * 17 + 7"], Lines("score"));
        Assert.Equal("inner.zone is All is well: the row fine gives 5", Lines("p").Last());
        Assert.Equal(34, Named(paper, "inner.score").Step.Term);
    }

    [Theory]
    [InlineData("score = normal_cdf(1.5 + 2 * a - 3 * b)")]
    [InlineData("ratio index = 1.5 + 2 * a - 3 * b score = normal_cdf(index)")]
    public void A_probit_has_terms_that_add_up_to_its_argument(string members)
    {
        var paper = Explain("x,y\n0.5,0.25", ModelOf(members));

        Assert.Equal((1.0, -0.75), (Named(paper, "a").Step.Term, Named(paper, "b").Step.Term));
        Assert.Equal((1.5, 1.75), (paper.Constant, paper.Argument));
    }
}
