using FinDsl.Plans;

namespace FinDsl.Analysis.Validation;

/// <summary>DeLong's placements: for each row, the share of the other kind that it is on the right side of. A tie counts as half.</summary>
internal static class Placements
{
    /// <summary>Takes the scores over, and sorts them. They are known, and turned so that a higher one is the sounder.</summary>
    public static double[] Of(double[] scores, bool[] failed)
    {
        var all = new FailureCount(failed.Length, failed.AsSpan().Count(true));
        int[] order = [.. Enumerable.Range(0, scores.Length)];
        Array.Sort(scores, order);

        var (placements, below) = (new double[scores.Length], default(FailureCount));
        while (below.Rows < all.Rows)
        {
            var (first, tied) = ((int)below.Rows, default(FailureCount));
            for (var at = first; at < scores.Length && scores[at] - scores[first] <= Edges.Tolerance(scores[first]); at++)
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
