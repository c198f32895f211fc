using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Compiler.Tests;

public class ReleasedPlanTests
{
    [Fact]
    public void The_plan_inside_an_assembly_built_with_a_release_still_runs()
    {
        var text = File.ReadAllText(Repository.PathOf("tests/FinDsl.Cli.Tests/Released/1.0/plan.txt"));
        var model = new InterpretedModel(PlanReader.Read(text));

        var verdict =
            model.Evaluate(new Statement { Sector = "trade", ["operating_profit"] = 5, ["financial_costs"] = 2, ["equity"] = -1 });

        // 60% of 3 points for the cover, and 40% of the 2 that trade gets.
        Assert.Equal("2.6 safe estimated estimated:interest_expense caution:negative_equity", verdict.ToString());
    }
}
