namespace FinDsl.Statements.Tests;

/// <summary>Runs the reader on files in a folder of the test's own. That folder is left out of the messages.</summary>
public abstract class ReaderTest : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose()
    {
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Nothing was read, and one finding says why.</summary>
    protected static void AssertRefused(ReadOutcome outcome, string message)
    {
        Assert.Contains(message, outcome.Messages);
        Assert.Empty(outcome.Statements);
        Assert.Single(outcome.Findings);
    }

    protected string Write(string name, string text) => _folder.Write(name, text);

    protected string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(Write(name, ""), bytes);
        return PathOf(name);
    }

    protected string PathOf(string name) => Path.Combine(_folder.Path, name);

    protected ReadOutcome ReadFile(string path, ReadOptions options = null) => ReadFiles([path], options);

    /// <summary>Every item of every statement, filings' earlier years included.</summary>
    protected ReadOutcome ReadFiles(string[] paths, ReadOptions options = null) =>
        Run(paths, options, reading => reading with { Comparatives = true });

    /// <summary>The same, with the origin of each figure.</summary>
    protected ReadOutcome Trace(string path) => Run([path], null, reading => reading with { Comparatives = true, TracksOrigins = true });

    /// <summary>Only what these models need, in batches if they need no other rows. Filings' earlier years are context.</summary>
    protected ReadOutcome ReadFor(IReadOnlyList<IModel> models, string[] paths, ReadOptions options = null) =>
        Run(paths, options, reading => reading with { Models = models });

    private ReadOutcome Run(string[] paths, ReadOptions options, Func<Reading, Reading> adjust)
    {
        var findings = new List<Finding>();
        var reading = adjust(Reading.Of(options ?? new(), findings.Add));
        return new(reading.Schema, [.. StatementReader.Read(paths, reading)], findings, _folder.Path + Path.DirectorySeparatorChar);
    }
}
