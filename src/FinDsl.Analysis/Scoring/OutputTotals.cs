namespace FinDsl.Analysis.Scoring;

/// <summary>How one output's values fall, over the statements for which it is known.</summary>
internal sealed class OutputTotals(OutputInfo output)
{
    private double _sum;

    public OutputInfo Output => output;

    public long Known { get; private set; }

    public double? Lowest { get; private set; }

    public double? Highest { get; private set; }

    /// <summary>For a condition, how many times it holds.</summary>
    public double? Sum => Known > 0 && double.IsFinite(_sum) ? _sum : null;

    public double? Mean => Sum / Known;

    public void Add(double? value)
    {
        if (value is not { } known)
            return;
        Known++;
        _sum += known;
        Lowest = Math.Min(Lowest ?? known, known);
        Highest = Math.Max(Highest ?? known, known);
    }
}
