using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>Finds the <see cref="Grain"/> of a plan's nodes as the plan grows, each from those of its operands.</summary>
internal sealed class Grains(PlanBuilder plan)
{
    private readonly List<Grain?> _grains = [];

    /// <summary>Null where a node is not known to be made of amounts.</summary>
    public Grain? Of(int node)
    {
        while (_grains.Count <= node)
            _grains.Add(Find(plan.Nodes[_grains.Count]));
        return _grains[node];
    }

    public void Set(int node, Grain grain)
    {
        Of(node);
        _grains[node] = grain;
    }

    /// <summary>The grain of the sum of two nodes, or of a choice between them.</summary>
    public Grain? Common(int a, int b)
    {
        var (first, second) = (Of(a), Of(b));
        if (first is not null && second is not null)
            return first.CommonWith(second);
        if ((first ?? second) is not { Factors.Count: 0 } grain)
            return null;
        var constant = ConstantOf(first is null ? a : b);
        return constant == 0 ? grain : grain.CommonWith(Grain.Grosz.Scaled(100 * constant ?? 1, divides: false) ?? Grain.Grosz);
    }

    private Grain? Find(Node node) => node.Op switch
    {
        Op.Named when plan.Names[node.Ref] is { Kind: StepKind.Input } input => input.IsMoney ? Grain.Grosz : null,
        Op.Named when plan.Names[node.Ref].IsMoney => Of(node.A) ?? Grain.Grosz,
        Op.Named or Op.Negate or Op.Abs or Op.Estimate => Of(node.A),
        Op.AddAmounts or Op.SubtractAmounts => Common(node.A, node.B) ?? Grain.Grosz,
        Op.Min or Op.Max or Op.Otherwise => Common(node.A, node.B),
        Op.If => Common(node.B, node.C),
        Op.Multiply when IsAmountOfProduct(node.B, node.A) => Scaled(node.B, node.A, divides: false),
        Op.Multiply or Op.Divide => Scaled(node.A, node.B, divides: node.Op == Op.Divide),

        // The factors of another row are not this row's.
        Op.Previous or Op.SeriesMin or Op.SeriesMax or Op.PeerMin or Op.PeerMax when Of(node.A) is { Factors.Count: 0 } own => own,
        _ => null,
    };

    /// <summary>A ratio of amounts has a grain too, but beside an amount it is the factor.</summary>
    private bool IsAmountOfProduct(int node, int other) =>
        Of(node) is { } grain && (Of(other) is not { } rival || grain.Factors.Count < rival.Factors.Count);

    private Grain? Scaled(int amount, int factor, bool divides)
    {
        var grain = Of(amount);
        var byConstant = ConstantOf(factor) is { } number ? grain?.Scaled(number, divides) : null;
        return byConstant ?? grain?.With(factor, divides);
    }

    private double? ConstantOf(int node)
    {
        var written = plan.Nodes[node];
        while (written.Op == Op.Named)
            written = plan.Nodes[written.A];
        return written.Op == Op.Number ? written.Number : null;
    }
}
