using System.CommandLine;
using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Validation;
using FinDsl.Analysis.ValidationPages;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;
using FinDsl.Statements.Tables;

namespace FinDsl.Cli.Validation;

/// <summary>What <c>backtest</c> and <c>fit</c> share: labelled statements, the ratios to look at, and how to split them.</summary>
internal sealed class SampleOptions(Command command, string ratioHelp, IReadOnlyList<string> splits, string byHelp)
{
    private readonly Option<string> _label =
        command.Option<string>("--label", "COLUMN", "The column that says who failed: 1, true or tak; else 0, false or nie.");
    private readonly Func<ParseResult, string[]?> _ratios = command.Paths("--ratio", "NAME", ratioHelp);
    private readonly Choice _by = new(command, "--by", splits, byHelp);
    private readonly InputOptions _input = new(command);
    private readonly Option<bool> _strict = command.Strict("value");

    public IReadOnlyList<string> Paths(ParseResult arguments) => _input.Paths(arguments);

    public string? By(ParseResult arguments) => _by.Read(arguments);

    public Labels Labels(ParseResult arguments) => arguments.GetValue(_label)?.Trim() is { Length: > 0 } column
        ? new(column)
        : throw new RefusalException(
            "--label is missing. Name the column that says which companies failed, as in --label bankrupt.",
            "Brakuje --label. Wskaż kolumnę, która mówi, które firmy upadły, np. --label upadla.");

    public string[] RatioNames(ParseResult arguments) =>
        [.. (_ratios(arguments) ?? []).SelectMany(names => names.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))];

    public IModel[] Ratios(ParseResult arguments, Vocabulary vocabulary) =>
    [
        .. RatioNames(arguments).Distinct().Select(name => vocabulary.Ratios.FirstOrDefault(ratio => ratio.Info.Id == name)
            ?? throw RefusalException.Unknown(new("ratio", "wskaźnika"), name, [.. vocabulary.Ratios.Select(ratio => ratio.Info.Id)])),
    ];

    public RunRecord RecordOf(ParseResult arguments, IReadOnlyList<LocalText> warnings, ExitCode code) =>
        new(InputOptions.NamesOf(Paths(arguments)), warnings, IsWhole: code == ExitCode.Done, arguments.GetValue(_strict));

    /// <summary>Hands on each batch with a way to score it, and refuses the command unless both kinds of company were labelled.</summary>
    public ExitCode Read(
        ParseResult arguments, Terminal terminal, ChosenModels chosen, Labels labels,
        Action<StatementTable, int, Func<int, ScoreTable>> add)
    {
        var (column, strict) = (labels.Column, arguments.GetValue(_strict));
        var taken = chosen.Models.SelectMany(model => model.Info.Inputs).Select(input => input.Name)
            .Concat(chosen.Vocabulary.Categories.Select(category => category.Name)).Concat(KeyColumns.Names);
        if (taken.Contains(column, StringComparer.OrdinalIgnoreCase))
        {
            throw new RefusalException(
                $"--label needs a column of its own, and '{column}' is part of the statement that is scored.",
                $"Opcja --label wymaga osobnej kolumny, a „{column}” należy do ocenianego sprawozdania.");
        }

        var input = _input.Read(arguments, terminal, chosen, reading => reading with { Outcome = column });
        var models = BenchmarksOption.Suit(arguments, chosen).Models;
        foreach (var batch in input.Batches())
            add(batch.Table, batch.Count, model => WholeResults.Of(batch, [models[model]], strict, KeptResults.Scores)[0]);
        var code = input.Conclude();

        if (labels is { Failed: 0, Survived: 0 })
        {
            throw new RefusalException(
                $"No row has a label in '{column}'. Give --label a column that holds 1 for a company that failed and 0 for the rest.",
                $"Żaden wiersz nie ma etykiety w „{column}”. Podaj w --label kolumnę z 1 dla firm upadłych i 0 dla pozostałych.");
        }
        if (labels is { Failed: 0 } or { Survived: 0 })
        {
            var (english, polish, digit) = labels.Failed == 0 ? ("failed", "upadły", 1) : ("survived", "przetrwały", 0);
            throw new RefusalException(
                $"'{column}' holds one class only, and both are needed. Add companies that {english}, labelled {digit}.",
                $"„{column}” zawiera tylko jedną klasę, a potrzebne są obie. Dodaj firmy, które {polish}, z etykietą {digit}.");
        }
        return code;
    }

    public static LocalText NoSectors => new(
        "No row names its sector, so --by sector changes nothing. Add a column 'sector' or 'pkd'.",
        "Żaden wiersz nie podaje branży, więc --by sector niczego nie zmienia. Dodaj kolumnę „sector” albo „pkd”.");

    public static LocalText NoPeriods => new(
        "No row names its period, so --by period changes nothing. Add a column 'period' or 'year'.",
        "Żaden wiersz nie podaje okresu, więc --by period niczego nie zmienia. Dodaj kolumnę „period” albo „year”.");
}
