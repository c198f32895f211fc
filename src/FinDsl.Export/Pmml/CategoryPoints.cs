using FinDsl.Plans;

namespace FinDsl.Export.Pmml;

/// <summary>Finds the table behind a node that only chooses among constants by one category.</summary>
internal sealed class CategoryPoints(Plan plan, int root)
{
    private static readonly Op[] Choosing =
        [Op.Number, Op.Unknown, Op.Named, Op.Quiet, Op.If, Op.Otherwise, Op.Is, Op.Or, Op.Not, Op.Known];

    private readonly List<int> _nodes = [.. plan.Reach([root]).Index().Where(node => node.Item).Select(node => node.Index)];

    /// <summary>Null where the node is no such table.</summary>
    public CategoryInfo? Category =>
        _nodes.TrueForAll(node => Choosing.Contains(plan.Nodes[node].Op))
        && _nodes.Select(node => plan.Nodes[node]).Where(node => node.Op == Op.Is)
            .Select(node => node.Ref).Distinct().ToList() is [var only]
            ? plan.Categories[only]
            : null;

    /// <summary>The node's value for a value's code, or for 0, which is unknown. A condition is 1 or 0, and unknown is NaN.</summary>
    public double At(int code)
    {
        var values = new Dictionary<int, double>();
        foreach (var index in _nodes)
        {
            var node = plan.Nodes[index];
            var (a, b) = (values.GetValueOrDefault(node.A), values.GetValueOrDefault(node.B));
            values[index] = node.Op switch
            {
                Op.Number => node.Number,
                Op.Unknown => double.NaN,
                Op.Named or Op.Quiet => a,
                Op.If => a switch { 1 => b, 0 => values[node.C], _ => double.NaN },
                Op.Otherwise => double.IsNaN(a) ? b : a,
                Op.Is when code == 0 => double.NaN,
                Op.Is => code == node.Number ? 1 : 0,
                Op.Or => a == 1 || b == 1 ? 1 : a + b,
                Op.Not => 1 - a,
                Op.Known => double.IsNaN(a) ? 0 : 1,
                _ => throw node.Op.Missing(),
            };
        }
        return values[root];
    }
}
