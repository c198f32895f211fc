using FinDsl.Plans;

namespace FinDsl.Export;

/// <summary>A plan's nodes, to which an export adds its own. Each has a stem: the name of the value that it is a part of.</summary>
internal sealed class ExportNodes
{
    private readonly List<Node> _nodes;
    private readonly List<string> _stems;
    private readonly Dictionary<Node, int> _added = [];

    public ExportNodes(MergedCases merged, bool strict)
    {
        var plan = merged.Plan;
        var results = StemsOfResults(merged);
        _nodes = [.. plan.Nodes.Select(node => strict && node.Op == Op.Estimate ? new(Op.Unknown) : node)];
        _stems = [.. _nodes.Select(_ => Stem)];
        for (var index = _nodes.Count - 1; index >= 0; index--)
        {
            var node = _nodes[index];
            if (node.Op == Op.Named)
                _stems[index] = plan.Names[node.Ref].Name;
            else if (results.TryGetValue(index, out var stem))
                _stems[index] = stem;
            for (var position = 0; position < node.OperandCount; position++)
                _stems[node.Operand(position)] = _stems[index];
        }
    }

    public IReadOnlyList<Node> Nodes => _nodes;

    public IReadOnlyList<string> Stems => _stems;

    /// <summary>The stem of the nodes that are added from now on.</summary>
    public string Stem { get; set; } = "score";

    public int Add(Node node)
    {
        if (_added.TryAdd(node, _nodes.Count))
        {
            _nodes.Add(node);
            _stems.Add(Stem);
        }
        return _added[node];
    }

    public int Number(double number) => Add(new(Op.Number, Number: number));

    public int Known(int node) => Add(new(Op.Known, node));

    public int Not(int condition) => _nodes[condition].Op == Op.Not ? _nodes[condition].A : Add(new(Op.Not, condition));

    public int And(int a, int b) => Add(new(Op.And, a, b));

    public int Any(IEnumerable<int> conditions) => conditions.Aggregate((a, b) => Add(new(Op.Or, a, b)));

    public int InCase(int index) => Add(new(Op.InCase, Ref: index));

    /// <summary>Once the marks are spelled out, a choice that only carried an estimate to a value is that value.</summary>
    public void DropIdleChoices()
    {
        for (var index = 0; index < _nodes.Count; index++)
        {
            if (_nodes[index] is { Op: Op.If } choice && choice.B == choice.C && _nodes[choice.A].Op == Op.Known)
                _nodes[index] = new(Op.Quiet, choice.B);
        }
    }

    private static Dictionary<int, string> StemsOfResults(MergedCases merged)
    {
        var stems = new Dictionary<int, string>();
        foreach (var capped in merged.Plan.Cases.Where(@case => @case.Caps.Count > 0))
            stems[capped.FinalZone] = "zone";
        foreach (var (node, output) in merged.Outputs.Zip(merged.Plan.Outputs))
            stems[node] = output.Name;
        return stems;
    }
}
