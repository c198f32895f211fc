namespace FinDsl.Cli.Tests.Validation;

public class RatingCommandTests : ValidationTest
{
    private const string Questions = """
        input audited "Audited" pl "Badane": yes_no
        category boss { good "Good" pl "Dobry"  poor "Poor" pl "Słaby"  absent "Absent" pl "Nieobecny" }
        """;

    [Theory]
    [InlineData("scorecard", "en")]
    [InlineData("curves", "pl")]
    public Task The_summary_and_the_file_read_as(string method, string language)
    {
        // Most failed companies have a poor boss and no audit.
        string Answered(string line, int row) => line + (row == 0 ? ",audited,boss"
            : (line.Split(',')[2] == "1" && row % 3 > 0) || row % 7 == 0 ? $",{(row % 2 == 0 ? "nie" : "")},poor"
            : $",{(row % 5 == 0 ? "nie" : "tak")},good");
        var table = Write("firms.csv", string.Join('\n', File.ReadLines(Labelled).Select(Answered)));

        var outcome = Fit(
            table, "roa audited boss", "--models", Write("own.fin", Questions), "--method", method, "--grades", "4", "--lang", language);

        return Verify($"{outcome}--- ours.fin\n{File.ReadAllText(PathOf("ours.fin"))}").UseParameters(method);
    }

    [Theory]
    [InlineData(200, 15, "{0}", "there are too few failures (13, and at least 20 are needed). Add more")]
    [InlineData(200, 4, "7", "roa is constant in all or nearly all rows. Leave it out.")]
    [InlineData(200, 4, "", "no labelled row gives roa. Add the missing columns")]
    public void A_sample_that_gives_no_sound_rating_is_refused(int rows, int failsEvery, string profit, string message)
    {
        var lines = Enumerable.Range(1, rows).Select(row => $"{(row % failsEvery == 0 ? 1 : 0)},{profit.Replace("{0}", $"{row}")},100");
        var table = Write("firms.csv", string.Join('\n', lines.Prepend("failed,net_profit,total_assets")));

        Assert.All(["scorecard", "curves"], method => AssertRefused(Fit(table, "roa", "--method", method), message));
        Assert.False(File.Exists(PathOf("ours.fin")));
    }

    [Theory]
    [InlineData("scorecard")]
    [InlineData("curves")]
    public void A_factor_that_is_the_label_is_named_on_the_screen_and_in_the_file(string method)
    {
        var lines = Enumerable.Range(1, 300).Select(row => $"{(row <= 60 ? 1 : 0)},{row},100");

        var outcome =
            Fit(Write("firms.csv", string.Join('\n', lines.Prepend("failed,net_profit,total_assets"))), "roa", "--method", method);

        Assert.Contains("warning: roa may give the label away", outcome.Error);
        Assert.Contains("note \"roa may give the label away", File.ReadAllText(PathOf("ours.fin")));
    }

    [Fact]
    public void A_factor_may_have_a_name_that_the_file_would_use_but_not_pd()
    {
        string[] more =
            ["--models", Write("own.fin", "ratio base = roa  ratio base_points = equity_ratio  ratio pd = roe"), "--method", "curves"];

        Assert.Equal(0, Fit(Labelled, "base base_points", more).Code);
        AssertRefused(Fit(Labelled, "roa pd", more), "no factor can have that name");
    }
}
