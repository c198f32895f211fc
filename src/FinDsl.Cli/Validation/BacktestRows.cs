using FinDsl.Analysis.Validation;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Validation;

/// <summary>A backtest for programs: a row for each contender, and after it one for each sector.</summary>
internal static class BacktestRows
{
    private static readonly (string Name, Func<Performance, double?> Value)[] Measures =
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

    public static IReadOnlyList<Column> Columns { get; } =
        [new("model"), new("sector"), .. Measures.Select(measure => new Column(measure.Name, CellType.Number))];

    public static void Write(RowWriter rows, IEnumerable<Performance> performances)
    {
        foreach (var performance in performances)
        {
            rows.Text(performance.Contender.Id);
            rows.Text(performance.Sector);
            foreach (var (_, value) in Measures)
                rows.Number(value(performance));
            rows.EndRow();
        }
    }
}
