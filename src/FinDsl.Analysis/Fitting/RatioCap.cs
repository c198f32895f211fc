namespace FinDsl.Analysis.Fitting;

/// <summary>The bounds that a ratio is held within, so that a few wild values do not set its weight.</summary>
/// <param name="Low">The lower bound, as it is written.</param>
/// <param name="High">The upper bound.</param>
/// <param name="Decimals">The decimal places that give three or four digits of the distance between them.</param>
internal readonly record struct RatioCap(double Low, double High, int Decimals)
{
    /// <summary>The percentage of the sample that is beyond each bound, rounded up to whole rows.</summary>
    public const double TailPercent = 2.5;

    private const double Largest = 1e9, Narrowest = 1e-8;

    /// <summary>The decimal places at which rounding a weight moves no score by more than 0.00005.</summary>
    public int WeightDecimals => Math.Max(0, 4 + (int)Math.Ceiling(Math.Log10(Math.Max(Math.Abs(Low), Math.Abs(High)))));

    public static RatioCap Of(IEnumerable<double> values, string ratio)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        var tail = (int)Math.Ceiling(sorted.Length * TailPercent / 100);
        var (low, high) = (sorted[tail], sorted[^(tail + 1)]);
        var size = Math.Max(Math.Abs(low), Math.Abs(high));
        if (size > Largest)
            throw Obstacles.TooLarge(ratio);
        if (high - low <= Narrowest * Math.Max(1, size))
            throw Obstacles.Constant(ratio);

        var decimals = Math.Max(0, 3 - (int)Math.Floor(Math.Log10(high - low)));
        return new(Digits.Round(low, decimals), Digits.Round(high, decimals), decimals);
    }

    public double Apply(double value) => Math.Clamp(value, Low, High);
}
