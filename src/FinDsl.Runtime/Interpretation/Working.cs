using FinDsl.CodeGeneration;
using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>Reads the steps of one row's score from the evaluation that gave it.</summary>
internal sealed class Working(Evaluation evaluation, int row)
{
    private readonly Plan _plan = evaluation.Plan;
    private readonly Case _case = evaluation.CaseAt(row);
    private readonly int _lane = row % StatementTable.RowsPerWord;

    /// <summary>The node that the terms add up to: the argument of a score that is a <c>logistic</c>, else the score's formula.</summary>
    public int Sum => _plan.Nodes[Formula].Op == Op.Logistic ? _plan.Nodes[Formula].A : Formula;

    public bool IsLogit => Sum != Formula;

    private int Formula => _plan.Nodes[_case.Score] is { Op: Op.Named } score ? score.A : _case.Score;

    public IReadOnlyList<WorkingStep> Steps() => Read((block, tracer) =>
        StepsOf(_case.Score, block, tracer, ValueOf(block, _case.Score) is null ? [] : Weights.In(block, _lane, Sum)));

    /// <summary>The steps of any node, such as the one that a later year's <c>prev</c> reads from this row.</summary>
    public IReadOnlyList<WorkingStep> StepsOf(int root) => Read((block, tracer) => StepsOf(root, block, tracer, []));

    /// <summary>The band that matched in each table that the row passed through, the zones included.</summary>
    public IReadOnlyList<(int Table, Band Band)> Bands() =>
        Read((block, tracer) => Matched(block, _case.Results.SelectMany(root => Used(tracer, root, throughNames: true)).Distinct())
            .Select(match => (match.Table, match.Band)));

    private List<T> Read<T>(Func<Block, Tracer, IEnumerable<T>> read)
    {
        using var block = Block.Around(evaluation, row);
        var tracer = new Tracer(block);
        tracer.Begin(0);
        return [.. read(block, tracer)];
    }

    private IEnumerable<WorkingStep> StepsOf(int root, Block block, Tracer tracer, Dictionary<int, double> weights) =>
        Used(tracer, root, throughNames: true).Where(IsNamed).Select(node => Step(block, tracer, node, weights));

    private bool IsNamed(int node) => _plan.Nodes[node].Op == Op.Named;

    private IEnumerable<MatchedBand> Matched(Block block, IEnumerable<int> nodes) =>
        from node in nodes.Select(index => _plan.Nodes[index])
        let subject = node.Op == Op.Table ? ValueOf(block, node.A) : null
        where subject is not null
        select new MatchedBand(node.Ref, subject.Value, Band.Of(_plan.Tables[node.Ref], subject.Value));

    private double? ValueOf(Block block, int node) => block.Values(node)[_lane] is var value && Scalar.IsKnown(value) ? value + 0.0 : null;

    /// <summary>The nodes that this row's value of the root was computed from, in order. The walk does not leave the row.</summary>
    private SortedSet<int> Used(Tracer tracer, int root, bool throughNames)
    {
        var used = new SortedSet<int> { root };
        var pending = new Stack<int>([root]);
        while (pending.Count > 0)
        {
            var index = pending.Pop();
            var node = _plan.Nodes[index];
            var isKnown = (tracer.Known(index) >> _lane & 1) != 0;
            if (node.Op.ReadsOtherRows() || (node.Op == Op.Quiet && !isKnown) || (node.Op == Op.Named && index != root && !throughNames))
                continue;
            for (var position = 0; position < node.OperandCount; position++)
            {
                // A first choice that was passed over for a fallback is not part of the working.
                var passedOver = node.Op == Op.Otherwise && position == 0 && isKnown && (tracer.Known(node.A) >> _lane & 1) == 0;
                var isUsed = (Reliance.Uses(node, position, tracer) >> _lane & 1) != 0;
                if (!passedOver && isUsed && used.Add(node.Operand(position)))
                    pending.Push(node.Operand(position));
            }
        }
        return used;
    }

    private WorkingStep Step(Block block, Tracer tracer, int index, Dictionary<int, double> weights)
    {
        var name = _plan.Names[_plan.Nodes[index].Ref];
        var value = ValueOf(block, index);
        var own = Used(tracer, index, throughNames: false).Select(node => (Index: node, Node: _plan.Nodes[node])).ToList();
        var origin = value is null ? StepOrigin.Unknown
            : own.Exists(used => used.Node.Op == Op.Input && ValueOf(block, used.Index) is not null) ? StepOrigin.Given
            : own.Exists(used => used.Node.Op == Op.Estimate) && name.Kind is StepKind.Input or StepKind.OtherRows ? StepOrigin.Estimated
            : StepOrigin.Computed;
        var formula = origin switch
        {
            StepOrigin.Estimated => name.Estimate,
            StepOrigin.Given => null,
            _ => value is null && name.Kind == StepKind.Input ? null : name.Formula,
        };

        var bands = Matched(block, own.Select(used => used.Index)).ToList();
        var band = (index == _case.Score && _case.Zone >= 0 ? Matched(block, [_case.Zone]) : bands).LastOrDefault()?.Band.Text;
        var term = weights.TryGetValue(index, out var weight) ? weight * value + 0.0 : null;
        return new(index, name, value, origin, formula, band, IsLogit ? null : term)
        {
            Term = term,
            Bands = bands,
            Operands = [.. own.Select(used => used.Index).Where(node => node != index && IsNamed(node))],
        };
    }
}

/// <summary>The row of a table that a value fell in.</summary>
internal sealed record MatchedBand(int Table, double Subject, Band Band);
