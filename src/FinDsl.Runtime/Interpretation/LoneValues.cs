using System.Numerics;
using System.Runtime.CompilerServices;
using FinDsl.CodeGeneration;
using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>
/// What <see cref="Block"/> is for a table, for one company and its earlier years: each node's value, computed when first asked for. The
/// company is its only peer. One object serves call after call, so that none allocates.
/// </summary>
internal sealed class LoneValues
{
    private const int MostValues = 1 << 15;

    private readonly List<Statement> _years = [];
    private readonly List<int> _codes = [];
    private (double Value, bool IsReady)[] _values = [];
    private LonePlan _plan = null!;
    private Node[] _nodes = [];

    public bool Strict { get; private set; }

    /// <summary>This one is 0, the one before it 1.</summary>
    public int Years => _years.Count;

    /// <summary>False only where no value computed so far is an estimate.</summary>
    public bool UsedEstimate { get; private set; }

    /// <summary>False only where no value computed so far passed over one that was out of its range.</summary>
    public bool PassedOver { get; private set; }

    /// <returns>False where the statement needs a table.</returns>
    public bool Begin(LonePlan plan, Statement statement, bool strict)
    {
        (_plan, _nodes, Strict, UsedEstimate, PassedOver) = (plan, plan.Nodes, strict, false, false);
        for (var year = statement; year is not null; year = plan.ReadsOtherRows ? year.Previous : null)
            _years.Add(year);
        var count = (long)Years * _nodes.Length;
        if (plan.IsTooDeep || count > MostValues || !PeriodsFall() || !ReadCategories())
            return false;

        if (_values.Length < count)
            _values = new (double, bool)[count];
        _values.AsSpan(0, (int)count).Clear();
        return true;
    }

    /// <summary>Lets go of the statements.</summary>
    public void End()
    {
        _years.Clear();
        _codes.Clear();
    }

    public int CodeOf(int category, int year) => _codes[year * _plan.Source.Categories.Count + category];

    public bool IsKnown(int node, int year) => Scalar.IsKnown(Of(node, year));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int index, int year)
    {
        ref readonly var node = ref _nodes[index];
        if (node.Op == Op.Number)
            return node.Number;
        ref var slot = ref _values[year * _nodes.Length + index];
        if (!slot.IsReady)
            slot = (Compute(in node, year), true);
        return slot.Value;
    }

    private static double Truth(bool holds) => holds ? 1 : 0;

    private static double Compare(Op op, double a, double b)
    {
        var (isBelow, isAbove) = (a < b - Edges.Tolerance(b), a > b + Edges.Tolerance(b));
        var holds = op switch
        {
            Op.Less => isBelow,
            Op.LessOrEqual => !isAbove,
            Op.Greater => isAbove,
            Op.GreaterOrEqual => !isBelow,
            _ => throw op.Missing(),
        };
        return Scalar.IsKnown(a) && Scalar.IsKnown(b) ? Truth(holds) : double.NaN;
    }

    /// <summary>The rarer operations, by the code that tables use.</summary>
    private static double ByKernel(Op op, double a, double b)
    {
        Span<Vector<double>> vectors = [new(a), new(b), default];
        Kernels.Apply(op, vectors.Slice(0, 1), vectors.Slice(1, 1), default, vectors.Slice(2));
        return vectors[2][0];
    }

    /// <summary>Where they do not, a table would take one year for another's peer or its year before.</summary>
    private bool PeriodsFall()
    {
        var (later, parts) = (int.MaxValue, 0);
        foreach (var statement in _years)
        {
            parts += statement.Period is { IsKnown: true, Year: null } ? 1 : 0;
            if (statement.Period.Year >= later)
                return false;
            later = statement.Period.Year ?? later;
        }
        return parts <= 1;
    }

    /// <returns>False where a text is none of its category's values.</returns>
    private bool ReadCategories()
    {
        var categories = _plan.Source.Categories;
        foreach (var statement in _years)
        {
            for (var position = 0; position < categories.Count; position++)
                _codes.Add(categories[position].CodeOf(statement.GetCategory(categories[position].Name)));
        }
        return _codes.Count == 0 || !_codes.Contains(CategoryInfo.Unlisted);
    }

    private double Compute(in Node node, int year) => node.Op switch
    {
        Op.Input => _plan.Inputs[node.Ref] is { } name ? _years[year][name] ?? double.NaN : Scalar.YearOf(_years[year]),
        Op.Named or Op.Quiet or Op.PeerMin or Op.PeerMax => Of(node.A, year),
        Op.Add => Of(node.A, year) + Of(node.B, year),
        Op.Subtract => Of(node.A, year) - Of(node.B, year),
        Op.Multiply => Of(node.A, year) * Of(node.B, year),
        Op.Divide => Scalar.Divide(Of(node.A, year), Of(node.B, year)),
        Op.SubtractAmounts => Scalar.SubtractAmounts(Of(node.A, year), Of(node.B, year)),
        Op.Otherwise => Of(node.A, year) is var first && Scalar.IsKnown(first) ? first : Of(node.B, year),
        Op.If => Of(node.A, year) switch { 1 => Of(node.B, year), 0 => Of(node.C, year), _ => double.NaN },
        Op.Known => Truth(IsKnown(node.A, year)),
        Op.Less or Op.LessOrEqual or Op.Greater or Op.GreaterOrEqual => Compare(node.Op, Of(node.A, year), Of(node.B, year)),
        Op.Is => CodeOf(node.Ref, year) is not 0 and var code ? Truth(code == node.Number) : double.NaN,
        Op.Not => 1 - Of(node.A, year),
        _ => ComputeOther(in node, year),
    };

    private double ComputeOther(in Node node, int year)
    {
        switch (node.Op)
        {
            case Op.Unknown:
                PassedOver |= node.Note >= 0 && _plan.Source.Notes[node.Note].Kind == NoteKind.OutOfRange;
                return double.NaN;
            case Op.Estimate:
                UsedEstimate = true;
                return Strict ? double.NaN : Of(node.A, year);
            case Op.Table:
                var subject = Of(node.A, year);
                return Band.Of(_plan.Source.Tables[node.Ref], subject).Value + (subject - subject);
            case Op.And or Op.Or when Of(node.A, year) == Truth(node.Op == Op.Or):
                return Of(node.A, year);
            case Op.Previous:
                return year + 1 < Years ? Of(node.A, year + 1) : double.NaN;
            case Op.SeriesMin or Op.SeriesMax:
                return OverYears(node.A, isLeast: node.Op == Op.SeriesMin);
            case Op.PeerMean or Op.PeerMedian:
                // It is too few peers, but a value out of range was still consulted.
                _ = Of(node.A, year);
                return double.NaN;
            default:
                return ByKernel(node.Op, Of(node.A, year), node.B < 0 ? 0 : Of(node.B, year));
        }
    }

    private double OverYears(int node, bool isLeast)
    {
        var extreme = double.NaN;
        for (var year = 0; year < Years; year++)
        {
            if (Of(node, year) is var value && Scalar.IsKnown(value))
                extreme = double.IsNaN(extreme) ? value : isLeast ? Math.Min(extreme, value) : Math.Max(extreme, value);
        }
        return extreme;
    }
}
