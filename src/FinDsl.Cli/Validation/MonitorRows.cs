using FinDsl.Analysis.Monitoring;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Validation;

/// <summary>A comparison with a reference, for programs: a row for each subject of each model.</summary>
internal static class MonitorRows
{
    public static IReadOnlyList<Column> Columns { get; } =
    [
        new("model"),
        new("subject"),
        new("psi", CellType.Number),
        new("shift"),
        new("rows", CellType.Number),
        new("reference_rows", CellType.Number),
    ];

    public static void Write(RowWriter rows, PortfolioDrift drift)
    {
        foreach (var model in drift.Models)
        {
            foreach (var subject in model.Subjects)
            {
                rows.Text(model.Model.Id);
                rows.Text(subject.Subject);
                rows.Number(subject.Psi);
                rows.Text(subject.Drift?.ToString().ToLowerInvariant());
                rows.Number(subject.Current.Sum());
                rows.Number(subject.Reference.Sum());
                rows.EndRow();
            }
        }
    }
}
