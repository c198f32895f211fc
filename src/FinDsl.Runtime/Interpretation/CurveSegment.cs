using FinDsl.CodeGeneration;
using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>The two points of a curve that a value lies between. Beyond either end, one of them is null.</summary>
internal sealed record CurveSegment(double Subject, (double X, double Y)? From, (double X, double Y)? To, double Value)
{
    private const double Agreement = 1e-9;

    /// <summary>
    /// A plan holds a curve as clamped choices between straight lines, and this reads the points back from them. Null where the node is
    /// no curve, or has no value.
    /// </summary>
    public static CurveSegment? At(Block block, int lane, int index)
    {
        var nodes = block.Evaluation.Plan.Nodes;
        if (nodes[index] is not { Op: Op.Min, A: var floored } || nodes[floored] is not { Op: Op.Max, A: var choices }
            || nodes[choices] is not { Op: Op.If, A: var test } || nodes[test] is not { Op: Op.Less, A: var subject })
        {
            return null;
        }

        double Value(int node) => block.Values(node)[lane];
        var points = new List<(double X, double Y)>();
        var passed = 0;
        var pending = new Stack<int>();
        Descend(choices);
        while (pending.Count > 0)
        {
            var choice = nodes[pending.Pop()];
            var piece = Descend(choice.C);
            points.Add((Value(nodes[choice.A].B), Value(nodes[piece].Op == Op.Add ? nodes[piece].A : piece)));
            passed += Value(choice.A) == 0 ? 1 : 0;
        }

        var segment = new CurveSegment(
            Value(subject), passed > 0 ? points[passed - 1] : null, passed < points.Count ? points[passed] : null, Value(index));
        return points.Count > 1 && segment.IsStraight ? segment : null;

        int Descend(int node)
        {
            for (; nodes[node] is { Op: Op.If, A: var less } && nodes[less].Op == Op.Less && nodes[less].A == subject; node = nodes[node].B)
                pending.Push(node);
            return node;
        }
    }

    /// <summary>A formula that only looks like a curve does not give what its points would.</summary>
    private bool IsStraight
    {
        get
        {
            var (from, to) = ((From ?? To)!.Value, (To ?? From)!.Value);
            var expected = from.X == to.X ? from.Y : from.Y + (Subject - from.X) / (to.X - from.X) * (to.Y - from.Y);
            return Scalar.IsKnown(Value) && Math.Abs(Value - expected) <= Agreement * (1 + Math.Abs(from.Y) + Math.Abs(to.Y));
        }
    }
}
