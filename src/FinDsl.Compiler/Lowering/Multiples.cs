using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>
/// Spells out rounding to the multiples of a step. It decides by comparisons, so a value within the edge tolerance of a multiple, or of a
/// half, is on it.
/// </summary>
internal sealed class Multiples(PlanBuilder plan, int step)
{
    public int AtOrBelow(int value)
    {
        var nearest = plan.Add(Op.Floor, Plus(StepsIn(value), 0.5));
        return Times(plan.Add(Op.If, plan.Add(Op.Less, value, Times(nearest)), Plus(nearest, -1), nearest));
    }

    public int Nearest(int value)
    {
        var size = plan.Add(Op.Abs, value);
        var below = plan.Add(Op.Floor, StepsIn(size));

        // The tolerance of a huge value is wider than half a step, and a multiple must stay itself.
        var isPastMultiple = plan.Add(Op.Greater, size, Times(below));
        var reachesHalf = plan.Add(Op.GreaterOrEqual, size, Times(Plus(below, 0.5)));
        var count = plan.Add(Op.If, plan.Add(Op.And, isPastMultiple, reachesHalf), Plus(below, 1), below);
        return Times(plan.Add(Op.If, plan.Add(Op.Less, value, plan.Number(0)), plan.Add(Op.Negate, count), count));
    }

    private int Plus(int node, double number) => plan.Add(Op.Add, node, plan.Number(number));

    private int StepsIn(int value) => plan.Add(Op.Divide, value, step);

    /// <summary>Three steps of 0.1 are 3 / 10, which is 0.3, where 3 * 0.1 is a hair more.</summary>
    private int Times(int count)
    {
        var written = plan.Nodes[step];
        while (written.Op == Op.Named)
            written = plan.Nodes[written.A];
        var inOne = written is { Op: Op.Number, Number: < 1 } ? Math.Round(1 / written.Number) : 0;
        return inOne > 0 && 1 / inOne == written.Number
            ? plan.Add(Op.Divide, count, plan.Number(inOne))
            : plan.Add(Op.Multiply, count, step);
    }
}
