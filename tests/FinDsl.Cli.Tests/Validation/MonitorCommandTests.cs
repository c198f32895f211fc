namespace FinDsl.Cli.Tests.Validation;

public class MonitorCommandTests : ValidationTest
{
    private const string Header = "company,period,sales,total_assets\n";

    private string Reference => Write("2023.csv", Header + "a,2023,1,2\nb,2023,3,2\nc,2023,3,2\nd,2023,3,2");

    private string Input => Write("2024.csv", Header + "a,2024,1,2\nb,2024,1,2\nc,2024,1,2\nd,2024,3,2\ne,2024,,2");

    [Fact]
    public void The_rows_have_each_subject_s_index()
    {
        var outcome = Monitor("--format", "jsonl");

        Assert.Equal(
            ["model", "subject", "psi", "shift", "rows", "reference_rows"], outcome.Rows[0].EnumerateObject().Select(one => one.Name));
        Assert.Equal(["zone", "score"], outcome.Column("subject"));
        Assert.Equal(Math.Log(3), Number(outcome.Rows[0], "psi").Value, 1e-12);
        Assert.Equal(0, outcome.Code);
        Assert.Contains("The share of rows with a score has changed", outcome.Error);
    }

    [Theory]
    [InlineData("en")]
    [InlineData("pl")]
    public Task The_table_has_the_moves_between_zones(string language) =>
        Verify(Monitor("--lang", language).ToString()).UseParameters(language);

    [Fact]
    public void The_whole_library_gets_a_line_for_each_model()
    {
        var outcome = Run("monitor", Labelled, "--reference", Labelled);

        Assert.Matches(@"\npoznanski +400 +0\.000 +stable", outcome.Output);
        Assert.Matches("Scored no row: altman_1968,(?s:.*)name it with -m", outcome.Output);
    }

    [Fact]
    public void A_rejected_row_of_the_reference_is_a_finding_and_stands_in_the_page()
    {
        var reference = Write("bad.csv", Header + "a,2023,1,2\nb,2023,x,2");

        var outcome = Run("monitor", Input, "--reference", reference, "--models", Write("m.fin", Turnover), "-o", PathOf("page.html"));

        Assert.Equal(1, outcome.Code);
        Assert.Contains("Some rows or files could not be read", File.ReadAllText(PathOf("page.html")));
    }

    [Fact]
    public void Wrong_usage_gets_one_message()
    {
        AssertRefused(Run("monitor", Input), "--reference is missing");
        AssertRefused(Run("monitor", "-", "--reference", "-"), "only one of the input and the reference");
        AssertRefused(Monitor("-o", Reference), "writing to it would destroy it");
        Assert.Equal(2, Run("monitor", Input, "--reference", PathOf("absent.csv")).Code);
    }

    private Outcome Monitor(params string[] more) =>
        Run(["monitor", Input, "--reference", Reference, "--models", Write("model.fin", Turnover), .. more]);
}
