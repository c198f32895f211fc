using FinDsl.Analysis;
using FinDsl.Cli.Pages;
using FinDsl.Compiler;

namespace FinDsl.Cli.Sources;

/// <summary>Diagnostics for people: each on a line that editors can follow, with its place in the source underlined.</summary>
internal static class DiagnosticText
{
    public static void Write(Page page, IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            var tone = diagnostic.Severity == Severity.Error ? Tone.Bad : Tone.Doubtful;
            page.Line(new Phrase(DiagnosticWording.LineOf(diagnostic).In(page.Language), Tone.Strong));
            if (!string.IsNullOrWhiteSpace(diagnostic.SourceLine))
                Underline(page, diagnostic, tone);
            if (diagnostic.Fix is { } fix && !diagnostic.Text.In(page.Language).Contains(fix.Replacement))
                page.Paragraph(fix.Title.In(page.Language), page.Say("  fix: ", "  poprawka: "));
            page.Line();
        }
    }

    public static LocalText Totals(IReadOnlyList<Diagnostic> diagnostics)
    {
        var errors = diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);
        var warnings = diagnostics.Count - errors;
        return LocalText.Of(language => (errors > 0 ? language.Count(errors, Noun.Error) : language.Say("no errors", "bez błędów"))
            + (warnings > 0 ? ", " + language.Count(warnings, Noun.Warning) : ""));
    }

    private static void Underline(Page page, Diagnostic diagnostic, Tone tone)
    {
        var line = diagnostic.SourceLine;
        var start = Math.Min(diagnostic.Column - 1, line.Length);
        var end = diagnostic.EndLine == diagnostic.Line ? diagnostic.EndColumn - 1 : line.Length;
        var margin = $"{diagnostic.Line,5} | ";

        // Of a line that is too long for the page, only the part around the place is shown.
        var room = page.Width - margin.Length - 2;
        var from = line.Length <= room ? 0 : Math.Clamp(start - room / 3, 0, line.Length - room);
        var to = Math.Min(line.Length, from + room);
        var cut = from > 0 ? "…" : "";

        page.Line(new(margin, Tone.Faint), cut + line[from..to] + (to < line.Length ? "…" : ""));
        page.Line(
            new("| ".PadLeft(margin.Length), Tone.Faint),
            new string(' ', cut.Length + start - from),
            new(new('^', Math.Max(1, Math.Min(end, to) - start)), tone));
    }
}
