using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Tests.Validation;

public class DiscriminationTests
{
    [Fact]
    public void The_measures_are_those_of_comparing_every_pair()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 300; trial++)
        {
            var (levels, shift) = (random.Next(1, 30), random.Next(-3, 6));
            double[] Draw(int by) => [.. Enumerable.Range(0, random.Next(2, 40)).Select(_ => (double)random.Next(levels) + by)];
            var (failed, survived) = (Draw(0), Draw(shift));

            static double Win(double bad, double good) => good > bad ? 1 : good == bad ? 0.5 : 0;
            static double VarianceOfMean(double[] all) => all.Sum(one => Math.Pow(one - all.Average(), 2)) / (all.Length - 1) / all.Length;
            double Lead(double cutoff) => failed.Average(one => one < cutoff ? 1 : 0) - survived.Average(one => one < cutoff ? 1 : 0);
            double[] ofFailed = [.. failed.Select(bad => survived.Average(good => Win(bad, good)))];
            double[] ofSurvivors = [.. survived.Select(good => failed.Average(bad => Win(bad, good)))];
            var (auc, margin) = (ofFailed.Average(), 1.959964 * Math.Sqrt(VarianceOfMean(ofFailed) + VarianceOfMean(ofSurvivors)));
            double[] leads = [.. failed.Concat(survived).Select(Lead)];

            var measured = Discrimination.Of(new([.. failed], [.. survived]));

            Assert.Equal(auc, measured.Auc, 1e-12);
            Assert.Equal(Math.Max(0, auc - margin), measured.Interval.Value.Low, 1e-7);
            Assert.Equal(Math.Min(1, auc + margin), measured.Interval.Value.High, 1e-7);
            Assert.Equal(leads.Max(Math.Abs), measured.Ks, 1e-12);
            Assert.Equal(leads.Max(), measured.Best is { } best ? Lead(best.Middle) : 0, 1e-12);
            Assert.Equal(leads.Max(), 2 * (measured.Best?.Hits.BalancedAccuracy ?? 0.5) - 1, 1e-12);
        }
    }

    [Fact]
    public void Rounding_error_does_not_break_a_tie() => Assert.Equal(0.5, Discrimination.Of(new([0.3], [0.1 + 0.2])).Auc);

    [Fact]
    public void One_failure_gives_no_interval() => Assert.Null(Discrimination.Of(new([1], [0, 2, 3])).Interval);
}
