using FinDsl.Plans;

namespace FinDsl.Analysis.Validation;

/// <summary>
/// Parts a figure's values into groups: tenths, or each value alone where there are few. The last group is that of unknown values.
/// </summary>
/// <param name="Bounds">Rising. Each is the highest value of its group, or the only one.</param>
/// <param name="AreExact">
/// Whether each group is one value. The group after them is then for any other value, and not for higher ones.
/// </param>
internal sealed record ValueGroups(double[] Bounds, bool AreExact)
{
    private const int Parts = 10;
    private const int MostExact = 20;

    public int Count => Bounds.Length + 2;

    public int Unknown => Count - 1;

    public static ValueGroups Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite)];
        Array.Sort(sorted);
        var distinct = WithoutRepeats(sorted).Take(MostExact + 1).ToArray();

        // A handful of rows has few values because it is a handful.
        if (distinct.Length <= MostExact && distinct.Length <= Math.Max(1, sorted.Length / 2))
            return new(distinct, AreExact: true);
        var tenths = Enumerable.Range(1, Parts - 1).Select(part => sorted[(int)((sorted.Length - 1L) * part / Parts)]);
        var bounds = WithoutRepeats(tenths).SelectMany(bound =>
            sorted.Count(value => !IsAbove(value, bound) && !IsAbove(bound, value)) > sorted.Length / Parts + 1
                ? new[] { JustUnder(bound), bound }
                : [bound]);
        return new([.. bounds], AreExact: false);
    }

    /// <summary>
    /// Whether a group among tenths is of one value, which over a tenth of the rows have. All below it would else hide behind it.
    /// </summary>
    public bool IsOneValue(int group) => group > 0 && group < Bounds.Length && Bounds[group - 1] == JustUnder(Bounds[group]);

    public int IndexOf(double value)
    {
        if (!double.IsFinite(value))
            return Unknown;
        var index = 0;
        while (index < Bounds.Length && IsAbove(value, Bounds[index]))
            index++;
        var isBetween = AreExact && index < Bounds.Length && IsAbove(Bounds[index], value);
        return isBetween ? Bounds.Length : index;
    }

    /// <summary>As at the edge of a band, values that differ only by rounding error are one.</summary>
    private static bool IsAbove(double value, double bound) => value > bound + Edges.Tolerance(bound);

    private static double JustUnder(double bound) => bound - 3 * Edges.Tolerance(bound);

    private static IEnumerable<double> WithoutRepeats(IEnumerable<double> sorted)
    {
        double? last = null;
        foreach (var value in sorted.Where(value => last is null || IsAbove(value, last.Value)))
        {
            last = value;
            yield return value;
        }
    }
}
