using System.Diagnostics;
using System.Text.Json;

namespace FinDsl.Cli.Tests;

public class DiffTests : CommandTest
{
    // Turnover is 0.5, 1.5 and 3; D lacks assets, and E lacks equity.
    private const string Firms = "company,sales,total_assets,equity\nA,1,2,2\nB,3,2,4\nC,6,2,1\nD,4,,2\nE,5,1,\n";

    private static string Before => Repository.PathOf("samples/review/before");

    private static string After => Repository.PathOf("samples/review/after");

    [Theory]
    [InlineData("table", "en")]
    [InlineData("table", "pl")]
    [InlineData("markdown", "en")]
    public Task The_sample_reads_as(string format, string language) =>
        Snapshot(Run("diff", Before, After, "--data", Sample, "--format", format, "--lang", language)).UseParameters(format, language);

    [Fact]
    public void The_guide_quotes_what_the_samples_give()
    {
        var quoted = File.ReadAllText(Repository.PathOf("docs/reviewing.md")).Split("```text\n").Skip(1)
            .Select(rest => rest.Split("```")[0]);
        var (policy, applicants) = (Repository.PathOf("samples/policy/policy.fin"), Repository.PathOf("samples/policy/applicants.csv"));
        var eased = Write("eased.fin", File.ReadAllText(policy).Replace("late at C", "late at B").Replace("15% * equity", "12% * equity"));

        var given = Run("diff", Before, After, "--data", Sample).Output + Run("diff", policy, eased, "--data", applicants).Output;

        Assert.All(quoted, block => Assert.Contains(block, given));
        Assert.NotEmpty(quoted);
    }

    [Theory]
    [InlineData("sales / total_assets", "(sales)/total_assets # the same", 0, "No change in meaning.")]
    [InlineData("\"Slow\"", "\"Sluggish\"", 0, "No result can differ.")]
    [InlineData("slow", "idle", 1, "Scores and verdicts are the same, but results carry new names.")]
    [InlineData("total_assets", "equity", 1, "Results can differ in turnover.")]
    public void The_first_line_and_the_exit_code_give_the_verdict(string was, string now, int code, string verdict)
    {
        var outcome = Diff(Turnover.Replace(was, now), "--exit-code");

        Assert.Equal((code, verdict, ""), (outcome.Code, outcome.Lines[0], outcome.Error));
        Assert.Equal(0, Diff(Turnover.Replace(was, now)).Code);
    }

    [Fact]
    public void Csv_has_the_rows_whose_zone_changed_and_not_those_whose_zone_was_renamed()
    {
        var changed = Turnover.Replace("total_assets", "equity").Replace("slow", "idle");

        var outcome = Diff(changed, "--data", Write("firms.csv", Firms), "--format", "csv");

        string[] expected =
        [
            "company,period,model,old_score,new_score,old_zone,new_zone",
            "B,,turnover,1.5,0.75,fast,idle",
            "D,,turnover,,2,,fast",
            "E,,turnover,5,,fast,",
        ];
        Assert.Equal(expected, outcome.Lines.Select(line => line.TrimEnd()));
    }

    [Fact]
    public void Json_has_the_changes_and_the_impact()
    {
        var outcome = Diff(Turnover.Replace("total_assets", "equity"), "--data", Write("firms.csv", Firms), "--format", "json");

        var root = JsonSerializer.Deserialize<JsonElement>(outcome.Output);
        var impact = root.GetProperty("impact")[0];
        string All(string list, string name) =>
            string.Join(" ", impact.GetProperty(list).EnumerateArray().Select(one => one.GetProperty(name)));
        Assert.True(root.GetProperty("results_can_differ").GetBoolean());
        Assert.Equal("formula changed: sales / total_assets → sales / equity", root.GetProperty("changes")[0].GetProperty("text")
            .GetString());
        Assert.Equal("1 0 0 1 1 1 0 1 0", All("matrix", "statements"));
        Assert.Equal(("B", "C B"), (All("moved", "company"), All("largest_shifts", "company")));
        Assert.Equal(("D", "E"), (All("gained_score", "company"), All("lost_score", "company")));
    }

