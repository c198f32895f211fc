using System.Runtime.InteropServices;

namespace FinDsl.Export.Rows;

/// <summary>Small whole numbers as Parquet packs them.</summary>
internal static class BitRuns
{
    /// <summary>Its hybrid encoding, as one run: repeated where all the values are the same, and otherwise packed in eights.</summary>
    public static void Add(List<byte> bytes, ReadOnlySpan<int> values, int width)
    {
        if (values.ContainsAnyExcept(values[0]))
        {
            var eights = (values.Length + 7) / 8;
            Thrift.AddVarint(bytes, (ulong)eights << 1 | 1);
            Pack(bytes, values, width);
            return;
        }

        Thrift.AddVarint(bytes, (ulong)values.Length << 1);
        for (var shift = 0; shift < width; shift += 8)
            bytes.Add((byte)(values[0] >> shift));
    }

    /// <summary>From the lowest bit up, and padded with zeros to a multiple of eight values.</summary>
    public static void Pack(List<byte> bytes, ReadOnlySpan<int> values, int width)
    {
        var start = bytes.Count;
        CollectionsMarshal.SetCount(bytes, start + (values.Length + 7) / 8 * width);
        var room = CollectionsMarshal.AsSpan(bytes)[start..];
        var (pending, bits, at) = (0UL, 0, 0);
        foreach (var value in values)
        {
            pending |= (ulong)(uint)value << bits;
            for (bits += width; bits >= 8; bits -= 8, pending >>= 8)
                room[at++] = (byte)pending;
        }
        for (; at < room.Length; pending = 0)
            room[at++] = (byte)pending;
    }
}
