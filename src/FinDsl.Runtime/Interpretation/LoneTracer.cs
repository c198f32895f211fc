using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>What <see cref="Tracer"/> and <see cref="RangeTracer"/> find for a table, for one company.</summary>
internal sealed class LoneTracer(LoneValues values) : IRowSets<bool>
{
    private readonly List<int> _raised = [];
    private readonly List<Note> _notes = [];
    private readonly HashSet<(int Node, int Year, bool IsForRanges)> _visited = [];
    private LonePlan _plan = null!;

    /// <summary>The year that <see cref="Reliance"/> is asked about.</summary>
    private int _year;

    /// <summary>Whether anything explained so far rests on an estimate.</summary>
    public bool MetEstimate { get; private set; }

    bool IRowSets<bool>.All => true;

    public void Begin(LonePlan plan)
    {
        (_plan, MetEstimate) = (plan, false);
        _raised.Clear();
        _visited.Clear();
    }

    public void Raise(int note) => _raised.Add(note);

    public Note[] Notes()
    {
        if (_raised.Count == 0)
            return [];
        _raised.Sort();
        _notes.Clear();
        foreach (var note in _raised)
            _notes.Add(_plan.Source.Notes[note]);
        return NoteSets.InOrder(_notes);
    }

    /// <summary>Raises the reasons why a value is unknown, or the estimates that it rests on.</summary>
    public void Explain(int index, int year)
    {
        var isKnown = values.IsKnown(index, year);
        if ((isKnown && !(values.UsedEstimate && _plan.Source.MayBeEstimated[index])) || !_visited.Add((index, year, false)))
            return;

        ref readonly var node = ref _plan.Nodes[index];
        if (node.Op.ReadsOtherRows())
        {
            ExplainShared(in node, year, isKnown);
        }
        else if (node.Op == Op.Estimate)
        {
            MetEstimate |= isKnown;
            if (isKnown)
                Raise(node.Note);
            if (isKnown || !values.IsKnown(node.A, year))
                Explain(node.A, year);
        }
        else if (isKnown)
        {
            for (var position = 0; position < node.OperandCount; position++)
            {
                if (Reliance.PassesEstimate(node, position, In(year)))
                    Explain(node.Operand(position), year);
            }
        }
        else if (node.Op != Op.Quiet && !BlameOperands(in node, year))
        {
            var isOwnCause = node.Op != Op.Divide || values.Of(node.B, year) == 0;
            Raise(isOwnCause ? Math.Max(node.Note, Plan.OverflowNote) : Plan.OverflowNote);
        }
    }

    /// <summary>Raises the given values that were outside their ranges, among all that a value consulted.</summary>
    public void FindPassedOver(int index, int year)
    {
        ref readonly var node = ref _plan.Nodes[index];
        if ((node.Op == Op.Estimate && values.Strict) || !_visited.Add((index, year, true)))
            return;

        if (node is { Op: Op.Unknown, Note: >= 0 } && _plan.Source.Notes[node.Note].Kind == NoteKind.OutOfRange)
            Raise(node.Note);
        var (first, end) = YearsRead(node.Op, year);
        for (var read = first; read < end; read++)
        {
            for (var position = 0; position < node.OperandCount; position++)
            {
                if (Reliance.Uses(node, position, In(read)))
                    FindPassedOver(node.Operand(position), read);
            }
        }
    }

    bool IRowSets<bool>.Known(int node) => values.IsKnown(node, _year);

    bool IRowSets<bool>.Is(int condition, bool value) => values.Of(condition, _year) == (value ? 1 : 0);

    bool IRowSets<bool>.Not(bool rows) => !rows;

    bool IRowSets<bool>.Or(bool some, bool others) => some || others;

    private LoneTracer In(int year)
    {
        _year = year;
        return this;
    }

    /// <summary>The years in which an operation reads its operands.</summary>
    private (int First, int End) YearsRead(Op op, int year) => op switch
    {
        Op.Previous => (year + 1, Math.Min(year + 2, values.Years)),
        Op.SeriesMin or Op.SeriesMax => (0, values.Years),
        _ => (year, year + 1),
    };

    private void ExplainShared(in Node node, int year, bool isKnown)
    {
        if (isKnown)
        {
            var (first, end) = YearsRead(node.Op, year);
            for (var read = first; read < end; read++)
            {
                if (values.IsKnown(node.A, read))
                    Explain(node.A, read);
            }
        }
        else if (OtherRows.HasValueAlone(node.Op))
        {
            Explain(node.A, year);
        }
        else
        {
            Raise(node.Note);
        }
    }

    /// <returns>Whether any operand is to blame.</returns>
    private bool BlameOperands(in Node node, int year)
    {
        var isBlamed = false;
        for (var position = 0; position < node.OperandCount; position++)
        {
            if (!Reliance.Uses(node, position, In(year)) || values.IsKnown(node.Operand(position), year))
                continue;
            Explain(node.Operand(position), year);
            isBlamed = true;
        }
        return isBlamed;
    }
}
