using System.Runtime.InteropServices;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Factoring;

/// <summary>Each factor's value in each labelled row, blanks included.</summary>
internal sealed class FactorSample(IReadOnlyList<Factor> factors, Labels labels, Vocabulary vocabulary)
{
    private readonly List<double>[] _values = [.. factors.Select(_ => new List<double>())];

    public IReadOnlyList<Factor> Factors => factors;

    public Population Population { get; } = new(labels);

    public ItemPatterns Patterns { get; } = new(factors, vocabulary);

    public List<string?> Companies { get; } = [];

    /// <summary>Whether some factor of a row rests on an estimate.</summary>
    public List<bool> IsEstimated { get; } = [];

    /// <summary>NaN where it is unknown.</summary>
    public ReadOnlySpan<double> ValuesOf(int factor) => CollectionsMarshal.AsSpan(_values[factor]);

    public double ValueAt(int factor, int row) => _values[factor][row];

    public void Add(StatementTable table, int count, Func<int, ScoreTable> resultsOf)
    {
        var first = Population.Count;
        var rows = Population.Add(table, count);
        var isEstimated = new bool[rows.Length];
        foreach (var (index, factor) in factors.Index())
        {
            var results = resultsOf(index);
            var column = factor.ColumnOf(results);
            for (var place = 0; place < rows.Length; place++)
            {
                _values[index].Add(column[rows[place]]);
                isEstimated[place] |= results.StatusAt(rows[place]) == Status.Estimated;
            }
            Patterns.CountBlanks(index, table, [.. rows.Where(row => double.IsNaN(column[row]))]);
        }
        Patterns.CountEqualItems(table, rows, CollectionsMarshal.AsSpan(Population.Failed)[first..]);
        Companies.AddRange(rows.Select(table.CompanyAt));
        IsEstimated.AddRange(isEstimated);
    }
}
