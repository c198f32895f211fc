using FinDsl.CodeGeneration;
using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>Reads the steps of one row's score from the evaluation that gave it.</summary>
internal sealed class Working(Evaluation evaluation, int row)
{
    private readonly Plan _plan = evaluation.Plan;
    private readonly Case _case = evaluation.CaseAt(row);
    private readonly int _lane = row % StatementTable.RowsPerWord;

    /// <summary>The node that the terms add up to: the argument of a logit or a probit, else the score's formula.</summary>
    public int Sum => SumOf(_plan, _case);

    /// <summary>The function that makes the score of the sum, <c>logistic</c> or <c>normal_cdf</c>; null where there is none.</summary>
    public Op? Link => Sum == FormulaOf(_plan, _case) ? null : _plan.Nodes[FormulaOf(_plan, _case)].Op;

    /// <summary>An argument that only names a sum gives way to that sum.</summary>
    private int Terms => Link is not null && _plan.Nodes[Sum] is { Op: Op.Named, A: var formula } named
        && _plan.Nodes[formula].Op is Op.Add or Op.Subtract && !_plan.Names[named.Ref].IsOfOtherModel ? formula : Sum;

    public static int SumOf(Plan plan, Case @case) =>
        plan.Nodes[FormulaOf(plan, @case)] is { Op: Op.Logistic or Op.NormalCdf } link ? link.A : FormulaOf(plan, @case);

    /// <summary>The steps that developers see. Those of a model that gives only a score are all numbers.</summary>
    public IReadOnlyList<WorkingStep> Steps() =>
        [.. AllSteps().Where(step => !step.IsCategory || _case.Caps.Count + _case.Outputs.Count > 0)];

    /// <summary>The steps of the score, then the further ones of the caps, and of the outputs where there is a result.</summary>
    public IReadOnlyList<WorkingStep> AllSteps() => Read((block, tracer) =>
    {
        var weights = ValueOf(block, _case.Score) is null ? [] : Weights.In(block, _lane, Terms);
        var outputs = ValueOf(block, _case.FinalScore) is null ? [] : _case.Outputs.Select(ValueBehind);
        var choosesVariant = _plan.VariantCategory >= 0 && _plan.Categories[_plan.VariantCategory].Name != CategoryInfo.Sector;
        (WorkingPart Part, IEnumerable<int> Nodes)[] parts =
        [
            (WorkingPart.Score, choosesVariant ? [~_plan.VariantCategory] : []),
            (WorkingPart.Score, StepsUnder(tracer, [_case.Score])),
            (WorkingPart.Caps, StepsUnder(tracer, _case.Caps.Select(cap => cap.Value))),
            (WorkingPart.Outputs, StepsUnder(tracer, outputs)),
        ];
        var seen = new HashSet<int>();
        return parts.SelectMany(part => part.Nodes.Where(seen.Add).Select(node => Step(block, tracer, node, part.Part, weights)));
    });

    /// <summary>The steps of any node, such as the one that a later year's <c>prev</c> reads from this row.</summary>
    public IReadOnlyList<WorkingStep> StepsOf(int root, WorkingPart part) =>
        Read((block, tracer) => StepsUnder(tracer, [root]).Select(node => Step(block, tracer, node, part, [])));

    /// <summary>Why a node has no value in this row.</summary>
    public IReadOnlyList<Note> WhyUnknown(int node) => Read((_, tracer) =>
    {
        var notes = new NoteSets(_plan.Notes, row + 1);
        tracer.Ask(node, 1UL << _lane & ~tracer.Known(node));
        tracer.Trace(notes);
        return notes[row];
    });

    /// <summary>The band that matched in each table that the row passed through, the zones included.</summary>
    public IReadOnlyList<(int Table, Band Band)> Bands() =>
        Read((block, tracer) => Matched(block, _case.Results.SelectMany(root => Used(tracer, root, throughNames: true)).Distinct())
            .Select(match => (match.Table, match.Band)));

    private static int FormulaOf(Plan plan, Case @case) => plan.Nodes[@case.Score] is { Op: Op.Named } score ? score.A : @case.Score;

    private List<T> Read<T>(Func<Block, Tracer, IEnumerable<T>> read)
    {
        using var block = Block.Around(evaluation, row);
        var tracer = new Tracer(block);
        tracer.Begin(0);
        return [.. read(block, tracer)];
    }

    /// <summary>An output's own value, without the choice that blanks it where there is no score.</summary>
    private int ValueBehind(int output) => _plan.Nodes[output] is { Op: Op.If } choice ? choice.B : output;

    private IEnumerable<int> StepsUnder(Tracer tracer, IEnumerable<int> roots) =>
        StepsAmong(roots.SelectMany(root => Used(tracer, root, throughNames: true)));

