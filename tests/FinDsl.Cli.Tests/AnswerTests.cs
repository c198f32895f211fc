namespace FinDsl.Cli.Tests;

/// <summary>The answer that one company gets, and the models that must not mislead it.</summary>
public class AnswerTests : CommandTest
{
    private const string Header =
        "company,sector,total_assets,current_assets,inventory,short_term_receivables,equity,sales,profit_on_sales,net_profit";

    private static string Filing => Repository.PathOf("samples/filing.xml");

    [SharedDataFact]
    public void The_library_s_ratings_are_what_their_documented_commands_write()
    {
        string Locate(string word) => word == "labelled-companies.csv" ? SharedData.PathOf("data/tables/" + word)
            : word.EndsWith(".fin", StringComparison.Ordinal) ? PathOf(word)
            : word;
        static string AfterSource(string file) => File.ReadAllText(file).Split("  basis fitted\n")[1];
        var commands =
            File.ReadLines(Repository.PathOf("docs/rating.md")).Where(line => line.StartsWith("findsl fit", StringComparison.Ordinal));

        Assert.Equal(["", ""], commands.Select(command => Run([.. command.Split(' ').Skip(1).Select(Locate)]).Error));
        Assert.All(["polish_rating.fin", "polish_rating_micro.fin"], file =>
            Assert.Equal(AfterSource(Repository.PathOf("models.fin/" + file)), AfterSource(PathOf(file))));
    }

    [Theory]
    [InlineData("en")]
    [InlineData("pl")]
    public Task A_filing_opens_with(string language) =>
        Verify(Run("score", Filing, "--lang", language).Output.Split("\nModel ")[0]).UseDirectory("Snapshots").UseParameters(language);

    [SharedDataFact]
    public void An_insolvent_micro_entity_is_in_distress_and_the_forwarders_model_has_no_say()
    {
        var text = Run("score", SharedData.PathOf("data/cases/micro-insolvent.xml")).Output;

        Assert.Matches(@"Grade G: distress \(2024-12-31\)\nFinDsl's rating from a micro entity's lines", text);
        Assert.Contains("Only one has an opinion: distress.", text);
        Assert.Contains("Equity is negative", text);
        Assert.Matches("For one trade, and the sector is unknown\njuszczyk", text);
    }

    [SharedDataFact]
    public void Payables_of_26_years_leave_the_scores_as_published_and_take_their_votes()
    {
        var bankrupt = SharedData.PathOf("data/cases/bankrupt-reads-as-good.xml");

        var rows = Run("score", bankrupt, "-m", "gajdka_stos", "-m", "holda_2001", "--format", "jsonl");

        Assert.Equal(["safe", "safe"], rows.Column("signal"));
        Assert.Equal([true, true], rows.Column("notes").Select(notes => notes.Contains("caution:extreme_")));
        Assert.Matches("so no opinion\ngajdka_stos .*\nholda_2001 ", Run("score", bankrupt).Output);
    }

    [Fact]
    public void Costs_with_no_sales_are_the_worst_cover_and_not_a_blank() => Assert.Contains(
        "Sales to operating costs: 0.00, worse than the sample's median",
        Run("score", Write("firm.csv", Header + "\nA,,1000,500,0,100,900,0,-200,-200")).Output);

    [Fact]
    public void Too_few_figures_get_no_grade()
    {
        var text = Run("score", Write("firm.csv", "company,total_assets,net_profit\nA,1000,50")).Output;

        Assert.Contains("No rating: too few of its ratios can be worked out.", text);
        Assert.DoesNotContain("Grade", text);
    }

    [Fact]
    public void Your_own_model_of_the_rating_s_name_gets_neither_its_headline_nor_its_AUC()
    {
        var own = Write("own.fin", Turnover.Replace("model turnover", "model polish_rating"));

        Assert.DoesNotMatch("AUC|manufacturers", Run("score", Filing, "--models", own).Output);
    }

    [Fact]
    public void A_return_on_negative_equity_keeps_its_value_and_is_marked()
    {
        var table = Write("firm.csv", "company,equity,net_profit,total_assets\nA,-100,-50,1000\nB,100,-50,1000");

        var returns = Run("ratios", table, "--format", "jsonl").Rows.Where(row => row.GetProperty("ratio").GetString() == "roe");

        Assert.Equal(
            ["0.5 caution:negative_equity", "-0.5 "], returns.Select(row => $"{row.GetProperty("value")} {row.GetProperty("notes")}"));
        Assert.Matches(@"Return on equity +0\.500 meaningless !", Run("ratios", table).Output);
    }
}
