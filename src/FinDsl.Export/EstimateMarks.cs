using FinDsl.Plans;

namespace FinDsl.Export;

/// <summary>
/// Spells out <see cref="Reliance"/> as further nodes, which the exports translate like any others. A node's mark is a list of
/// conditions: where the node is known, it rests on an estimate if any of them holds.
/// </summary>
internal sealed class EstimateMarks : IRowSets<int>
{
    private const int Always = -1;

    /// <summary>A longer list becomes one condition, or a long sum would copy its list at every term.</summary>
    private const int MostConditions = 24;

    private readonly ExportNodes _nodes;
    private readonly int[][] _marks;
    private readonly HashSet<int> _flags = [];

    public EstimateMarks(ExportNodes nodes)
    {
        _nodes = nodes;
        _marks = new int[nodes.Nodes.Count][];
        for (var index = 0; index < _marks.Length; index++)
        {
            nodes.Stem = nodes.Stems[index] + "_estimated";
            var mark = Mark(nodes.Nodes[index]).Distinct().ToArray();
            var isNew = nodes.Nodes[index].Op == Op.Named && !mark.All(_flags.Contains);
            _marks[index] = mark.Contains(Always) ? [Always] : isNew || mark.Length > MostConditions ? [Flag(mark)] : mark;
        }
    }

    /// <summary>The conditions that say of a named value that it is estimated. They read best under a name of their own.</summary>
    public IReadOnlySet<int> Flags => _flags;

    /// <summary>The condition that a known node is estimated; -1 where it never is.</summary>
    public int Of(int node) => _marks[node] switch
    {
        [] => -1,
        [Always] => _nodes.Known(node),
        var mark => _nodes.Any(mark),
    };

    int IRowSets<int>.All => Always;

    int IRowSets<int>.Known(int node) => _nodes.Known(node);

    int IRowSets<int>.Is(int condition, bool value)
    {
        var test = value ? condition : _nodes.Not(condition);
        return _nodes.Nodes[condition].Op is Op.Known or Op.InCase ? test : _nodes.And(_nodes.Known(condition), test);
    }

    int IRowSets<int>.Not(int rows) => _nodes.Not(rows);

    int IRowSets<int>.Or(int some, int others) => _nodes.Any([some, others]);

    private int Flag(int[] mark)
    {
        var flag = _nodes.Any(mark);
        _flags.Add(flag);
        return flag;
    }

    private int[] Mark(Node node)
    {
        if (node.Op == Op.Estimate)
            return [Always];
        var sure = SureMark(node);
        int[] passed = [.. sure, .. Enumerable.Range(0, node.OperandCount).SelectMany(position => PassedBy(node, position, sure))];
        return node.Op.ReadsOtherRows() && passed is [var own] ? FromOtherRows(node.Op, own) : passed;
    }

    /// <summary>What a choice rests on whichever way it goes. A table over a zone need not test it again in each row.</summary>
    private int[] SureMark(Node node) => node.Op switch
    {
        Op.If => [.. _marks[node.A].Union(_marks[node.B].Intersect(_marks[node.C]))],
        Op.And or Op.Or => [.. _marks[node.A].Intersect(_marks[node.B])],
        _ => [],
    };

    private int[] PassedBy(Node node, int position, int[] sure)
    {
        int[] mark = [.. _marks[node.Operand(position)].Except(sure)];
        var passes = mark.Length == 0 ? Always : Reliance.PassesEstimate(node, position, this);
        return passes == Always ? mark
            : mark is [Always] ? [passes]
            : [_nodes.And(passes, _nodes.Any(mark))];
    }

    private int[] FromOtherRows(Op op, int own)
    {
        var spread = op == Op.Previous ? op : op.Kind() == OpKind.Peers ? Op.PeerMax : Op.SeriesMax;
        var marked = _nodes.Add(new(Op.If, own, _nodes.Number(1), _nodes.Number(0)));
        var found = _nodes.Add(new(Op.Otherwise, _nodes.Add(new(spread, marked)), _nodes.Number(0)));
        var elsewhere = _nodes.Add(new(Op.Greater, found, _nodes.Number(0)));

        // A workbook's cell for the peers may be left blank, and the row's own estimate counts all the same.
        return spread == Op.PeerMax ? [own, elsewhere] : [elsewhere];
    }
}
