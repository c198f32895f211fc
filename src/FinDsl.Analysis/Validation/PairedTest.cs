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

    /// <summary>From both models' <see cref="Placements"/>, of at least two rows of each kind.</summary>
    public static PairedTest Of(string rival, double[] own, double[] rivals, bool[] failed)
    {
        var count = new FailureCount(failed.Length, failed.AsSpan().Count(true));
        double auc = 0, rivalAuc = 0;
        for (var row = 0; row < failed.Length; row++)
        {
            if (failed[row])
                (auc, rivalAuc) = (auc + own[row], rivalAuc + rivals[row]);
        }
        (auc, rivalAuc) = (auc / count.Failed, rivalAuc / count.Failed);

        double ofFailed = 0, ofSurvivors = 0;
        for (var row = 0; row < failed.Length; row++)
        {
            var deviation = own[row] - rivals[row] - (auc - rivalAuc);
            if (failed[row])
                ofFailed += deviation * deviation;
            else
                ofSurvivors += deviation * deviation;
        }
        static double VarianceOfMean(double squares, long rows) => squares / (rows - 1) / rows;
        var variance = VarianceOfMean(ofFailed, count.Failed) + VarianceOfMean(ofSurvivors, count.Survived);
        return new(rival, count, auc, rivalAuc, Math.Sqrt(variance));
    }
}
