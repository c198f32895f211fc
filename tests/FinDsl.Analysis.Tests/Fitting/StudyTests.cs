using System.Globalization;
using System.Text.RegularExpressions;
using FinDsl.Analysis.Fitting;

namespace FinDsl.Analysis.Tests.Fitting;

public class StudyTests : LabelledTest
{
    private const string Ratios = "roa equity_ratio receivable_days";

    // The figures here and in the next test come from a separate program: Newton's method and Gaussian elimination in plain Python.
    [Theory]
    [InlineData(nameof(Method.Logit), new[] { -0.69774064, 14.14015749, 4.01478477, 0.01140957 })]
    [InlineData(nameof(Method.Lda), new[] { -0.63133002, 14.53014771, 3.48181829, 0.01293052 })]
    public void The_coefficients_are_those_of_an_independent_implementation(string method, double[] expected)
    {
        var written = TextOf(Fit(Labelled, Ratios, Enum.Parse<Method>(method)));

        var numbers = Regex.Matches(written.Split("score =")[1].Split("zones")[0], @"-?[\d.]+")
            .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture));

        Assert.Equal(expected, numbers, (a, b) => Math.Abs(a - b) < 5e-5);
        Assert.Contains("min(max(receivable_days, 24.2), 154.3)", written);
    }

    // From reference.py, as is each figure with many digits in the tests of ratings, calibration and stability.
    [Theory]
    [InlineData(nameof(Method.Logit), new[] { 4.83139416, 3.82290641, 2.06670589 })]
    [InlineData(nameof(Method.Lda), new[] { 5.55516022, 3.84371624, 2.61374275 })]
    public void The_standard_errors_are_those_of_statsmodels(string method, double[] weightsOverErrors) => Assert.Equal(
        weightsOverErrors,
        Fit(Labelled, Ratios, Enum.Parse<Method>(method)).Findings.Select(one => one.Weight.Value / one.StandardError.Value),
        (a, b) => Math.Abs(a - b) < 1e-4);

    [Fact]
    public void Cross_validation_chooses_caps_and_cutoff_inside_each_fold()
    {
        var written = TextOf(Fit(Labelled, Ratios));

        Assert.Contains("Cross-validated AUC 0.782 ", written);
        Assert.Contains("flagged 64% of failed companies and cleared 80% of survivors", written);
    }

    [Fact]
    public void The_zones_are_at_the_best_cutoff()
    {
        var ours = Row(Measure(Labelled, Compile(TextOf(Fit(Labelled, Ratios)))), "ours");

        Assert.Equal((1 + ours.Discrimination.Ks) / 2, ours.Hits.BalancedAccuracy.Value, 1e-12);
    }

    [Fact]
    public void Noise_is_called_noise()
    {
        var rows = Enumerable.Range(1, 60).Select(row => $"{(row % 3 == 0 ? 1 : 0)},{row},100");

        var study = Fit(Write("firms.csv", string.Join('\n', rows.Prepend("failed,net_profit,total_assets"))), "roa");

        Assert.Contains(study.Doubts(), doubt => doubt.English.Contains("not clearly better than chance"));
    }

    [Theory]
    [InlineData("roa debt_ratio equity_ratio", "(debt_ratio, equity_ratio). Leave one of them out.")]
    [InlineData("roa asset_turnover both", "(roa, asset_turnover, both). Leave one of them out.")]
    public void Collinear_ratios_are_named(string ratios, string message)
    {
        var vocabulary = Compile("ratio both = 9 * roa + asset_turnover").Vocabulary;

        var obstacle = Assert.Throws<FitException>(() => Fit(Labelled, ratios, vocabulary: vocabulary));

        Assert.Contains(message, $"{obstacle.Cause}. {obstacle.Advice}");
    }
}
