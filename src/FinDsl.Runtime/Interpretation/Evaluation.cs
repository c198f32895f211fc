using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>A plan applied to a table: the whole columns that blocks read, each made when it is first needed.</summary>
/// <remarks>A slice of a table has not all its peers, and so is given their figures.</remarks>
internal sealed class Evaluation(Plan plan, StatementTable table, bool strict, PeerFigures? peers = null)
{
    private static double[] _unknown = [];

    private readonly long[]?[] _categoryCodes = new long[]?[plan.Categories.Count];
    private readonly Dictionary<int, (double[] Values, NoteSets? Notes)> _shared = [];
    private int[]? _outsideCodes;

    /// <summary>The plan, with the nodes that merge its cases.</summary>
    public Plan Plan => plan.Merged.Plan;

    public StatementTable Table => table;

    public bool Strict => strict;

    public PeerFigures? Peers => peers;

    /// <summary>The notes of every row's result.</summary>
    public NoteSets Notes { get => field ??= FindNotes(); set; }

    /// <summary>The column of whatever is unknown in every row, such as an input that the table lacks.</summary>
    public double[] Unknown => field ??= UnknownColumn(table.PaddedCount);

    /// <summary>The column of each output.</summary>
    public double[][] Outputs { get => field ??= Columns(plan.Merged.Outputs); set; }

    /// <summary>The case for each code of the variant category, from -1.</summary>
    private int[] CaseOfCode =>
        field ??= [.. Enumerable.Range(-1, plan.Categories[plan.VariantCategory].Values.Count + 2).Select(plan.CaseOf)];

    private double[] Years => field ??= PeriodYear.ColumnOf(table);

    public double[] InputColumn(int input) =>
        PeriodYear.Is(plan.Inputs[input]) ? Years : table.FindColumn(plan.Inputs[input].Name) ?? Unknown;

    public long[] CategoryCodes(int category) => _categoryCodes[category] ??= table.CodesOf(plan.Categories[category]);

    public int CaseIndexAt(int row) => plan.VariantCategory < 0 ? 0 : CaseOfCode[CategoryCodes(plan.VariantCategory)[row] + 1];

    public Case CaseAt(int row) => plan.Cases[CaseIndexAt(row)];

    public string? VariantAt(int row) => CaseIndexAt(row) == 0
        ? null
        : plan.Categories[plan.VariantCategory].Values[(int)CategoryCodes(plan.VariantCategory)[row] - 1].Name;

    /// <summary>Which of the 64 rows from <paramref name="first"/> are in the table.</summary>
    public ulong RowsFrom(int first) =>
        table.Count - first >= StatementTable.RowsPerWord ? ulong.MaxValue : (1UL << (table.Count - first)) - 1;

    /// <summary>Which of those rows the model has nothing to say of.</summary>
    public ulong RowsOutside(int first) => plan.BaseApplies ? 0 : RowsWithCodes(first, _outsideCodes ??= FindOutsideCodes());

    /// <summary>Which of those rows a case is for.</summary>
    public ulong RowsOfCase(int index, int first)
    {
        var rows = RowsFrom(first);
        if (index > 0)
            return rows & RowsWithCodes(first, plan.Cases[index].Codes);
        for (var variant = 1; variant < plan.Cases.Count; variant++)
            rows &= ~RowsWithCodes(first, plan.Cases[variant].Codes);
        return rows;
    }

    /// <summary>The column of a node that reads other rows, and the estimates that each row gets through it.</summary>
    public (double[] Values, NoteSets? Notes) Shared(int node)
    {
        lock (_shared)
        {
            if (!_shared.TryGetValue(node, out var column))
            {
                // In order, so that nested functions are ready and nothing recurses.
                bool IsGiven(int other) => peers is not null && plan.Nodes[other].Op.Kind() == OpKind.Peers;
                var needed = plan.Reach([node], stopAt: IsGiven);
                for (var i = 0; i <= node; i++)
                {
                    if (needed[i] && plan.Nodes[i].Op.ReadsOtherRows() && !_shared.ContainsKey(i))
                        _shared[i] = column = IsGiven(i) ? peers!.ColumnOf(i, table) : Share(plan.Nodes[i]);
                }
            }
            return column;
        }
    }

