#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using FinDsl.Plans;

namespace FinDsl.CodeGeneration;

// For the kernels that run where Lanes.AreWide. A row's code is narrowed to two bytes as it is put.
public ref partial struct Batch
{
    /// <summary>Takes the results at a row of this block, for <see cref="StoreWide"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Put(
        nuint row, Vector512<double> score, Vector512<double> zone, Vector512<double> estimated, Vector512<double> outside)
    {
        var nothing = score - score;
        (score + nothing).StoreUnsafe(ref MemoryMarshal.GetReference(_blockScores), row);

        var code = (zone + Vector512.Create(Edges.Rounder + ((int)Status.Ok << 8))).AsInt64()
            + (estimated.AsInt64() & Vector512.Create((long)(Status.Estimated - Status.Ok) << 8));
        var notApplicable = outside.AsInt64() & Vector512.Create((long)Status.NotApplicable << 8);
        var chosen = Vector512.ConditionalSelect(Vector512.Equals(nothing.AsInt64(), Vector512<long>.Zero), code, notApplicable);
        Avx512F.ConvertToVector128UInt16(chosen).StoreUnsafe(ref Unsafe.As<double, ushort>(ref MemoryMarshal.GetReference(_scratch)), row);
    }

    /// <summary>Takes an output at a row of this block. Its column is empty where nobody wants it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void PutOutput(Span<double> column, nuint row, Vector512<double> value)
    {
        if (column.IsEmpty)
            return;
        value += value - value;
        if (IsLast)
            PutLanes(column, row, value);
        else
            value.StoreUnsafe(ref MemoryMarshal.GetReference(column.Slice(_start, _count)), row);
    }

    /// <summary>Stores this block's results. The zones may be empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void StoreWide(Span<byte> zones, Span<Status> statuses)
    {
        StoreLastScores();
        var statusBytes = MemoryMarshal.AsBytes(statuses.Slice(_start, _count));
        var zoneBytes = zones.IsEmpty ? statusBytes : zones.Slice(_start, _count);
        var codes = MemoryMarshal.Cast<double, ushort>(_scratch)[.._count];
        var row = 0;
        foreach (var vector in MemoryMarshal.Cast<ushort, Vector512<ushort>>(codes))
        {
            Avx512BW.ConvertToVector256Byte(vector).CopyTo(zoneBytes[row..]);
            Avx512BW.ConvertToVector256Byte(vector >>> 8).CopyTo(statusBytes[row..]);
            row += Vector512<ushort>.Count;
        }
        for (; row < codes.Length; row++)
        {
            zoneBytes[row] = (byte)codes[row];
            statusBytes[row] = (byte)(codes[row] >> 8);
        }
    }
}
#endif
