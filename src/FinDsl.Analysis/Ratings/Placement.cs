using FinDsl.Analysis.Factoring;

namespace FinDsl.Analysis.Ratings;

/// <summary>
/// Where each row stands on one factor. A factor has a value at each of its slots, which are its bins or its curve's points, and last
/// its blank. A row has the value of its slot, moved by a share of the way to the next.
/// </summary>
/// <param name="Slots">How many there are.</param>
/// <param name="SlotOfRow">Each row's.</param>
/// <param name="ShareOfRow">Null for bins, where it is always zero.</param>
internal sealed record Placement(int Slots, byte[] SlotOfRow, float[]? ShareOfRow)
{
    /// <summary>How many rows are at each slot. One between two counts in part for both.</summary>
    public double[] RowsBySlot => field ??= CountRows();

    public static Placement InBins(Binning binning, ReadOnlySpan<double> values, int[] rows)
    {
        var slots = new byte[rows.Length];
        for (var place = 0; place < rows.Length; place++)
            slots[place] = (byte)binning.IndexOf(values[rows[place]]);
        return new(binning.Counts.Length, slots, null);
    }

    public static Placement OnCurve(double[] points, ReadOnlySpan<double> values, int[] rows)
    {
        var (slots, shares) = (new byte[rows.Length], new float[rows.Length]);
        for (var place = 0; place < rows.Length; place++)
        {
            var value = values[rows[place]];
            var (slot, share) = double.IsNaN(value) ? (points.Length, 0) : CurveRule.Locate(points, value);
            (slots[place], shares[place]) = ((byte)slot, (float)share);
        }
        return new(points.Length + 1, slots, shares);
    }

    public Placement Only(int[] places) => new(
        Slots, [.. places.Select(place => SlotOfRow[place])], ShareOfRow is null ? null : [.. places.Select(place => ShareOfRow[place])]);

    /// <summary>The standard deviation over the rows of a factor with these values at its slots.</summary>
    public double Deviation(double[] bySlot)
    {
        double sum = 0, squares = 0;
        for (var row = 0; row < SlotOfRow.Length; row++)
        {
            var (slot, share) = (SlotOfRow[row], ShareOfRow?[row] ?? 0);
            var value = share == 0 ? bySlot[slot] : double.Lerp(bySlot[slot], bySlot[slot + 1], share);
            (sum, squares) = (sum + value, squares + value * value);
        }
        var mean = sum / SlotOfRow.Length;
        return Math.Sqrt(Math.Max(0, squares / SlotOfRow.Length - mean * mean));
    }

    private double[] CountRows()
    {
        var rows = new double[Slots + 1];
        for (var row = 0; row < SlotOfRow.Length; row++)
        {
            var share = ShareOfRow?[row] ?? 0;
            rows[SlotOfRow[row]] += 1 - share;
            rows[SlotOfRow[row] + 1] += share;
        }
        return rows[..Slots];
    }
}
