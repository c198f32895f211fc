using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>
/// Finds why results are unknown or estimated, for 64 rows at a time, by walking back from them along the branches that each
/// row took. An unknown value is explained by its unknown operands, and a known one by its known operands.
/// </summary>
internal sealed class Tracer(Block block) : IRowSets<ulong>
{
    private readonly Plan _plan = block.Evaluation.Plan;
    private readonly ulong[] _asked = new ulong[block.Evaluation.Plan.Nodes.Length];
    private int _first;
    private int _highest = -1;

    ulong IRowSets<ulong>.All => ulong.MaxValue;

    /// <summary>Turns to the 64 rows from this one of the block.</summary>
    public void Begin(int first) => _first = first;

    public ulong Known(int node) => block.Known(node, _first);

    public ulong Holds(int condition) => block.IsAbsent(condition) ? 0 : RowBits.Equal(block.Values(condition).Slice(_first), 1.0);

    public void Ask(int node, ulong rows)
    {
        if (rows == 0)
            return;
        _asked[node] |= _plan.MayBeEstimated[node] ? rows : rows & ~Known(node);
        _highest = Math.Max(_highest, node);
    }

    public void AskIfKnown(int node, ulong rows) => Ask(node, rows == 0 ? 0 : rows & Known(node));

    /// <summary>Follows everything that was asked, adds the notes it meets, and gives the rows that met an estimate.</summary>
    public ulong Trace(NoteSets? notes)
    {
        var estimated = 0UL;
        var first = block.Start + _first;
        for (var index = _highest; index >= 0; index--)
        {
            var rows = _asked[index];
            if (rows == 0)
                continue;
            _asked[index] = 0;

            ref readonly var node = ref _plan.Nodes[index];
            var known = rows & Known(index);
            var unknown = rows & ~known;
            if (node.Op.ReadsOtherRows())
            {
                estimated |= AddShared(index, known, notes);
                if (OtherRows.HasValueAlone(node.Op))
                    Ask(node.A, unknown);
                else
                    notes?.Add(node.Note, first, unknown);
            }
            else if (node.Op == Op.Estimate)
            {
                estimated |= known;
                notes?.Add(node.Note, first, known);
                Ask(node.A, known | (unknown & ~Known(node.A)));
            }
            else
            {
                var unexplained = AskOperands(node, known, node.Op == Op.Quiet ? 0 : unknown);
                if (unexplained == 0)
                    continue;
                var ownCause = node.Op == Op.Divide ? unexplained & RowBits.Equal(block.Values(node.B).Slice(_first), 0.0) : unexplained;
                notes?.Add(Math.Max(node.Note, Plan.OverflowNote), first, ownCause);
                notes?.Add(Plan.OverflowNote, first, unexplained & ~ownCause);
            }
        }
        _highest = -1;
        return estimated;
    }

    ulong IRowSets<ulong>.Is(int condition, bool value) => value ? Holds(condition) : Known(condition) & ~Holds(condition);

    ulong IRowSets<ulong>.Not(ulong rows) => ~rows;

    ulong IRowSets<ulong>.Or(ulong some, ulong others) => some | others;

    /// <summary>Passes the question on, and gives the unknown rows for which no operand is to blame.</summary>
    private ulong AskOperands(in Node node, ulong known, ulong unknown)
    {
        var unexplained = unknown;
        for (var position = 0; position < node.OperandCount; position++)
        {
            var operand = node.Operand(position);

            // An operand that no row uses is not looked at, since that would compute it.
            var used = unknown == 0 ? 0 : unknown & Reliance.Uses(node, position, this);
            var blamed = used == 0 ? 0 : used & ~Known(operand);
            var passed = known != 0 && _plan.MayBeEstimated[operand] ? known & Reliance.PassesEstimate(node, position, this) : 0;
            Ask(operand, blamed | passed);
            unexplained &= ~blamed;
        }
        return unexplained;
    }

    private ulong AddShared(int index, ulong rows, NoteSets? notes)
    {
        if (block.Evaluation.Shared(index).Notes is not { MayHaveAny: true } shared)
            return 0;

        var estimated = 0UL;
        foreach (var bit in new SetBits(rows))
        {
            var row = block.Start + _first + bit;
            estimated |= shared.IsEmpty(row) ? 0 : 1UL << bit;
            notes?.AddFrom(shared, row, row);
        }
        return estimated;
    }
}
