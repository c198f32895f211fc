using System.CommandLine;
using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Validation;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;
using FinDsl.Cli.Validation;
using FinDsl.Models;

namespace FinDsl.Cli.Commands;

internal sealed class BacktestCommand : Subcommand
{
    private readonly SampleOptions _sample;
    private readonly ModelOptions _models;
    private readonly OutputOptions _output;

    public BacktestCommand()
        : base(
            "backtest",
            "Measure how well models, or single ratios, tell failed companies from the rest.",
            "findsl backtest labelled.csv --label failed",
            "findsl backtest labelled.csv --label failed --ratio debt_ratio --ratio quick_ratio",
            "findsl backtest labelled.csv --label failed --models policy.fin --by sector -o backtest.html")
    {
        _sample = new(this, "A ratio to test alone. Repeatable. The library is then left out.", "Also measure each sector.");
        _models = new(this);
        _output = new(this, hasHtml: true);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var output = _output.Read(arguments, terminal, _sample.Paths(arguments));
        var (labels, bySector, language) = (_sample.Labels(arguments), _sample.BySector(arguments), output.Language);
        var (chosen, contenders, asked) = Choose(arguments, terminal);
        var backtest = new Backtest(contenders, labels, bySector);
        var code = _sample.Read(arguments, terminal, chosen, labels, backtest.Add);

        var performances = backtest.Measure(keepsCurves: output.IsHtml);
        var league = new League(performances, language);
        List<LocalText> warnings = [.. league.Warnings()];
        if (labels.Blank > 0)
        {
            var blank = Noun.Row.Counted(labels.Blank);
            warnings.Insert(0, new($"Left out for a blank label: {blank}.", $"Pominięto z braku etykiety: {blank}."));
        }
        if (bySector && backtest.Sectors.Count == 0)
            warnings.Add(SampleOptions.NoSectors);

        if (output.IsHtml)
        {
            var subject = $"{_sample.InputNames(arguments)} · {language.Say("label", "etykieta")}: {labels.Column}";
            output.Write(destination => new BacktestReport(league, subject, warnings).Page().WriteTo(destination.Stream));
        }
        else if (output.Format is null)
        {
            output.WritePage(page => BacktestPage.Write(page, league));
        }
        else
        {
            // Programs look rows up by name, so a baseline that nobody asked for needs a name of its own, and something to say.
            var isNameFree = contenders.Count(one => one.Id == Contender.Baseline) == 1;
            var kept = performances.GroupBy(one => one.Contender)
                .Where((rows, index) => index < asked || (isNameFree && rows.First().All.Scored > 0))
                .SelectMany(rows => rows).ToList();
            output.WriteRows(BacktestRows.Columns, rows => BacktestRows.Write(rows, kept));
            var written = new League(kept, language);
            foreach (var remark in written.Directions().Concat(League.Remarks(written.Groups.First())))
                terminal.Messages.Remark(remark);
        }

        warnings.ForEach(terminal.Messages.Warning);
        return code;
    }

    /// <summary>A check does not claim to foresee failure, so it is not ranked against what does.</summary>
    private IModel[] Predictions(IReadOnlyList<IModel> models, bool hasRatios, ParseResult arguments, Terminal terminal)
    {
        var byPurpose = models.ToLookup(model => model.Info.Purpose);
        if (byPurpose.Contains(Purpose.Check) && !_models.IsWholeLibrary(arguments))
        {
            var ids = string.Join(", ", byPurpose[Purpose.Check].Select(model => model.Info.Id));
            var (english, polish) = (
                $"Checks have no place in the league table: {ids}. To backtest one, name it alone with -m.",
                $"Testy nie wchodzą do rankingu: {ids}. Aby zbadać jeden z nich, wskaż opcją -m tylko jego.");
            if (!hasRatios && !byPurpose.Contains(Purpose.Prediction))
                throw new RefusalException(english, polish);
            terminal.Messages.Warning(new LocalText(english, polish));
        }
        return [.. byPurpose[Purpose.Prediction]];
    }

    /// <summary>The models and ratios that were asked for, how many those are, and then the baseline unless it is among them.</summary>
    private (ChosenModels Chosen, Contender[] Contenders, int Asked) Choose(ParseResult arguments, Terminal terminal)
    {
        var named = _models.Read(arguments, terminal, needsModels: _sample.RatioNames(arguments).Length == 0);
        var ratios = _sample.Ratios(arguments, named.Vocabulary);
        if (named.Models.Count + ratios.Length > 1)
            named = named with { Models = Predictions(named.Models, ratios.Length > 0, arguments, terminal) };
        if (ratios.FirstOrDefault(ratio => named.Models.Any(model => model.Info.Id == ratio.Info.Id)) is { } twin)
        {
            throw new RefusalException(
                $"'{twin.Info.Id}' names both a model and a ratio. Backtest them one at a time.",
                $"„{twin.Info.Id}” to nazwa zarówno modelu, jak i wskaźnika. Przetestuj je osobno.");
        }
        var (models, asked) = (named.Models.Count, named.Models.Count + ratios.Length);
        var baseline = Library.Models.Vocabulary.Ratios.Where(ratio => ratio.Info.Id == Contender.Baseline);
        var chosen = named with { Models = [.. named.Models, .. ratios.UnionBy(baseline, ratio => ratio.Info.Id)] };
        return (chosen, [.. chosen.Models.Select((model, index) => new Contender(model.Info, IsRatio: index >= models))], asked);
    }
}
