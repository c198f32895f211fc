using FinDsl.Analysis.Fitting;

namespace FinDsl.Analysis.Tests.Fitting;

public class EstimatorTests
{
    /// <summary>Wikipedia's hours of study and exam results, as J. Akwei works them with R's glm on RPubs.</summary>
    [Fact]
    public void The_logit_is_that_of_the_textbook()
    {
        double[] hours = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 4, 4.25, 4.5, 4.75, 5, 5.5];
        var rows = hours.Zip("00000010101010111111", (studied, passed) => new Observation([studied], passed == '0'));

        var line = Estimators.Estimate(Method.Logit, [.. rows]);

        Assert.Equal(-4.077713, line.Intercept, 1e-6);
        Assert.Equal(1.504645, line.Weights[0], 1e-6);
    }

    [Theory]
    [InlineData(new[] { 1.0, 2, 3 }, new[] { 4.0, 5, 6 })]
    [InlineData(new[] { 1.0, 2, 3 }, new[] { 3.0, 5, 6 })]
    [InlineData(new[] { 0.0, 0, 0, 1 }, new[] { 1.0, 1, 1 })]
    public void Groups_that_do_not_overlap_have_no_logit(double[] failed, double[] survived) => Assert.Null(Estimators.Estimate(
        Method.Logit, [.. failed.Select(x => new Observation([x], true)), .. survived.Select(x => new Observation([x], false))]));

    [Fact]
    public void Every_fold_has_its_share_of_failures_and_a_companys_years_stay_together()
    {
        Observation[] rows =
            [.. Enumerable.Range(0, 150).Select(row => new Observation([], row >= 100 && row % 5 == 0, null, $"{row % 50}"))];

        var folds = rows.Zip(CrossValidation.Deal(rows), (row, fold) => (row.Company, row.Failed, Fold: fold)).ToList();

        Assert.All(folds.GroupBy(row => row.Company), years => Assert.Single(years.DistinctBy(year => year.Fold)));
        Assert.Equal([2, 2, 2, 2, 2], folds.GroupBy(row => row.Fold).Select(fold => fold.Count(row => row.Failed)));
    }
}
