using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>
/// Spells out rounding to the multiples of a step. It decides by comparisons, so a value within the edge tolerance of a multiple, or of a
/// half, is on it.
/// </summary>
internal sealed class Multiples(PlanBuilder plan, int step)
{
    /// <summary>
    /// Any offset under a half serves. This one keeps the floor away from multiples and halves, where engines may differ in the last bit.
    /// </summary>
    private const double Offset = 0.4142;

    public int AtOrBelow(int value)
    {
        var near = StepsNear(value);
        return Times(plan.Add(Op.If, plan.Add(Op.Less, value, Times(near)), Plus(near, -1), near));
    }

    public int Nearest(int value)
    {
        var size = plan.Add(Op.Abs, value);
        var near = StepsNear(size);

        // The tolerance of a huge value is wider than half a step, and a multiple must stay itself.
        var isPastMultiple = plan.Add(Op.Greater, size, Times(near));
        var reachesHalf = plan.Add(Op.GreaterOrEqual, size, Times(Plus(near, 0.5)));
        var count = plan.Add(Op.If, plan.Add(Op.And, isPastMultiple, reachesHalf), Plus(near, 1), near);
        return Times(plan.Add(Op.If, plan.Add(Op.Less, value, plan.Number(0)), plan.Add(Op.Negate, count), count));
    }

    private int Plus(int node, double number) => plan.Add(Op.Add, node, plan.Number(number));

    /// <summary>The count of steps to the multiple below, or to the one above where that is clearly nearer.</summary>
    private int StepsNear(int value) => plan.Add(Op.Floor, Plus(plan.Add(Op.Divide, value, step), Offset));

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
