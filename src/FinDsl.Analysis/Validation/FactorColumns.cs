using FinDsl.Analysis.Scoring;

namespace FinDsl.Analysis.Validation;

/// <summary>How many failed in each group of one factor's values.</summary>
internal sealed record FactorRates(NamedValue Factor, ValueGroups Groups, FailureCount[] Counts);

/// <summary>Keeps the values of a model's factors, which are its points or else its ratios, for each row of a population.</summary>
internal sealed class FactorColumns(ModelInfo model)
{
    private readonly (NamedValue Factor, List<double> Values)[] _columns = [.. FactorsOf(model).Select(one => (one, new List<double>()))];

    public ModelInfo Model => model;

    public void Add(ScoreTable results, int[] rows)
    {
        foreach (var (factor, values) in _columns)
        {
            var column = factor.ColumnOf(results);
            values.AddRange(rows.Select(row => column[row]));
        }
    }

    /// <summary>A factor with one value in every row tells nothing, and is left out.</summary>
    public IEnumerable<FactorRates> Rates(Population population)
    {
        foreach (var (factor, values) in _columns)
        {
            var groups = ValueGroups.Of(values);
            var counts = new FailureCount[groups.Count];
            foreach (var (row, group) in values.Select(groups.IndexOf).Index())
                counts[group] = counts[group].With(population.Failed[row]);
            if (groups.Bounds.Length > 1 || !groups.AreExact)
                yield return new(factor, groups, counts);
        }
    }

    private static IEnumerable<NamedValue> FactorsOf(ModelInfo model)
    {
        var byKind = NamedValue.In(model).Where(value => model.Outputs.All(output => output.Name != value.Name))
            .ToLookup(value => value.Declared.Kind);
        return byKind.Contains(StepKind.Points) ? byKind[StepKind.Points] : byKind[StepKind.Ratio];
    }
}
