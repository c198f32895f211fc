using System.CommandLine;
using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Sectors;
using FinDsl.Statements;

namespace FinDsl.Cli.Options;

/// <summary><c>--benchmarks</c>: the sector figures that the chosen models compare with.</summary>
internal sealed class BenchmarksOption(Command command)
{
    private const string Name = "--benchmarks";

    private readonly Option<string> _file = command.Option<string>(
        Name,
        "FILE|poland",
        "A table of sector figures: sector, optionally period, and a column for each ratio. Or poland, for the built-in ones.");

    /// <summary>The models as they must be to read the built-in figures, where those were asked for.</summary>
    public static ChosenModels Suit(ParseResult arguments, ChosenModels chosen) =>
        IsBuiltIn(Word(arguments, Name)) ? ForStandIns(chosen) : chosen;

    public static ChosenModels ForStandIns(ChosenModels chosen) => chosen with { Models = [.. chosen.Models.Select(StandIns.In)] };

    /// <summary>The batches, with each sector figure that a statement does not give itself.</summary>
    public IEnumerable<StatementBatch> Apply(
        ParseResult arguments, ChosenModels chosen, InputFindings findings, IEnumerable<StatementBatch> batches) =>
        arguments.GetValue(_file) switch
        {
            null => batches,
            var word when IsBuiltIn(word) => WithStandIns(chosen, findings.Add, batches),
            var path => Apply(OneFile(path), arguments, chosen, findings, batches),
        };

    /// <summary>A file of that name is a file.</summary>
    private static bool IsBuiltIn(string? word) =>
        PolishSectors.Name.Equals(word, StringComparison.OrdinalIgnoreCase) && !File.Exists(word);

    public static IEnumerable<StatementBatch> WithStandIns(ChosenModels chosen, Action<Finding> hear, IEnumerable<StatementBatch> batches)
    {
        var uncovered = 0L;
        foreach (var batch in batches)
        {
            uncovered += StandIns.Supply(batch, chosen.Models);
            yield return batch;
        }
        if (uncovered == 0)
            yield break;
        var (statements, years) = (Noun.Statement.Counted(uncovered), PolishSectors.Years);
        hear(new(Loss.None, new($"{Name} {PolishSectors.Name}"), new(
            $"No figures for {statements}. They need a sector other than finance, and a period that ends in {years}.",
            $"Brak danych branżowych: {statements}. Potrzebna jest branża inna niż finanse i okres kończący się w latach {years}.")));
    }

    private static string OneFile(string path) =>
        Wildcards.Expand(path) is [not InputFile.StandardInput and var file] && !Directory.Exists(file)
            ? file
            : throw new RefusalException(
                $"--benchmarks takes the name of one file, and '{path}' is not one.",
                $"Opcja --benchmarks przyjmuje nazwę jednego pliku, a „{path}” nią nie jest.");

    private static IEnumerable<StatementBatch> Apply(
        string path, ParseResult arguments, ChosenModels chosen, InputFindings findings, IEnumerable<StatementBatch> batches)
    {
        if (File.Exists(path) && Word(arguments, "--output") is { Length: > 0 } to && Path.GetFullPath(to) == Path.GetFullPath(path))
        {
            throw new RefusalException(
                $"{path} holds the benchmarks, and writing to it would destroy them. Give -o another name.",
                $"Plik {path} zawiera wartości wzorcowe, a zapis by je zniszczył. Podaj po -o inną nazwę.");
        }

        var benchmarks = Benchmarks.Read(path, chosen.Vocabulary, chosen.Models, findings.Add) ?? throw RefusalException.Explained;
        return batches.Select(batch => benchmarks.Supply(batch, chosen.Models));
    }

    /// <summary>The value of an option that the command may not have.</summary>
    private static string? Word(ParseResult arguments, string option) =>
        arguments.GetResult(option)?.Tokens is [var token] ? token.Value : null;
}
