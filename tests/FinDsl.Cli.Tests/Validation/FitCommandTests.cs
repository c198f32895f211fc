using System.Globalization;
using FinDsl.Compiler;

namespace FinDsl.Cli.Tests.Validation;

public class FitCommandTests : ValidationTest
{
    private const string Ratios = "roa equity_ratio receivable_days";

    private string Written => File.ReadAllText(PathOf("ours.fin"));

    [Theory]
    [InlineData("--method logit")]
    [InlineData("--method lda --by sector")]
    [InlineData("--method scorecard")]
    [InlineData("--method curves --grades 4 --rate 1.5% --select 2")]
    public void The_file_is_clean_repeatable_and_scores_as_it_says(string options)
    {
        var file = PathOf("ours.fin");
        Fit(Write("elsewhere/companies.csv", File.ReadAllText(Labelled)), Ratios, [.. options.Split(' '), "--lang", "pl"]);
        var first = Written;

        var outcome = Fit(Labelled, Ratios, options.Split(' '));
        var backtest = Row(Backtest(Labelled, "--models", file), "ours");

        Assert.Equal((0, first), (outcome.Code, Written));
        Assert.Empty(FinCompiler.Compile(FinSource.Read(file)).Diagnostics);
        Assert.Matches("^(?s)(?!.*not reached).*ours", Run("test", file).Output);
        Assert.Equal(0, Run("fmt", "--check", file).Code);
        Assert.Contains(FormattableString.Invariant($"On the sample itself, {Number(backtest, "auc"):0.000}."), Written);
    }

    [Fact]
    public Task A_sector_with_enough_failures_gets_a_variant() =>
        Verify($"{Fit(Labelled, "roa equity_ratio", "--by", "sector")}--- ours.fin\n{Written}");

    [Fact]
    public void The_commands_of_the_sample_run()
    {
        string Locate(string word) => word.EndsWith(".csv", StringComparison.Ordinal) ? Labelled : word.Contains('.') ? PathOf(word) : word;
        var commands = File.ReadLines(Repository.PathOf("samples/labelled/README.md")).Select(line => line.Split(' '));

        Assert.Equal(
            [0, 0, 0, 0, 0, 0], commands.Where(words => words[0] == "findsl").Select(words => Run([.. words[1..].Select(Locate)]).Code));
    }

    [Fact]
    public void A_label_stays_text()
    {
        const string Label = "bad\\\" } # x";
        var table = Write("firms.csv", File.ReadAllText(Labelled).Replace(",failed,", $",\"{Label.Replace("\"", "\"\"")}\","));

        Run("fit", table, "--label", Label, "--ratio", "roa", "--name", "ours", "-o", PathOf("ours.fin"));

        Assert.Contains(Label, FinCompiler.Compile(FinSource.Read(PathOf("ours.fin"))).Models["ours"].Info.Source.English);
    }

    [Fact]
    public void Ratios_of_ones_own_can_be_fitted_again_in_their_folder_and_are_never_overwritten()
    {
        Write("own.fin", "ratio stock = inventory / sales");

        Assert.All([1, 2], _ => Assert.Equal(0, Fit(Labelled, "roa stock", "--models", Folder).Code));
        Assert.Contains("Use it with the files that declare its ratios: own.fin.", Written);

        Write("ours.fin", "ratio mine = cash / sales");
        AssertRefused(Fit(Labelled, "mine", "--models", Folder), "would destroy it");
    }

    [Theory]
    [InlineData("failed,net_profit,total_assets", "0,{0},100", "one class only")]
    [InlineData("failed,net_profit,total_assets", "{3},{0},100", "too few failures (4, and at least 10 are needed). Add more")]
    [InlineData("failed,net_profit,total_assets", "{1},{0},100", "perfect separation of failed companies from the rest by roa")]
    [InlineData("failed,net_profit,total_assets", "{2},5,100", "roa is constant")]
    [InlineData("failed,net_profit,total_assets", "{2},{0}0000000,0.01", "roa is over a billion")]
    [InlineData("failed,sales,total_assets", "{2},{0},100", "unknown: roa (60 rows)")]
    public void A_sample_that_gives_no_sound_model_is_refused(string header, string row, string message)
    {
        var outcome = Fit(Rows(header, row), "roa");

        Assert.Contains(message, outcome.Error);
        Assert.Equal((2, false), (outcome.Code, File.Exists(PathOf("ours.fin"))));
    }

    [Fact]
    public void A_discriminant_survives_separation_with_a_warning()
    {
        var outcome = Fit(Rows("failed,net_profit,total_assets", "{1},{0},100"), "roa", "--method", "lda");

        Assert.Equal(0, outcome.Code);
        Assert.Contains("warning: There is perfect separation", outcome.Error);
    }

    [Theory]
    [InlineData("--ratio roa --name a -o a.fin", "--label is missing")]
    [InlineData("--label failed --name a -o a.fin", "--ratio is missing")]
    [InlineData("--label failed --ratio roa -o a.fin", "--name is missing")]
    [InlineData("--label failed --ratio roa --name a", "-o is missing")]
    [InlineData("--label failed --ratio roa --name a -o a.csv", "must end in .fin")]
    [InlineData("--label failed --ratio roa --name my-model -o a.fin", "Try 'my_model'")]
    [InlineData("--label failed --ratio quick_ration --name a -o a.fin", "Did you mean 'quick_ratio'?")]
    [InlineData("--label failed --ratio roa --name a -o a.fin -o b.fin", "one model and one report")]
    [InlineData("--label failed --ratio roa --name a -o a.fin --grades 5", "--grades needs --method scorecard or --method curves")]
    [InlineData("--label failed --ratio roa sector --name a -o a.fin", "'sector' is no ratio, so it needs --method scorecard")]
    [InlineData("--label failed --ratio sectr --name a -o a.fin --method curves", "Did you mean 'sector'?")]
    [InlineData("--label failed --ratio roa --name a -o a.fin --method curves --by sector", "add sector to --ratio")]
    [InlineData("--label failed --ratio roa --name a -o a.fin --method curves --rate 1.5", "as in --rate 1.5% or --rate 0.015")]
    [InlineData("--label failed --ratio roa --name a -o a.fin --method curves --grades 1", "a whole number from 2 to 20")]
    [InlineData("--label failed --ratio roa --name a -o a.fin --method curves --select x", "--select takes a whole number")]
    public void Wrong_usage_gets_one_message(string line, string message) =>
        AssertRefused(Run(["fit", Labelled, .. line.Split(' ')]), message);

    /// <summary>Sixty rows. {0} counts them; {1} is 1 in the first twenty, {2} in every third, and {3} in every fifteenth.</summary>
    private string Rows(string header, string pattern)
    {
        string Row(int row) =>
            string.Format(CultureInfo.InvariantCulture, pattern, row, row <= 20 ? 1 : 0, row % 3 == 0 ? 1 : 0, row % 15 == 0 ? 1 : 0);
        return Write("firms.csv", string.Join('\n', Enumerable.Range(1, 60).Select(Row).Prepend(header)));
    }
}
