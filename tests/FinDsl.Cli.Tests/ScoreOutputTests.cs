using System.Text.Json;

namespace FinDsl.Cli.Tests;

public class ScoreOutputTests : CommandTest
{
    private const string Table = "company,period,sales,total_assets\n\"Żuk \"\"A\"\", Ltd\",2023,1,3\nB,,,3\n";

    [Fact]
    public void Csv_has_the_documented_columns() => Assert.Equal(
        [
            "company,period,model,variant,score,zone,signal,status,notes,checks",
            "\"Żuk \"\"A\"\", Ltd\",2023,turnover,,0.3333333333333333,slow,distress,ok,,",
            "B,,turnover,,,,,not_computable,missing:sales,",
        ],
        Score(Table, Turnover, "--format", "csv").Lines);

    [Fact]
    public void Polish_csv_is_as_Polish_Excel_opens_it()
    {
        var lines = Score(Table, Turnover, "--format", "csv", "--lang", "pl").Lines;

        Assert.Equal("\uFEFFcompany;period;model;variant;score;zone;signal;status;notes;checks", lines[0]);
        Assert.EndsWith(";2023;turnover;;0,3333333333333333;slow;distress;ok;;", lines[1]);
    }

    [Fact]
    public void Json_is_an_array_with_null_for_unknown()
    {
        var rows = JsonSerializer.Deserialize<JsonElement[]>(Score(Table, Turnover, "--format", "json").Output);

        Assert.Equal(("Żuk \"A\", Ltd", 1.0 / 3), (rows[0].GetProperty("company").GetString(), rows[0].GetProperty("score").GetDouble()));
        Assert.Equal(JsonValueKind.Null, rows[1].GetProperty("score").ValueKind);
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("+48")]
    [InlineData("-x")]
    [InlineData("@home")]
    public void Text_that_looks_like_a_formula_stays_text(string company) => Assert.StartsWith(
        $"'{company},,turnover,,-2,",
        Score($"company,sales,total_assets\n{company},-2,1\n", Turnover, "--format", "csv").Lines[1]);

    [Theory]
    [InlineData("table")]
    [InlineData("csv")]
    [InlineData("json")]
    public void Control_characters_never_reach_a_screen(string format)
    {
        Setup = terminal => terminal with { OutputIsScreen = true, ErrorIsScreen = true, Clock = new StoppedClock() };
        var outcome = Score("company,sales,total_assets,x\e[2J\nA\e[31m\u009B\u007F,1,1,\nB,\a1,1,\n", Turnover, "--format", format);

        Assert.Contains("[31m", outcome.Output);
        Assert.DoesNotContain(outcome.Output + outcome.Error, character => char.IsControl(character) && character != '\n');
    }

    [Theory]
    [InlineData("out.csv", "company,period,")]
    [InlineData("out.JSON", "[\n  {")]
    [InlineData("out.jsonl", "{\"company\"")]
    [InlineData("out.txt", "8 statements")]
    public void A_file_gets_the_format_of_its_extension(string name, string start)
    {
        var outcome = Run("score", Sample, "-o", Write(name, "old"));

        Assert.Equal((0, ""), (outcome.Code, outcome.Output));
        Assert.StartsWith(start, File.ReadAllText(PathOf(name)));
        Assert.Single(Directory.GetFiles(Folder));
    }

    [Fact]
    public void A_run_that_fails_leaves_the_old_file_and_no_draft()
    {
        var outcome = Run("score", Write("bad.csv", "sales\nx\n"), "-o", Write("out.csv", "old"));

        Assert.Equal((2, "old"), (outcome.Code, File.ReadAllText(PathOf("out.csv"))));
        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }

    [Fact]
    public void An_output_that_would_lose_something_is_refused()
    {
        var input = Write("in.csv", Table);

        AssertRefused(Run("score", input, "-o", input), "is an input");
        AssertRefused(Run("score", input, "-o", PathOf("absent/out.csv")), "there is no folder");
        AssertRefused(Run("score", input, "-o", Write("m.fin", Turnover), "--format", "csv"), "name of a model file");
        AssertRefused(Run("score", input, "-o", PathOf("out.doc")), "does not tell its format");
        Assert.Equal(Table, File.ReadAllText(input));
    }

    [Fact]
    public void Cautions_about_statements_are_summarised_on_standard_error()
    {
        var outcome =
            Score("company,sector,sales,total_assets\n" + string.Concat(Enumerable.Range(1, 9).Select(i => $"bank{i},finance,1,1\n")));

        Assert.EndsWith("financial firms. 9 statements (first: bank1).", Assert.Single(outcome.Error.TrimEnd().Split('\n')));
        Assert.All(outcome.Column("notes"), Assert.Empty);
    }

    [Fact]
    public void Strict_mode_uses_no_estimates()
    {
        const string Cover = """model cover { source "Invented" score = ebit / total_assets }""";
        const string Figures = "operating_profit,total_assets\n1,10\n";

        Assert.Equal(["estimated"], Score(Figures, Cover).Column("status"));
        Assert.Equal(["not_computable"], Score(Figures, Cover, "--strict").Column("status"));
    }

    [Fact]
    public void A_users_model_shadows_the_librarys_and_mixes_with_the_rest()
    {
        var outcome = Score(Table, Turnover.Replace("turnover", "holda_2001"), "-m", "quick_test", "-m", "holda_2001");

        Assert.Equal(["quick_test", "holda_2001"], outcome.Column("model")[..2]);
        Assert.Equal("slow", outcome.Column("zone")[1]);
    }

    [Fact]
    public void Models_with_errors_score_nothing_and_list_them_all()
    {
        var outcome =
            Score(Table, Turnover + "\nmodel a { source \"x\" score = salez / total_assets }\nmodel b { source \"x\" score = sales }");

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains("model.fin(6,", outcome.Error);
        Assert.Contains("model.fin(7,", outcome.Error);
    }

    /// <summary>On a busy machine a real clock would bring out the progress bar.</summary>
    private sealed class StoppedClock : TimeProvider
    {
        public override long GetTimestamp() => 0;
    }
}
