using System.CommandLine;
using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Validation;
using FinDsl.Analysis.ValidationPages;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;
using FinDsl.Cli.Validation;
using FinDsl.Models;

namespace FinDsl.Cli.Commands;

internal sealed class BacktestCommand : Subcommand
{
    private const string ByPeriod = "period", ByZone = "zone";

    private readonly SampleOptions _sample;
    private readonly ModelOptions _models;
    private readonly OutputOptions _output;

    public BacktestCommand()
        : base(
            "backtest",
            "Measure how well models, or single ratios, tell failed companies from the rest.",
            "findsl backtest labelled.csv --label failed",
            "findsl backtest labelled.csv --label failed --ratio debt_ratio --ratio quick_ratio",
            "findsl backtest labelled.csv --label failed --models policy.fin --by zone",
            "findsl backtest labelled.csv --label failed --models policy.fin --by sector -o backtest.html")
    {
        _sample = new(
            this,
            "A ratio to test alone. Repeatable. The library is then left out.",
            [CategoryInfo.Sector, ByPeriod, ByZone],
            "Also measure each sector or period, or count the failures in each zone.");
        _models = new(this);
        _output = new(this, hasHtml: true);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var output = _output.Read(arguments, terminal, _sample.Paths(arguments));
        var (labels, by) = (_sample.Labels(arguments), _sample.By(arguments));
        var split = by switch { CategoryInfo.Sector => Split.Sector, ByPeriod => Split.Period, _ => Split.None };
        var (chosen, contenders, asked) = Choose(arguments, terminal);
        var models = contenders.Count(one => !one.IsRatio);
        var backtest = new Backtest(contenders, labels, asked, keepsFactors: output.IsHtml && models <= BacktestReport.MostInDetail);
        var code = _sample.Read(arguments, terminal, chosen, labels, backtest.Add);

        var performances = backtest.Measure(split, keepsCurves: output.IsHtml);
        var league = new League(performances, output.Language);
        List<LocalText> warnings = [.. league.Warnings()];
        if (labels.Blank > 0)
        {
            var blank = Noun.Row.Counted(labels.Blank);
            warnings.Insert(0, new($"Left out for a blank label: {blank}.", $"Pominięto z braku etykiety: {blank}."));
        }
        if (split != Split.None && league.Groups.Count() == 1)
            warnings.Add(split == Split.Sector ? SampleOptions.NoSectors : SampleOptions.NoPeriods);
        var unzoned = string.Join(", ", contenders.Take(asked).Where(one => one.Info.Zones.Count == 0).Select(one => one.Id));
        if (by == ByZone && unzoned.Length > 0)
            warnings.Add(new($"These have no zones to count failures in: {unzoned}.", $"Te modele nie mają stref: {unzoned}."));

        if (output.IsHtml)
        {
            var report = new BacktestReport(backtest, league, _sample.RecordOf(arguments, warnings, code));
            output.Write(destination => report.Page().WriteTo(destination.Stream));
        }
        else if (output.Format is null)
        {
            output.WritePage(page => BacktestPage.Write(page, league, by == ByZone));
        }
        else
        {
            WriteRows(output, ForPrograms(performances, asked), by == ByZone);
        }
        warnings.ForEach(terminal.Messages.Warning);
        return code;
    }

    /// <summary>Programs look rows up by name, so a baseline that nobody asked for needs a name of its own, and something to say.</summary>
    private static List<Performance> ForPrograms(IReadOnlyList<Performance> performances, int asked)
    {
        var byContender = performances.GroupBy(one => one.Contender).ToList();
        var isNameFree = byContender.Count(rows => rows.Key.Id == Contender.Baseline) == 1;
        var kept = byContender.Where((rows, index) => index < asked || (isNameFree && rows.First().All.Scored > 0));
        return [.. kept.SelectMany(rows => rows)];
    }

    private static void WriteRows(Output output, List<Performance> performances, bool byZone)
    {
        if (byZone)
            output.WriteRows(ZoneRows.Columns, rows => ZoneRows.Write(rows, performances));
        else
            output.WriteRows(BacktestRows.Columns, rows => BacktestRows.Write(rows, performances));
        var written = new League(performances, output.Language);
        output.Terminal.Messages.Report([], written.Directions().Concat(League.Remarks(written.Groups.First())));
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
