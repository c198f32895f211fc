using System.CommandLine;
using FinDsl.Cli.Options;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.LanguageServer;

namespace FinDsl.Cli.Commands;

internal sealed class LspCommand : Subcommand
{
    public LspCommand()
        : base("lsp", "Run the language server for an editor, on standard input and output.", "findsl lsp")
    {
        this.Flag("--stdio", "Changes nothing; some editors add it.");
        this.Option<string>("--clientProcessId", "PID", "Changes nothing: the server ends when its input does.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        if (terminal.OutputIsScreen)
        {
            terminal.Messages.Remark(new(
                "An editor starts this command and talks to it. Press Ctrl+C to stop it.",
                "To polecenie uruchamia edytor, który się z nim porozumiewa. Aby je zatrzymać, naciśnij Ctrl+C."));
        }
        return Server.Run(terminal.Input, terminal.Output, FinFiles.Under) ? ExitCode.Done : ExitCode.Findings;
    }
}
