using FinDsl.Compiler;

namespace FinDsl.Analysis;

/// <summary>A diagnostic as editors and build logs know it.</summary>
internal static class DiagnosticWording
{
    public static string PlaceOf(Diagnostic diagnostic) => $"{diagnostic.Path}({diagnostic.Line},{diagnostic.Column})";

    /// <summary>A keyword for programs, and so the same in every language.</summary>
    public static string LevelOf(Severity severity) => severity == Severity.Error ? "error" : "warning";

    /// <summary>The form that editors and build logs know: <c>file(line,col): error FIN0001: message</c>.</summary>
    public static LocalText LineOf(Diagnostic diagnostic) => LocalText.Of(language =>
        $"{PlaceOf(diagnostic)}: {LevelOf(diagnostic.Severity)} {diagnostic.Id}: {diagnostic.Text.In(language)}");
}
