using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Fitting;

/// <summary>A labelled statement whose ratios are all known.</summary>
internal sealed record Observation(double[] Ratios, bool Failed, string? Sector = null, string? Company = null);

/// <summary>Gathers the rows that a model can be fitted on, and counts those that it cannot.</summary>
internal sealed class TrainingSample(IReadOnlyList<ModelInfo> ratios, Labels labels)
{
    private readonly List<Observation> _rows = [];
    private readonly long[] _unknown = new long[ratios.Count];

    public IReadOnlyList<ModelInfo> Ratios => ratios;

    public Labels Labels => labels;

    public IReadOnlyList<Observation> Rows => _rows;

    /// <summary>The rows that are kept, and have a ratio that rests on an estimate.</summary>
    public long Estimated { get; private set; }

    public long Failed => _rows.Count(row => row.Failed);

    /// <summary>The labelled rows that lack a ratio.</summary>
    public long Incomplete => labels.Failed + labels.Survived - _rows.Count;

    /// <summary>The ratios that some labelled rows lack.</summary>
    public IEnumerable<(string Ratio, long Rows)> Gaps =>
        ratios.Select((ratio, index) => (ratio.Id, Rows: _unknown[index])).Where(gap => gap.Rows > 0);

    public void Add(StatementTable table, int count, Func<int, ScoreTable> resultsOf)
    {
        ScoreTable[] results = [.. Enumerable.Range(0, ratios.Count).Select(resultsOf)];
        foreach (var (row, failed, sector) in labels.Read(table, count))
        {
            var (values, isEstimated) = (new double[ratios.Count], false);
            for (var ratio = 0; ratio < values.Length; ratio++)
            {
                values[ratio] = results[ratio].Scores[row];
                _unknown[ratio] += double.IsNaN(values[ratio]) ? 1 : 0;
                isEstimated |= results[ratio].StatusAt(row) == Status.Estimated;
            }
            if (Array.Exists(values, double.IsNaN))
                continue;
            _rows.Add(new(values, failed, sector, table.CompanyAt(row)));
            Estimated += isEstimated ? 1 : 0;
        }
    }
}
