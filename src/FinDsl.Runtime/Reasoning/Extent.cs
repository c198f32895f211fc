using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Reasoning;

/// <summary>The values that a formula can give, whatever the figures: 1 to 5 for a table of grades, anything for a plain ratio.</summary>
internal readonly record struct Extent(double Low, double High)
{
    private static readonly Extent Any = new(double.NegativeInfinity, double.PositiveInfinity);
    private static readonly Extent Empty = new(double.PositiveInfinity, double.NegativeInfinity);

    /// <summary>False for a constant.</summary>
    public bool Varies => Low < High;

    /// <summary>The extent of each node of the plan, for a company of this row's sector and variant.</summary>
    public static Extent[] OfNodes(Evaluation evaluation, int row)
    {
        using var block = Block.Around(evaluation, row);
        var extents = new Extent[evaluation.Plan.Nodes.Length];
        for (var index = 0; index < extents.Length; index++)
            extents[index] = Of(evaluation.Plan, evaluation.Plan.Nodes[index], extents, node => block.Values(node)[row - block.Start]);
        return extents;
    }

    private static Extent Of(Plan plan, Node node, Extent[] extents, Func<int, double> valueOf)
    {
        var (a, b) = (node.A < 0 ? Any : extents[node.A], node.B < 0 ? Any : extents[node.B]);
        bool IsExtreme(int extreme, int of, Op series, Op peers) =>
            plan.Nodes[extreme] is { Op: Op.Named, A: var read } && plan.Nodes[read].A == of
                && (plan.Nodes[read].Op == series || plan.Nodes[read].Op == peers) && valueOf(extreme) >= 0;
        return node.Op switch
        {
            Op.Number => new(node.Number, node.Number),
            Op.Unknown => Empty,
            Op.Table => Around([.. plan.Tables[node.Ref].Select(band => band.Value)]),
            Op.If when IsSettled(plan, node.A) && double.IsFinite(valueOf(node.A)) => valueOf(node.A) == 1 ? b : extents[node.C],
            // Where a given input is checked against its range, the other branch can only be its fallback.
            Op.If when plan.Nodes[node.A] is { Op: Op.Known, A: var given } && plan.Nodes[node.C] is { Op: Op.Otherwise } other
                && other.A == given => b.Or(extents[other.B]),
            Op.If => b.Where(plan.Nodes, node.A, node.B).Or(extents[node.C]),
            Op.Otherwise => a.Or(b),
            _ when a.Low > a.High || b.Low > b.High => Empty,
            Op.Named or Op.Quiet or Op.Estimate => a,
            Op.Add or Op.AddAmounts => new(a.Low + b.Low, a.High + b.High),
            Op.Subtract or Op.SubtractAmounts => new(a.Low - b.High, a.High - b.Low),
            Op.Negate => new(-a.High, -a.Low),
            Op.Multiply => Around(a.Low * b.Low, a.Low * b.High, a.High * b.Low, a.High * b.High),
            // A figure set against the best of a group that it belongs to cannot beat it.
            Op.Divide when IsExtreme(node.B, node.A, Op.SeriesMax, Op.PeerMax) => Any with { High = 1 },
            Op.Divide when IsExtreme(node.A, node.B, Op.SeriesMin, Op.PeerMin) => new(0, 1),
            Op.Divide when b.Low > 0 || b.High < 0 => Around(a.Low / b.Low, a.Low / b.High, a.High / b.Low, a.High / b.High),
            Op.Min => new(Math.Min(a.Low, b.Low), Math.Min(a.High, b.High)),
            Op.Max => new(Math.Max(a.Low, b.Low), Math.Max(a.High, b.High)),
            var op => new(op.Row().Range.Low, op.Row().Range.High),
        };
    }

    /// <summary>Any other category is a question, which could have another answer.</summary>
    private static bool IsSettled(Plan plan, int condition) => plan.Nodes[condition] switch
    {
        { Op: Op.Is, Ref: var category } => category == plan.VariantCategory || plan.Categories[category].Name == CategoryInfo.Sector,
        { Op: Op.Or or Op.Not } junction => junction.Operands.All(operand => IsSettled(plan, operand)),
        _ => false,
    };

    // Zero times infinity is zero here: the infinite end is never reached.
    private static Extent Around(params double[] values) =>
        values.Select(value => double.IsNaN(value) ? 0 : value).Aggregate(Empty, (extent, value) => extent.Or(new(value, value)));

    private Extent Or(Extent other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    /// <summary>What is left of a value's extent where a condition holds, as in the check of an input's range.</summary>
    private Extent Where(Node[] nodes, int condition, int value)
    {
        var test = nodes[condition];
        var extent = this;
        foreach (var part in test.Op == Op.And ? [nodes[test.A], nodes[test.B]] : new[] { test })
        {
            if (!part.Op.IsComparison() || part.A != value || nodes[part.B] is not { Op: Op.Number, Number: var bound })
                continue;
            if (part.Op is Op.Less or Op.LessOrEqual)
                extent = extent with { High = Math.Min(extent.High, bound) };
            else if (part.Op is Op.Greater or Op.GreaterOrEqual)
                extent = extent with { Low = Math.Max(extent.Low, bound) };
        }
        return extent;
    }
}
