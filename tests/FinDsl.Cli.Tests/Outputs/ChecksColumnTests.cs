namespace FinDsl.Cli.Tests.Outputs;

public class ChecksColumnTests : CommandTest
{
    private const string Part = "caution:part_above_total";
    private const string Empty = "caution:empty_income_statement";
    private const string Mismatch = "caution:profit_mismatch";
    private const string Troubled = "company,sales,total_assets,cash,going_concern_threat\nA,1,100,900,1\nB,1,100,5,0\n";

    // A part may be 105% of its total and two units of rounding; profits may differ by 0.5% or two units.
    [Theory]
    [InlineData("total_assets=1000 current_assets=1053", Part)]
    [InlineData("total_assets=1000 current_assets=1052", "")]
    [InlineData("total_assets=1000 fixed_assets=1053", Part)]
    [InlineData("total_assets=1000 cash=1053", Part)]
    [InlineData("total_assets=1000 cash=1052", "")]
    [InlineData("current_assets=100 inventory=108", Part)]
    [InlineData("total_assets=1000 current_assets=100 short_term_receivables=108", Part)]
    [InlineData("total_assets=1000 current_assets=100 short_term_receivables=107", "")]
    [InlineData("total_assets=1000 current_assets=2000 rounding_unit=1000", "")]
    [InlineData("short_term_receivables=100 trade_receivables=108", Part)]
    [InlineData("total_liabilities=100 long_term_liabilities=108", Part)]
    [InlineData("total_assets=1000 equity=900 short_term_liabilities=108", Part)]
    [InlineData("total_assets=1000 equity=-4000 short_term_liabilities=5000", "")]
    [InlineData("short_term_liabilities=100 trade_payables=108", Part)]
    [InlineData("short_term_liabilities=100 trade_payables=107", "")]
    [InlineData("cash=500 trade_payables=500", "")]
    [InlineData("sales=0 net_profit=0", Empty)]
    [InlineData("sales=0 net_profit=0 total_revenue=0 operating_costs=0", Empty)]
    [InlineData("sales=0 net_profit=-1", "")]
    [InlineData("sales=0 net_profit=0 total_revenue=5", "")]
    [InlineData("sales=0 net_profit=0 operating_costs=5", "")]
    [InlineData("sales=0", "")]
    [InlineData("net_profit=10000 net_profit_in_equity=10051", Mismatch)]
    [InlineData("net_profit=10000 net_profit_in_equity=10050", "")]
    [InlineData("net_profit=-100 net_profit_in_equity=100", Mismatch)]
    [InlineData("net_profit=10 net_profit_in_equity=12", "")]
    [InlineData("net_profit=10000 net_profit_in_equity=9000 minority_interest=3000", "")]
    [InlineData("net_profit=10000", "")]
    [InlineData("sales=0 net_profit=0 net_profit_in_equity=500", Empty + " " + Mismatch)]
    public void A_statements_arithmetic_is_checked(string figures, string checks)
    {
        var pairs = figures.Split(' ').Select(figure => figure.Split('=')).ToList();
        var table = $"{string.Join(',', pairs.Select(pair => pair[0]))}\n{string.Join(',', pairs.Select(pair => pair[1]))}\n";

        Assert.Equal([checks], Score(table).Column("checks"));
    }

    [Fact]
    public void Each_models_row_has_the_cautions_and_no_missing_items()
    {
        var outcome = Score(Troubled, Turnover + "\n" + Growth);

        Assert.Equal([Part + " caution:going_concern", Part + " caution:going_concern", "", ""], outcome.Column("checks"));
        Assert.DoesNotContain("caution", string.Concat(outcome.Column("notes")));
    }

    [Fact]
    public void A_users_own_caution_is_among_them() => Assert.Equal(
        ["caution:tiny", ""],
        Score("sales,total_assets\n1,5\n1,50\n", Turnover + "\ncaution tiny when total_assets < 10 PLN \"Tiny\"").Column("checks"));

    [Fact]
    public void A_wide_row_ends_with_them() => Assert.Equal(
        [$"A,,0.01,slow,ok,{Part} caution:going_concern", "B,,0.01,slow,ok,"],
        Score(Troubled, Turnover, "--wide", "--format", "csv").Lines[1..]);

    [Fact]
    public void A_model_named_checks_keeps_its_wide_column() => Assert.Equal(
        "company,period,checks,checks_zone,checks_status,statement_checks",
        Score(Troubled, Turnover.Replace("turnover", "checks"), "--wide", "--format", "csv").Lines[0]);
}
