using System.CommandLine;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Terminals;
using FinDsl.Statements;

namespace FinDsl.Cli.Options;

/// <summary><c>INPUT…</c> and the options that say how to read it: the one place where arguments become statements.</summary>
internal sealed class InputOptions(Command command, string? option = null)
{
    private readonly Func<ParseResult, string[]?> _paths =
        command.Paths(option, "INPUT", "Filings, tables, folders, ZIP archives, or - for standard input.");
    private readonly Option<string> _sector = command.Option<string>("--sector", "NAME", "The sector of every row, such as trade.");
    private readonly Option<string> _company = command.Option<string>("--company", "NAME", "The company of every row.");
    private readonly Option<string[]> _set = command.Option<string[]>("--set", "ITEM=VALUE", "An item's value in every row. Repeatable.");
    private readonly Choice _unit = new(command, "--unit", InputChoices.Units, "The unit of a table's amounts.");
    private readonly Choice _decimal =
        new(command, "--decimal", InputChoices.DecimalMarks, "A table's decimal mark, where its cells leave it open.");
    private readonly Option<string> _encoding =
        command.Option<string>("--encoding", "NAME", "A text file's encoding, such as windows-1250.");
    private readonly Option<string[]> _sheet = command.Option<string[]>("--sheet", "NAME", "A sheet of a workbook to read. Repeatable.");
    private readonly Option<string[]> _map = command.Option<string[]>("--map", "LABEL=ITEM", "What a table's label means. Repeatable.");
    private readonly BenchmarksOption _benchmarks = new(command);
    private readonly Option<bool> _comparatives =
        command.Flag("--comparatives", "Also give rows for the earlier year that a filing carries.");

    /// <summary>The first few names, without their folders, which differ from machine to machine.</summary>
    public static string NamesOf(IReadOnlyList<string> paths)
    {
        const int Most = 3;
        static string NameOf(string path) => path == "-" ? "stdin" : Path.GetFileName(Path.TrimEndingDirectorySeparator(path));
        return string.Join(", ", paths.Take(Most).Select(NameOf)) + (paths.Count > Most ? $" (+{paths.Count - Most})" : "");
    }

    /// <summary>With wildcards expanded, so that what guards the inputs sees each by its name.</summary>
    public IReadOnlyList<string> Paths(ParseResult arguments) => [.. (_paths(arguments) ?? []).SelectMany(Wildcards.Expand)];

    /// <summary>The statements, with what the chosen models and the checks of a statement need of them.</summary>
    /// <remarks>A command that needs more gives <c>adjust</c>, as in <c>reading => reading with { TracksOrigins = true }</c>.</remarks>
    public StatementFeed Read(ParseResult arguments, Terminal terminal, ChosenModels chosen, Func<Reading, Reading>? adjust = null) =>
        Read(Paths(arguments), arguments, terminal, chosen, adjust);

    /// <summary>Other files, read as the input is.</summary>
    public StatementFeed Read(
        IReadOnlyList<string> paths, ParseResult arguments, Terminal terminal, ChosenModels chosen, Func<Reading, Reading>? adjust = null)
    {
        var findings = new InputFindings(terminal);
        var reading = Choices(arguments).ReadingFor(chosen, findings.Add) with
        {
            StandardInput = terminal.Input,
            Progress = (rows, share) => terminal.Messages.Progress(share, () => Noun.Row.Counted(rows)),
        };
        var batches = StatementReader.Read(paths, adjust?.Invoke(reading) ?? reading);
        return new(_benchmarks.Apply(arguments, chosen, findings, batches).OneAhead(), findings);
    }

    /// <summary>Whether the input can be read a second time. Standard input can be kept for that, and a named pipe has no length.</summary>
    public bool CanReadTwice(ParseResult arguments) => !Paths(arguments).Any(path =>
        path.StartsWith("/dev/", StringComparison.Ordinal) || (File.Exists(path) && new FileInfo(path).Length == 0));

    public InputChoices Choices(ParseResult arguments) => new()
    {
        Sector = arguments.GetValue(_sector),
        Company = arguments.GetValue(_company),
        Settings = arguments.GetValue(_set) ?? [],
        Unit = _unit.Read(arguments),
        DecimalMark = _decimal.Read(arguments),
        EncodingName = arguments.GetValue(_encoding),
        Sheets = arguments.GetValue(_sheet) ?? [],
        Map = arguments.GetValue(_map) ?? [],
        Comparatives = arguments.GetValue(_comparatives),
    };
}
