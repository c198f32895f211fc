using FinDsl.Analysis;
using FinDsl.Compiler;
using FinDsl.Export.Rows;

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

    public static void Write(RowWriter rows, IEnumerable<Diagnostic> diagnostics, Language language)
    {
        foreach (var diagnostic in diagnostics)
        {
            rows.Text(diagnostic.Path);
            rows.Number(diagnostic.Line);
            rows.Number(diagnostic.Column);
            rows.Number(diagnostic.EndLine);
            rows.Number(diagnostic.EndColumn);
            rows.Text(DiagnosticWording.LevelOf(diagnostic.Severity));
            rows.Text(diagnostic.Id);
            rows.Text(diagnostic.Text.In(language));
            rows.Text(diagnostic.Fix?.Title.In(language));
            rows.EndRow();
        }
    }
}
