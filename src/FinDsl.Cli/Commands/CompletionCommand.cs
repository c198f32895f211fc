using System.CommandLine;
using System.Text;
using FinDsl.Cli.Completion;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;

namespace FinDsl.Cli.Commands;

internal sealed class CompletionCommand : Subcommand
{
    private static readonly string[] Shells = ["bash", "zsh", "fish", "powershell"];

    private readonly Argument<string> _shell = new("SHELL") { Description = "bash, zsh, fish or powershell." };

    // What a script asks at Tab: the words after findsl. The last is still being typed, and has a colon in front, because some shells
    // drop an empty argument. Users save the scripts, so this must stay as it is.
    private readonly Argument<string[]> _words = new("WORDS") { Hidden = true };
    private readonly LanguageOption _language;

    public CompletionCommand()
        : base("completion", "Print the script that makes Tab complete findsl's commands in a shell.", "findsl completion bash")
    {
        _shell.CompletionSources.Add(Shells);
        Add(_shell);
        Add(_words);
        _language = new(this, "The language of messages.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        _language.Check(arguments);
        var shell = arguments.GetRequiredValue(_shell);
        if (!Shells.Contains(shell))
            throw RefusalException.Unknown(new("shell", "powłoki"), shell, Shells);

        var text = arguments.GetValue(_words) switch
        {
            null or [] => Script(shell),
            [.. var before, [':', .. var typed]] =>
                string.Concat(TabWords.For(arguments.RootCommandResult.Command, before, typed).Select(word => word + "\n")),
            _ => throw new RefusalException($"Name one shell. For example: {Examples[0]}", $"Podaj jedną powłokę. Przykład: {Examples[0]}"),
        };
        new Output(terminal).Write(destination => destination.Stream.Write(Encoding.UTF8.GetBytes(text)));
        return ExitCode.Done;
    }

    private static string Script(string shell)
    {
        using var script = new StreamReader(typeof(CompletionCommand).Assembly.GetManifestResourceStream($"{shell}.completion")!);
        return script.ReadToEnd().ReplaceLineEndings("\n");
    }
}
