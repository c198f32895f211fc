using FinDsl.Cli.Terminals;

namespace FinDsl.Cli;

internal static class Program
{
    private static int Main(string[] arguments) => (int)Tool.Run(arguments, Terminal.OfProcess());
}
