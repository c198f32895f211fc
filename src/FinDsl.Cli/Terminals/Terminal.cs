using System.Text;

namespace FinDsl.Cli.Terminals;

/// <summary>All that a command knows of the process it runs in, so that tests can stand in for it. Text is UTF-8.</summary>
internal sealed record Terminal(Stream Input, Stream Output, Stream Error)
{
    /// <summary>The width of text that goes to a pipe or a file.</summary>
    public const int DefaultWidth = 120;

    /// <summary>Standard output for long results. Where it can tell, it fails once their reader has gone.</summary>
    public Stream? Pipe { get; init; }

    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    /// <summary>Whether a screen may be sent escape sequences.</summary>
    public bool AllowsColour { get; init; }

    public int Width { get; init; } = DefaultWidth;

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Ends a command that would run until interrupted.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The value of an environment variable, or null.</summary>
    public Func<string, string?> Variables { get; init; } = _ => null;

    public Messages Messages => field ??= new(this);

    public static Terminal OfProcess()
    {
        var onScreen = !Console.IsOutputRedirected;
        if (OperatingSystem.IsWindows() && (onScreen || !Console.IsErrorRedirected))
            Console.OutputEncoding = new UTF8Encoding(false);

        var output = Console.OpenStandardOutput();
        return new(Console.OpenStandardInput(), output, Console.OpenStandardError())
        {
            Pipe = onScreen ? null : OutputPipe.Over(output),
            Variables = Variable,
            OutputIsScreen = onScreen,
            ErrorIsScreen = !Console.IsErrorRedirected,
            AllowsColour = string.IsNullOrEmpty(Variable("NO_COLOR")) && UnderstandsEscapes(),
            Width = int.TryParse(Variable("COLUMNS"), out var columns) && columns > 0 ? columns
                : onScreen && Console.WindowWidth is > 0 and var width ? width
                : DefaultWidth,
        };
    }

    // The old Windows console shows escapes as text; the terminals that replaced it announce themselves.
    private static bool UnderstandsEscapes() =>
        Variable("TERM") != "dumb"
            && (!OperatingSystem.IsWindows() || (Variable("WT_SESSION") ?? Variable("TERM_PROGRAM") ?? Variable("TERM")) is not null);

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name);
}
