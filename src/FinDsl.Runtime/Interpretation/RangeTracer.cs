using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>
/// Finds the given values that were outside their ranges, among all that results consulted. <see cref="Tracer"/> follows only what made a
/// result unknown or estimated, and so would miss one that a fallback made up for.
/// </summary>
internal sealed class RangeTracer
{
    private readonly Evaluation _evaluation;
    private readonly Plan _plan;
    private readonly ulong[] _asked;

    /// <summary>The nodes with a range beneath them, in order. No other is looked at.</summary>
    private readonly List<int> _ranged = [];
    private readonly bool[] _isRanged;

    /// <summary>What each row gets through a node that reads other rows.</summary>
    private readonly Dictionary<int, NoteSets> _shared = [];

    /// <param name="evaluation">The model and the table.</param>
    /// <param name="wanted">The nodes that it may be asked about; null for all.</param>
    private RangeTracer(Evaluation evaluation, bool[]? wanted)
    {
        (_evaluation, _plan) = (evaluation, evaluation.Plan);
        (_asked, _isRanged) = (new ulong[_plan.Nodes.Length], new bool[_plan.Nodes.Length]);
        for (var index = 0; index < _plan.Nodes.Length; index++)
        {
            var node = _plan.Nodes[index];
            _isRanged[index] = node is { Op: Op.Unknown, Note: >= 0 } && _plan.Notes[node.Note].Kind == NoteKind.OutOfRange;
            for (var position = 0; position < node.OperandCount; position++)
                _isRanged[index] |= _isRanged[node.Operand(position)];
            if (!_isRanged[index] || wanted?[index] == false)
                continue;

            _ranged.Add(index);
            if (node.Op.ReadsOtherRows())
                _shared[index] = evaluation.Peers?.RangeNotesOf(index, evaluation.Table) ?? Share(node);
        }
    }

    /// <summary>Null where no input has a range.</summary>
    public static RangeTracer? For(Evaluation evaluation) =>
        evaluation.Plan.Notes.Any(note => note.Kind == NoteKind.OutOfRange) ? new(evaluation, wanted: null) : null;

    /// <summary>What each row gets through a node that reads other rows. Null where there is no range beneath it.</summary>
    public static NoteSets? Through(Node function, Evaluation evaluation) =>
        new RangeTracer(evaluation, evaluation.Plan.Reach([function.A])) is var tracer && tracer._isRanged[function.A]
            ? tracer.Share(function)
            : null;

    public void Ask(int node, ulong rows) => _asked[node] |= _isRanged[node] ? rows : 0;

    /// <summary>Follows all that was asked of the table's 64 rows from <paramref name="first"/>, to which the tracer is turned.</summary>
    public void Trace(Tracer tracer, int first, NoteSets notes)
    {
        for (var place = _ranged.Count - 1; place >= 0; place--)
        {
            var index = _ranged[place];
            var rows = _asked[index];
            _asked[index] = 0;
            ref readonly var node = ref _plan.Nodes[index];
            if (rows == 0 || (node.Op == Op.Estimate && _evaluation.Strict))
                continue;

            if (node.Op == Op.Unknown)
            {
                notes.Add(node.Note, first, rows);
            }
            else if (node.Op.ReadsOtherRows())
            {
                var shared = _shared[index];
                foreach (var bit in new SetBits(shared.MayHaveAny ? rows : 0))
                    notes.AddFrom(shared, first + bit, first + bit);
            }
            else
            {
                for (var position = 0; position < node.OperandCount; position++)
                {
                    if (_isRanged[node.Operand(position)])
                        Ask(node.Operand(position), rows & Reliance.Uses(node, position, tracer));
                }
            }
        }
    }

    private NoteSets Share(Node node)
    {
        var table = _evaluation.Table;
        var notes = new NoteSets(_plan.Notes, table.Count);
        if (node.Op == Op.Previous && !table.Panel.HasEarlierYears)
            return notes;

        using var block = new Block(_evaluation, table.Count);
        var tracer = new Tracer(block);
        while (block.MoveNext())
        {
            for (var first = 0; first < block.Rows; first += StatementTable.RowsPerWord)
            {
                tracer.Begin(first);
                Ask(node.A, _evaluation.RowsFrom(block.Start + first));
                Trace(tracer, block.Start + first, notes);
            }
        }

        // A row whose value is unknown was consulted too, so every row counts as known here.
        if (notes.MayHaveAny)
            OtherRows.ShareMarks(node.Op, table.Panel, new double[table.Count], notes.Bits, notes.Width);
        return notes;
    }
}
