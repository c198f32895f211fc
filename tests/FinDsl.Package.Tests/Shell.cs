using System.Diagnostics;

namespace FinDsl.Package.Tests;

/// <summary>Runs programs in a folder, as a user would, with no trace of the build that runs the tests.</summary>
/// <remarks>A variable whose value is null is removed.</remarks>
public sealed record Shell(string Folder, params (string Name, string Value)[] Variables)
{
    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var inherited in start.Environment.Keys.Where(IsInherited).ToList())
            start.Environment.Remove(inherited);

        // A build node that stayed alive would hold the output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;

        // Nobody is there to press a key.
        var process = Process.Start(start);
        process.StandardInput.Close();
        return process;
    }

    public (int ExitCode, string Output) Run(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        return (process.ExitCode, (output.Result + errors.Result).ReplaceLineEndings("\n"));
    }

    public string Succeed(string program, params string[] arguments)
    {
        var (exitCode, output) = Run(program, arguments);
        Assert.True(exitCode == 0, $"{program} {string.Join(' ', arguments)}\n{output}");
        return output;
    }

    private static bool IsInherited(string variable) => variable.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase);
}
