using System.Text.Json;

namespace FinDsl.Cli.Tests;

public class DiffOutputTests : CommandTest
{
    private const string Policy = """
        input days: number
        model policy {
          source "Invented"
          score = sales / total_assets
          zones { < 1 -> C: distress  1 .. < 2 -> B: grey  >= 2 -> A: safe }
          cap late at B when days > 30 "Late"
          amount limit "Credit limit" = table zone { A -> 20% * equity  B -> 10% * equity  C -> 0 }
          condition watched = days > 0
          output limit, watched
        }
        """;

    // The new version caps from 10 days on, at C, and lends grade A 10% of sales. The limits are then, old and new:
    // Rise 200, 300; Fall 1000, 300; Late 200, 0; Gain none, 300; Loss 100, none, as no one knows its days; Same 0, 0.
    private const string Firms = """
        company,sales,total_assets,equity,days
        Rise,3000,1000,1000,0
        Fall,3000,1000,5000,0
        Late,3000,1000,1000,20
        Gain,3000,1000,,0
        Loss,1500,1000,1000,
        Same,500,1000,1000,0
        """;

    private static string Changed => Policy.Replace("at B when days > 30", "at C when days > 10").Replace("20% * equity", "10% * sales");

    [Theory]
    [InlineData("table", "en")]
    [InlineData("markdown", "pl")]
    public Task A_new_cap_and_limit_read_as(string format, string language) =>
        Snapshot(Diff(Changed, "--format", format, "--lang", language)).UseParameters(format, language);

    [Fact]
    public void Json_keeps_values_that_become_or_stop_being_known_out_of_the_net()
    {
        var impact = JsonSerializer.Deserialize<JsonElement>(Diff(Changed, "--format", "json").Output).GetProperty("impact")[0];

        var limit = impact.GetProperty("outputs")[0];
        (int, double) Part(string name) =>
            (limit.GetProperty(name).GetProperty("statements").GetInt32(), limit.GetProperty(name).GetProperty("total").GetDouble());
        Assert.Equal([(1, 100), (2, -900), (1, 300), (1, 100)], new[] { "rises", "falls", "became_known", "became_unknown" }.Select(Part));
        Assert.Equal((-800, (5, 1500), (5, 900)), (limit.GetProperty("net").GetDouble(), Part("known_before"), Part("known_after")));
        Assert.Equal((1, 1), (impact.GetProperty("moved_by_caps").GetInt32(), impact.GetProperty("lost_to_caps").GetInt32()));
        Assert.Equal("late", impact.GetProperty("moved")[0].GetProperty("new_caps")[0].GetString());
    }

    [Fact]
    public void Rows_gain_notes_and_outputs_at_their_end()
    {
        string[] expected =
        [
            "company,period,model,old_score,new_score,old_zone,new_zone,old_notes,new_notes,old_limit,new_limit,old_watched,new_watched",
            "Rise,,policy,3,3,A,A,,,200,300,no,no",
            "Fall,,policy,3,3,A,A,,,1000,300,no,no",
            "Late,,policy,3,3,A,C,,capped:late,200,0,yes,yes",
            "Gain,,policy,3,3,A,A,missing:equity,,,300,no,no",
            "Loss,,policy,1.5,,B,,missing:days,missing:days,100,,,",
        ];

        Assert.Equal(expected, Diff(Changed, "--format", "csv").Lines.Select(line => line.TrimEnd()));
    }

    [Fact]
    public void A_renamed_cap_or_output_changes_nobodys()
    {
        var renamed = Policy.Replace("late at B when days > 30", "slow at B when days > 10").Replace("limit", "line");
        var (old, data) = (Write("old.fin", Policy.Replace("> 30", "> 10")), Write("firms.csv", Firms));

        var outcome = Run("diff", old, Write("new.fin", renamed), "--data", data, "--exit-code");

        Assert.Equal((1, "Scores and verdicts are the same, but results carry new names."), (outcome.Code, outcome.Lines[0]));
        Assert.Contains("No score, zone or output changes on 6 statements", outcome.Output);
    }

    [Fact]
    public void A_new_output_is_summed_and_not_compared()
    {
        var output = Diff(Policy.Replace("output limit,", "output sales, limit,")).Output;

        Assert.Contains("Known in the new version: 6 (14,000 zł in total).", output);
        Assert.DoesNotContain("Rises", output);
    }

    [Fact]
    public void A_reader_is_named_with_what_it_reads()
    {
        const string Reader = " model blend { source \"Invented\" score = 2 * policy.score }";

        var outcome = Run("diff", Write("old.fin", Policy + Reader), Write("new.fin", Changed + Reader), "-m", "blend");

        Assert.StartsWith("Results can differ in blend.", outcome.Output);
        Assert.Contains("reaches blend (through policy.score), policy", outcome.Output);
        Assert.DoesNotContain("grade A", outcome.Output);
    }

    private Outcome Diff(string changed, params string[] more) =>
        Run(["diff", Write("old.fin", Policy), Write("new.fin", changed), "--data", Write("firms.csv", Firms), .. more]);
}
