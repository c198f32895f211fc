using System.Diagnostics;

namespace FinDsl.Cli.Tests;

/// <summary>The real process. What the server answers is tested in its own project.</summary>
public class LspTests
{
    private static readonly string Start = Frame("""{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}""");
    private static readonly string ShutDown = Frame("""{"jsonrpc":"2.0","id":2,"method":"shutdown"}""");
    private static readonly string Exit = Frame("""{"jsonrpc":"2.0","method":"exit"}""");

    [Fact]
    public void It_serves_and_prints_only_the_protocol()
    {
        var (code, output, error) = Serve(Start + ShutDown + Exit);

        Assert.Equal((0, ""), (code, error));
        Assert.Matches(@"\A(Content-Length: \d+\r\n\r\n\{[^\n]*\}){2}\z", output);
        Assert.Contains("\"hoverProvider\":true", output);
    }

    [Fact]
    public void Exit_without_shutdown_gives_1() => Assert.Equal((1, "", ""), Serve(Exit));

    [Fact]
    public void A_malformed_header_gets_one_message()
    {
        var (code, _, error) = Serve("Content-Length: many\r\n\r\n{}");

        Assert.Equal(2, code);
        Assert.Contains("not the Language Server Protocol", Assert.Single(error.TrimEnd().Split('\n')));
    }

    private static string Frame(string body) => $"Content-Length: {body.Length}\r\n\r\n{body}";

    private static (int Code, string Output, string Error) Serve(string input)
    {
        string[] arguments = [typeof(Tool).Assembly.Location, "lsp", "--stdio", "--clientProcessId=1"];
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        var (output, error) = (process.StandardOutput.ReadToEnd(), process.StandardError.ReadToEnd());
        process.WaitForExit();
        return (process.ExitCode, output, error);
    }
}
