using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>
/// The values of a plan's nodes for one block of rows, each computed when first asked for. A fallback that no row of the
/// block needs is not computed, nor is what rests on an input that the table lacks. A condition is 1, 0 or NaN.
/// </summary>
internal sealed class Block : IDisposable
{
    /// <summary>A larger plan gets fewer rows, so that its registers stay in the cache, and a huge one fewer still.</summary>
    private const int MostRows = 1024, FewRows = 256;
    private const int CachedValues = 1 << 18, MostValues = 1 << 22;

    private const int Word = StatementTable.RowsPerWord;

    private readonly Node[] _nodes;
    private readonly int _end;
    private readonly int _capacity;
    private readonly double[] _registers;
    private readonly Slot[] _slots;

    /// <summary>A bit for each node and row, and the stamp of the block for which a node's bits were found.</summary>
    private readonly ulong[] _known;
    private readonly int[] _knownStamps;

    private readonly Stack<int> _pending = new();
    private int _stamp;

    /// <summary>Blocks over the rows from <paramref name="start"/>, a multiple of 64, up to <paramref name="end"/>.</summary>
    public Block(Evaluation evaluation, int end, int start = 0)
    {
        Evaluation = evaluation;
        _nodes = evaluation.Plan.Nodes;
        _end = end;
        _capacity = Math.Max(Word, Math.Min(RowsFor(_nodes.Length), end - start + Word - 1) / Word * Word);
        _registers = ArrayPool<double>.Shared.Rent(_nodes.Length * _capacity);
        _slots = new Slot[_nodes.Length];
        _known = ArrayPool<ulong>.Shared.Rent(_nodes.Length * _capacity / Word);
        _knownStamps = new int[_nodes.Length];
        Start = start - _capacity;
    }

    /// <summary>The block that holds one row, whose values are in the lane <c>row - Start</c>.</summary>
    public static Block Around(Evaluation evaluation, int row)
    {
        var block = new Block(evaluation, row + 1, row - row % Word);
        block.MoveNext();
        return block;
    }

    public Evaluation Evaluation { get; }

    /// <summary>The table's row at which this block starts.</summary>
    public int Start { get; private set; }

    public int Rows => Math.Min(_capacity, _end - Start);

    /// <summary>False only where no value computed so far in this block can be an estimate.</summary>
    public bool UsedEstimate { get; private set; }

    private int PaddedRows { get; set; }

    public bool MoveNext()
    {
        Start += _capacity;
        PaddedRows = Math.Min(_capacity, Evaluation.Table.PaddedCount - Start);
        _stamp++;
        UsedEstimate = false;
        return Start < _end;
    }

    /// <summary>A node's values, padded to a whole word of rows.</summary>
    public ReadOnlySpan<double> Values(int node)
    {
        if (!IsReady(node))
            Compute(node);
        return _slots[node].Array.AsSpan(_slots[node].Offset, PaddedRows);
    }

    /// <summary>Fills this block's rows of each column with the values of the node at the same place.</summary>
    public void CopyTo(double[][] columns, IReadOnlyList<int> nodes)
    {
        for (var i = 0; i < columns.Length; i++)
            Values(nodes[i]).Slice(0, Rows).CopyTo(columns[i].AsSpan(Start));
    }

    /// <summary>Whether a node is unknown in every row for want of a column. That is told without looking at any row.</summary>
    public bool IsAbsent(int node)
    {
        if (!IsReady(node))
            Compute(node);
        return _slots[node].IsAbsent;
    }

    /// <summary>Which of the 64 rows from the block's row <paramref name="first"/> have a node's value.</summary>
    public ulong Known(int node, int first)
    {
        if (IsAbsent(node))
            return 0;

        var source = _slots[node].Source;
        if (_knownStamps[source] != _stamp)
            FindKnown(source);
        return _known[(source * _capacity + first) / Word];
    }

    /// <summary>Fixes a node at one value and forgets the nodes that depend on it, to see what follows from it.</summary>
    public void Assume(int node, double value, ReadOnlySpan<int> dependents)
    {
        foreach (var dependent in dependents)
            _slots[dependent] = default;
        MemoryMarshal.Cast<Vector<double>, double>(Register(node)).Fill(value);
    }

    public void Dispose()
    {
        ArrayPool<double>.Shared.Return(_registers);
        ArrayPool<ulong>.Shared.Return(_known);
    }

    private static int RowsFor(int nodes) => Math.Min(Math.Min(MostRows, Math.Max(FewRows, CachedValues / nodes)), MostValues / nodes);

    private static bool NeedsEachOperand(Op op) =>
        op is Op.Table or Op.Estimate || op.Kind() is OpKind.Arithmetic or OpKind.Function or OpKind.Comparison;

