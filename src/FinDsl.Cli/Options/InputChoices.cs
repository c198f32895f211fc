using System.Text;
using FinDsl.Analysis.Scoring;
using FinDsl.Statements;
using FinDsl.Statements.Csv;
using FinDsl.Statements.Tables;

namespace FinDsl.Cli.Options;

/// <summary>How the user wants inputs read, as said on the command line, in a call to the server or on its page.</summary>
internal sealed record InputChoices
{
    public static IReadOnlyList<string> Units { get; } = ["pln", "thousands", "millions"];

    public static IReadOnlyList<string> DecimalMarks { get; } = ["comma", "dot"];

    public string? Sector { get; init; }

    public string? Company { get; init; }

    /// <summary>Each is <c>ITEM=VALUE</c>.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    public string? Unit { get; init; }

    public string? DecimalMark { get; init; }

    public string? EncodingName { get; init; }

    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>Each is <c>LABEL=ITEM</c>.</summary>
    public IReadOnlyList<string> Map { get; init; } = [];

    public bool Comparatives { get; init; }

    /// <summary>A reading of what the chosen models, and the checks of a statement, need.</summary>
    /// <exception cref="RefusalException">A choice names an item or a value that there is not.</exception>
    public Reading ReadingFor(ChosenModels chosen, Action<Finding> hear)
    {
        var schema = new Schema(chosen.Vocabulary, chosen.Models);
        return new(schema, hear)
        {
            Overrides = ReadOverrides(schema),
            Models = [.. chosen.Models, chosen.Vocabulary.Checks],
            KeepsSections = true,
            Comparatives = Comparatives,
            Unit = Choice.Among(Units, Unit, "--unit") switch { "pln" => 1, "thousands" => 1e3, "millions" => 1e6, _ => null },
            DecimalMark = Choice.Among(DecimalMarks, DecimalMark, "--decimal") switch { "comma" => ',', "dot" => '.', _ => null },
            Encoding = EncodingName is { } name ? EncodingCalled(name) : null,
            Sheets = Sheets,
            Map = ReadMap(schema),
        };
    }

    /// <summary>Whether these models know every item and value that the choices name.</summary>
    public bool Suits(ChosenModels chosen)
    {
        try
        {
            var schema = new Schema(chosen.Vocabulary, chosen.Models);
            ReadOverrides(schema);
            ReadMap(schema);
            return true;
        }
        catch (RefusalException)
        {
            return false;
        }
    }

    private static Encoding EncodingCalled(string name) => Encodings.Named(name)
        ?? throw RefusalException.Unknown(new("encoding", "kodowania"), name, ["utf-8", "utf-16", "windows-1250", "iso-8859-2"]);

    private static RefusalException NoSuchItem(string name, Schema schema, LocalText advice) =>
        RefusalException.Unknown(new("item", "pozycji"), name, schema.Names, advice);

    private LabelMap ReadMap(Schema schema)
    {
        var map = new LabelMap();
        foreach (var meaning in Map)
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

    private Overrides ReadOverrides(Schema schema)
    {
        var overrides = new Overrides { Company = Company is { Length: > 0 } company ? company : null };
        foreach (var setting in Settings)
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } value])
            {
                throw new RefusalException(
                    $"--set takes ITEM=VALUE, as in --set employees=120, and '{setting}' is not that.",
                    $"Opcja --set wymaga postaci POZYCJA=WARTOŚĆ, np. --set employees=120, a podano „{setting}”.");
            }
            Set(overrides, name, value, schema);
        }
        if (Sector is { } sector)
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