    [Fact]
    public void Data_that_neither_version_scores_is_not_taken_for_no_impact()
    {
        var outcome = Diff(Turnover.Replace("total_assets", "equity"), "--data", Write("firms.csv", "company,sales\nA,1\n"));

        Assert.Contains("turnover scores 1 of them in neither version", outcome.Output);
    }

    [Fact]
    public void A_version_whose_examples_fail_is_compared_with_a_warning()
    {
        var outcome = Diff("""model turnover { score = 2 * roa example "One" { given roa = 1 expect score = 1 } }""");

        Assert.Equal(0, outcome.Code);
        Assert.StartsWith("warning: The examples of new.fin fail", outcome.Error);
        Assert.Contains("formula changed", outcome.Output);
    }

    [Fact]
    public void A_version_that_does_not_compile_is_refused()
    {
        var outcome = Diff(Turnover.Replace("sales", "sale"));

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains("new.fin(3,11): error FIN0101", outcome.Error);
    }

    [Fact]
    public void Rows_need_data() => AssertRefused(Diff(Turnover, "--format", "csv"), "needs --data");

    [Fact]
    public void One_model_can_be_chosen()
    {
        var output = Run("diff", Before, After, "-m", "large_limit").Output;

        Assert.StartsWith("Results can differ in large_limit.", output);
        Assert.Contains("weight of margin_points", output);
        Assert.DoesNotContain("source changed", output);
    }

    [Fact]
    public void Users_text_stays_text_in_markdown()
    {
        var data = Write("firms.csv", "company,sales,total_assets,equity\nA|*B*,3,2,4\n");

        var changed = Turnover.Replace("total_assets", "equity").Replace("Invented", "<b>[x](y) @all _z_ #1");
        Diff(changed, "--data", data, "-o", PathOf("review.md"));

        var markdown = File.ReadAllText(PathOf("review.md"));
        Assert.Contains("\\<b\\>\\[x\\](y) @\u2060all \\_z\\_ \\#1", markdown);
        Assert.Contains("| A\\|\\*B\\* |", markdown);
    }

    [Fact]
    public void Markdown_is_cut_to_fit_a_comment()
    {
        var notes = string.Concat(Enumerable.Range(0, 1000).Select(index => $"note \"{index} {new string('x', 100)}\"\n"));

        var outcome = Diff(Turnover.Replace("source", notes + "source"), "--format", "markdown");

        Assert.InRange(outcome.Output.Length, 50_000, 65_536);
        Assert.Contains("The rest does not fit", outcome.Lines[^1]);
    }

    [ProgramFact("git")]
    public void A_side_may_be_a_file_or_a_folder_in_git()
    {
        var file = Write("zasady/ą b/turnover.fin", Turnover);
        Write("zasady/bin/copy.fin", Turnover);
        Git("init", "-q");
        Git("add", ".");
        Git("-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", "commit", "-qm", "First");
        Write("zasady/ą b/turnover.fin", Turnover.Replace("total_assets", "equity"));

        foreach (var path in new[] { file, PathOf("zasady") })
            Assert.Contains("turnover: formula changed: sales / total_assets → sales / equity", Run("diff", $"HEAD:{path}", path).Output);
        AssertRefused(Run("diff", $"HEAD:{PathOf("absent.fin")}", file), "There is no such file or folder, and git says");
        AssertRefused(Run("diff", $"absent:{file}", file), "There is no such file or folder, and git says");
    }

    [Fact]
    public void A_revision_is_never_an_option() =>
        AssertRefused(Run("diff", "--", "--help:a.fin", After), "A revision cannot start with '-'");

    private Outcome Diff(string changed, params string[] more) =>
        Run(["diff", Write("old.fin", Turnover), Write("new.fin", changed), .. more]);

    private void Git(params string[] arguments)
    {
        using var git = Process.Start("git", ["-C", Folder, .. arguments]);
        git.WaitForExit();
        Assert.Equal(0, git.ExitCode);
    }
}
