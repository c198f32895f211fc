using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>
/// A plan rewritten for one company on its own, so that it needs no other rows: an earlier year is a further set of inputs, a
/// series is over those years, and the company is its only peer. Reasons for unknowns are not kept.
/// </summary>
internal sealed class SingleCompany
{
    /// <summary>The input that is known where there is a statement for the year at all.</summary>
    public const int YearExists = -1;

    private const int MostYearsBack = 10;

    private readonly Plan _original;
    private readonly Func<InputInfo, bool> _isAvailable;
    private readonly int _years;
    private readonly Dictionary<(int Node, int Year), int> _rewritten = [];
    private readonly Dictionary<(Node Node, int Year), int> _positions = [];
    private readonly List<Node> _nodes = [];
    private readonly List<int> _yearsBack = [];

    /// <summary>For each new node, whether it can have a value when no input of its own year has.</summary>
    private readonly List<bool> _needsNoInput = [];

    /// <param name="original">The plan for a table.</param>
    /// <param name="isAvailable">Whether an input can be given at all. What depends only on the others is left out.</param>
    public SingleCompany(Plan original, Func<InputInfo, bool> isAvailable)
    {
        _original = original;
        _isAvailable = isAvailable;
        var depth = DepthOfPrevious(original);
        _years = Math.Min(depth, MostYearsBack);
        SeesWholeHistory = depth <= MostYearsBack && !original.UsesSeries;

        var needed = FindNeeded();
        for (var index = 0; index < needed.Length; index++)
        {
            foreach (var year in new SetBits(needed[index]))
                _rewritten[(index, year)] = Rewrite(original.Nodes[index], year);
        }

        var cases = original.Cases.Select(@case => @case.Moved(node => At(node, 0), note => note));
        Plan = new(
            [.. _nodes],
            [.. cases],
            original.VariantCategory,
            original.BaseApplies,
            original.Inputs,
            original.Categories,
            original.Names,
            original.Tables,
            original.Notes,
            original.Zones,
            original.Outputs);
    }

    public Plan Plan { get; }

    /// <summary>For each node, the year that it reads or names: 0 is this one.</summary>
    public IReadOnlyList<int> YearsBack => _yearsBack;

    /// <summary>Whether years before those in the plan could not change a result.</summary>
    public bool SeesWholeHistory { get; }

    private int Unknown => Add(new(Op.Unknown));

    private static int DepthOfPrevious(Plan plan)
    {
        var depths = new int[plan.Nodes.Length];
        for (var index = 0; index < depths.Length; index++)
        {
            var node = plan.Nodes[index];
            for (var position = 0; position < node.OperandCount; position++)
                depths[index] = Math.Max(depths[index], depths[node.Operand(position)] + (node.Op == Op.Previous ? 1 : 0));
        }
        return depths.Max();
    }

    /// <summary>For each node, a bit for each year in which it is needed.</summary>
    private ulong[] FindNeeded()
    {
        var allYears = (2UL << _years) - 1;
        var needed = new ulong[_original.Nodes.Length];
        foreach (var root in _original.Cases.SelectMany(@case => @case.Roots))
            needed[root] = 1;
        for (var index = needed.Length - 1; index >= 0; index--)
        {
            var node = _original.Nodes[index];
            var years = node.Op switch
            {
                Op.Previous => needed[index] << 1 & allYears,
                Op.SeriesMin or Op.SeriesMax when needed[index] != 0 => allYears,
                _ => needed[index],
            };
            for (var position = 0; position < node.OperandCount; position++)
                needed[node.Operand(position)] |= years;
        }
        return needed;
    }

    private int At(int node, int year) => node < 0 ? -1 : _rewritten[(node, year)];

    private int Rewrite(Node node, int year) => node.Op switch
    {
        Op.Input => _isAvailable(_original.Inputs[node.Ref]) ? Add(new(Op.Input, Ref: node.Ref), year) : Unknown,
        Op.Quiet or Op.PeerMin or Op.PeerMax => At(node.A, year),
        Op.PeerMean or Op.PeerMedian => Unknown,
        Op.Previous => year < _years ? InYear(node.A, year + 1) : Unknown,
        Op.SeriesMin or Op.SeriesMax => OverYears(node.Op == Op.SeriesMin ? Op.Min : Op.Max, node.A),
        var op when op.ReadsOtherRows() => throw op.Missing(),
        _ => Add(
            new(node.Op, At(node.A, year), At(node.B, year), At(node.C, year), node.Ref, Number: node.Number),
            node.Op is Op.Is or Op.Named ? year : 0),
    };

    private int OverYears(Op extreme, int node)
    {
        var series = Enumerable.Range(0, _years + 1).Select(year => InYear(node, year))
            .Aggregate((a, b) => Add(new(Op.Otherwise, Add(new(extreme, a, b)), Add(new(Op.Otherwise, a, b)))));
        _needsNoInput[series] = true;
        return series;
    }

    /// <summary>Even a constant has no value in a year for which there is no statement.</summary>
    private int InYear(int node, int year)
    {
        var value = At(node, year);
        if (year == 0 || !_needsNoInput[value])
            return value;
        var hasYear = Add(new(Op.Known, Add(new(Op.Input, Ref: YearExists), year)));
        return Add(new(Op.If, hasYear, value, Unknown));
    }

    private int Add(Node node, int year = 0)
    {
        bool IsUnknown(int operand) => operand >= 0 && _nodes[operand].Op == Op.Unknown;
        bool IsFree(int operand) => operand < 0 || _needsNoInput[operand];
        if (node.Op == Op.Otherwise && (IsUnknown(node.A) || IsUnknown(node.B)))
            return IsUnknown(node.A) ? node.B : node.A;
        if (node.Op.Kind() is OpKind.Wrapper or OpKind.Arithmetic or OpKind.Function && (IsUnknown(node.A) || IsUnknown(node.B)))
            return Unknown;
        if (_positions.TryGetValue((node, year), out var position))
            return position;

        _nodes.Add(node);
        _yearsBack.Add(year);
        _needsNoInput.Add(node.Op switch
        {
            Op.Input or Op.Unknown => false,
            Op.Known => true,
            Op.Otherwise or Op.And or Op.Or => IsFree(node.A) || IsFree(node.B),
            Op.If => IsFree(node.A) && (IsFree(node.B) || IsFree(node.C)),
            _ => IsFree(node.A) && IsFree(node.B),
        });
        return _positions[(node, year)] = _nodes.Count - 1;
    }
}
