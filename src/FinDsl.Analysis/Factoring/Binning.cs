using FinDsl.Analysis.Validation;
using FinDsl.Plans;

namespace FinDsl.Analysis.Factoring;

/// <summary>One factor's bins, and the evidence in each.</summary>
/// <param name="Factor">The factor.</param>
/// <param name="Cuts">For a number: where each bin but the first begins.</param>
/// <param name="BinOfAnswer">For a question or a category: the bin of each answer.</param>
/// <param name="Counts">The rows of each bin, and last those in which the factor is unknown.</param>
/// <param name="Auc">Of the factor alone where it is known. It is under 0.5 where a higher number is the worse.</param>
internal sealed record Binning(Factor Factor, double[] Cuts, int[] BinOfAnswer, FailureCount[] Counts, double Auc)
{
    /// <summary>Fewer rows are too few to show that a company is sound.</summary>
    public const int FewestRows = 20;

    /// <summary>Each bin's weight of evidence: the log of its odds of survival over those of all rows.</summary>
    public double[] Evidence { get; } = WeightsOfEvidence(Counts);

    public int Unknown => Counts.Length - 1;

    public FailureCount All => FailureCount.Sum(Counts);

    /// <summary>Whether nobody failed, or nobody survived, in some bin that has enough rows to count.</summary>
    public bool HasOneSidedBin => Counts.Any(bin => bin.Rows >= FewestRows && (bin.Failed == 0 || bin.Survived == 0));

    public double InformationValue => Counts
        .Select((count, bin) => ((double)count.Survived / All.Survived - (double)count.Failed / All.Failed) * Evidence[bin]).Sum();

    /// <summary>Where nobody failed, or nobody survived, half a company is added to both sides.</summary>
    public static double LogOdds(FailureCount count)
    {
        var half = count.Failed == 0 || count.Survived == 0 ? 0.5 : 0;
        return Math.Log((count.Survived + half) / (count.Failed + half));
    }

    /// <summary>How many of the rising cuts a value has reached, by the language's rule for values on a bound.</summary>
    public static int Reached(double[] cuts, double value)
    {
        var reached = 0;
        foreach (var cut in cuts)
            reached += value >= cut - Edges.Tolerance(cut) ? 1 : 0;
        return reached;
    }

    public int IndexOf(double value) => double.IsNaN(value) ? Unknown : Factor.HasAnswers ? BinOfAnswer[(int)value] : Reached(Cuts, value);

    public IEnumerable<int> AnswersIn(int bin) => Enumerable.Range(0, BinOfAnswer.Length).Where(answer => BinOfAnswer[answer] == bin);

    private static double[] WeightsOfEvidence(FailureCount[] counts)
    {
        var all = FailureCount.Sum(counts);
        var odds = (double)all.Survived / all.Failed;

        // A few rows are joined by as many ordinary ones as hold one of the rarer kind, and can only count against a company.
        var (survivors, failures) = odds >= 1 ? (odds, 1.0) : (1.0, 1 / odds);
        double OfFew(FailureCount few) => Math.Min(0, Math.Log((few.Survived + survivors) / (few.Failed + failures) / odds));
        return [.. counts.Select(count => count.Rows == 0 ? 0 : count.Rows < FewestRows ? OfFew(count) : LogOdds(count) - Math.Log(odds))];
    }
}
