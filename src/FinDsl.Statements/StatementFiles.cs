using System.Collections;

namespace FinDsl.Statements;

/// <summary>The statements in some filings and tables, in the inputs' order, and what was found wrong with those.</summary>
/// <example><code>
/// foreach (var statement in StatementFiles.Read("filings"))
///     Console.WriteLine($"{statement.Name}: {AltmanZPrime.EvaluateStatement(statement).Score}");
/// </code></example>
public sealed class StatementFiles : IReadOnlyList<Statement>
{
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
        return Read(options, reading => StatementReader.Read(paths, reading));
    }

    /// <summary>Reads one filing, table or ZIP archive from a stream, which is left open.</summary>
    /// <param name="stream">Read from its present position.</param>
    /// <param name="name">The file's name, for findings and for a company that has no other.</param>
    /// <param name="options">How to read.</param>
    /// <exception cref="InvalidDataException">Not one statement could be read. The message says why.</exception>
    public static StatementFiles Read(Stream stream, string name, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return Read(options, reading => StatementReader.Read([new InputFile(name, () => new Borrowed(stream))], reading));
    }

    /// <inheritdoc/>
    public IEnumerator<Statement> GetEnumerator() => _statements.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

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

    private sealed class Borrowed(Stream stream) : Files.ForwardStream
    {
        public override int Read(Span<byte> buffer) => stream.Read(buffer);
    }
}
