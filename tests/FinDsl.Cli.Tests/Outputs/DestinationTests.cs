using System.Collections.Concurrent;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;

namespace FinDsl.Cli.Tests.Outputs;

public class DestinationTests : CommandTest
{
    [Theory]
    [InlineData("xlsx")]
    [InlineData("parquet")]
    public void A_binary_format_goes_to_a_pipe_or_a_file_but_not_to_a_screen(string format)
    {
        Assert.StartsWith(format == "xlsx" ? "PK" : "PAR1", Run("list", "--format", format).Output);

        Setup = terminal => terminal with { OutputIsScreen = true };
        AssertRefused(Run("list", "--format", format), $"-o results.{format}");
        Assert.Equal(0, Run("list", "-o", PathOf($"out.{format}")).Code);
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("parquet")]
    public void A_run_that_fails_writes_nothing(string format)
    {
        var (input, old) = (Write("bad.csv", "sales\nx\n"), Write($"out.{format}", "old"));

        Assert.Equal("", Run("score", input, "--format", format).Output);
        Assert.Equal(2, Run("score", input, "-o", old).Code);
        Assert.Equal(("old", 2), (File.ReadAllText(old), Directory.GetFiles(Folder).Length));
    }

    [UnixFact]
    public async Task A_run_that_is_stopped_leaves_the_old_file_and_no_draft()
    {
        var old = Write("out.xlsx", "old");
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var tool = Process.Start(
            new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, "score", "-", "-o", old]) { RedirectStandardInput = true });
        while (Directory.GetFiles(Folder).Length < 2)
            await Task.Delay(20, patience.Token);

        // Not SIGINT, which a test run in the background inherits as ignored.
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {tool.Id}"]);
        await tool.WaitForExitAsync(patience.Token);

        Assert.Equal((128 + 15, "old"), (tool.ExitCode, File.ReadAllText(old)));
        Assert.Single(Directory.GetFiles(Folder));
    }

    [Theory]
    [InlineData("csv", "")]
    [InlineData("xlsx", "SpreadCheetah")]
    [InlineData("parquet", "")]
    public void A_library_is_loaded_only_for_its_format(string format, string library)
    {
        var context = new RecordingContext();
        string[] arguments = ["score", Sample, "-o", PathOf($"out.{format}")];

        Assert.Equal(0, context.LoadFromAssemblyName(typeof(Tool).Assembly.GetName()).EntryPoint.Invoke(null, [arguments]));
        Assert.Equal(library, string.Join(' ', context.Requested.Intersect(["SpreadCheetah", "Parquet"])));
    }

    /// <summary>Loads a fresh copy of the tool, and notes what that asks for.</summary>
    private sealed class RecordingContext : AssemblyLoadContext
    {
        public ConcurrentBag<string> Requested { get; } = [];

        protected override Assembly Load(AssemblyName assemblyName)
        {
            Requested.Add(assemblyName.Name);
            return assemblyName.Name.StartsWith("FinDsl", StringComparison.Ordinal)
                ? LoadFromAssemblyPath(Path.Join(AppContext.BaseDirectory, assemblyName.Name + ".dll"))
                : null;
        }
    }

    [UnixFact]
    public async Task A_named_pipe_is_written_to_and_not_replaced()
    {
        var pipe = PathOf("pipe.csv");
        using (var mkfifo = Process.Start("mkfifo", [pipe]))
            await mkfifo.WaitForExitAsync();
        var reading = Task.Run(() => File.ReadAllText(pipe));

        Assert.Equal(0, Run("list", "-o", pipe).Code);

        Assert.Equal(0, new FileInfo(pipe).Length);
        Assert.StartsWith("model,title,", await reading.WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public void An_empty_file_is_replaced_like_any_other()
    {
        Assert.Equal(0, Run("list", "-o", Write("empty.csv", "")).Code);

        Assert.StartsWith("model,title,", File.ReadAllText(PathOf("empty.csv")));
    }

    [Theory]
    [InlineData("out.csv", "score", "absent.csv")]
    [InlineData("out.csv", "list")]
    [InlineData("out.html", "report", "absent.csv")]
    [InlineData("out.sql", "export", "-m", "holda_2001", "--to", "duckdb")]
    [InlineData("out.fin", "fit", "absent.csv", "--label", "failed", "--ratio", "roa", "--name", "mine")]
    public void A_read_only_file_is_refused_before_any_work(string name, params string[] command)
    {
        var file = new FileInfo(Write(name, "old")) { IsReadOnly = true };

        AssertRefused(Run([.. command, "-o", file.FullName]), $"{name} is read-only");
        Assert.Equal("old", File.ReadAllText(file.FullName));
        file.IsReadOnly = false;
    }

    [UnixFact]
    public async Task A_closed_pipe_stops_the_work_quietly()
    {
        // The input never ends, so only the closed pipe can end the tool.
        const string Pipeline = """
            { echo sales,total_assets; yes 1,2; } 2>/dev/null |
                { dotnet "$0" score - -m holda_2001 --format csv; echo "exit $?" >&2; } | head -1
            """;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var shell = Process.Start(new ProcessStartInfo("sh", ["-c", Pipeline, typeof(Tool).Assembly.Location])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        using var stop = patience.Token.Register(() => shell.Kill(entireProcessTree: true));

        Assert.Equal("exit 0\n", await shell.StandardError.ReadToEndAsync());
        Assert.StartsWith("company,period,", await shell.StandardOutput.ReadToEndAsync());
    }
}
