namespace FinDsl.Cli.Tests;

public class RemedyTests : CommandTest
{
    [Theory]
    [InlineData("holda_2007", "Give --sector")]
    [InlineData("bank_a_activity", "Give --benchmarks poland for the built-in figures")]
    [InlineData("holda_synthetic", "Give --benchmarks poland for the built-in figures")]
    [InlineData("altman_1968", "market_value_of_equity")]
    public void What_would_make_a_model_run_is_said_once(string model, string remedy)
    {
        string[] command = ["score", Write("t.csv", File.ReadAllText(Sample).Replace(",production,", ",,")), "-m", model];

        Assert.Equal(1, Run(command).Output.AsSpan().Count(remedy));
        Assert.Equal(1, Run([.. command, "--format", "csv"]).Error.AsSpan().Count(remedy));
    }

    [Fact]
    public void Only_items_that_every_row_lacks_are_asked_for_and_not_the_ratios_made_of_them() => Assert.Equal(
        "To compute kowalak: Give fixed_assets, long_term_liabilities, in the input or with --set.\n",
        Run("score", Sample, "-m", "kowalak", "-m", "hadasik_1", "--format", "csv").Error);

    [Fact]
    public void Peers_are_no_remedy_in_strict_mode()
    {
        var table = Write("t.csv", "inventory,trade_receivables,trade_payables,sales\n1,1,1,9\n");

        var outcome = Run("score", table, "-m", "bank_a_activity", "--strict", "--format", "csv");

        Assert.Contains("bank_a_activity: Give --benchmarks FILE: with --strict", outcome.Error);
    }

    [Fact]
    public void Benchmarks_are_not_asked_for_where_peers_are_enough()
    {
        var table = Write("t.csv", "sales,net_profit\n" + string.Concat(Enumerable.Repeat("10,1\n", 5)));

        var outcome = Run("score", table, "-m", "holda_synthetic");

        Assert.Contains("Fewer than ten ratios", outcome.Output);
        Assert.DoesNotContain("--benchmarks", outcome.Output);
    }

    [Fact]
    public void An_agreement_that_could_not_leave_out_other_sectors_models_says_so()
    {
        string[] command = ["score", Write("t.csv", File.ReadAllText(Sample).Replace(",trade,", ",,")), "-m", "taffler", "-m"];

        Assert.Contains("those of one trade do not: give --sector", Run([.. command, "altman_z_prime"]).Output);
        Assert.DoesNotContain("--sector", Run([.. command, "springate"]).Output);
    }

    [Fact]
    public void Wide_rows_have_no_notes_so_a_model_outside_its_sector_is_a_warning() => Assert.Contains(
        "warning: The model was fitted on another sector: Production. Demo Trade 2023, Demo Trade 2024: altman_z_prime.",
        Run("score", Sample, "-m", "altman_z_prime", "--wide", "--format", "csv").Error);
}
