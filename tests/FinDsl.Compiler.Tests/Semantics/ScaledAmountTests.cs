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
    public void Scaled_ratios_are_still_steps_of_the_working_with_their_contributions()
    {
        var model = Fin.Model(ScaledTies.Declarations + "model days { ratio x = m * 360 / s ratio y = n * 360 / s score = x - y }");

        var steps = model.Evaluate(StatementTable.From([Fin.Statement("m=30 n=10 s=100")])).Explain(0).Steps;

        Assert.Equal([("x", 108.0, 108.0), ("y", 36.0, -36.0)], steps.Where(step => step.Kind == StepKind.Ratio)
            .Select(step => (step.Name, step.Value.Value, step.Contribution.Value)));
    }
}
