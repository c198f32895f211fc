using FinDsl.Compiler;
using FinDsl.Compiler.Diagnostics;

namespace FinDsl.Analysis.Impact;

/// <summary>One of the two versions that are compared, compiled on its own.</summary>
/// <param name="Name">As given: a file, a folder or <c>REV:PATH</c>.</param>
/// <param name="Compilation">Its files.</param>
internal sealed record ModelVersion(string Name, Compilation Compilation)
{
    public IReadOnlyList<Diagnostic> Failures => [.. Compilation.Diagnostics.Where(IsFailure)];

    /// <summary>
    /// A failing example is let through: whoever changes a weight wants to see the effect before working the examples out again.
    /// </summary>
    public bool CanBeCompared => Compilation.Diagnostics.All(diagnostic => diagnostic.Severity != Severity.Error || IsFailure(diagnostic));

    private static bool IsFailure(Diagnostic diagnostic) => diagnostic.Id == DiagnosticKind.FailingExample.Id;
}
