using FinDsl.Cli.Terminals;

namespace FinDsl.Cli;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        var profile = StartupProfile.Start(arguments);
        var code = Tool.Run(arguments, Terminal.OfProcess());
        if (code == ExitCode.Done)
            profile?.Renew();
        return (int)code;
    }
}
