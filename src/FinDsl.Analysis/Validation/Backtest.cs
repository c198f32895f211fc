using FinDsl.Analysis.Scoring;

namespace FinDsl.Analysis.Validation;

/// <summary>Gathers the results of labelled companies, batch by batch, and then measures each contender.</summary>
/// <param name="contenders">What is measured.</param>
/// <param name="labels">Who failed.</param>
/// <param name="asked">How many of the first contenders the user asked for. The rest are compared with the best of these.</param>
/// <param name="keepsFactors">Whether to gather the values of each model's factors too.</param>
internal sealed class Backtest(IReadOnlyList<Contender> contenders, Labels labels, int asked, bool keepsFactors = false)
{
    /// <summary>With fewer companies of either kind, the interval is itself unreliable.</summary>
    public const int Enough = 20;

    private readonly Predictions[] _predictions = [.. contenders.Select(contender => new Predictions(contender.Info))];

    /// <summary>Where the input is one large table: its labelled rows, and how to score it. No contender's results are kept then.</summary>
    private (int[] Rows, Func<int, ScoreTable> ResultsOf)? _large;

    public Population Population { get; } = new(labels);

    /// <summary>By the place of their model among the contenders.</summary>
    public Dictionary<int, FactorColumns> Factors { get; } = contenders.Index().Where(one => keepsFactors && !one.Item.IsRatio)
        .ToDictionary(one => one.Index, one => new FactorColumns(one.Item.Info));

    /// <summary>Scores a table's first rows. Results are let go as they are counted, for one table may hold the whole input.</summary>
    /// <remarks><paramref name="resultsOf"/> must score anew each time, since the columns that it gives are written over.</remarks>
    public void Add(StatementTable table, int count, Func<int, ScoreTable> resultsOf)
    {
        // It was not the whole input after all.
        for (var contender = 0; _large is var (earlier, earlierResults) && contender < contenders.Count; contender++)
            _predictions[contender].Add(earlierResults(contender), earlier);

        var rows = Population.Add(table, count);
        _large = count > Slices.Rows && Population.Count == rows.Length ? (rows, resultsOf) : null;
        foreach (var contender in _large is null ? Enumerable.Range(0, contenders.Count) : Factors.Keys)
        {
            var results = resultsOf(contender);
            if (_large is null)
                _predictions[contender].Add(results, rows);
            Factors.GetValueOrDefault(contender)?.Add(results, rows);
        }
    }

    /// <summary>For each contender in order: all rows, then each sector or period.</summary>
    public IReadOnlyList<Performance> Measure(Split split, bool keepsCurves)
    {
        Cohort[] cohorts = [Population.Whole(), .. Population.By(split)];
        var measured = new Performance[contenders.Count][];
        Parallel.For(0, contenders.Count, InOrder.AFewCores, index =>
        {
            var (contender, assessor) = (contenders[index], AssessorOf(index));
            var whole = assessor.Measure(cohorts[0], contender.Info.HigherIsBetter, keepsCurves);
            if (contender.TakesDirectionFromSample && whole.Discrimination?.Auc < 0.5)
                whole = assessor.Measure(cohorts[0], !whole.HigherIsBetter, keepsCurves);
            measured[index] = [whole, .. cohorts.Skip(1).Select(cohort => assessor.Measure(cohort, whole.HigherIsBetter, keepsCurves))];
        });

        var leader = Enumerable.Range(0, asked).MaxBy(index => Standing(measured[index][0]));
        var leading = AssessorOf(leader);
        Parallel.ForEach(Enumerable.Range(0, contenders.Count).Where(index => index != leader), InOrder.AFewCores, index =>
        {
            if (measured[index][0].All.Scored == 0)
                return;
            var assessor = AssessorOf(index);
            Performance Compared(Performance own, Performance leaders) =>
                own with { AgainstLeader = assessor.Compare(own, leading, leaders) };
            measured[index] = [.. measured[index].Zip(measured[leader], Compared)];
        });
        return [.. measured.SelectMany(performances => performances)];
    }

    /// <summary>Scoring a large table twice takes less time than sorting its scores once.</summary>
    private Assessor AssessorOf(int contender)
    {
        if (_large is not var (rows, resultsOf))
            return new(contenders[contender], _predictions[contender], Population);
        Heap.Tidy();
        return new(contenders[contender], Predictions.From(resultsOf(contender), rows), Population);
    }

    /// <summary>A high AUC on a handful of rows makes no leader.</summary>
    private static (bool, double) Standing(Performance one) =>
        (Math.Min(one.Failed.Scored, one.Survived.Scored) >= Enough, one.Discrimination?.Auc ?? 0);
}
