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

    [Fact]
    public void So_does_one_with_curves_caps_outputs_and_another_model()
    {
        var text = File.ReadAllText(Repository.PathOf("tests/FinDsl.Cli.Tests/Released/1.1/plan.txt"));
        var statement = new Statement { ["equity"] = 450_000, ["total_assets"] = 1_000_000, ["arrears"] = 1 };

        var results = new InterpretedModel(PlanReader.Read(text)).Evaluate(StatementTable.From([statement]));

        // 90 points for the capital and 5 for an unknown management, held at B by the cap, which gives a tenth of the equity.
        Assert.Equal((95, "B", 45_000), (Math.Round(results.ScoreAt(0).Value, 9), results.ZoneAt(0).Name, results.OutputAt(0, "limit")));
    }
}
