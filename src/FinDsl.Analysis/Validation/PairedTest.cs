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

    /// <param name="rival">The other model.</param>
    /// <param name="count">The rows that both score, at least two of each kind.</param>
    /// <param name="placementsOf">Both models' <see cref="Placements"/> of those that failed, or of those that did not.</param>
    public static PairedTest Of(string rival, FailureCount count, Func<bool, IEnumerable<(double Own, double Rivals)>> placementsOf)
    {
        var failed = placementsOf(true).ToList();
        var (auc, rivalAuc) = (failed.Average(pair => pair.Own), failed.Average(pair => pair.Rivals));
        double VarianceOfMean(IEnumerable<(double Own, double Rivals)> pairs, long rows) =>
            pairs.Select(pair => pair.Own - pair.Rivals - (auc - rivalAuc)).Sum(deviation => deviation * deviation) / (rows - 1) / rows;
        var variance = VarianceOfMean(failed, count.Failed) + VarianceOfMean(placementsOf(false), count.Survived);
        return new(rival, count, auc, rivalAuc, Math.Sqrt(variance));
    }
}
