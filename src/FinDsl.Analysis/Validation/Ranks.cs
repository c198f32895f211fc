using FinDsl.Plans;

namespace FinDsl.Analysis.Validation;

/// <summary>The companies that share a score, and how many of each kind have a lower one.</summary>
internal readonly record struct Tie(double Score, int Failed, int Survived, long FailedBelow, long SurvivedBelow);

/// <summary>The scores of failed and of surviving companies, in order. A higher score is the sounder.</summary>
internal sealed class Ranks
{
    private readonly double[] _failed;
    private readonly double[] _survived;

    /// <summary>Takes the arrays over, and sorts them.</summary>
    public Ranks(double[] failed, double[] survived)
    {
        Array.Sort(failed);
        Array.Sort(survived);
        (_failed, _survived) = (failed, survived);
    }

    public IReadOnlyList<double> Failed => _failed;

    public IReadOnlyList<double> Survived => _survived;

    /// <summary>DeLong's placement of a tie's failed companies: the share of survivors that score better. A tie counts as half.</summary>
    public double PlacementOfFailed(Tie tie) => 1 - (tie.SurvivedBelow + tie.Survived / 2.0) / _survived.Length;

    /// <summary>That of its survivors: the share of failed companies that score worse.</summary>
    public double PlacementOfSurvivors(Tie tie) => (tie.FailedBelow + tie.Failed / 2.0) / _failed.Length;

    /// <summary>From the worst score to the best. As at the edge of a band, scores that differ only by rounding error are one.</summary>
    public IEnumerable<Tie> Ties()
    {
        static double At(double[] scores, int index) => index < scores.Length ? scores[index] : double.PositiveInfinity;
        for (int failed = 0, survived = 0; failed < _failed.Length || survived < _survived.Length;)
        {
            var score = Math.Min(At(_failed, failed), At(_survived, survived));
            var (tolerance, firstFailed, firstSurvived) = (Edges.Tolerance(score), failed, survived);
            while (At(_failed, failed) - score <= tolerance)
                failed++;
            while (At(_survived, survived) - score <= tolerance)
                survived++;
            yield return new(score, failed - firstFailed, survived - firstSurvived, firstFailed, firstSurvived);
        }
    }
}
