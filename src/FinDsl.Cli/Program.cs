using FinDsl.Cli.Terminals;

namespace FinDsl.Cli;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        using var profile = StartupProfile.Start(arguments);
        return (int)Tool.Run(arguments, Terminal.OfProcess());
    }
}
