using FinDsl.Plans;
using MathNet.Numerics.Distributions;

namespace FinDsl.Analysis.Validation;

/// <summary>DeLong's test of whether two models' AUCs differ, on the rows that both score.</summary>
/// <param name="Rival">The other model.</param>
/// <param name="Count">Those rows.</param>
/// <param name="Auc">This model's AUC on them.</param>
/// <param name="RivalAuc">The other's.</param>
/// <param name="StandardError">That of the difference.</param>
internal sealed record PairedTest(string Rival, FailureCount Count, double Auc, double RivalAuc, double StandardError)
{
    public double Difference => Auc - RivalAuc;

    /// <summary>Two-sided. Models that order all rows alike have 1.</summary>
    public double P => Difference == 0 ? 1 : 2 * Normal.CDF(0, 1, -Math.Abs(Difference) / StandardError);

    /// <summary>Null without two rows of each kind. The scores are known, and turned so that a higher one is the sounder.</summary>
    public static PairedTest? Of(string rival, double[] scores, double[] rivalScores, bool[] failed)
    {
        var count = new FailureCount(failed.Length, failed.Count(one => one));
        if (Math.Min(count.Failed, count.Survived) < 2)
            return null;

        var (own, rivals) = (Placements(scores, failed, count), Placements(rivalScores, failed, count));
        IEnumerable<int> RowsThat(bool fail) => Enumerable.Range(0, failed.Length).Where(row => failed[row] == fail);
        var (auc, rivalAuc) = (RowsThat(fail: true).Average(row => own[row]), RowsThat(fail: true).Average(row => rivals[row]));
        double VarianceOfMean(bool fail, long rows) =>
            RowsThat(fail).Sum(row => Math.Pow(own[row] - rivals[row] - (auc - rivalAuc), 2)) / (rows - 1) / rows;
        return new(rival, count, auc, rivalAuc, Math.Sqrt(VarianceOfMean(true, count.Failed) + VarianceOfMean(false, count.Survived)));
    }

    /// <summary>For each row, the share of the other kind that it is on the right side of. A tie counts as half.</summary>
    private static double[] Placements(double[] scores, bool[] failed, FailureCount all)
    {
        double[] sorted = [.. scores];
        int[] order = [.. Enumerable.Range(0, scores.Length)];
        Array.Sort(sorted, order);

        var (placements, below) = (new double[scores.Length], default(FailureCount));
        while (below.Rows < all.Rows)
        {
            var (first, tied) = ((int)below.Rows, default(FailureCount));
            for (var at = first; at < sorted.Length && sorted[at] - sorted[first] <= Edges.Tolerance(sorted[first]); at++)
                tied = tied.With(failed[order[at]]);
            foreach (var row in order.AsSpan(first, (int)tied.Rows))
            {
                placements[row] = failed[row]
                    ? 1 - (below.Survived + tied.Survived / 2.0) / all.Survived
                    : (below.Failed + tied.Failed / 2.0) / all.Failed;
            }
            below += tied;
        }
        return placements;
    }
}
