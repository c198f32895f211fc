using FinDsl.Analysis.Fitting;

namespace FinDsl.Analysis.Factoring;

/// <summary>Finds numbers that a committee can read near the percentiles of a factor's known values.</summary>
internal sealed class Percentiles
{
    private const int MostRows = 50_000;

    /// <summary>How far from its percentile a number may be, as a share of the rows.</summary>
    private const double Leeway = 0.004;

    /// <summary>The language's numbers end not far beyond these.</summary>
    private const double Largest = 1e15;
    private const int MostDecimals = 9;

    private readonly double[] _sorted;

    public Percentiles(ReadOnlySpan<double> values, int[] rows)
    {
        var (picked, known) = (Thinning.Pick(rows.Length, MostRows), new List<double>());
        foreach (var place in picked)
        {
            if (!double.IsNaN(values[rows[place]]))
                known.Add(Math.Clamp(values[rows[place]], -Largest, Largest));
        }
        known.Sort();
        (_sorted, KnownShare) = ([.. known], (double)known.Count / picked.Length);
    }

    public double KnownShare { get; }

    /// <summary>Where there are just two values, as a flag's 0 and 1: a round number that parts them.</summary>
    public double? BetweenTwoValues => _sorted.Distinct().Take(3).ToList() is [var low, var high] ? Digits.Roundest(low, high) : null;

    /// <summary>Rising, and each once. The shares are between 0 and 1.</summary>
    public double[] RoundValuesAt(IEnumerable<double> shares) =>
        _sorted.Length == 0 ? [] : [.. shares.Select(RoundValueAt).Distinct().Order()];

    private double RoundValueAt(double share)
    {
        double At(double place) => _sorted[Math.Clamp((int)(place * _sorted.Length), 0, _sorted.Length - 1)];
        var (low, middle, high) = (At(share - Leeway), At(share), At(share + Leeway));
        if (low <= 0 && high >= 0)
            return 0;

        // Where many rows have one value, a number just under it serves as well.
        low = Math.Min(low, middle - Math.Min(Math.Abs(middle), At(0.99) - At(0.01)) / 1000);
        for (var decimals = -(int)Math.Ceiling(Math.Log10(Math.Abs(middle))); decimals < MostDecimals; decimals++)
        {
            var step = Math.Pow(10, -decimals);
            double[] neighbours = [Math.Floor(middle / step) * step, Math.Ceiling(middle / step) * step];
            var within = neighbours.Select(near => Digits.Round(near, Math.Max(0, decimals))).Where(near => near >= low && near <= high);
            if (within.Any())
                return within.MinBy(near => Math.Abs(near - middle));
        }
        return Digits.Round(middle, MostDecimals);
    }
}
