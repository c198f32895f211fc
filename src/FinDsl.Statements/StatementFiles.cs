using System.Collections;
using FinDsl.Models;
using FinDsl.Statements.Tables;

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
        var models = options.Models ?? Library.Models;
        var findings = new List<ReadFinding>();
        var (schema, map) = (new Schema(models.Vocabulary, models), new LabelMap());
        foreach (var (label, name) in options.Map ?? new Dictionary<string, string>())
        {
            map.Add(label, LabelMap.MeaningOf(name, schema)
                ?? throw new ArgumentException($"The map gives '{label}' as '{name}', which is no input or category.", nameof(options)));
        }

        var reading = new Reading(schema, finding => findings.Add(new(finding)))
        {
            Overrides = new() { Company = options.Company },
            Comparatives = options.Comparatives,
            Unit = options.Unit,
            DecimalMark = options.DecimalMark,
            Encoding = options.Encoding,
            Sheets = [.. (options.Sheets ?? []).Prepend(options.Sheet).OfType<string>()],
            Map = map,
        };
        var statements = read(reading).SelectMany(ToStatements).ToList();
        return statements.Count > 0
            ? new(statements, findings)
            : throw new InvalidDataException(string.Join(Environment.NewLine, ["No statement could be read.", .. findings.Take(10)]));
    }

    private static IEnumerable<Statement> ToStatements(StatementBatch batch)
    {
        var (table, statements) = (batch.Table, new Statement[batch.Table.Count]);
        var columns = table.Items.Select(item => (item, table.FindColumn(item)!)).ToArray();
        for (var row = 0; row < table.Count; row++)
        {
            statements[row] = new() { Company = table.CompanyAt(row), Name = batch.Names?[row], Period = table.PeriodAt(row) };
            statements[row].Reserve(columns.Length);
            foreach (var (item, column) in columns)
            {
                if (!double.IsNaN(column[row]))
                    statements[row][item] = column[row];
            }
            foreach (var category in table.Categories)
                statements[row].SetCategory(category, table.CategoryAt(row, category));
        }
        for (var row = 0; row < table.Count; row++)
            statements[row].Previous = table.Panel.Previous[row] is >= 0 and var earlier ? statements[earlier] : null;
        return statements.Take(batch.Count);
    }

    private sealed class Borrowed(Stream stream) : Files.ForwardStream
    {
        public override int Read(Span<byte> buffer) => stream.Read(buffer);
    }
}
