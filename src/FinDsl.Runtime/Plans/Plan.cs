namespace FinDsl.Plans;

/// <summary>
/// The lowered form of a model, which every back end reads: a graph of operations with functions expanded, inheritance and
/// variants resolved, and derivations and estimates spelled out.
/// </summary>
/// <param name="Nodes">The operations, each after its operands.</param>
/// <param name="Cases">The base first, then the variants.</param>
/// <param name="VariantCategory">The category that chooses the case, or -1.</param>
/// <param name="BaseApplies">False where only the variants can score, so that a company known to be outside them is not applicable.</param>
/// <param name="Inputs">What <see cref="Op.Input"/> refers to.</param>
/// <param name="Categories">What <see cref="Op.Is"/> refers to.</param>
/// <param name="Names">What <see cref="Op.Named"/> refers to.</param>
/// <param name="Tables">What <see cref="Op.Table"/> refers to.</param>
/// <param name="Notes">Every note a result can have. The first is for overflow, which any operation can cause.</param>
/// <param name="Zones">The zones of all cases.</param>
/// <param name="Outputs">What each case reports beside its score.</param>
internal sealed record Plan(
    Node[] Nodes,
    IReadOnlyList<Case> Cases,
    int VariantCategory,
    bool BaseApplies,
    IReadOnlyList<InputInfo> Inputs,
    IReadOnlyList<CategoryInfo> Categories,
    IReadOnlyList<ValueName> Names,
    IReadOnlyList<IReadOnlyList<Band>> Tables,
    IReadOnlyList<Note> Notes,
    IReadOnlyList<ZoneInfo> Zones,
    IReadOnlyList<OutputInfo> Outputs)
{
    public const int OverflowNote = 0;

    /// <summary>The operations. A copy cannot have others, because <see cref="MayBeEstimated"/> is found from them once.</summary>
    public Node[] Nodes { get; } = Nodes;

    /// <summary>For each node, whether an estimate can reach it.</summary>
    public bool[] MayBeEstimated { get; } = FindEstimated(Nodes);

    // A copy made by 'with' starts with its original's field.
    public MergedCases Merged => field is { } merged && ReferenceEquals(merged.Source, this) ? merged : field = new(this);

    /// <summary>The categories that a score, a zone or an output can depend on. The others serve only cautions.</summary>
    public List<int> DecidingCategories()
    {
        var reached = Reach(Cases.SelectMany(@case => @case.Results));
        var tested = Nodes.Where((node, index) => reached[index] && node.Op == Op.Is).Select(node => node.Ref);
        return [.. tested.Append(VariantCategory).Where(category => category >= 0).Distinct()];
    }

    /// <summary>The first note of each caution's name, in the order of the generated flags.</summary>
    public IEnumerable<Note> Cautions => Cases.SelectMany(@case => @case.Cautions).Select(caution => Notes[caution.Note])
        .GroupBy(note => note.Name, (_, same) => same.First());

    public bool UsesSeries => Array.Exists(Nodes, node => node.Op is Op.SeriesMin or Op.SeriesMax);

    public bool Uses(OpKind kind) => Array.Exists(Nodes, node => node.Op.Kind() == kind);

    /// <summary>The zone that a node's value stands for; null where that is unknown.</summary>
    public ZoneInfo? ZoneOf(double code) => code >= 1 && code <= Zones.Count ? Zones[(int)code - 1] : null;

    /// <summary>The case for a code of the variant category.</summary>
    public int CaseOf(int code)
    {
        for (var i = 1; i < Cases.Count; i++)
        {
            if (Cases[i].Codes.Contains(code))
                return i;
        }
        return 0;
    }

    /// <summary>The name of the value with this code, where a variant lists it.</summary>
    public string? VariantOf(int code) => code > 0 && CaseOf(code) > 0 ? Categories[VariantCategory].Values[code - 1].Name : null;

    /// <summary>For each node, whether one of the roots depends on it. The walk does not go below a node that it stops at.</summary>
    public bool[] Reach(IEnumerable<int> roots, Func<int, bool>? stopAt = null)
    {
        var reached = new bool[Nodes.Length];
        foreach (var root in roots)
            reached[root] = true;
        for (var i = Nodes.Length - 1; i >= 0; i--)
        {
            if (!reached[i] || stopAt?.Invoke(i) == true)
                continue;
            for (var position = 0; position < Nodes[i].OperandCount; position++)
                reached[Nodes[i].Operand(position)] = true;
        }
        return reached;
    }

    /// <summary>A plan of one case alone, with only the nodes, inputs and notes that it needs.</summary>
    public Plan Only(Case only)
    {
        var reached = Reach(only.Roots);
        var moved = new int[Nodes.Length];
        var nodes = new List<Node>();
        var inputs = new List<InputInfo>();
        var notes = NotesOf(only, reached);
        int Moved(int node) => node < 0 ? -1 : moved[node];
        for (var i = 0; i < Nodes.Length; i++)
        {
            if (!reached[i])
                continue;
            var node = Nodes[i];
            if (node.Op == Op.Input && !inputs.Contains(Inputs[node.Ref]))
                inputs.Add(Inputs[node.Ref]);
            var reference = node.Op == Op.Input ? inputs.IndexOf(Inputs[node.Ref]) : node.Ref;
            moved[i] = nodes.Count;
            nodes.Add(new(node.Op, Moved(node.A), Moved(node.B), Moved(node.C), reference, notes.IndexOf(node.Note), node.Number));
        }

        var kept = only.Moved(Moved, notes.IndexOf) with { Codes = [] };
        Note[] keptNotes = [.. notes.Select(note => Notes[note])];
        var (zones, outputs) = (only.Zone < 0 ? [] : Zones, only.Outputs.Count == 0 ? [] : Outputs);
        return new([.. nodes], [kept], -1, true, inputs, Categories, Names, Tables, keptNotes, zones, outputs);
    }

    private static bool[] FindEstimated(Node[] nodes)
    {
        var may = new bool[nodes.Length];
        for (var i = 0; i < nodes.Length; i++)
        {
            may[i] = nodes[i].Op == Op.Estimate;
            for (var position = 0; position < nodes[i].OperandCount; position++)
                may[i] |= may[nodes[i].Operand(position)];
        }
        return may;
    }

    /// <summary>Each row of a result has a bit for each of its plan's notes. They keep their order, with overflow first.</summary>
    private List<int> NotesOf(Case only, bool[] reached)
    {
        var ofNodes = Nodes.Where((_, index) => reached[index]).Select(node => node.Note).Where(note => note >= 0);
        var raised = only.Cautions.Select(caution => caution.Note).Concat(only.Caps.Select(cap => cap.Note));
        return [.. ofNodes.Concat(raised).Append(OverflowNote).Distinct().OrderBy(note => note)];
    }
}
