using System.CommandLine;
using System.Text;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Terminals;
using FinDsl.Statements;
using FinDsl.Statements.Csv;
using FinDsl.Statements.Tables;

namespace FinDsl.Cli.Options;

/// <summary><c>INPUT…</c> and the options that say how to read it: the one place where arguments become statements.</summary>
internal sealed class InputOptions(Command command, string? option = null)
{
    private readonly Func<ParseResult, string[]?> _paths =
        command.Paths(option, "INPUT", "Filings, tables, folders, ZIP archives, or - for standard input.");
    private readonly Option<string> _sector = command.Option<string>("--sector", "NAME", "The sector of every row, such as trade.");
    private readonly Option<string> _company = command.Option<string>("--company", "NAME", "The company of every row.");
    private readonly Option<string[]> _set = command.Option<string[]>("--set", "ITEM=VALUE", "An item's value in every row. Repeatable.");
    private readonly Choice _unit = new(command, "--unit", ["pln", "thousands", "millions"], "The unit of a table's amounts.");
    private readonly Choice _decimal =
        new(command, "--decimal", ["comma", "dot"], "A table's decimal mark, where its cells leave it open.");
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
        var schema = new Schema(chosen.Vocabulary, chosen.Models);
        var findings = new InputFindings(terminal);
        var reading = new Reading(schema, findings.Add)
        {
            Overrides = ReadOverrides(arguments, schema),
            Models = [.. chosen.Models, chosen.Vocabulary.Checks],
            KeepsSections = true,
            Comparatives = arguments.GetValue(_comparatives),
            Unit = _unit.Read(arguments) switch { "pln" => 1, "thousands" => 1e3, "millions" => 1e6, _ => null },
            DecimalMark = _decimal.Read(arguments) switch { "comma" => ',', "dot" => '.', _ => null },
            Encoding = arguments.GetValue(_encoding) is { } name ? EncodingNamed(name) : null,
            Sheets = arguments.GetValue(_sheet) ?? [],
            Map = ReadMap(arguments, schema),
            StandardInput = terminal.Input,
            Progress = (rows, share) => terminal.Messages.Progress(share, () => Noun.Row.Counted(rows)),
        };
        var batches = StatementReader.Read(paths, adjust?.Invoke(reading) ?? reading);
        return new(_benchmarks.Apply(arguments, chosen, findings, batches).OneAhead(), findings);
    }

    /// <summary>Whether the input can be read a second time. Standard input can be kept for that, and a named pipe has no length.</summary>
    public bool CanReadTwice(ParseResult arguments) => !Paths(arguments).Any(path =>
        path.StartsWith("/dev/", StringComparison.Ordinal) || (File.Exists(path) && new FileInfo(path).Length == 0));

    /// <summary>Whether these models know every item and value that the options name.</summary>
    public bool Suits(ParseResult arguments, ChosenModels chosen)
    {
        try
        {
            var schema = new Schema(chosen.Vocabulary, chosen.Models);
            ReadOverrides(arguments, schema);
            ReadMap(arguments, schema);
            return true;
        }
        catch (RefusalException)
        {
            return false;
        }
    }

    private static Encoding EncodingNamed(string name) => Encodings.Named(name)
        ?? throw RefusalException.Unknown(new("encoding", "kodowania"), name, ["utf-8", "utf-16", "windows-1250", "iso-8859-2"]);

    private static RefusalException NoSuchItem(string name, Schema schema, LocalText advice) =>
        RefusalException.Unknown(new("item", "pozycji"), name, schema.Names, advice);

    private LabelMap ReadMap(ParseResult arguments, Schema schema)
    {
        var map = new LabelMap();
        foreach (var meaning in arguments.GetValue(_map) ?? [])
        {
            // A label may hold a formula, as in "Zysk (C=A-B)".
            var at = meaning.LastIndexOf('=');
            if (at <= 0)
            {
                throw new RefusalException(
                    $"--map takes LABEL=ITEM, as in --map \"Obroty=sales\", and '{meaning}' is not that.",
                    $"Opcja --map wymaga postaci ETYKIETA=POZYCJA, np. --map \"Obroty=sales\", a podano „{meaning}”.");
            }
            var name = meaning[(at + 1)..].Trim();
            var item = LabelMap.MeaningOf(name, schema) ?? throw NoSuchItem(name, schema, new(
                "--map takes an input, a category, company or period.",
                "Opcja --map przyjmuje pozycję, kategorię, „company” albo „period”."));
            map.Add(meaning[..at].Trim(), item);
        }
        return map;
    }

    private Overrides ReadOverrides(ParseResult arguments, Schema schema)
    {
        var overrides = new Overrides { Company = arguments.GetValue(_company) is { Length: > 0 } company ? company : null };
        foreach (var setting in arguments.GetValue(_set) ?? [])
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } value])
            {
                throw new RefusalException(
                    $"--set takes ITEM=VALUE, as in --set employees=120, and '{setting}' is not that.",
                    $"Opcja --set wymaga postaci POZYCJA=WARTOŚĆ, np. --set employees=120, a podano „{setting}”.");
            }
            Set(overrides, name, value, schema);
        }
        if (arguments.GetValue(_sector) is { } sector)
            Set(overrides, CategoryInfo.Sector, sector, schema);
        return overrides;
    }

    private static void Set(Overrides overrides, string name, string value, Schema schema)
    {
        if (schema.FindCategory(name) is { } category)
        {
            overrides.Categories[category.Name] = Schema.FindValue(category, value)
                ?? throw RefusalException.UnknownValue(category.Name, value, [.. category.Values.Select(known => known.Name)]);
            return;
        }

        var input = schema.FindInput(name) ?? throw NoSuchItem(name, schema, new(
            "--set takes an input of the vocabulary or of a chosen model.",
            "Opcja --set przyjmuje pozycję ze słownika albo z wybranego modelu."));
        if (input.IsYesNo)
        {
            overrides.Items[input.Name] = YesNo.Parse(value) ?? throw new RefusalException(
                $"--set {name}: '{value}' is not yes or no. Write tak or nie, yes or no, true or false, 1 or 0.",
                $"--set {name}: „{value}” to ani „tak”, ani „nie”. Wpisz tak lub nie, yes lub no, true lub false, 1 lub 0.");
            return;
        }

        overrides.Items[input.Name] = PlainNumber.TryRead(Encoding.UTF8.GetBytes(value), (byte)'.', out var number)
            ? number
            : throw new RefusalException(
                $"--set {name}: '{value}' is not a number. Write it like 1234.56.",
                $"--set {name}: „{value}” nie jest liczbą. Zapisz ją z kropką, np. 1234.56.");
    }
}
