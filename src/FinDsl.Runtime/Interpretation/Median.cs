namespace FinDsl.Interpretation;

/// <summary>The median by selection, which on a million peers takes a tenth of the time of sorting them.</summary>
internal static class Median
{
    private const int FewEnoughToSort = 32;

    /// <summary>Several times the rounds that halving would take. Only an order made to defeat it needs more, and is then sorted.</summary>
    private const int MostRounds = 100;

    /// <summary>Of the first <paramref name="count"/> values, which must be finite. It reorders them.</summary>
    public static double Of(double[] values, int count)
    {
        var middle = count / 2;
        Select(values, count, middle);
        if (count % 2 == 1)
            return values[middle];

        var below = values[0];
        for (var index = 1; index < middle; index++)
            below = values[index] > below ? values[index] : below;
        return below / 2 + values[middle] / 2;
    }

    /// <summary>Puts at <paramref name="place"/> the value that sorting would, with none greater before it.</summary>
    private static void Select(double[] values, int count, int place)
    {
        var (start, end) = (0, count);
        for (var round = 0; end - start > FewEnoughToSort && round < MostRounds; round++)
        {
            var (first, middle, last) = (values[start], values[start + (end - start) / 2], values[end - 1]);
            var pivot = Math.Max(Math.Min(first, middle), Math.Min(Math.Max(first, middle), last));
            var split = MoveToFront(values, start, end, pivot, orEqual: false);

            // Nothing is under the pivot, so its equals are set apart, or the round would gain nothing.
            if (split == start)
            {
                split = MoveToFront(values, start, end, pivot, orEqual: true);
                if (place < split)
                    return;
            }
            (start, end) = place < split ? (start, split) : (split, end);
        }
        Array.Sort(values, start, end - start);
    }

    /// <summary>Gives where the values under the pivot end. It swaps at every step, since a branch here cannot be predicted.</summary>
    private static int MoveToFront(double[] values, int start, int end, double pivot, bool orEqual)
    {
        var split = start;
        for (var index = start; index < end; index++)
        {
            var value = values[index];
            (values[index], values[split]) = (values[split], value);
            split += (value < pivot | (orEqual & value == pivot)) ? 1 : 0;
        }
        return split;
    }
}
