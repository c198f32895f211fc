using FinDsl.Models;

namespace FinDsl.Cli.Tests;

public class PurposeTests : CommandTest
{
    private const string Family = """
        model check { purpose check ratio purpose = sales / total_assets score = purpose }
        model heir extends check { }
        model rebel extends check { purpose prediction }
        model plain { ratio check = sales / total_assets ratio purpose = check score = purpose }
        """;

    private string Labelled => Write("labelled.csv", "company,sales,total_assets,failed\na,1,10,1\nb,20,10,0\nc,2,10,1\nd,30,10,0\n");

    [Fact]
    public void It_is_inherited_unless_stated_and_its_words_stay_free_as_names()
    {
        var listed = Run("list", "--models", Write("m.fin", Family), "--format", "jsonl");
        Assert.Equal(
            ["check check", "heir check", "plain prediction", "rebel prediction"],
            listed.Column("model").Zip(listed.Column("purpose"), (model, purpose) => $"{model} {purpose}").Order());
    }

    [Fact]
    public void Generated_models_carry_it() => Assert.Equal(
        ["beneish", "capital_loss", "piotroski", "undertaking_in_difficulty"],
        Library.Models.Where(model => model.Info.Purpose == Purpose.Check).Select(model => model.Info.Id));

    [Fact]
    public void A_check_is_backtested_only_alone()
    {
        string[] arguments = ["backtest", Labelled, "--label", "failed", "--models", Write("m.fin", Family), "--format", "jsonl"];
        Assert.Equal(["plain", "rebel"], Run(arguments).Column("model").Order());
        Assert.Equal(["heir"], Run([.. arguments, "-m", "heir"]).Column("model"));
    }
}