    /// <summary>Lets go of the columns of functions that read other rows. They are made again if they are asked for.</summary>
    public void ForgetShared()
    {
        lock (_shared)
            _shared.Clear();
    }

    /// <summary>Fills in each row's own value of a function's argument, and gives the estimates that those rest on, if any.</summary>
    /// <remarks><paramref name="spare"/> gives empty sets for those, where the caller has some to use again.</remarks>
    public NoteSets? Argument(Node function, double[] values, Func<NoteSets>? spare = null)
    {
        NoteSets? notes = null;
        using var block = new Block(this, table.Count);
        var tracer = new Tracer(block);
        while (block.MoveNext())
        {
            block.Values(function.A).CopyTo(values.AsSpan(block.Start));
            for (var first = 0; block.UsedEstimate && first < block.Rows; first += StatementTable.RowsPerWord)
            {
                tracer.Begin(first);
                tracer.AskIfKnown(function.A, RowsFrom(block.Start + first));
                tracer.Trace(notes ??= spare?.Invoke() ?? new(plan.Notes, table.Count));
            }
        }
        return notes;
    }

    /// <summary>A node's value in every row, as a new array.</summary>
    public double[] Column(int node) => Columns([node])[0];

    /// <summary>Arrays of the table's length, to be filled.</summary>
    public double[][] NewColumns(int count)
    {
        var columns = new double[count][];
        for (var i = 0; i < count; i++)
            columns[i] = Arrays.Uninitialized<double>(table.Count);
        return columns;
    }

    /// <summary>One read-only column serves every absent input, as long as it stays small enough to keep.</summary>
    private static double[] UnknownColumn(int length)
    {
        var column = _unknown;
        if (column.Length >= length)
            return column;
        column = Arrays.Filled(length, double.NaN);
        return length <= 1 << 21 ? _unknown = column : column;
    }

    private double[][] Columns(IReadOnlyList<int> nodes)
    {
        var columns = NewColumns(nodes.Count);
        using var block = new Block(this, table.Count);
        while (block.MoveNext())
            block.CopyTo(columns, nodes);
        return columns;
    }

    private int[] FindOutsideCodes() => [.. Enumerable.Range(-1, CaseOfCode.Length).Where(code => code != 0 && CaseOfCode[code + 1] == 0)];

    private ulong RowsWithCodes(int first, IReadOnlyList<int> codes)
    {
        var rows = 0UL;
        for (var i = 0; i < codes.Count; i++)
            rows |= RowBits.Equal<long>(CategoryCodes(plan.VariantCategory).AsSpan(first), codes[i]);
        return rows & RowsFrom(first);
    }

    private (double[] Values, NoteSets? Notes) Share(Node node)
    {
        if (node.Op == Op.Previous && !table.Panel.HasEarlierYears)
            return (Unknown, null);

        var values = Arrays.Uninitialized<double>(table.PaddedCount);
        var notes = Argument(node, values);
        var rows = values.AsSpan(0, table.Count);
        if (notes is { MayHaveAny: true })
            OtherRows.ShareMarks(node.Op, table.Panel, rows, notes.Bits, notes.Width);
        OtherRows.ShareValues(node.Op, table.Panel, rows);
        return (values, notes);
    }

    private NoteSets FindNotes()
    {
        using var block = new Block(this, table.Count);
        var (finder, tracer) = (new NoteFinder(this), new Tracer(block));
        while (block.MoveNext())
        {
            for (var first = 0; first < block.Rows; first += StatementTable.RowsPerWord)
            {
                tracer.Begin(first);
                finder.Add(tracer, block.Start + first);
            }
        }
        return finder.Notes;
    }
}
