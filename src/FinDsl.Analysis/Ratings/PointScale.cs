namespace FinDsl.Analysis.Ratings;

/// <summary>The scale of a fitted rating's score: 600 points at odds of survival of 50 to 1, and 20 more to double them.</summary>
internal static class PointScale
{
    public const int Anchor = 600, OddsAtAnchor = 50, ToDouble = 20;

    public static double PerLogOdds => ToDouble / Math.Log(2);

    public static string PdFormula => $"1 / (1 + {OddsAtAnchor} * pow(2, (score - {Anchor}) / {ToDouble}))";

    public static double PdAt(double score) => 1 / (1 + OddsAtAnchor * Math.Exp((score - Anchor) / PerLogOdds));

    /// <summary>The points to add to each score so that the mean probability of failure is this rate.</summary>
    public static double ShiftFor(double rate, double[] scores)
    {
        // The odds of survival grow by one factor in every row, so no step needs a power.
        double[] odds = [.. scores.Select(score => Math.Exp(score / PerLogOdds))];
        double MeanAt(double shift)
        {
            var (factor, sum) = (OddsAtAnchor * Math.Exp((shift - Anchor) / PerLogOdds), 0.0);
            foreach (var one in odds)
                sum += 1 / (1 + factor * one);
            return sum / odds.Length;
        }

        var (low, high) = (-10_000.0, 10_000.0);
        while (high - low > 0.001)
        {
            var middle = (low + high) / 2;
            (low, high) = MeanAt(middle) > rate ? (middle, high) : (low, middle);
        }
        return low;
    }
}
