namespace FinDsl.Cli.Tests.Outputs;

public class WideTests : CommandTest
{
    private const string Table = "company,period,sales,total_assets\nA,2022,1,4\nA,2023,6,4\n";

    [Fact]
    public void Each_model_has_three_columns() => Assert.Equal(
        [
            "company,period,turnover,turnover_zone,turnover_status,growth,growth_zone,growth_status,checks",
            "A,2022,0.25,slow,ok,,,not_computable,",
            "A,2023,1.5,fast,ok,6,,ok,",
        ],
        Score(Table, Turnover + "\n" + Growth, "--wide", "-m", "turnover", "-m", "growth", "--format", "csv").Lines);

    [Fact]
    public void The_table_has_the_same_columns()
    {
        var lines = Score(Table, Turnover, "--wide", "--format", "table").Lines;

        Assert.Equal("company  period  turnover  turnover_zone  turnover_status  checks", lines[0]);
        Assert.Matches(@"^A +2023 +1\.50* +fast +ok$", lines[2]);
    }

    [Fact]
    public void Models_whose_columns_would_share_a_name_are_refused() => AssertRefused(
        Score(Table, Turnover + "\n" + Growth.Replace("growth", "turnover_zone"), "--wide"), "two columns named turnover_zone");
}
