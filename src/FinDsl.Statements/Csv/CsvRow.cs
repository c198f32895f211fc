using System.Runtime.CompilerServices;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Csv;

/// <summary>One row's cells within some bytes. Each runs from its start up to one before the next start.</summary>
/// <param name="Text">The bytes.</param>
/// <param name="Starts">Those of this row are from <paramref name="First"/> on.</param>
/// <param name="First">The place of its first start.</param>
/// <param name="Count">The number of cells.</param>
internal readonly record struct CsvRow(byte[] Text, int[] Starts, int First, int Count)
{
    public ReadOnlySpan<byte> this[int cell] => Text.AsSpan(Starts[First + cell], Starts[First + cell + 1] - Starts[First + cell] - 1);

    public bool IsBlank()
    {
        for (var cell = 0; cell < Count; cell++)
        {
            foreach (var character in this[cell])
            {
                if (character is not ((byte)' ' or (byte)'\t'))
                    return false;
            }
        }
        return true;
    }

    /// <inheritdoc cref="Rows.ReadPlain"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ReadPlain(int[] columns, int from, Span<double> numbers, char? mark)
    {
        var (text, point) = (Text, (byte)(mark ?? 0));
        var starts = Starts.AsSpan(First, Count + 1);
        while (from < columns.Length && columns[from] is var cell && cell + 1 < starts.Length
            && PlainNumber.TryRead(text, starts[cell], starts[cell + 1] - 1, point, out numbers[from]))
        {
            from++;
        }
        return from;
    }
}
