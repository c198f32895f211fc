namespace FinDsl.Cli.Tests.Reports;

public class ExplainPolicyTests : ExplainTest
{
    private const string Policy = """
        category management { good "Good" pl "Dobra"  poor "Poor" pl "Słaba" }
        input tax_arrears "Tax arrears" pl "Zaległości podatkowe": yes_no
        input days_past_due "Days past due" pl "Dni opóźnienia": number in >= 0
        model second { source "Invented" purpose check score = roa zones { < 0 -> distress  >= 0 -> safe } }
        model policy {
          source "Invented"
          points profit = curve roa { 0 -> 0  10% -> 50 }
          points people = table management { good -> 40  poor -> 0 }
          points outside = table second.signal { safe -> 10  else -> 0 }
          condition in_default "In default" pl "Niewykonanie zobowiązania" = days_past_due > 90 or tax_arrears
          score = profit + people + outside
          zones { < 30 -> C: distress "CCC"  30 .. < 60 -> B: grey "BB"  >= 60 -> A: safe "AA" }
          cap late at B when days_past_due > 30 "Paying late" pl "Opóźnienia w spłacie"
          cap defaulted at C when in_default "In default" pl "Niewykonanie zobowiązania"
          ratio pd = table zone { A -> 0.01%  B -> 0.03%  C -> 20% }
          amount limit "Credit limit" pl "Limit kredytowy" =
            min(table total_assets { < 0 -> 0  >= 0 -> 10% * total_assets  unknown -> 0 }, sales)
          output pd as percent, limit, in_default
        }
        """;

    private const string Firms = """
        company,net_profit,total_assets,sales,management,days_past_due,tax_arrears
        Late,412500,8250000,9000000,good,45,0
        Silent,412500,8250000,9000000,good,0,
        """;

    private string[] Arguments => [Write("firms.csv", Firms), "--models", Write("policy.fin", Policy)];

    [Theory]
    [InlineData("table", "en")]
    [InlineData("markdown", "pl")]
    public Task The_working_of_a_policy(string format, string language) =>
        Snapshot(Run(["explain", .. Arguments, "-m", "policy", "--format", format, "--lang", language])).UseParameters(format, language);

    [Theory]
    [InlineData("text", "en")]
    [InlineData("markdown", "pl")]
    public Task The_sheet_of_a_policy(string format, string language) =>
        Snapshot(Run("show", "policy", "--models", Write("policy.fin", Policy), "--format", format, "--lang", language))
            .UseParameters(format, language);

    [Fact]
    public void Checks_are_listed_apart() =>
        Assert.Matches(@"\nChecks, not predictions\n+second +0\.050: safe\n", Run(["explain", .. Arguments]).Output);

    [Fact]
    public void The_JSON_has_answers_caps_and_outputs()
    {
        var paper = Json([.. Arguments, "-m", "policy"])[0];
        var (answer, cap, pd) = (Named(paper["steps"], "management"), Named(paper["caps"], "late"), Named(paper["outputs"], "pd"));
        var change = Assert.Single(Named(paper["answer_changes"], "tax_arrears")["changes"].AsArray());

        Assert.Equal(("good", "Good", "E2"), ((string)answer["value"], (string)answer["answer"], (string)answer["source"]["cell"]));
        Assert.Equal(("A", "B"), ((string)paper["zone_before_caps"], (string)paper["zone"]));
        Assert.Equal((true, "decides"), ((bool)cap["holds"], (string)cap["effect"]));
        Assert.Equal((0.0003, "0.03%"), ((double)pd["value"], (string)pd["text"]));
        Assert.False((bool)Named(paper["outputs"], "in_default")["value"]);
        Assert.Equal((true, "C"), ((bool)change["value"], (string)change["zone"]));
    }
}
