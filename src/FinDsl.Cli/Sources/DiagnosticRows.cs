using FinDsl.Export.Rows;
using FinDsl.Compiler;

namespace FinDsl.Cli.Sources;

/// <summary>Diagnostics for programs.</summary>
internal static class DiagnosticRows
{
    public static IReadOnlyList<Column> Columns { get; } =
    [
        new("file"),
        new("line", CellType.Number),
        new("column", CellType.Number),
        new("end_line", CellType.Number),
        new("end_column", CellType.Number),
        new("severity"),
        new("id"),
        new("message"),
        new("fix"),
    ];

    public static void Write(RowWriter rows, IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            rows.Text(diagnostic.Path);
            rows.Number(diagnostic.Line);
            rows.Number(diagnostic.Column);
            rows.Number(diagnostic.EndLine);
            rows.Number(diagnostic.EndColumn);
            rows.Text(DiagnosticText.Level(diagnostic.Severity));
            rows.Text(diagnostic.Id);
            rows.Text(diagnostic.Message);
            rows.Text(diagnostic.Fix?.Title.English);
            rows.EndRow();
        }
    }
}
