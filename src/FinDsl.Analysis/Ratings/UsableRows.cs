using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Fitting;

namespace FinDsl.Analysis.Ratings;

/// <summary>Finds the rows that a rating can be fitted on, or why there are none.</summary>
internal static class UsableRows
{
    private const int FewestOfEachKind = 20;

    /// <summary>All labelled rows, but for those in which too few factors are known.</summary>
    /// <exception cref="FitException">A factor cannot be used, or there are too few companies of one kind.</exception>
    public static int[] Of(FactorSample sample, RatingOptions options)
    {
        foreach (var category in sample.Factors.Select(factor => factor.Category).OfType<CategoryInfo>())
        {
            if (category.Values.FirstOrDefault(value => value.Name is "unknown" or "else") is { } keyword)
                throw Obstacles.KeywordAsValue(category.Name, keyword.Name);
        }

        var byVariety = sample.Factors.Index().ToLookup(factor => Variety(sample.ValuesOf(factor.Index)), factor => factor.Item.Name);
        if (byVariety.Contains(0))
            throw Obstacles.NeverKnown(string.Join(", ", byVariety[0]));
        if (byVariety.Contains(1))
            throw Obstacles.Constant(byVariety[1].First());

        var (all, factors) = (sample.Population.Whole().Rows, Enumerable.Range(0, sample.Factors.Count));
        int[] Knowing(int least) =>
            Array.FindAll(all, row => factors.Where(factor => !double.IsNaN(sample.ValueAt(factor, row))).Take(least).Count() == least);
        var rows = Knowing(Math.Min(sample.Factors.Count, options.LeastKnown ?? 1));
        if (options.LeastKnown is null && !Rating.DoesNeedAFactor(sample.Factors.Count, rowsWithNone: all.Length - rows.Length))
            rows = all;
        foreach (var required in factors.Where(factor => options.Required.Contains(sample.Factors[factor].Name)))
            rows = Array.FindAll(rows, row => !double.IsNaN(sample.ValueAt(required, row)));

        var (count, weights) = (sample.Population.CountOf(rows), Math.Min(sample.Factors.Count, options.MostFactors ?? int.MaxValue));
        var (rarer, needed) = (Math.Min(count.Failed, count.Survived), Math.Max(FewestOfEachKind, FittedModel.Needed(weights)));
        return rarer >= needed ? rows : throw Obstacles.TooFew(rarer == count.Failed, rarer, needed, weights);
    }

    /// <summary>How many different known values there are: none, one, or two for any more.</summary>
    private static int Variety(ReadOnlySpan<double> values) =>
        values.IndexOfAnyExcept(double.NaN) is not (>= 0 and var first) ? 0
        : values.ContainsAnyExcept(double.NaN, values[first]) ? 2
        : 1;
}
