using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Reasoning;

/// <summary>The result with one value replaced.</summary>
/// <param name="Value">The value tried.</param>
/// <param name="Score">Not finite where there is none.</param>
/// <param name="Sum">The argument of a logit or a probit, else the score.</param>
/// <param name="Zone">The zone after the caps; null where there is none.</param>
/// <param name="Path">A hash of every band, branch and cap taken. Where it stays the same, the score has no step.</param>
internal readonly record struct WhatIfResult(double Value, double Score, double Sum, ZoneInfo? Zone, long Path)
{
    /// <summary>Whether the path changes right beside this value.</summary>
    public bool IsEdge { get; init; }

    /// <summary>Whether a cap keeps the zone below the score's own.</summary>
    public bool IsCapped { get; init; }
}

/// <summary>Runs the model's own plan for one row with one value replaced. All else, other rows' figures too, stays as it is.</summary>
internal sealed class WhatIf : IDisposable
{
    private const double Farthest = 1e12;
    private const double Resolution = 1e-14;
    private const int MostEdges = 5_000;

    private readonly Block _block;
    private readonly Plan _plan;
    private readonly Case _case;
    private readonly int _lane;
    private readonly int _node;
    private readonly int _sum;
    private readonly int[] _dependents;

    public WhatIf(Evaluation evaluation, int row, int node)
    {
        _block = Block.Around(evaluation, row);
        (_plan, _case, _lane, _node) = (evaluation.Plan, evaluation.CaseAt(row), row - _block.Start, node);
        _sum = new Working(evaluation, row).Sum;
        _dependents = FindDependents();
        Actual = At(Value(node));
    }

    public WhatIfResult Actual { get; }

    public WhatIfResult At(double value)
    {
        _block.Assume(_node, value, _dependents);
        var path = 0L;
        foreach (var dependent in _dependents)
            path = unchecked(path * 1_000_003 + Decision(dependent));
        var zone = ZoneAt(_case.FinalZone);
        return new(value, Value(_case.Score), Value(_sum), zone, path) { IsCapped = zone != ZoneAt(_case.Zone) };
    }

    /// <summary>Trials in growing strides from the actual value to a limit, and on both sides of each step of the score between.</summary>
    public IEnumerable<WhatIfResult> Towards(double limit)
    {
        var (last, edges) = (Actual, 0);
        // A formula that stays within rounding error of a bound would give edges without end.
        bool Differ(WhatIfResult a, WhatIfResult b) => edges < MostEdges ? a.Path != b.Path : a.Zone != b.Zone;
        foreach (var next in Strides(limit).Select(At))
        {
            for (; Differ(last, next) && edges < 2 * MostEdges; edges++)
            {
                var (before, after) = (last, next);
                while (Math.Abs(after.Value - before.Value) > Resolution * Math.Max(1, Math.Abs(before.Value)))
                {
                    var middle = At(before.Value / 2 + after.Value / 2);
                    (before, after) = Differ(before, middle) ? (before, middle) : (middle, after);
                }
                yield return before with { IsEdge = true };
                last = after with { IsEdge = true };
                yield return last;
            }
            last = next;
            yield return last;
        }
    }

    public void Dispose() => _block.Dispose();

    private IEnumerable<double> Strides(double limit)
    {
        var (start, room) = (Actual.Value, Math.Abs(limit - Actual.Value));
        var unit = Math.Max(1, Math.Abs(start));
        for (var stride = 1e-3; stride < Farthest && stride * unit < room; stride *= stride < 1e3 ? 1.25 : 4)
            yield return start + Math.CopySign(stride * unit, limit - start);
        if (double.IsFinite(limit))
            yield return limit;
    }

    private double Value(int node) => _block.Values(node)[_lane];

    private ZoneInfo? ZoneAt(int node) => node < 0 ? null : _plan.ZoneOf(Value(node));

    private long Decision(int index)
    {
        var node = _plan.Nodes[index];
        return !double.IsFinite(Value(index)) ? -1 : node.Op switch
        {
            Op.Table => BitConverter.DoubleToInt64Bits(Band.Of(_plan.Tables[node.Ref], Value(node.A)).Upper).GetHashCode(),
            // Equality holds at one point, which only the side can reveal.
            Op.Equal or Op.NotEqual => (long)Value(index) + (Value(node.A) < Value(node.B) ? 2 : 0),
            Op.Min or Op.Max => Value(node.A) < Value(node.B) ? 1 : 0,
            Op.Abs => Value(node.A) < 0 ? 1 : 0,
            Op.Divide => Value(node.B) < 0 ? 1 : 0,
            _ => node.Op.IsCondition() ? (long)Value(index) : 0,
        };
    }

    private int[] FindDependents()
    {
        var needed = _plan.Reach([Math.Max(_case.Score, _case.FinalZone)], node => _plan.Nodes[node].Op.ReadsOtherRows());
        var depends = new bool[needed.Length];
        depends[_node] = true;
        for (var index = _node + 1; index < needed.Length; index++)
        {
            var node = _plan.Nodes[index];
            for (var position = 0; needed[index] && !node.Op.ReadsOtherRows() && position < node.OperandCount; position++)
                depends[index] |= depends[node.Operand(position)];
        }
        return [.. Enumerable.Range(0, depends.Length).Where(index => depends[index] && index != _node)];
    }
}
