using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>A plan made ready for <see cref="LoneEvaluation"/>.</summary>
internal sealed class LonePlan
{
    /// <summary>Well within the smallest stack that a thread has.</summary>
    private const int MostDepth = 300;

    public LonePlan(Plan plan)
    {
        Source = plan;
        Nodes = new Node[plan.Nodes.Length];
        var depths = new int[Nodes.Length];
        int Unnamed(int node) => node >= 0 && Nodes[node].Op == Op.Named ? Nodes[node].A : node;
        for (var index = 0; index < Nodes.Length; index++)
        {
            var node = plan.Nodes[index];
            Nodes[index] = node = node with { A = Unnamed(node.A), B = Unnamed(node.B), C = Unnamed(node.C) };
            depths[index] = 1 + node.Operands.Select(operand => depths[operand]).DefaultIfEmpty().Max();
        }
        IsTooDeep = depths.Max() > MostDepth;
        Inputs = [.. plan.Inputs.Select(input => PeriodYear.Is(input) ? null : input.Name)];
        ReadsOtherRows = Array.Exists(Nodes, node => node.Op.ReadsOtherRows());
    }

    public Plan Source { get; }

    /// <summary>The plan's nodes in their places. Operands lead past names, which change nothing.</summary>
    public Node[] Nodes { get; }

    /// <summary>The name of each input; null for <c>period_year</c>.</summary>
    public string?[] Inputs { get; }

    public bool IsTooDeep { get; }

    public bool ReadsOtherRows { get; }
}