    /// <summary>The categories that some nodes ask about, and those of the nodes that have names.</summary>
    private IEnumerable<int> StepsAmong(IEnumerable<int> nodes) => nodes.Where(node => _plan.Nodes[node].Op is Op.Named or Op.Is)
        .Select(node => _plan.Nodes[node].Op == Op.Is ? ~_plan.Nodes[node].Ref : node)
        .Distinct()
        .OrderBy(node => (node >= 0, Math.Abs(node)));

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
        var searched = new HashSet<int>();
        while (pending.Count > 0)
        {
            var index = pending.Pop();
            var node = _plan.Nodes[index];
            var isKnown = IsKnown(tracer, index);
            if (node.Op.ReadsOtherRows() || (node.Op == Op.Quiet && !isKnown) || (node.Op == Op.Named && index != root && !throughNames))
                continue;
            for (var position = 0; position < node.OperandCount; position++)
            {
                if ((Reliance.Uses(node, position, tracer) >> _lane & 1) == 0)
                    continue;

                // Of a first choice that was passed over for a fallback, only the questions that it waits for are part of the working.
                var passedOver = node.Op == Op.Otherwise && position == 0 && isKnown && !IsKnown(tracer, node.A);
                foreach (var operand in passedOver ? Unanswered(tracer, node.A, throughNames, searched) : [node.Operand(position)])
                {
                    if (used.Add(operand))
                        pending.Push(operand);
                }
            }
        }
        return used;
    }

    /// <summary>The questions for want of whose answers a node is unknown. Nodes that were searched before are left out.</summary>
    private List<int> Unanswered(Tracer tracer, int root, bool throughNames, HashSet<int> searched)
    {
        var (questions, pending) = (new List<int>(), new Stack<int>([root]));
        while (pending.Count > 0)
        {
            var index = pending.Pop();
            var node = _plan.Nodes[index];
            if (IsKnown(tracer, index) || node.Op.ReadsOtherRows() || node.Op == Op.Quiet || !searched.Add(index))
                continue;
            if (IsQuestion(node))
            {
                questions.Add(index);
                continue;
            }

            for (var position = 0; position < node.OperandCount && (throughNames || node.Op != Op.Named); position++)
            {
                if ((Reliance.Uses(node, position, tracer) >> _lane & 1) != 0)
                    pending.Push(node.Operand(position));
            }
        }
        return questions;
    }

    private bool IsQuestion(Node node) => node.Op == Op.Is
        ? _plan.Categories[node.Ref].Name != CategoryInfo.Sector
        : node.Op == Op.Named && _plan.Names[node.Ref] is { Kind: StepKind.Input, IsCondition: true };

    private bool IsKnown(Tracer tracer, int node) => (tracer.Known(node) >> _lane & 1) != 0;

    private WorkingStep Step(Block block, Tracer tracer, int index, WorkingPart part, Dictionary<int, double> weights)
    {
        if (index < 0)
            return CategoryStep.Of(evaluation, row, ~index, part);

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

        var nodes = own.ConvertAll(used => used.Index);
        var bands = name.Kind == StepKind.Zone ? [] : Matched(block, nodes.Where(node => !IsZonesOfOtherModel(node, nodes))).ToList();
        var band = (index == _case.Score && _case.Zone >= 0 ? Matched(block, [_case.Zone]) : bands).LastOrDefault()?.Band.Text;
        var term = weights.TryGetValue(index, out var weight) ? weight * value + 0.0 : null;
        return new(index, name, value, origin, formula, band, Link is null ? term : null)
        {
            Term = term,
            Bands = bands,
            Segments = [.. nodes.Select(node => CurveSegment.At(block, _lane, node)).OfType<CurveSegment>()],
            Operands = [.. StepsAmong(nodes.Where(node => node != index))],
            Part = part,
            Output = _plan.Outputs.Zip(_case.Outputs, (output, node) => ValueBehind(node) == index ? output : null)
                .FirstOrDefault(output => output is not null),
        };
    }

    /// <summary>A capped model's score is read through a choice that involves its zones. They are no table of the reader's.</summary>
    private bool IsZonesOfOtherModel(int index, List<int> used) =>
        _plan.Nodes[index] is { Op: Op.Table, A: var subject }
        && _plan.Nodes[subject] is { Op: Op.Named } score && _plan.Names[score.Ref].Kind == StepKind.OtherModel
        && used.Exists(node => _plan.Nodes[node] is { Op: Op.If } choice && choice.B == subject && _plan.Nodes[choice.A].Op == Op.Known);
}

/// <summary>The row of a table that a value fell in.</summary>
internal sealed record MatchedBand(int Table, double Subject, Band Band);
