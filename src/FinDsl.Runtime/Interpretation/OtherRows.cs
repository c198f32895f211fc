using System.Buffers;
using FinDsl.CodeGeneration;
using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>The functions that read other rows, on whole columns. Generated code and the interpreter share them.</summary>
internal static class OtherRows
{
    public const int PeersForAverage = 5;

    /// <summary>Whether the function gives a row its own value when there are no other rows; if not, it gives unknown.</summary>
    public static bool HasValueAlone(Op op) => op is Op.SeriesMin or Op.SeriesMax or Op.PeerMin or Op.PeerMax;

    /// <summary>Replaces each row's value with the function's result for that row.</summary>
    public static void ShareValues(Op op, Panel panel, Span<double> values)
    {
        if (op == Op.Previous)
        {
            Shift(panel.Previous, values, 1, double.NaN);
            return;
        }

        var groups = GroupsOf(op, panel);
        var known = ArrayPool<double>.Shared.Rent(values.Length);
        for (var group = 0; group < groups.Count; group++)
        {
            var result = ResultOf(op, groups[group], values, known);
            foreach (var row in groups[group])
                values[row] = result;
        }
        ArrayPool<double>.Shared.Return(known);
    }

    /// <summary>The function's result for one group of rows. <paramref name="known"/> is room for as many values.</summary>
    public static double ResultOf(Op op, ReadOnlySpan<int> group, ReadOnlySpan<double> values, double[] known)
    {
        var count = 0;
        foreach (var row in group)
        {
            if (Scalar.IsKnown(values[row]))
                known[count++] = values[row];
        }
        return count < (HasValueAlone(op) ? 1 : PeersForAverage) ? double.NaN : Summarise(op, known, count);
    }

    /// <summary>
    /// Replaces each row's marks, <paramref name="width"/> words of bits, with those of all the rows whose values it reads.
    /// </summary>
    public static void ShareMarks(Op op, Panel panel, ReadOnlySpan<double> values, Span<long> marks, int width)
    {
        if (op == Op.Previous)
        {
            Shift(panel.Previous, marks, width, 0);
            return;
        }

        var groups = GroupsOf(op, panel);
        for (var word = 0; word < width; word++)
        {
            for (var group = 0; group < groups.Count; group++)
            {
                var union = 0L;
                foreach (var row in groups[group])
                    union |= Scalar.IsKnown(values[row]) ? marks[row * width + word] : 0;
                foreach (var row in groups[group])
                    marks[row * width + word] = union;
            }
        }
    }

    private static RowGroups GroupsOf(Op op, Panel panel) => op.Kind() == OpKind.Peers ? panel.Peers : panel.Companies;

    private static void Shift<T>(int[] previous, Span<T> column, int width, T none)
    {
        var own = ArrayPool<T>.Shared.Rent(column.Length);
        column.CopyTo(own);
        for (var row = 0; row < previous.Length; row++)
        {
            for (var word = 0; word < width; word++)
                column[row * width + word] = previous[row] < 0 ? none : own[previous[row] * width + word];
        }
        ArrayPool<T>.Shared.Return(own);
    }

    private static double Summarise(Op op, double[] known, int count) => op switch
    {
        Op.SeriesMin or Op.PeerMin => Extreme(known.AsSpan(0, count), isLeast: true),
        Op.SeriesMax or Op.PeerMax => Extreme(known.AsSpan(0, count), isLeast: false),
        Op.PeerMean => Mean(known.AsSpan(0, count)),
        Op.PeerMedian => Median.Of(known, count),
        _ => throw op.Missing(),
    };

    private static double Extreme(ReadOnlySpan<double> values, bool isLeast)
    {
        var extreme = values[0];
        foreach (var value in values)
            extreme = isLeast ? Math.Min(extreme, value) : Math.Max(extreme, value);
        return extreme;
    }

    // Compensated, or a million terms would drift past the edge tolerance.
    private static double Mean(ReadOnlySpan<double> values)
    {
        double sum = 0, lost = 0;
        foreach (var value in values)
        {
            var next = sum + value;
            lost += Math.Abs(sum) >= Math.Abs(value) ? sum - next + value : value - next + sum;
            sum = next;
        }
        return (sum + lost) / values.Length;
    }
}
