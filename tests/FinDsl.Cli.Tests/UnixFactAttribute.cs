namespace FinDsl.Cli.Tests;

internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs the signals, pipes or file names of Unix." : null;
}
