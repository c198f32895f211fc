namespace FinDsl.Cli.Tests;

public class WildcardTests : CommandTest
{
    public WildcardTests()
    {
        foreach (var name in new[] { "2023-01.csv", "2023-02.CSV", "2023-123.csv", "~$2023-01.csv", "a/bilans.csv", "b/c/bilans.csv" })
            Write("dane/" + name, $"company,cash\n{name},1\n");
    }

    [Theory]
    [InlineData("dane/*.csv", "2023-01.csv 2023-02.CSV 2023-123.csv")]
    [InlineData("dane/2023-??.csv", "2023-01.csv 2023-02.CSV")]
    [InlineData("dane/*/bilans.csv", "a/bilans.csv")]
    [InlineData("d*/**/bilans.csv", "a/bilans.csv b/c/bilans.csv")]
    [InlineData("dane/?", "a/bilans.csv b/c/bilans.csv")]
    public void A_pattern_stands_for_its_matches_in_order(string pattern, string companies)
    {
        Assert.Equal(companies.Split(' '), Run("statements", PathOf(pattern), "--format", "jsonl").Column("company"));
        Assert.Equal(companies.Split(' '), Statements.StatementFiles.Read(PathOf(pattern)).Select(statement => statement.Company));
    }

    [Fact]
    public void A_file_that_is_named_twice_is_read_once() =>
        Assert.Single(Run("statements", Write("one.csv", "cash\n1\n"), PathOf("o*.csv"), "--format", "jsonl").Rows);

    [UnixFact]
    public void A_literal_name_wins() =>
        Assert.Equal(["X"], Run("statements", Write("dane/*.csv", "company,cash\nX,1\n"), "--format", "jsonl").Column("company"));

    [Theory]
    [InlineData("score", "dane/*.xlsx")]
    [InlineData("score", "none/*/a.csv")]
    [InlineData("check", "dane/*.fin")]
    public void No_match_is_said(string command, string pattern) =>
        AssertRefused(Run(command, PathOf(pattern)), ": No file or folder matches this pattern.");

    [Fact]
    public void Model_files_are_matched_too()
    {
        Write("a.fin", Turnover);
        Write("b.fin", Growth);

        Assert.Equal(
            ["growth", "turnover"],
            Run("score", PathOf("dane/a"), "--models", PathOf("*.fin"), "--format", "jsonl").Column("model").Order());
    }

    [Fact]
    public void A_match_is_never_overwritten()
    {
        var input = PathOf("dane/2023-01.csv");

        AssertRefused(Run("score", PathOf("dane/*.csv"), "-o", input), "is an input");
        AssertRefused(Run("score", Sample, "--benchmarks", PathOf("dane/*-01.csv"), "-o", input), "holds the benchmarks");
        Assert.StartsWith("company,cash", File.ReadAllText(input));
    }
}
