using FinDsl.Compiler;

namespace FinDsl.Analysis.Tests;

public class AgreementTests
{
    private static readonly ModelSet Models = FinCompiler.Compile(new FinSource("m.fin", """
        model good { score = 1 zones { < 0 -> distress   >= 0 -> safe } }
        model good_child extends good { score = 2 }
        model bad_grandchild extends good_child { score = -1 }
        model farm_child extends good { fitted on agriculture score = -1 }
        model bad { score = -1 zones { < 0 -> distress   >= 0 -> safe } }
        model shop { fitted on trade score = 1 zones { < 0 -> distress   >= 0 -> safe } }
        model rating { basis fitted score = -1 zones { < 0 -> distress   >= 0 -> safe } }
        model flattered extends bad { score = 1 caution extreme_x when yes "Far out" }
        model wary extends bad { caution other when yes "Something else" }
        model zoneless { score = 1 }
        model unknown { score = roa zones { < 0 -> distress   >= 0 -> safe } }
        """)).Models;

    [Theory]
    [InlineData("good good_child", 0, 0, 1, Signal.Safe)]
    [InlineData("good good_child bad", 1, 0, 1, Signal.None)]
    [InlineData("good bad_grandchild good_child", 0, 1, 0, Signal.Grey)]
    [InlineData("good farm_child shop bad", 1, 0, 2, Signal.Safe)]
    [InlineData("bad zoneless unknown", 1, 0, 0, Signal.Distress)]
    [InlineData("farm_child", 0, 0, 0, Signal.None)]
    [InlineData("good rating flattered", 0, 0, 1, Signal.Safe)]
    [InlineData("wary", 1, 0, 0, Signal.Distress)]
    public void A_family_is_one_opinion_and_a_model_outside_its_sector_none(string ids, int distress, int grey, int safe, Signal majority)
    {
        var table = new StatementTable(1);
        table.SetCategory(0, "sector", "trade");

        var agreement = Agreement.Of([.. ids.Split(' ').Select(id => Models[id].Evaluate(table))], 0);

        Assert.Equal((new Agreement(distress, grey, safe), majority), (agreement, agreement.Majority));
    }

    [Fact]
    public void With_no_sector_a_model_of_a_broad_one_votes_and_that_of_a_narrow_trade_does_not() =>
        Assert.Equal(
            new(0, 0, 1), Agreement.Of([.. "shop farm_child".Split(' ').Select(id => Models[id].Evaluate(new StatementTable(1)))], 0));
}
