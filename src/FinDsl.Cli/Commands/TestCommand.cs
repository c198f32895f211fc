using System.CommandLine;
using FinDsl.Analysis;
using FinDsl.Cli.Options;
using FinDsl.Cli.Pages;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.Compiler;
using FinDsl.Compiler.Diagnostics;

namespace FinDsl.Cli.Commands;

internal sealed class TestCommand : Subcommand
{
    private readonly Argument<string[]> _paths;
    private readonly LanguageOption _language;

    public TestCommand()
        : base("test", "Run the examples in .fin files, and name the bands and zones that none reaches.", "findsl test policy.fin")
    {
        _paths = this.Paths("PATH", ".fin files or folders of them, compiled together.");
        _language = new(this, "The language of diagnostics and the summary.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var language = _language.Read(arguments);
        var compilation = FinFiles.Compile(FinFiles.Find(arguments.GetRequiredValue(_paths)));
        var failures = compilation.Diagnostics.ToLookup(diagnostic => diagnostic.Id == DiagnosticKind.FailingExample.Id);
        if (failures[false].Any(diagnostic => diagnostic.Severity == Severity.Error))
            throw FinFiles.Refuse(compilation, terminal);

        new Output(terminal, Language: language).WritePage(page =>
        {
            WriteModels(page, compilation);
            page.Line();
            DiagnosticText.Write(page, failures[true]);

            var examples = compilation.Tests.SelectMany(test => test.Examples).ToList();
            var failed = examples.Count(example => !example.Passed);
            var (count, passed) = (language.Count(examples.Count, Noun.Example), examples.Count - failed);
            var summary = page.Say($"{count}: {passed} passed, {failed} failed.", $"{count}: zgodne {passed}, niezgodne {failed}.");
            page.Line(new Phrase(summary, failed > 0 ? Tone.Bad : Tone.Good));
        });
        return compilation.HasErrors ? ExitCode.Findings : ExitCode.Done;
    }

    private static void WriteModels(Page page, Compilation compilation)
    {
        string Lead(string english, string polish) => $"  {page.Say(english, polish),-13}";
        var (passed, failed) = (Lead("passed", "zgodny"), Lead("FAILED", "NIEZGODNY"));
        foreach (var test in compilation.Tests)
        {
            page.Line(new Phrase(test.Model, Tone.Strong));
            foreach (var example in test.Examples)
                page.Paragraph(new(example.Name, example.Passed ? Tone.Plain : Tone.Bad), example.Passed ? passed : failed);
            if (!test.Examples.Any())
            {
                page.Line("  ", new(page.Say("It has no examples.", "Nie ma przykładów."), Tone.Doubtful));
                continue;
            }
            foreach (var unreached in test.Unreached)
                page.Paragraph(new(unreached.In(page.Language), Tone.Doubtful), Lead("not reached", "nie użyto"));
        }
    }
}