    /// <summary>A fallback for what is absent, or arithmetic with something absent.</summary>
    private bool IsItsSecondOperand(in Node node) =>
        node.Op == Op.Otherwise ? _slots[node.A].IsAbsent : node.B >= 0 && _slots[node.B].IsAbsent && NeedsEachOperand(node.Op);

    private bool IsKnownThroughout(int node) => !_slots[node].IsAbsent && Kernels.AllKnown(Values(node).Slice(0, Rows));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsReady(int node) => _slots[node].Stamp >= _stamp;

    private void FindKnown(int node)
    {
        var values = Values(node);
        for (var first = 0; first < values.Length; first += Word)
            _known[(node * _capacity + first) / Word] = RowBits.Known(values.Slice(first));
        _knownStamps[node] = _stamp;
    }

    private ReadOnlySpan<Vector<double>> Vectors(int node) => node < 0 ? default : MemoryMarshal.Cast<double, Vector<double>>(Values(node));

    private ReadOnlySpan<Vector<long>> Codes(int category) =>
        MemoryMarshal.Cast<long, Vector<long>>(Evaluation.CategoryCodes(category).AsSpan(Start, PaddedRows));

    private Span<Vector<double>> Register(int node)
    {
        _slots[node] = new(node, _registers, node * _capacity, _stamp);
        _knownStamps[node] = 0;
        return MemoryMarshal.Cast<double, Vector<double>>(_registers.AsSpan(node * _capacity, PaddedRows));
    }

    // A stack of its own, because a chain of definitions can be far deeper than the thread's.
    private void Compute(int root)
    {
        _pending.Push(root);
        while (_pending.Count > 0)
        {
            var index = _pending.Peek();
            ref readonly var node = ref _nodes[index];
            if (node.Op.ReadsOtherRows())
                Read(index);
            else if (node.A >= 0 && !IsReady(node.A))
                _pending.Push(node.A);
            else if (node.Op is Op.Named or Op.Quiet || (node.Op == Op.Otherwise && IsKnownThroughout(node.A)))
                _slots[index] = _slots[node.A];
            else if (node.A >= 0 && _slots[node.A].IsAbsent && NeedsEachOperand(node.Op))
                _slots[index] = _slots[node.A];
            else if (node.B >= 0 && !IsReady(node.B))
                _pending.Push(node.B);
            else if (IsItsSecondOperand(node))
                _slots[index] = _slots[node.B];
            else if (node.C >= 0 && !IsReady(node.C))
                _pending.Push(node.C);
            else
                Apply(index, node);

            if (IsReady(index))
                _pending.Pop();
        }
    }

    private Slot ColumnSlot(int node, double[] column) => new(node, column, Start, _stamp, ReferenceEquals(column, Evaluation.Unknown));

    private void Read(int index)
    {
        var (values, notes) = Evaluation.Shared(index);
        _slots[index] = ColumnSlot(index, values);
        UsedEstimate |= notes is not null;
    }

    private void Apply(int index, in Node node)
    {
        switch (node.Op)
        {
            case Op.Input:
                _slots[index] = _slots[index].Array is null
                    ? ColumnSlot(index, Evaluation.InputColumn(node.Ref))
                    : _slots[index] with { Offset = Start, Stamp = _stamp };
                break;
            case Op.Estimate when !Evaluation.Strict:
                _slots[index] = _slots[node.A];
                UsedEstimate = true;
                break;
            case Op.Number or Op.Unknown or Op.Estimate:
                // The same in every block, so it is filled once.
                Kernels.Fill(node.Op == Op.Number ? node.Number : double.NaN, Register(index));
                _slots[index] = new(index, _registers, index * _capacity, int.MaxValue);
                break;
            case Op.Is:
                Kernels.Is(Codes(node.Ref), (long)node.Number, Register(index));
                break;
            case Op.InCase:
                Kernels.IsAny(Codes(Evaluation.Plan.VariantCategory), Evaluation.Plan.Cases[node.Ref].Codes, Register(index));
                break;
            case Op.Multiply when _nodes[node.A].Op == Op.Number:
                Kernels.Scale(Vectors(node.B), _nodes[node.A].Number, Register(index));
                break;
            case Op.Table:
                Kernels.Table(Evaluation.Plan.Tables[node.Ref], Vectors(node.A), Register(index));
                break;
            default:
                Kernels.Apply(node.Op, Vectors(node.A), Vectors(node.B), Vectors(node.C), Register(index));
                break;
        }
    }

    /// <summary>
    /// Where a node's values are: in a register, or in a column that needs no copy. They hold for blocks up to the stamp. A node
    /// that only passes on another's values has that one as its source.
    /// </summary>
    private readonly record struct Slot(int Source, double[]? Array, int Offset, int Stamp, bool IsAbsent = false);
}
