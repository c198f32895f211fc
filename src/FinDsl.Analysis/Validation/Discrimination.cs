namespace FinDsl.Analysis.Validation;

/// <summary>The share of failed companies that are flagged, and of survivors that are not. Null where there are none.</summary>
internal readonly record struct HitRates(double? Sensitivity, double? Specificity)
{
    public double? BalancedAccuracy => (Sensitivity + Specificity) / 2;
}

/// <summary>The gap between the best score that is flagged and the worst that is not.</summary>
internal sealed record Cutoff(double Flagged, double Cleared, HitRates Hits)
{
    public double Middle => Flagged / 2 + Cleared / 2;
}

/// <summary>How well scores tell failed companies from survivors, whatever the zones.</summary>
/// <param name="Auc">The chance that a survivor scores better than a failed company; a tie counts as half.</param>
/// <param name="Interval">DeLong's 95% interval. It needs two companies of each kind.</param>
/// <param name="Ks">The widest distance between the two cumulative distributions, on either side.</param>
/// <param name="Best">The cut-off with the highest balanced accuracy; null where none beats chance.</param>
internal sealed record Discrimination(double Auc, (double Low, double High)? Interval, double Ks, Cutoff? Best)
{
    public const double NormalQuantile = 1.959963984540054;

    public double Gini => 2 * Auc - 1;

    /// <summary>Null unless there are companies of both kinds.</summary>
    public static Discrimination? Of(Ranks ranks)
    {
        var (failed, survived) = ((long)ranks.Failed.Count, (long)ranks.Survived.Count);
        if (failed == 0 || survived == 0)
            return null;

        // Counts are whole numbers, so that equally good cut-offs are equal and the first of them wins on every machine.
        long halfWins = 0, widest = 0, bestLead = 0;
        double failedSquares = 0, survivedSquares = 0, previous = 0;
        (double Flagged, double Cleared, long Failed, long Survived) best = default;
        foreach (var tie in ranks.Ties())
        {
            var lead = tie.FailedBelow * survived - tie.SurvivedBelow * failed;
            widest = Math.Max(widest, Math.Abs(lead));
            if (lead > bestLead)
                (bestLead, best) = (lead, (previous, tie.Score, tie.FailedBelow, tie.SurvivedBelow));

            var (ofFailed, ofSurvivor) = (ranks.PlacementOfFailed(tie), ranks.PlacementOfSurvivors(tie));
            failedSquares += tie.Failed * ofFailed * ofFailed;
            survivedSquares += tie.Survived * ofSurvivor * ofSurvivor;
            halfWins += tie.Survived * (2 * tie.FailedBelow + tie.Failed);
            previous = tie.Score;
        }

        double pairs = failed * survived, auc = halfWins / (2 * pairs);
        double Variance(double squares, long count) => Math.Max(0, squares / count - auc * auc) / (count - 1);
        var margin = NormalQuantile * Math.Sqrt(Variance(failedSquares, failed) + Variance(survivedSquares, survived));
        var hits = new HitRates((double)best.Failed / failed, (double)(survived - best.Survived) / survived);
        return new(
            auc,
            failed > 1 && survived > 1 ? (Math.Max(0, auc - margin), Math.Min(1, auc + margin)) : null,
            widest / pairs,
            bestLead > 0 ? new(best.Flagged, best.Cleared, hits) : null);
    }
}
