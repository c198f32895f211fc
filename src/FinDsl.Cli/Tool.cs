using System.CommandLine;
using FinDsl.Cli.Commands;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;
using FinDsl.Statements;

namespace FinDsl.Cli;

/// <summary>The <c>findsl</c> command.</summary>
internal static class Tool
{
    public static ExitCode Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        terminal.Messages.Language = LanguageOption.AskedIn(arguments);
        try
        {
            return Dispatch(arguments is [] ? ["--help"] : WindowsPaths.WithQuotesMended(arguments), terminal);
        }
        catch (RefusalException refusal) when (refusal.IsExplained)
        {
            return ExitCode.NothingDone;
        }
        catch (Exception failure)
        {
            terminal.Messages.Error(OutOfMemory.Caused(failure) ? OutOfMemory.InRun : Failures.Describe(failure));
            return ExitCode.NothingDone;
        }
        finally
        {
            terminal.Messages.EndProgress();
        }
    }

    public static RootCommand Root() =>
        new("Scores companies with bankruptcy and credit models, and checks the .fin files that define them.")
    {
        new ScoreCommand(),
        new ExplainCommand(),
        new ReportCommand(),
        new RatiosCommand(),
        new StatementsCommand(),
        new ListCommand(),
        new ShowCommand(),
        new NewCommand(),
        new CheckCommand(),
        new TestCommand(),
        new FmtCommand(),
        new DiffCommand(),
        new BacktestCommand(),
        new FitCommand(),
        new MonitorCommand(),
        new ImportCommand(),
        new ExportCommand(),
        new ServeCommand(),
        new LspCommand(),
        new CompletionCommand(),
    };

    private static ExitCode Dispatch(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var root = Root();
        Help.AddTo(root, terminal.Width);

        // A file's name may begin with @, and a misspelt -strict must not be read as five letters.
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (parsed.Action is null or System.CommandLine.Invocation.ParseErrorAction)
        {
            Usage.Check(parsed);
            return ((Subcommand)parsed.CommandResult.Command).Run(parsed, terminal);
        }

        using var output = new StreamWriter(terminal.Output, leaveOpen: true);
        return (ExitCode)parsed.Invoke(new() { Output = output, EnableDefaultExceptionHandler = false });
    }
}
