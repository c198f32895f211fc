using FinDsl.Analysis.Factoring;

namespace FinDsl.Analysis.Ratings;

/// <summary>How a factor's value becomes points, as the file will have it.</summary>
/// <param name="Points">At each bin or each point of a curve, and last for a blank. The lowest is zero.</param>
internal abstract record PointRule(double[] Points)
{
    public double ForUnknown => Points[^1];

    public abstract double For(double value);
}

internal sealed record BinRule(Binning Binning, double[] Points) : PointRule(Points)
{
    public override double For(double value) => Points[Binning.IndexOf(value)];
}

/// <param name="Values">The factor's values at the curve's points, rising.</param>
/// <param name="Points">As for any rule.</param>
internal sealed record CurveRule(double[] Values, double[] Points) : PointRule(Points)
{
    /// <summary>The last point that a value has reached, or else the first, and its share of the way to the next.</summary>
    public static (int Point, double Share) Locate(double[] values, double value)
    {
        var point = 0;
        while (point + 1 < values.Length && value >= values[point + 1])
            point++;
        var isBeyond = point + 1 == values.Length || value <= values[0];
        return (point, isBeyond ? 0 : (value - values[point]) / (values[point + 1] - values[point]));
    }

    /// <summary>The same curve without the points that lie within a flat stretch. It keeps at least two.</summary>
    public CurveRule Trimmed()
    {
        double Level(int point) => Points[Math.Clamp(point, 0, Values.Length - 1)];
        int[] turns = [.. Enumerable.Range(0, Values.Length).Where(point => Level(point - 1) != Level(point + 1))];
        int[] kept = turns.Length >= 2 ? turns : [0, Values.Length - 1];
        return new([.. kept.Select(point => Values[point])], [.. kept.Select(point => Points[point]), ForUnknown]);
    }

    public override double For(double value)
    {
        if (double.IsNaN(value))
            return ForUnknown;
        var (point, share) = Locate(Values, value);
        return double.Lerp(Points[point], Points[point + 1], share);
    }
}
