using System.CommandLine;
using FinDsl.Cli.Options;
using FinDsl.Cli.Pages;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Commands;

internal sealed class CheckCommand : Subcommand
{
    private readonly Argument<string[]> _paths;
    private readonly Choice _format;
    private readonly Option<bool> _watch;
    private readonly LanguageOption _language;

    public CheckCommand()
        : base(
            "check",
            "Find the slips in .fin files.",
            "findsl check policy.fin",
            "findsl check policies --watch",
            "findsl check policies --format sarif > findsl.sarif")
    {
        _paths = this.Paths("PATH", ".fin files or folders of them, compiled together.");
        _format = new(this, "--format", ["text", "json", "sarif"], "Default: text.");
        _watch = this.Flag("--watch", "Check again whenever a file changes, until Ctrl+C.");
        _language = new(this, "The language of diagnostics and the summary.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (paths, format, language) = (arguments.GetRequiredValue(_paths), _format.Read(arguments), _language.Read(arguments));
        ExitCode Check() => CheckOnce(paths, format, language, terminal);
        return arguments.GetValue(_watch) ? Watch.Repeat(paths, terminal, Check) : Check();
    }

    private static ExitCode CheckOnce(string[] paths, string? format, Language language, Terminal terminal)
    {
        var files = FinFiles.Find(paths);
        var compilation = FinFiles.Compile(files);
        var diagnostics = compilation.Diagnostics;
        var output = new Output(terminal, Format: RowFormat.Json, Language: language);
        switch (format)
        {
            case "json":
                output.WriteRows(DiagnosticRows.Columns, rows => DiagnosticRows.Write(rows, diagnostics, language));
                break;
            case "sarif":
                output.Write(destination => Sarif.Write(destination.Stream, diagnostics, language));
                break;
            default:
                output.WritePage(page =>
                {
                    DiagnosticText.Write(page, diagnostics);
                    var (count, totals) = (language.Count(files.Count, Noun.File), DiagnosticText.Totals(diagnostics));
                    var summary = page.Say($"Checked {count}: {totals}.", $"Sprawdzono {count}: {totals}.");
                    page.Line(new Phrase(summary, compilation.HasErrors ? Tone.Bad : Tone.Good));
                });
                break;
        }
        return compilation.HasErrors ? ExitCode.Findings : ExitCode.Done;
    }
}
