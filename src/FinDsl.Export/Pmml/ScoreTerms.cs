using FinDsl.Plans;

namespace FinDsl.Export.Pmml;

/// <summary>
/// A score as PMML's models take it: a constant and weighted terms, perhaps inside a logistic. Any formula is one such term.
/// </summary>
internal sealed class ScoreTerms
{
    private readonly Node[] _nodes;

    public ScoreTerms(ExportPlan export)
    {
        _nodes = export.Plan.Nodes;
        Score.Add(export.Score);
        while (IsWrapper(Score[^1]))
            Score.Add(_nodes[Score[^1]].A);

        IsLogit = _nodes[Score[^1]].Op == Op.Logistic;
        var rest = IsLogit ? Unwrapped(_nodes[Score[^1]].A) : Score[^1];
        while (_nodes[rest] is { Op: Op.Add or Op.Subtract } sum)
        {
            Add(sum.Op == Op.Add ? 1 : -1, sum.B);
            rest = sum.A;
        }
        Add(1, rest);
        Terms.Reverse();
    }

    /// <summary>The nodes that all are the final score.</summary>
    public List<int> Score { get; } = [];

    public bool IsLogit { get; }

    public double Constant { get; private set; }

    public List<(double Weight, int Node)> Terms { get; } = [];

    public int Unwrapped(int node)
    {
        while (IsWrapper(node))
            node = _nodes[node].A;
        return node;
    }

    private bool IsWrapper(int node) => _nodes[node].Op is Op.Named or Op.Quiet;

    private void Add(double sign, int index)
    {
        var node = _nodes[index];
        if (node.Op == Op.Number)
            Constant += sign * node.Number;
        else if (node.Op == Op.Negate)
            Terms.Add((-sign, node.A));
        else if (node.Op == Op.Multiply && _nodes[node.A].Op == Op.Number)
            Terms.Add((sign * _nodes[node.A].Number, node.B));
        else if (node.Op == Op.Multiply && _nodes[node.B].Op == Op.Number)
            Terms.Add((sign * _nodes[node.B].Number, node.A));
        else
            Terms.Add((sign, index));
    }
}
