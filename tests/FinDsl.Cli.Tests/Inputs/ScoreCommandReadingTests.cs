using CsCheck;
using static FinDsl.Testing.FilingXml;

namespace FinDsl.Cli.Tests.Inputs;

/// <summary>What <c>score</c> shows, and how it ends, for inputs that the reader has something to say about.</summary>
public class ScoreCommandReadingTests : CommandTest
{
    private readonly PCG _random = new(1, 2025);

    [Fact]
    public void A_quarter_gets_its_caution() =>
        Assert.Contains("The period is not a year", Score("period,sales,total_assets\n2025/Q3,1,1", Turnover, "--format", "table").Output);

    [Fact]
    public void A_long_period_and_a_gap_in_the_balance_get_cautions_but_are_scored()
    {
        var text = SampleText.Replace("OkresOd>2024-01-01", "OkresOd>2023-09-01").Replace("Pasywa><sf:KwotaA>30", "Pasywa><sf:KwotaA>31");

        var outcome = Run("score", Write("f.xml", text), "-m", "altman_z_prime", "--format", "jsonl");

        Assert.Equal((0, "ok"), (outcome.Code, outcome.Column("status").Single()));
        Assert.Contains("not a year", outcome.Error);
        Assert.Contains("does not balance", outcome.Error);
    }

    [Fact]
    public void The_earlier_year_feeds_prev_but_is_shown_only_on_request()
    {
        var file = Write("f.xml", Selling("150/100", 2024, "1112223344"));

        Assert.Equal(["1.5"], ScoreGrowth(file).Column("score"));
        Assert.Equal(["2023", "2024-12-31"], ScoreGrowth(file, "--comparatives").Column("period"));
        Assert.DoesNotContain("2023", Run("score", file, "-m", "altman_z_prime").Output);
        Assert.Equal(2, Run("score", file, "--wide", "--format", "csv").Lines.Length);
    }

    [SharedDataFact]
    public void A_group_s_annual_report_is_scored_with_no_options_and_few_messages()
    {
        var outcome = Run("score", SharedData.PathOf("data/reports/dino-group-2019-ifrs.xlsx"));

        Assert.Matches(@"altman_z_prime .*~2\.276 ", outcome.Output);
        Assert.Equal(0, outcome.Code);
        Assert.InRange(outcome.Error.Count(letter => letter == '\n'), 1, 9);
    }

    [Fact]
    public void Files_that_are_left_out_are_counted_and_one_alone_refuses_the_command()
    {
        string[] broken = [Write("a.xml", SampleText[..900]), Write("b.xml", SampleText[..900])];

        var outcome = ScoreGrowth([SampleFiling, .. broken]);

        Assert.Equal((1, 1), (outcome.Code, outcome.Rows.Length));
        Assert.Matches(@"(?s)a\.xml, line \d+: The XML ends too early.*b\.xml.*Left out: 2 files", outcome.Error);
        AssertRefused(ScoreGrowth(broken[0]), "The XML ends too early");
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("parquet")]
    [InlineData("json")]
    [InlineData("jsonl")]
    [InlineData("xls")]
    [InlineData("tall")]
    public void No_damage_is_a_fault_of_the_tool(string format)
    {
        var path = format switch
        {
            "xls" => Repository.PathOf("tests/FinDsl.Statements.Tests/Tables/old.xls"),
            "tall" => Write("tall.csv", "w tys. zł\nLp.;Stan na;31.12.2023;01.01.2023\n;;kwota;kwota\nI.;Zapasy;1 234,5;(2)\n;PKD;46;"),
            _ => Run("statements", Sample, "-o", PathOf("sound." + format)).Code == 0 ? PathOf("sound." + format) : null,
        };
        var sound = File.ReadAllBytes(path);
        for (var round = 0; round < 60; round++)
        {
            var bytes = sound[..Pick(sound.Length, sound.Length, Next(Gen.Int[1, sound.Length]))];
            foreach (var at in Next(Gen.Int[0, bytes.Length - 1].Array[1, 4]))
                bytes[at] = Pick(Next(Gen.Byte), (byte)Next(Gen.Char["\";\n0.-"]));
            Setup = terminal => terminal with { Input = new MemoryStream(bytes) };

            var outcome = Run("score", "-", "-m", "holda_2001");
            Assert.False(outcome.Error.Contains("fault in findsl"), $"Round {round}: {outcome.Error}");
            Assert.Equal(outcome.Code != 0, outcome.Error.Contains("error: stdin"));
        }
    }

    private T Next<T>(Gen<T> generator) => generator.Generate(_random, null, out _);

    private T Pick<T>(params T[] choices) => choices[Next(Gen.Int[0, choices.Length - 1])];

    private Outcome ScoreGrowth(params string[] inputs) =>
        Run(["score", .. inputs, "--models", Write("m.fin", Growth), "--format", "jsonl"]);
}
