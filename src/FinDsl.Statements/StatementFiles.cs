using System.Collections;
using FinDsl.Statements.Files;

namespace FinDsl.Statements;

/// <summary>The statements in some filings and tables, in the inputs' order, and what was found wrong with those.</summary>
/// <example><code>
/// foreach (var statement in StatementFiles.Read("filings"))
///     Console.WriteLine($"{statement.Name}: {AltmanZPrime.EvaluateStatement(statement).Score}");
/// </code></example>
public sealed class StatementFiles : IReadOnlyList<Statement>
{
    private const long MostBytesInMemory = 100_000_000;

    private readonly List<Statement> _statements;

    private StatementFiles(List<Statement> statements, IReadOnlyList<ReadFinding> findings) =>
        (_statements, Findings) = (statements, findings);

    /// <summary>Warnings, and the files and rows that were left out.</summary>
    public IReadOnlyList<ReadFinding> Findings { get; }

    /// <inheritdoc/>
    public int Count => _statements.Count;

    /// <inheritdoc/>
    public Statement this[int index] => _statements[index];

    /// <summary>Reads files, folders and ZIP archives. Each statement's <see cref="Statement.Previous"/> is its year before.</summary>
    /// <exception cref="InvalidDataException">Not one statement could be read. The message says why.</exception>
    public static StatementFiles Read(params string[] paths) => Read(paths, new ReadOptions());

    /// <inheritdoc cref="Read(string[])"/>
    public static StatementFiles Read(IEnumerable<string> paths, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(paths);
        var named = paths.Select(path => Guard.NotNull(path, nameof(paths))).ToList();
        return Read(options, reading => StatementReader.Read(named, reading));
    }

    /// <summary>Reads one filing, table or ZIP archive from a stream, which is left open.</summary>
    /// <param name="stream">Read from its present position.</param>
    /// <param name="name">The file's name, for findings and for a company that has no other.</param>
    /// <param name="options">How to read.</param>
    /// <exception cref="InvalidDataException">It is over the limit, or not one statement could be read. The message says why.</exception>
    public static StatementFiles Read(Stream stream, string name, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(options);
        return Read(stream, name, options, CancellationToken.None);
    }

    /// <summary>Reads an upload, or any stream that must not be read synchronously. The stream is left open.</summary>
    /// <param name="stream">Read from its present position, into memory.</param>
    /// <param name="name">The file's name, for findings and for a company that has no other.</param>
    /// <param name="options">How to read.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="InvalidDataException">It is over the limit, or not one statement could be read. The message says why.</exception>
    public static async Task<StatementFiles> ReadAsync(
        Stream stream, string name, ReadOptions options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(options);
        var mostBytes = Math.Min(options.MaxBytes ?? MostBytesInMemory, Array.MaxLength);
        try
        {
            using var copy = await LimitedStream.CopyAsync(stream, mostBytes, cancellationToken).ConfigureAwait(false);
            return Read(copy, name, options, cancellationToken);
        }
        catch (OverLimitException)
        {
            throw TooLarge(name, mostBytes);
        }
    }

    /// <inheritdoc/>
    public IEnumerator<Statement> GetEnumerator() => _statements.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static InvalidDataException TooLarge(string name, long mostBytes) => new($"{name}: {FileProblems.OverLimit(mostBytes)}");

    private static StatementFiles Read(Stream stream, string name, ReadOptions options, CancellationToken cancellation)
    {
        try
        {
            var limited = new LimitedStream(stream, options.MaxBytes, cancellation);
            return Read(options, reading => StatementReader.Read([new InputFile(name, () => limited)], reading));
        }
        catch (OverLimitException)
        {
            throw TooLarge(name, options.MaxBytes!.Value);
        }
    }

    private static StatementFiles Read(ReadOptions options, Func<Reading, IEnumerable<StatementBatch>> read)
    {
        ArgumentNullException.ThrowIfNull(options);
        var findings = new List<ReadFinding>();
        var reading = Reading.Of(options, finding => findings.Add(new(finding)));
        var statements = read(reading).SelectMany(batch => batch.ToStatements()).ToList();
        return statements.Count > 0
            ? new(statements, findings)
            : throw new InvalidDataException(string.Join(Environment.NewLine, ["No statement could be read.", .. findings.Take(10)]));
    }
}
