using FinDsl.CodeGeneration;
using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>The columns in which the peer functions of one table are worked out, one after another.</summary>
internal sealed class PeerRoom(StatementTable table)
{
    public double[] Values { get; } = Arrays.Uninitialized<double>(table.PaddedCount);

    /// <summary>For the known values of one group.</summary>
    public double[] Known { get; } = Arrays.Uninitialized<double>(table.PaddedCount);
}

/// <summary>
/// What a plan's peer functions give over a whole table, as one figure for each group of peers. With these, a slice of the table can be
/// scored alone.
/// </summary>
internal sealed class PeerFigures
{
    private readonly Plan _plan;
    private readonly Dictionary<int, OfGroups> _ofGroups = [];
    private NoteSets? _spare;

    private PeerFigures(Plan plan) => _plan = plan;

    /// <summary>Passes over the columns that each function's argument reads.</summary>
    /// <param name="plan">The model.</param>
    /// <param name="table">The whole.</param>
    /// <param name="strict">Whether estimates are refused.</param>
    /// <param name="room">Is written over.</param>
    /// <param name="between">Is called before each pass, when all that the one before it held is garbage.</param>
    public static PeerFigures Of(Plan plan, StatementTable table, bool strict, PeerRoom room, Action between)
    {
        var figures = new PeerFigures(plan);
        for (var index = 0; index < plan.Nodes.Length; index++)
        {
            if (plan.Nodes[index].Op.Kind() != OpKind.Peers)
                continue;

            // A new evaluation for each, so that the earlier years which one argument reads are not kept for the next.
            between();
            figures._ofGroups[index] = figures.Summarise(plan.Nodes[index], new(plan, table, strict, figures), room);
        }
        figures._spare = null;
        return figures;
    }

    /// <summary>A function's column for the whole table or a slice of it, and the estimates that each row gets through it.</summary>
    public (double[] Values, NoteSets? Notes) ColumnOf(int node, StatementTable table)
    {
        var (ofGroups, groupOf) = (_ofGroups[node], GroupsIn(table));
        var values = StatementTable.ColumnToFill(table.Count);
        for (var row = 0; row < table.Count; row++)
            values[row] = ofGroups.Values[groupOf[row]];
        return (values, ForRows(ofGroups.Estimates, groupOf));
    }

    /// <summary>
    /// The values out of range among each row's peers. Null for a node that is no peer function, or has no range beneath it.
    /// </summary>
    public NoteSets? RangeNotesOf(int node, StatementTable table) =>
        _ofGroups.TryGetValue(node, out var ofGroups) ? ForRows(ofGroups.OutOfRange, GroupsIn(table)) : null;

    private static int[] GroupsIn(StatementTable table) => table.Place?.PeerGroups ?? table.Panel.PeerGroupOf;

    private NoteSets? ForRows(NoteSets? ofGroups, int[] groupOf)
    {
        if (ofGroups is null)
            return null;
        var notes = new NoteSets(_plan.Notes, groupOf.Length);
        for (var row = 0; ofGroups.MayHaveAny && row < groupOf.Length; row++)
            notes.AddFrom(ofGroups, groupOf[row], row);
        return notes;
    }

    private OfGroups Summarise(Node node, Evaluation whole, PeerRoom room)
    {
        NoteSets Spare()
        {
            if (_spare is { MayHaveAny: true })
                _spare.Bits.AsSpan().Clear();
            return _spare ??= new(_plan.Notes, whole.Table.Count);
        }

        var (groups, ofRows) = (whole.Table.Panel.Peers, whole.Argument(node, room.Values, Spare));
        var (values, notes) = (new double[groups.Count], ofRows is null ? null : new NoteSets(_plan.Notes, groups.Count));
        for (var group = 0; group < groups.Count; group++)
        {
            values[group] = OtherRows.ResultOf(node.Op, groups[group], room.Values, room.Known);
            foreach (var row in ofRows is { MayHaveAny: true } ? groups[group] : [])
            {
                if (Scalar.IsKnown(room.Values[row]))
                    notes!.AddFrom(ofRows!, row, group);
            }
        }

        var ranges = RangeTracer.Through(node, whole);
        var outOfRange = ranges is null ? null : new NoteSets(_plan.Notes, groups.Count);
        for (var group = 0; group < groups.Count; group++)
            outOfRange?.AddFrom(ranges!, groups[group][0], group);
        return new(values, notes, outOfRange);
    }

    private sealed record OfGroups(double[] Values, NoteSets? Estimates, NoteSets? OutOfRange);
}
