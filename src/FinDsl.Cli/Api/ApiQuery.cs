using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Sectors;
using FinDsl.Cli.Options;
using FinDsl.Cli.Serving;
using FinDsl.Statements;
using Microsoft.AspNetCore.Http;

namespace FinDsl.Cli.Api;

/// <summary>The parameters of a call, which are the command's options. One that is misspelt is refused, never passed over.</summary>
internal sealed class ApiQuery
{
    private static readonly string[] OfInput =
    [
        "model", "name", "sector", "company", "set", "unit", "decimal", "encoding", "sheet", "map", "benchmarks", "comparatives", "strict",
        "lang",
    ];

    private readonly IQueryCollection _query;

    public ApiQuery(HttpRequest request, IReadOnlyList<string> known)
    {
        _query = request.Query;
        if (_query.Keys.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
            throw RefusalException.Unknown(new("parameter", "parametru"), unknown, known);
        Choice.Among(["en", "pl"], One("lang"), "lang");
        Language = request.Language();
    }

    public static IReadOnlyList<string> OfModels { get; } = ["model", "lang"];

    public static IReadOnlyList<string> OfScore { get; } = [.. OfInput, "wide", "fingerprint"];

    public static IReadOnlyList<string> OfExplain { get; } = [.. OfInput, "only", "period"];

    public Language Language { get; }

    /// <summary>The default is what the commands call a file that comes with no name.</summary>
    public string FileName => One("name") ?? "stdin";

    /// <summary>A caller names no file of the server's, so only the built-in figures can be asked for.</summary>
    private bool HasPolishFigures => Choice.Among([PolishSectors.Name], One("benchmarks"), "benchmarks") is not null;

    public IReadOnlyList<string> All(string name) => [.. _query[name].OfType<string>()];

    public string? One(string name) => All(name) switch
    {
        [] => null,
        [var value] => value,
        var values => throw new RefusalException(
            $"{name} takes one value, and {values.Count} were given.",
            $"Parametr {name} przyjmuje jedną wartość, a podano ich {values.Count}."),
    };

    public bool Flag(string name) =>
        One(name) is "" or "1" || (One(name) != "0" && Choice.Among(["true", "false"], One(name), name) == "true");

    public ChosenModels Models(ModelFolder folder)
    {
        var (own, ids) = (folder.Models(), All("model"));
        var chosen = ModelOptions.Choose(own, ids);
        if (chosen.Models.Count == 0)
        {
            throw new RefusalException(
                "The server's files declare no model. Name one of the library's, as in ?model=altman_z_prime.",
                "Pliki serwera nie deklarują żadnego modelu. Wskaż model z biblioteki, np. ?model=altman_z_prime.");
        }
        return HasPolishFigures ? BenchmarksOption.ForStandIns(chosen) : chosen;
    }

    public Reading ReadingFor(ChosenModels chosen, Action<Finding> hear) => new InputChoices
    {
        Sector = One("sector"),
        Company = One("company"),
        Settings = All("set"),
        Unit = One("unit"),
        DecimalMark = One("decimal"),
        EncodingName = One("encoding"),
        Sheets = All("sheet"),
        Map = All("map"),
        Comparatives = Flag("comparatives"),
    }.ReadingFor(chosen, hear);

    public IEnumerable<StatementBatch> Read(List<SentFile> files, ChosenModels chosen, Reading reading)
    {
        var batches = StatementReader.Read(files.ConvertAll(file => file.AsInput()), reading);
        return HasPolishFigures ? BenchmarksOption.WithStandIns(chosen, reading.Hear, batches) : batches;
    }
}
