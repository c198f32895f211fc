using FinDsl.Analysis.Validation;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Validation;

/// <summary>A backtest for programs: a row for each contender, and after it one for each sector or period.</summary>
internal static class BacktestRows
{
    private static readonly (string Name, Func<Performance, double?> Value)[] OfRanking =
    [
        ("rows", one => one.All.Rows),
        ("scored", one => one.All.Scored),
        ("auc", one => one.Discrimination?.Auc),
        ("auc_low", one => one.Discrimination?.Interval?.Low),
        ("auc_high", one => one.Discrimination?.Interval?.High),
        ("gini", one => one.Discrimination?.Gini),
        ("ks", one => one.Discrimination?.Ks),
        ("sensitivity", one => one.Hits.Sensitivity),
        ("specificity", one => one.Hits.Specificity),
        ("balanced_accuracy", one => one.Hits.BalancedAccuracy),
        ("best_cutoff", one => one.BestCutoff),
        ("grey_failed", one => one.Grey.Failed),
        ("grey_survived", one => one.Grey.Survived),
        ("unscored_failed", one => one.Failed.UnscoredShare),
        ("unscored_survived", one => one.Survived.UnscoredShare),
    ];

    private static readonly (string Name, Func<Performance, double?> Value)[] OfOutcomes =
    [
        ("failed", one => one.Failed.Rows),
        ("default_rate", one => (double)one.Failed.Rows / one.All.Rows),
        ("mean_pd", one => one.Calibration?.MeanPd),
        ("jeffreys_p", one => one.Calibration?.Jeffreys),
        ("brier", one => one.Calibration?.Brier),
        ("capped", one => one.All.Capped),
    ];

    private static readonly (string Name, Func<Performance, double?> Value)[] OfPair =
    [
        ("shared_rows", one => one.AgainstLeader?.Count.Rows),
        ("auc_difference", one => one.AgainstLeader?.Difference),
        ("delong_p", one => one.AgainstLeader?.P),
    ];

    public static IReadOnlyList<Column> Columns { get; } =
        [new("model"), new("sector"), .. Numbers(OfRanking), new("period"), .. Numbers(OfOutcomes), new("against"), .. Numbers(OfPair)];

    public static void Write(RowWriter rows, IEnumerable<Performance> performances)
    {
        foreach (var performance in performances)
        {
            void Write((string Name, Func<Performance, double?> Value)[] measures) =>
                Array.ForEach(measures, measure => rows.Number(measure.Value(performance)));
            rows.Text(performance.Contender.Id);
            rows.Text(performance.Cohort.Sector);
            Write(OfRanking);
            rows.Text(performance.Cohort.Period);
            Write(OfOutcomes);
            rows.Text(performance.AgainstLeader?.Rival);
            Write(OfPair);
            rows.EndRow();
        }
    }

    private static IEnumerable<Column> Numbers((string Name, Func<Performance, double?> Value)[] measures) =>
        measures.Select(measure => new Column(measure.Name, CellType.Number));
}
