using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>Reads a formula, along the branches that one row took, as a sum of values times constants.</summary>
internal static class Weights
{
    /// <summary>The weight of each node in the sum. The walk stops at names, so the named values' terms never overlap.</summary>
    public static Dictionary<int, double> In(Block block, int lane, int sum)
    {
        var nodes = block.Evaluation.Plan.Nodes;
        var isConstant = FindConstants(nodes);
        var weights = new Dictionary<int, double> { [sum] = 1 };
        double Value(int node) => block.Values(node)[lane];
        void Add(int node, double weight) => weights[node] = weight + (weights.TryGetValue(node, out var earlier) ? earlier : 0);
        for (var index = sum; index >= 0; index--)
        {
            if (!weights.TryGetValue(index, out var weight))
                continue;
            var node = nodes[index];
            switch (node.Op)
            {
                case Op.Add or Op.Subtract:
                    Add(node.A, weight);
                    Add(node.B, node.Op == Op.Add ? weight : -weight);
                    break;
                case Op.Negate:
                    Add(node.A, -weight);
                    break;
                case Op.Multiply when isConstant[node.A] && nodes[node.B].Op != Op.Number:
                    Add(node.B, weight * Value(node.A));
                    break;
                case Op.Multiply or Op.Divide when isConstant[node.B]:
                    Add(node.A, node.Op == Op.Multiply ? weight * Value(node.B) : weight / Value(node.B));
                    break;
                case Op.If:
                    Add(Value(node.A) == 1 ? node.B : node.C, weight);
                    break;
                case Op.Otherwise when node.IsRefinement(nodes):
                    Add(node.B, weight);
                    break;
                case Op.Otherwise:
                    Add(CodeGeneration.Scalar.IsKnown(Value(node.A)) ? node.A : node.B, weight);
                    break;
            }
        }
        return weights;
    }

    /// <summary>What depends on no figure's size, such as the count that <c>mean_known</c> divides by.</summary>
    private static bool[] FindConstants(Node[] nodes)
    {
        var isConstant = new bool[nodes.Length];
        for (var index = 0; index < nodes.Length; index++)
        {
            var node = nodes[index];
            isConstant[index] = node.Op is Op.Number or Op.Known or Op.Is
                || (node.A >= 0 && isConstant[node.A] && (node.B < 0 || isConstant[node.B]) && (node.C < 0 || isConstant[node.C]));
        }
        return isConstant;
    }
}
