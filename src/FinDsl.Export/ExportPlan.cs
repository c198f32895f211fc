using FinDsl.Plans;

namespace FinDsl.Export;

/// <summary>What both exports write: a model's cases merged into one formula, with nodes for its status and its cautions.</summary>
internal sealed class ExportPlan
{
    private readonly ExportNodes _nodes;
    private readonly IReadOnlySet<int> _flags;
    private readonly bool[][] _reachOfCases;
    private readonly int[] _uses;

    public ExportPlan(ModelInfo model, bool strict, bool withCautions)
    {
        var merged = model.Plan.Merged;
        (Model, IsStrict, Score) = (model, strict, merged.Score);
        Zone = model.Zones.Count > 0 ? merged.Zone : -1;
        _nodes = new(merged.Plan, strict);
        var marks = new EstimateMarks(_nodes);
        _flags = marks.Flags;

        _nodes.Stem = "status";
        Estimated = marks.Of(Score);
        Outside = model.Plan.BaseApplies ? -1 : _nodes.And(_nodes.Known(_nodes.Add(new(Op.Is, Ref: Variants, Number: 1))), InCase(0));
        _nodes.Stem = "caution";
        Cautions = withCautions ? FindCautions() : [];

        var (_, cases, variants, baseApplies, inputs, categories, names, tables, notes, zones, outputs) = model.Plan;
        Plan = new([.. _nodes.Nodes], cases, variants, baseApplies, inputs, categories, names, tables, notes, zones, outputs);
        _reachOfCases = [.. Plan.Cases.Select(@case => Plan.Reach(@case.Roots))];
        int[] roots = [Score, Zone, Estimated, Outside, .. Cautions.Select(caution => caution.Condition)];
        var reached = Plan.Reach(roots.Where(root => root >= 0));
        Needed = [.. Enumerable.Range(0, reached.Length).Where(index => reached[index])];
        _uses = new int[reached.Length];
        foreach (var node in Needed.Select(index => Plan.Nodes[index]))
        {
            for (var position = 0; position < node.OperandCount; position++)
                _uses[node.Operand(position)]++;
        }
    }

    public ModelInfo Model { get; }

    public bool IsStrict { get; }

    public Plan Plan { get; }

    /// <summary>The nodes that the results depend on, each after its operands.</summary>
    public IReadOnlyList<int> Needed { get; }

    public int Score { get; }

    /// <summary>A zone's position from 1, or 0 for none; -1 where the model has no zones.</summary>
    public int Zone { get; }

    /// <summary>The condition that a known score rests on an estimate; or -1.</summary>
    public int Estimated { get; }

    /// <summary>The condition that the model is not applicable; or -1.</summary>
    public int Outside { get; }

    public IReadOnlyList<Caution> Cautions { get; }

    /// <summary>The category that chooses the variant; or -1.</summary>
    public int Variants => Model.Plan.VariantCategory;

    public IEnumerable<int> Inputs => Refs(Op.Input).Order();

    public IEnumerable<int> Categories => Refs(Op.Is).Union(Refs(Op.InCase).Any() ? [Variants] : []).Order();

    public bool Uses(OpKind kind) => Needed.Any(index => Plan.Nodes[index].Op.Kind() == kind);

    public bool IsShared(int node) => _uses[node] > 1;

    public bool IsFlag(int node) => _flags.Contains(node);

    public string Stem(int node) => _nodes.Stems[node];

    /// <summary>Whether a node only names the statement's figure, which has no derivation, estimate or range.</summary>
    public bool IsPlainInput(Node node) =>
        node.Op == Op.Named && Plan.Nodes[node.A] is { Op: Op.Input } input && Plan.Inputs[input.Ref].Name == Plan.Names[node.Ref].Name;

    public IEnumerable<CategoryValue> ValuesOf(Case @case) => @case.Codes.Select(code => Plan.Categories[Variants].Values[code - 1]);

    /// <summary>The category values whose variants alone use a node; none where the base or every variant does.</summary>
    public IReadOnlyList<CategoryValue> VariantsOf(int node)
    {
        var users = Plan.Cases.Where((_, index) => _reachOfCases[index][node]).ToList();
        return _reachOfCases[0][node] || (!Plan.BaseApplies && users.Count == Plan.Cases.Count - 1) ? [] : [.. users.SelectMany(ValuesOf)];
    }

    private IEnumerable<int> Refs(Op op) =>
        Needed.Select(index => Plan.Nodes[index]).Where(node => node.Op == op).Select(node => node.Ref).Distinct();

    private int InCase(int index) =>
        index > 0 ? _nodes.InCase(index) : _nodes.Not(_nodes.Any(Enumerable.Range(1, Model.Plan.Cases.Count - 1).Select(_nodes.InCase)));

    private List<Caution> FindCautions() =>
    [
        .. Model.Plan.Cases
            .SelectMany((@case, index) => @case.Cautions.Select(caution => (caution, index)))
            .GroupBy(found => found.caution, found => found.index)
            .Select(cases => cases.Count() == Model.Plan.Cases.Count
                ? cases.Key
                : cases.Key with { Condition = _nodes.And(_nodes.Any(cases.Select(InCase)), cases.Key.Condition) }),
    ];
}
