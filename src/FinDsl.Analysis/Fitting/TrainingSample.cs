using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Fitting;

/// <summary>A labelled statement whose ratios are all known.</summary>
internal sealed record Observation(double[] Ratios, bool Failed, string? Sector = null, string? Company = null)
{
    /// <summary>Its place in the population.</summary>
    public int Row { get; init; }
}

/// <summary>The rows that a logit or a discriminant can be fitted on: those that lack no ratio.</summary>
internal sealed class TrainingSample
{
    public TrainingSample(FactorSample factors)
    {
        var (population, rows) = (factors.Population, new List<Observation>());
        for (var row = 0; row < population.Count; row++)
        {
            double[] values = [.. factors.Factors.Select((_, factor) => factors.ValueAt(factor, row))];
            if (!Array.Exists(values, double.IsNaN))
                rows.Add(new(values, population.Failed[row], population.Sectors[row], factors.Companies[row]) { Row = row });
        }
        (Factors, Rows, Ratios) = (factors, rows, [.. factors.Factors.Select(factor => factor.Reader.Info)]);
    }

    public FactorSample Factors { get; }

    public IReadOnlyList<ModelInfo> Ratios { get; }

    public Labels Labels => Factors.Population.Labels;

    public IReadOnlyList<Observation> Rows { get; }

    /// <summary>The rows that are kept, and have a ratio that rests on an estimate.</summary>
    public long Estimated => Rows.Count(row => Factors.IsEstimated[row.Row]);

    public long Failed => Rows.Count(row => row.Failed);

    /// <summary>The labelled rows that lack a ratio.</summary>
    public long Incomplete => Factors.Population.Count - Rows.Count;

    /// <summary>The ratios that some labelled rows lack.</summary>
    public IEnumerable<(string Ratio, long Rows)> Gaps =>
        Ratios.Select((ratio, index) => (ratio.Id, Rows: (long)Factors.ValuesOf(index).Count(double.NaN))).Where(gap => gap.Rows > 0);
}
