using System.CommandLine;
using FinDsl.Cli.Options;
using FinDsl.Cli.Pages;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.Compiler.Formatting;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Cli.Commands;

internal sealed class FmtCommand : Subcommand
{
    private readonly Argument<string[]> _paths;
    private readonly Option<bool> _check;
    private readonly LanguageOption _language;

    public FmtCommand()
        : base("fmt", "Give .fin files the one layout, in place.", "findsl fmt policy.fin", "findsl fmt policies --check")
    {
        _paths = this.Paths("PATH", ".fin files or folders of them.");
        _check = this.Flag("--check", "Change nothing: name the files that would change, and exit with 1 if there are any.");
        _language = new(this, "The language of diagnostics and the summary.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var language = _language.Read(arguments);
        var (files, onlyChecks) = (FinFiles.Find(arguments.GetRequiredValue(_paths)), arguments.GetValue(_check));
        var (changed, failed) = (new List<string>(), 0);
        foreach (var file in files)
        {
            try
            {
                if (Format(file, onlyChecks, terminal))
                    changed.Add(file);
            }
            catch (Exception failure) when (Failures.IsExpected(failure))
            {
                var reason = Failures.Describe(failure);
                terminal.Messages.Error(new($"{file} is left as it is. {reason}", $"Plik {file} pozostaje bez zmian. {reason}"));
                failed++;
            }
        }

        var hasFindings = failed > 0 || (onlyChecks && changed.Count > 0);
        new Output(terminal, Language: language).WritePage(page =>
        {
            changed.ForEach(file => page.Line(onlyChecks
                ? page.Say($"{file} is not formatted.", $"{file} wymaga sformatowania.")
                : page.Say($"Formatted {file}.", $"Sformatowano {file}.")));
            (int Count, string What)[] totals =
            [
                (changed.Count, onlyChecks
                    ? page.Say("to format with findsl fmt", "do sformatowania poleceniem findsl fmt")
                    : page.Say("formatted", "po formatowaniu")),
                (files.Count - changed.Count - failed, page.Say("already formatted", "bez zmian")),
                (failed, page.Say("with errors", "z błędami")),
            ];
            var summary = string.Join(", ", totals.Where(total => total.Count > 0).Select(total => $"{total.Count} {total.What}"));
            page.Line(new Phrase($"{page.Language.Count(files.Count, Noun.File)}: {summary}.", hasFindings ? Tone.Bad : Tone.Good));
        });
        return hasFindings ? ExitCode.Findings : ExitCode.Done;
    }

    /// <returns>Whether the file lacked the layout.</returns>
    private static bool Format(string path, bool onlyChecks, Terminal terminal)
    {
        var file = new StoredFile(path);
        var tree = SyntaxTree.Parse(file.Source);
        if (tree.Diagnostics.Count > 0)
        {
            terminal.Messages.Write(page => DiagnosticText.Write(page, tree.Diagnostics.OrderBy(diagnostic => diagnostic.At.Start)));
            throw new RefusalException("It has syntax errors.", "Zawiera błędy składni.");
        }

        var text = Formatter.Format(tree) ?? throw new RefusalException(
            "Once formatted it would not read the same: a value is named like a keyword, or the file would be over 1 MB.",
            "Po sformatowaniu znaczyłby co innego: wartość nazywa się jak słowo kluczowe albo plik przekroczyłby 1 MB.");
        if (text == file.Source.Text)
            return false;
        if (onlyChecks)
            return true;
        if (ReadOnlyFile.IsAt(path))
            throw new RefusalException("It is read-only.", "Jest tylko do odczytu.");

        var bytes = file.Encode(text) ?? throw new RefusalException(
            "Some of its bytes are no text in its encoding. Save it as UTF-8.",
            "Część jego bajtów nie jest tekstem w jego kodowaniu. Zapisz go w UTF-8.");
        new Output(terminal, path).Write(destination => destination.Stream.Write(bytes));
        return true;
    }
}
