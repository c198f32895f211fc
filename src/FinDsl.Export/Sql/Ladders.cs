using FinDsl.Plans;

namespace FinDsl.Export.Sql;

/// <summary>
/// Finds the choices that ask about one key in turn, as a table over a category or a zone does. They are unknown together, so they can be
/// one CASE with a line for each row. Nested, a long table would take a subquery for every few rows.
/// </summary>
internal sealed class Ladders
{
    private readonly Node[] _nodes;
    private readonly HashSet<int> _laterRungs = [];

    public Ladders(ExportPlan export)
    {
        _nodes = export.Plan.Nodes;
        var keys = new Dictionary<int, Node>();
        foreach (var index in export.Needed)
        {
            var node = _nodes[index];
            if (node.Op == Op.Is)
                keys[index] = new(Op.Is, Ref: node.Ref);
            else if (export.WholeNumbers.AreCompared(node))
                keys[index] = _nodes[node.A];
            else if (node.Op == Op.Or && HaveOneKey(node.A, node.B))
                keys[index] = keys[node.A];
            else if (node.Op == Op.If && IsOwnChoice(node.C) && HaveOneKey(node.A, _nodes[node.C].A))
                _laterRungs.Add(node.C);
        }

        bool HaveOneKey(int a, int b) => keys.TryGetValue(a, out var key) && keys.TryGetValue(b, out var other) && key == other;
        bool IsOwnChoice(int index) => _nodes[index].Op == Op.If && !export.IsShared(index) && !export.IsResult(index);
    }

    /// <summary>Whether a choice is written as a part of the one before it.</summary>
    public bool IsLaterRung(int node) => _laterRungs.Contains(node);

    /// <summary>A choice, and those that follow it.</summary>
    public List<Node> From(Node first)
    {
        List<Node> rungs = [first];
        while (IsLaterRung(rungs[^1].C))
            rungs.Add(_nodes[rungs[^1].C]);
        return rungs;
    }
}
