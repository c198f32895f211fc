using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FinDsl.Plans;

namespace FinDsl.CodeGeneration;

/// <summary>
/// Takes generated code through columns a block at a time, so that its inner loop has no case to tell apart: every column of a
/// block is there, and has <see cref="Rows"/> values. An empty column reads as unknown, and the few rows that do not fill a
/// vector are copied into a last block of their own.
/// </summary>
/// <param name="scores">Gets the scores. Every column that is not empty is as long.</param>
/// <param name="scratch">As much memory as <see cref="ScratchLength"/> asks for.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref partial struct Batch(Span<double> scores, Span<double> scratch)
{
    /// <summary>The rows of the widest vector, and so a whole number of any kernel's.</summary>
    internal const int Step = 8;

    private const int MostRows = 1024;

    private static readonly double[] Unknown = Arrays.Filled(MostRows, double.NaN);
    private static readonly long[] NoCategory = new long[MostRows];

    private readonly Span<double> _scores = scores;

    // The block's zone and status codes. In the last block they are one step, and the scores and each column follow as one too.
    private readonly Span<double> _scratch = scratch;
    private Span<double> _blockScores;
    private int _start;
    private int _count;
    private int _copied;

    /// <summary>The rows of this block, a multiple of the vector width.</summary>
    public readonly nuint Rows => (nuint)Math.Max(_count, Step);

    private readonly bool IsLast => _count < Step;

    /// <summary>The scratch memory needed to read so many rows of so many columns.</summary>
    public static int ScratchLength(int rows, int columns) => Math.Max(Math.Min(MostRows, rows), (2 + columns) * Step);

    /// <summary>Throws unless a column has as many rows as the scores, or is optional and empty.</summary>
    public static void CheckLength(int length, int rows, string column, bool optional)
    {
        if (length != rows && !(optional && length == 0))
            throw new ArgumentException($"{column} has {length} rows, but scores has {rows}.");
    }

    /// <summary>Turns to the next block.</summary>
    public bool MoveNext()
    {
        _start += _count;
        var left = _scores.Length - _start;
        _count = left < Step ? left : Math.Min(MostRows, left - left % Step);
        _copied = 1;
        _blockScores = IsLast ? NextCopy() : _scores.Slice(_start, _count);
        return left > 0;
    }

    /// <summary>This block's first number of a column.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ref double Read(ReadOnlySpan<double> column) => ref Read(column, Unknown);

    /// <summary>This block's first code of a category.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ref long Read(ReadOnlySpan<long> column) => ref Read(column, NoCategory);

    /// <summary>This block's first value of a shared column, to read or write.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly ref double Values(SharedColumn column) => ref column.Values.AsSpan(_start, (int)Rows)[0];

    /// <summary>This block's first mark of a shared column, to read or write: -1 where the value is estimated, else 0.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly ref long Estimated(SharedColumn column) => ref column.Estimated.AsSpan(_start, (int)Rows)[0];

    /// <summary>Room for a value for each row of this block, until its result is put.</summary>
    public readonly ref double Pending() => ref _blockScores[0];

    /// <summary>Room for that value's marks.</summary>
    public readonly ref long PendingEstimated() => ref Unsafe.As<double, long>(ref _scratch[0]);

    /// <summary>Takes the results at a row of this block. Where the score is unknown there is no zone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Put(nuint row, Vector<double> score, Vector<double> zone, Vector<long> estimated, Vector<long> outside)
    {
        // The difference is 0 for a known score and else NaN, so adding it also turns an infinity into NaN, and -0 into 0.
        var nothing = score - score;
        Write(_blockScores, row, score + nothing);

        // The rounder leaves the zone in the lowest byte, and the status goes in the next.
        var code = Vector.AsVectorInt64(zone + new Vector<double>(Edges.Rounder + ((int)Status.Ok << 8)))
            + (estimated & new Vector<long>((Status.Estimated - Status.Ok) << 8));
        var notApplicable = outside & new Vector<long>((int)Status.NotApplicable << 8);
        Write(_scratch, row, Vector.ConditionalSelect(Vector.Equals(nothing, Vector<double>.Zero), code, notApplicable));
    }

    /// <summary>Takes an output at a row of this block. Its column is empty where nobody wants it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void PutOutput(Span<double> column, nuint row, Vector<double> value)
    {
        if (column.IsEmpty)
            return;
        value += value - value;
        if (IsLast)
            PutLanes(column, row, value);
        else
            Write(column.Slice(_start, _count), row, value);
    }

    /// <summary>Stores this block's results. The zones may be empty.</summary>
    public readonly void Store(Span<byte> zones, Span<Status> statuses)
    {
        StoreLastScores();

        // Zones that nobody wants go where the statuses then overwrite them.
        var statusBytes = MemoryMarshal.AsBytes(statuses.Slice(_start, _count));
        var zoneBytes = zones.IsEmpty ? statusBytes : zones.Slice(_start, _count);
        Split(MemoryMarshal.Cast<double, ulong>(_scratch.Slice(0, _count)), zoneBytes, statusBytes);
    }

    private static void Split(ReadOnlySpan<ulong> codes, Span<byte> zones, Span<byte> statuses)
    {
        var row = 0;
#if NET
        for (var rest = MemoryMarshal.Cast<ulong, Vector<ulong>>(codes); rest.Length >= 8; rest = rest[8..], row += Vector<byte>.Count)
        {
            var low = Vector.Narrow(Vector.Narrow(rest[0], rest[1]), Vector.Narrow(rest[2], rest[3]));
            var high = Vector.Narrow(Vector.Narrow(rest[4], rest[5]), Vector.Narrow(rest[6], rest[7]));
            Vector.Narrow(low, high).CopyTo(zones[row..]);
            Vector.Narrow(low >>> 8, high >>> 8).CopyTo(statuses[row..]);
        }
#endif
        for (; row < codes.Length; row++)
        {
            zones[row] = (byte)codes[row];
            statuses[row] = (byte)(codes[row] >> 8);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write<T>(Span<double> block, nuint row, Vector<T> values)
        where T : struct =>
            Unsafe.WriteUnaligned(ref Unsafe.As<double, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(block), (nint)row)), values);

    private readonly void StoreLastScores()
    {
        if (IsLast)
            _blockScores.Slice(0, _count).CopyTo(_scores.Slice(_start));
    }

    /// <summary>Writes those lanes of a vector that are rows of the last block.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void PutLanes<TVector>(Span<double> column, nuint row, TVector values)
        where TVector : struct
    {
        var lanes = Math.Min(Unsafe.SizeOf<TVector>() / sizeof(double), _count - (int)row);
        for (var lane = 0; lane < lanes; lane++)
            column[_start + (int)row + lane] = Unsafe.Add(ref Unsafe.As<TVector, double>(ref values), lane);
    }

    private Span<double> NextCopy() => _scratch.Slice(_copied++ * Step, Step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T Read<T>(ReadOnlySpan<T> column, T[] absent)
        where T : struct
    {
        if (column.IsEmpty)
            return ref absent[0];
        if (!IsLast)
            return ref MemoryMarshal.GetReference(column.Slice(_start, _count));

        var copy = MemoryMarshal.Cast<double, T>(NextCopy());
        column.Slice(_start, _count).CopyTo(copy);
        return ref copy[0];
    }
}
