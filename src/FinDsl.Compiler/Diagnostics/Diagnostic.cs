using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>The model works, but probably not as meant.</summary>
    Warning,

    /// <summary>Nothing is scored until it is mended.</summary>
    Error,
}

/// <summary>A slip in a <c>.fin</c> file.</summary>
public sealed class Diagnostic
{
    internal Diagnostic(DiagnosticKind kind, Location at, LocalText text, Fix? fix = null)
    {
        Kind = kind;
        At = at;
        Text = text;
        Fix = fix;
    }

    /// <summary>The stable id, such as <c>FIN0001</c>.</summary>
    public string Id => Kind.Id;

    /// <summary>How much it matters.</summary>
    public Severity Severity => Kind.Severity;

    /// <summary>What is wrong, and how to mend it where that is evident.</summary>
    public string Message => Text.English;

    /// <summary>The file.</summary>
    public string Path => At.Source.Path;

    /// <summary>The line it starts on, from 1.</summary>
    public int Line => At.Line;

    /// <summary>The column it starts at, from 1.</summary>
    public int Column => At.Source.PositionOf(At.Start).Column + 1;

    /// <summary>The line it ends on.</summary>
    public int EndLine => At.AtEnd.Line;

    /// <summary>The column just after its end.</summary>
    public int EndColumn => At.Source.PositionOf(At.End).Column + 1;

    /// <summary>The message in both languages.</summary>
    internal LocalText Text { get; }

    internal DiagnosticKind Kind { get; }

    internal Location At { get; }

    internal Fix? Fix { get; }

    internal string SourceLine => At.Source.LineAt(Line - 1);

    /// <summary>The form that editors and build logs know: <c>file(line,col): error FIN0001: message</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Path}({Line},{Column}): {(Severity == Severity.Error ? "error" : "warning")} {Id}: {Message}");
}

/// <summary>An edit that mends a slip.</summary>
internal sealed record Fix(LocalText Title, Location At, string Replacement)
{
    public static Fix Write(Location at, string replacement) => new(new($"Write {replacement}", $"Wpisz {replacement}"), at, replacement);

    /// <summary>For a phrase of several words, which needs quotes to stand apart.</summary>
    public static Fix Rewrite(Location at, string phrase) => new(new($"Write '{phrase}'", $"Wpisz '{phrase}'"), at, phrase);

    public static Fix Multiply(Location between) => new(new("Insert *", "Wstaw *"), between, " * ");
}
