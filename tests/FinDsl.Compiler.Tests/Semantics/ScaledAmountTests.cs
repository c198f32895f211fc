namespace FinDsl.Compiler.Tests;

public class ScaledAmountTests
{
    [Fact]
    public void Scaled_amounts_that_cancel_are_on_their_bound_and_one_grosz_off_is_off()
    {
        var ties = ScaledTies.All;
        var models = Engines.Of(ScaledTies.Declarations + string.Concat(ties.Select((tie, index) => tie.Model($"tie{index}"))));

        foreach (var (index, tie) in ties.Index())
        {
            var (engines, statements) = (models[$"tie{index}"], tie.Statements(2_000));
            var table = StatementTable.From(statements);
            var (interpreted, batch) = (engines.Interpreted.Evaluate(table), engines.Batch.Evaluate(table));
            double?[] Sides(int row) =>
            [
                interpreted.ScoreAt(row), batch.ScoreAt(row),
                engines.Interpreted.Evaluate(statements[row]).Score, engines.FromStatement(statements[row], strict: false).Score,
            ];
            var missed = Enumerable.Range(0, table.Count).Count(row => Sides(row).Any(side => side != ScaledTies.SideOf(row)));
            Assert.True(missed == 0, $"{tie.Formula} against {tie.Bound} is wrong in {missed} rows");
        }
    }

    [Fact]
    public void In_a_model_too_large_for_scaling_an_example_misses_the_tie_that_the_model_misses()
    {
        var steps = Enumerable.Range(1, Limits.GeneratedOperations / 2).Select(step => $"ratio r{step} = r{step - 1} + rate\n");
        string Large(string example) => ScaledTies.Declarations + $$"""
            model large {
              ratio r0 = rate {{string.Concat(steps)}}
              score = if 0.717 * m - 0.717 * n = 0.00717 PLN then r{{Limits.GeneratedOperations / 2}} + 1 else 0
              {{example}}
            }
            """;
        const string Missed = """example "x" { given m = 400000000.01 given n = 400000000 given rate = 0 expect score = 0 }""";

        Assert.Equal(0, Fin.Model(Large("")).Evaluate(Fin.Statement("m=400000000.01 n=400000000 rate=0")).Score);
        Assert.Empty(Fin.Compile(Large(Missed)).Errors());
        Assert.NotEmpty(Fin.Compile(Large(Missed.Replace("score = 0", "score = 1"))).Errors());
    }

    [Fact]
    public void Scaled_ratios_are_still_steps_of_the_working_with_their_contributions()
    {
        var model = Fin.Model(ScaledTies.Declarations + "model days { ratio x = m * 360 / s ratio y = n * 360 / s score = x - y }");

        var steps = model.Evaluate(StatementTable.From([Fin.Statement("m=30 n=10 s=100")])).Explain(0).Steps;

        Assert.Equal([("x", 108.0, 108.0), ("y", 36.0, -36.0)], steps.Where(step => step.Kind == StepKind.Ratio)
            .Select(step => (step.Name, step.Value.Value, step.Contribution.Value)));
    }
}
