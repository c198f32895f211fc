using FinDsl.Plans;

namespace FinDsl.Export;

/// <summary>What both exports write: a model's cases merged into one formula, with nodes for its status and its notes.</summary>
internal sealed class ExportPlan
{
    private readonly ExportNodes _nodes;
    private readonly IReadOnlySet<int> _flags;
    private readonly bool[][] _reachOfCases;
    private readonly int[] _uses;
    private readonly int[] _results;
    private readonly HashSet<int> _constants = [];

    public ExportPlan(ModelInfo model, bool strict, bool withNotes)
    {
        var merged = model.Plan.Merged;
        (Model, IsStrict, Score) = (model, strict, merged.Score);
        Outputs = merged.Outputs;
        _nodes = new(merged, strict);
        var marks = new EstimateMarks(_nodes);
        _flags = marks.Flags;

        _nodes.Stem = "zone";
        Zone = model.Zones.Count > 0 ? ZoneBesideScore(merged.Zone) : -1;
        _nodes.Stem = "status";
        Estimated = marks.Of(Score);
        Outside = model.Plan.BaseApplies ? -1 : _nodes.And(_nodes.Known(_nodes.Add(new(Op.Is, Ref: Variants, Number: 1))), InCase(0));
        _nodes.Stem = "caution";
        Cautions = withNotes ? Raised(@case => @case.Cautions) : [];
        _nodes.Stem = "capped";
        Caps = withNotes ? FindCaps() : [];
        _nodes.DropIdleChoices();

        var (_, cases, variants, baseApplies, inputs, categories, names, tables, notes, zones, outputs) = model.Plan;
        Plan = new([.. _nodes.Nodes], cases, variants, baseApplies, inputs, categories, names, tables, notes, zones, outputs);
        WholeNumbers = new(Plan);
        _reachOfCases = [.. Plan.Cases.Select(@case => Plan.Reach(@case.Roots))];
        _results = [Score, Zone, Estimated, Outside, .. Outputs, .. Caps.Concat(Cautions).Select(note => note.Condition)];
        var reached = Plan.Reach(_results.Where(result => result >= 0));
        Needed = [.. Enumerable.Range(0, reached.Length).Where(index => reached[index])];
        _uses = new int[reached.Length];
        foreach (var index in Needed)
        {
            var node = Plan.Nodes[index];
            foreach (var operand in node.Operands)
                _uses[operand]++;
            if (node.Op is not (Op.Input or Op.Is or Op.InCase) && node.Operands.All(IsConstant))
                _constants.Add(index);
        }
    }

    public ModelInfo Model { get; }

    public bool IsStrict { get; }

    public Plan Plan { get; }

    public WholeNumbers WholeNumbers { get; }

    /// <summary>The nodes that the results depend on, each after its operands.</summary>
    public IReadOnlyList<int> Needed { get; }

    public int Score { get; }

    /// <summary>The final zone's position from 1, or 0 for none; -1 where the model has no zones.</summary>
    public int Zone { get; }

    /// <summary>The node of each of the model's outputs.</summary>
    public IReadOnlyList<int> Outputs { get; }

    /// <summary>The condition that a known score rests on an estimate; or -1.</summary>
    public int Estimated { get; }

    /// <summary>The condition that the model is not applicable; or -1.</summary>
    public int Outside { get; }

    public IReadOnlyList<Caution> Cautions { get; }

    /// <summary>Each cap's note, with the condition that the cap lowers the zone.</summary>
    public IReadOnlyList<Caution> Caps { get; }

    /// <summary>The category that chooses the variant; or -1.</summary>
    public int Variants => Model.Plan.VariantCategory;

    public IEnumerable<int> Inputs => Refs(Op.Input).Order();

    public IEnumerable<int> Categories => Refs(Op.Is).Union(Refs(Op.InCase).Any() ? [Variants] : []).Order();

    public bool Uses(OpKind kind) => Needed.Any(index => Plan.Nodes[index].Op.Kind() == kind);

    public bool IsShared(int node) => _uses[node] > 1;

    /// <summary>Whether a node reads nothing of any statement.</summary>
    public bool IsConstant(int node) => _constants.Contains(node);

    public bool IsResult(int node) => _results.Contains(node);

    public bool IsFlag(int node) => _flags.Contains(node);

    public string Stem(int node) => _nodes.Stems[node];

    /// <summary>Whether a node only names the statement's figure, which has no derivation, estimate or range.</summary>
    public bool IsPlainInput(Node node) =>
        node.Op == Op.Named && Plan.Nodes[node.A] is { Op: Op.Input } input && Plan.Inputs[input.Ref].Name == Plan.Names[node.Ref].Name;

    /// <summary>The best zone that the cap with this named node allows; null for any other node.</summary>
    public ZoneInfo? ZoneOfCap(int node) =>
        Plan.Cases.SelectMany(@case => @case.Caps).Where(cap => cap.Value == node).Select(cap => Plan.Zones[cap.Zone - 1]).FirstOrDefault();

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

    /// <summary>A capped zone is chosen among the variants' own, so a company of no variant would get the first one's.</summary>
    private int ZoneBesideScore(int zone) => Model.Plan.BaseApplies || Model.Plan.Cases.All(@case => @case.Caps.Count == 0)
        ? zone
        : _nodes.Add(new(Op.If, _nodes.Known(Score), zone, Score));

    private List<Caution> FindCaps() =>
    [
        .. Raised(@case => @case.Caps.Select(cap => new Caution(cap.Note, cap.Lowers)))
            .GroupBy(cap => cap.Note, cap => cap.Condition, (note, conditions) => new Caution(note, _nodes.Any(conditions))),
    ];

    /// <summary>The notes of all cases, each with its condition narrowed to the companies of the cases that have it.</summary>
    private List<Caution> Raised(Func<Case, IEnumerable<Caution>> notesOf) =>
    [
        .. Model.Plan.Cases
            .SelectMany((@case, index) => notesOf(@case).Select(caution => (caution, index)))
            .GroupBy(found => found.caution, found => found.index)
            .Select(cases => cases.Count() == Model.Plan.Cases.Count
                ? cases.Key
                : cases.Key with { Condition = _nodes.And(_nodes.Any(cases.Select(InCase)), cases.Key.Condition) }),
    ];
}
