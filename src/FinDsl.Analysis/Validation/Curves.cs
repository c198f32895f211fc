namespace FinDsl.Analysis.Validation;

/// <summary>Enough of a contender's scores to draw them, however many there are.</summary>
/// <param name="Roc">The shares of survivors and of failed companies that are flagged, as the cut-off moves.</param>
/// <param name="Low">Where the first bin starts, on the model's own scale. Scores beyond the ends count in the end bins.</param>
/// <param name="High">Where the last bin ends.</param>
/// <param name="Failed">The share of failed companies in each bin.</param>
/// <param name="Survived">The share of survivors in each bin.</param>
internal sealed record Curves(IReadOnlyList<(double X, double Y)> Roc, double Low, double High, double[] Failed, double[] Survived)
{
    private const int Bins = 24;
    private const double Step = 0.01;
    private const double Tail = 0.05;

    public static Curves Of(Ranks ranks, bool higherIsBetter)
    {
        static int Cut(IReadOnlyList<double> scores) => (int)(scores.Count * Tail);
        var low = Math.Min(ranks.Failed[Cut(ranks.Failed)], ranks.Survived[Cut(ranks.Survived)]);
        var high = Math.Max(ranks.Failed[^(Cut(ranks.Failed) + 1)], ranks.Survived[^(Cut(ranks.Survived) + 1)]);
        var size = Math.Max(1, Math.Abs(low));
        if (high - low < size * 1e-9)
            (low, high) = (low - size, high + size);

        double[] Shares(IReadOnlyList<double> scores)
        {
            var shares = new double[Bins];
            foreach (var score in scores)
            {
                var bin = (int)Math.Clamp((score / 2 - low / 2) / (high / 2 - low / 2) * Bins, 0, Bins - 1);
                shares[higherIsBetter ? bin : Bins - 1 - bin] += 1.0 / scores.Count;
            }
            return shares;
        }
        return new(RocOf(ranks), higherIsBetter ? low : -high, higherIsBetter ? high : -low, Shares(ranks.Failed), Shares(ranks.Survived));
    }

    private static List<(double X, double Y)> RocOf(Ranks ranks)
    {
        List<(double X, double Y)> points = [(0, 0)];
        foreach (var tie in ranks.Ties())
        {
            double failed = tie.FailedBelow + tie.Failed, survived = tie.SurvivedBelow + tie.Survived;
            var (x, y) = (survived / ranks.Survived.Count, failed / ranks.Failed.Count);
            if (x + y - points[^1].X - points[^1].Y >= Step)
                points.Add((x, y));
        }
        return [.. points, (1, 1)];
    }
}
