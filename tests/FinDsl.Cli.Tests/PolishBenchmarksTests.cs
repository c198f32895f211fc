using System.Globalization;

namespace FinDsl.Cli.Tests;

public class PolishBenchmarksTests : CommandTest
{
    private const string Usual = """model usual { source "Invented" score = benchmark(net_margin) + 0 * net_margin }""";

    [Fact]
    public void The_four_models_that_need_benchmarks_score_the_sample_filing_on_estimates()
    {
        string[] models = ["bank_a_activity", "bank_b_activity", "bank_modified_points", "holda_synthetic"];
        string[] line = ["score", Repository.PathOf("samples/filing.xml"), .. models.SelectMany(model => new[] { "-m", model })];
        string[] Statuses(params string[] more) => Run([.. line, "--format", "jsonl", .. more]).Column("status");

        Assert.Contains("Give --benchmarks poland", Run(line).Output);
        Assert.Equal(Enumerable.Repeat("estimated", 4), Statuses("--benchmarks", "poland"));
        Assert.Equal(Enumerable.Repeat("not_computable", 4), Statuses("--benchmarks", "poland", "--strict"));
    }

    // Net profit over sales, in billions, from the sections' totals.
    [Theory]
    [InlineData("31.09.Z,,2024", 76.35599 / 2046.20358)]
    [InlineData("31.09.Z,,2021", 106.37865 / 2167.20913)]
    [InlineData("31.09.Z,,2026-06-30", 76.35599 / 2046.20358)]
    [InlineData("05.10.Z,,2024", -8.76842 / 78.56692)]
    [InlineData(",agriculture,2023", 3.59786 / 44.89078)]
    [InlineData("05.10.Z,agriculture,2023", 3.59786 / 44.89078)]
    public void The_figure_is_of_the_section_or_else_the_sector_and_of_the_nearest_year(string keys, double expected)
    {
        var outcome = Score($"company,pkd,sector,period,sales,net_profit\na,{keys},1,1", Usual, "--benchmarks", "poland");

        Assert.Equal(expected, double.Parse(outcome.Column("score")[0], CultureInfo.InvariantCulture), Math.Abs(expected) / 2000);
        Assert.Equal(("estimated", "estimated:sector_net_margin"), (outcome.Column("status")[0], outcome.Column("notes")[0]));
    }

    [Theory]
    [InlineData("trade,2020")]
    [InlineData("trade,2027")]
    [InlineData("trade,")]
    [InlineData("finance,2024")]
    [InlineData(",2024")]
    public void A_row_that_they_do_not_cover_gets_none_and_a_warning(string keys)
    {
        var outcome = Score($"company,sector,period,sales,net_profit\na,{keys},1,1", Usual, "--benchmarks", "poland");

        Assert.Equal(["not_computable"], outcome.Column("status"));
        Assert.Contains(
            "No figures for 1 statement. They need a sector other than finance, and a period that ends in 2021–2026.", outcome.Error);
    }

    [Fact]
    public void A_given_figure_comes_first_and_the_peers_last()
    {
        var peers = Enumerable.Range(1, 5).Select(firm => $"p{firm},trade,2015,100,{firm},");
        var table = string.Join('\n', ["company,sector,period,sales,net_profit,sector_net_margin", "a,trade,2024,100,1,0.5", .. peers]);

        var outcome = Score(table, Usual, "--benchmarks", "poland");

        Assert.Equal([("0.5", "ok"), ("0.03", "estimated")], outcome.Column("score").Zip(outcome.Column("status")).Take(2));
    }

    [Fact]
    public void The_working_a_review_and_a_workbook_use_them_too()
    {
        var (table, old) = (Write("firms.csv", "company,pkd,period,sales,net_profit\na,31.09.Z,2024,1,1"), Write("old.fin", Usual));
        var changed = Write("new.fin", Usual.Replace("score =", "zones { < 1 -> low  >= 1 -> high } score = 1 +"));

        Assert.Contains("given in --benchmarks poland: C 2024", Run("explain", table, "--models", old, "--benchmarks", "poland").Output);
        Assert.Contains("0.03732,1.03732", Run("diff", old, changed, "--data", table, "--benchmarks", "poland", "--format", "csv").Output);
        Assert.Equal(0, Run("export", table, "--models", old, "--to", "xlsx", "--benchmarks", "poland", "-o", PathOf("a.xlsx")).Code);
    }
}
