using FinDsl.Models;

namespace FinDsl.Cli.Tests;

public class ListTests : CommandTest
{
    [Fact]
    public void The_default_is_the_whole_library() =>
        Assert.Equal(Library.Models.Select(model => model.Info.Id), Run("list", "--format", "jsonl").Column("model"));

    [Fact]
    public void Rows_have_the_documented_columns() => Assert.Matches(
        "^model,title,basis,source,purpose,fingerprint\nturnover,turnover,published,Invented,prediction,[0-9a-f]{16}\n$",
        Run("list", "--models", Write("m.fin", Turnover), "--format", "csv").Output);

    [Fact]
    public Task The_table_speaks_Polish() => Snapshot(Run("list", "-m", "holda_2001", "-m", "quick_test", "--lang", "pl"));
}
