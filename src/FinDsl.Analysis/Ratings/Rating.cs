using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Fitting;

namespace FinDsl.Analysis.Ratings;

/// <summary>A factor that has a part in a rating.</summary>
/// <param name="Place">Among the sample's factors.</param>
/// <param name="Rule">Its points.</param>
/// <param name="Weight">For a scorecard, that of its weights of evidence. For curves, the standard deviation of its log-odds.</param>
/// <param name="StandardError">That of the weight, with the bins and the curves' shapes taken as given.</param>
/// <param name="Inflation">The variance inflation factor of its points.</param>
internal sealed record RatedFactor(int Place, PointRule Rule, double Weight, double StandardError, double Inflation)
{
    /// <summary>Whether it has no points for a blank, which then leaves no score.</summary>
    public bool IsRequired { get; init; }

    public double PointsFor(double value) => IsRequired && double.IsNaN(value) ? double.NaN : Rule.For(value);
}

/// <summary>Points, each rounded as it will be written, so that what is measured is what is written.</summary>
/// <param name="Base">The points of a company that is at the worst of every factor.</param>
/// <param name="Factors">Those that have a part in it.</param>
/// <param name="Binnings">Of all the sample's factors.</param>
/// <param name="Decimals">The decimal places of points.</param>
internal sealed record Rating(double Base, IReadOnlyList<RatedFactor> Factors, IReadOnlyList<Binning> Binnings, int Decimals)
{
    /// <summary>How many of its factors must be known for a row to get a score.</summary>
    public int LeastKnown { get; init; }

    /// <summary>The factors that <c>--select</c> did not take.</summary>
    public IReadOnlyList<int> PassedOver { get; init; } = [];

    /// <summary>A row needs one, unless the only factor's blank is all there is to say, or enough rows had none to learn from.</summary>
    public static bool DoesNeedAFactor(int factors, int rowsWithNone) => factors > 1 && rowsWithNone < Binning.FewestRows;

    /// <summary>NaN where there is none.</summary>
    /// <param name="valueOf">A factor's value, by its place in the sample.</param>
    public double Score(Func<int, double> valueOf) =>
        Factors.Count(factor => !double.IsNaN(valueOf(factor.Place))) < LeastKnown
            ? double.NaN
            : Base + Factors.Sum(factor => factor.PointsFor(valueOf(factor.Place)));

    /// <summary>The same for many rows, a factor at a time.</summary>
    public double[] Scores(FactorSample sample, int[] rows)
    {
        var (scores, known) = (new double[rows.Length], new int[rows.Length]);
        foreach (var factor in Factors)
        {
            var values = sample.ValuesOf(factor.Place);
            for (var place = 0; place < rows.Length; place++)
            {
                scores[place] += factor.PointsFor(values[rows[place]]);
                known[place] += double.IsNaN(values[rows[place]]) ? 0 : 1;
            }
        }
        return [.. scores.Select((score, place) => known[place] >= LeastKnown ? Base + score : double.NaN)];
    }

    /// <summary>
    /// With the base moved so that the mean probability of failure of these rows is the rate, as nearly as its digits allow.
    /// </summary>
    public Rating CalibratedTo(double rate, FactorSample sample, int[] rows)
    {
        double[] scores = [.. Scores(sample, rows).Where(score => !double.IsNaN(score))];
        return this with { Base = Digits.Round(Base + PointScale.ShiftFor(rate, scores), Decimals) };
    }
}
