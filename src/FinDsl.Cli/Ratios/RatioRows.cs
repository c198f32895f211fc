using FinDsl.Analysis;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Scores;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Ratios;

/// <summary>Ratios for programs: a row for each statement and ratio, in the input's order.</summary>
internal static class RatioRows
{
    public static IReadOnlyList<Column> Columns { get; } =
    [
        new("company"),
        new("period"),
        new("ratio"),
        new("value", CellType.Number),
        new("norm"),
        new("position"),
        new("status"),
        new("notes"),
    ];

    public static void Write(RowWriter rows, ScoredBatch batch)
    {
        var table = batch.Statements.Table;
        for (var row = 0; row < batch.Count; row++)
        {
            var period = table.PeriodAt(row).IsKnown ? table.PeriodAt(row).ToString() : null;
            foreach (var results in batch.Results)
            {
                rows.Text(table.CompanyAt(row));
                rows.Text(period);
                rows.Text(results.Model.Id);
                rows.Number(results.ScoreAt(row));
                rows.Text(Norms.Of(results.Model));
                rows.Text(results.ZoneAt(row)?.Name);
                rows.Text(results.StatusAt(row).Keyword());
                rows.Text(string.Join(' ', results.NotesAt(row)));
                rows.EndRow();
            }
        }
    }
}
