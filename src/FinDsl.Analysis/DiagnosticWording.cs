using FinDsl.Compiler;
using FinDsl.Compiler.Examples;

namespace FinDsl.Analysis;

/// <summary>What the compiler says, in both languages. A front end takes all of the compiler's sentences from here.</summary>
internal static class DiagnosticWording
{
    public static LocalText MessageOf(Diagnostic diagnostic) => LocalText.Verbatim(diagnostic.Message);

    /// <summary>What the diagnostic's fix does; null where it has none.</summary>
    public static LocalText? FixOf(Diagnostic diagnostic) => diagnostic.Fix is { } fix ? LocalText.Verbatim(fix.Title) : null;

    /// <summary>The bands and zones that no example reaches.</summary>
    public static IEnumerable<LocalText> UnreachedIn(ExampleReport report) => report.Unreached.Select(LocalText.Verbatim);

    public static string PlaceOf(Diagnostic diagnostic) => $"{diagnostic.Path}({diagnostic.Line},{diagnostic.Column})";

    /// <summary>A keyword for programs, and so the same in every language.</summary>
    public static string LevelOf(Severity severity) => severity == Severity.Error ? "error" : "warning";

    /// <summary>The form that editors and build logs know: <c>file(line,col): error FIN0001: message</c>.</summary>
    public static LocalText LineOf(Diagnostic diagnostic) => LocalText.Of(language =>
        $"{PlaceOf(diagnostic)}: {LevelOf(diagnostic.Severity)} {diagnostic.Id}: {MessageOf(diagnostic).In(language)}");
}
