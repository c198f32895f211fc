using FinDsl.Plans;

namespace FinDsl.Export;

/// <summary>
/// Spells out as conditions what <see cref="Interpretation.Tracer"/> finds by walking back, so that no export has rules of its own
/// for estimates. A node's mark is a list of conditions: where the node is known, it rests on an estimate if any of them holds.
/// </summary>
internal sealed class EstimateMarks
{
    private const int Always = -1;

    /// <summary>A longer list becomes one condition, or a long sum would copy its list at every term.</summary>
    private const int MostConditions = 24;

    private readonly Steps _steps;
    private readonly int[][] _marks;
    private readonly HashSet<int> _flags = [];

    public EstimateMarks(Steps steps)
    {
        _steps = steps;
        _marks = new int[steps.Nodes.Count][];
        for (var index = 0; index < _marks.Length; index++)
        {
            steps.Stem = steps.Stems[index] + "_estimated";
            var mark = Mark(steps.Nodes[index]).Distinct().ToArray();
            var isNew = steps.Nodes[index].Op == Op.Named && !mark.All(_flags.Contains);
            _marks[index] = mark.Contains(Always) ? [Always] : isNew || mark.Length > MostConditions ? [Flag(mark)] : mark;
        }
    }

    /// <summary>The conditions that say of a named value that it is estimated. They read best under a name of their own.</summary>
    public IReadOnlySet<int> Flags => _flags;

    /// <summary>The condition that a known node is estimated; -1 where it never is.</summary>
    public int Of(int node) => _marks[node] switch
    {
        [] => -1,
        [Always] => _steps.Known(node),
        var mark => _steps.Any(mark),
    };

    private int Flag(int[] mark)
    {
        var flag = _steps.Any(mark);
        _flags.Add(flag);
        return flag;
    }

    private int[] Mark(Node node) => node.Op switch
    {
        Op.Estimate => [Always],
        Op.Known => IfKnown(node.A),
        Op.Otherwise => [.. IfKnown(node.A), .. Where(() => _steps.Not(_steps.Known(node.A)), node.B)],
        Op.If => [.. _marks[node.A], .. Where(() => node.A, node.B), .. Where(() => _steps.Not(node.A), node.C)],
        Op.And or Op.Or =>
        [
            .. Where(() => _steps.Any([Decides(node, node.A), _steps.Not(Decides(node, node.B))]), node.A),
            .. Where(() => _steps.Not(Decides(node, node.A)), node.B),
        ],
        _ when node.Op.ReadsOtherRows() => IfKnown(node.A) is [var own] ? FromOtherRows(node.Op, own) : [],
        _ => [.. Enumerable.Range(0, node.OperandCount).SelectMany(position => _marks[node.Operand(position)])],
    };

    private int[] IfKnown(int node) => Where(() => _steps.Known(node), node);

    private int[] Where(Func<int> isUsed, int node) => _marks[node] switch
    {
        [] => [],
        [Always] => [isUsed()],
        var mark => [_steps.And(isUsed(), _steps.Any(mark))],
    };

    private int Decides(Node junction, int side) => _steps.And(_steps.Known(side), junction.Op == Op.Or ? side : _steps.Not(side));

    private int[] FromOtherRows(Op op, int own)
    {
        var spread = op switch { Op.Previous => op, Op.SeriesMin or Op.SeriesMax => Op.SeriesMax, _ => Op.PeerMax };
        var marked = _steps.Add(new(Op.If, own, _steps.Number(1), _steps.Number(0)));
        var found = _steps.Add(new(Op.Otherwise, _steps.Add(new(spread, marked)), _steps.Number(0)));
        var elsewhere = _steps.Add(new(Op.Greater, found, _steps.Number(0)));

        // A workbook's cell for the peers may be left blank, and the row's own estimate counts all the same.
        return spread == Op.PeerMax ? [own, elsewhere] : [elsewhere];
    }
}
