using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Html;
using FinDsl.Analysis.Ratings;
using FinDsl.Analysis.Reports;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.ValidationPages;

/// <summary>A fit as a report to file. It ends with the model's own text, so that it is a record of what was validated.</summary>
internal sealed class FitReport
{
    private readonly IStudy _study;
    private readonly Language _language;
    private readonly Assessor _assessor;
    private readonly Performance _heldBack;
    private readonly List<int> _folds = [];

    /// <param name="study">What was fitted.</param>
    /// <param name="model">Its file, compiled.</param>
    /// <param name="language">That of the page.</param>
    public FitReport(IStudy study, ModelInfo model, Language language)
    {
        var predictions = new Predictions(model);
        foreach (var row in study.HeldBack)
        {
            predictions.Add(row.Score, row.Pd, row.Zone);
            _folds.Add(row.Fold);
        }
        (_study, _language, _assessor) = (study, language, new(new(model, IsRatio: false), predictions, study.Factors.Population));
        _heldBack = _assessor.Measure(Population.Whole(), higherIsBetter: true, keepsCurves: true);
    }

    private Population Population => _study.Factors.Population;

    public HtmlPage Page(RunRecord run, string text)
    {
        var page = new FiledPage(run, _language);
        var (charts, tables) = (new ResultCharts(_language), new LeagueTables(_language));
        var account = _study.Account(_language).ToList();
        return page.Around(
            _heldBack.Contender.Info.Title.In(_language),
            $"{run.Inputs} · {_language.Say("label", "etykieta")}: {Population.Labels.Column}",
            page.Findings($"{Tiles()}{FiledPage.Paragraphs(account.Skip(1))}"),
            page.Sample($"<p>{account[0]}</p>\n{new CohortTables(_language).MakeUp(Population)}"),
            page.Method(_language.StepsOf(_study)),
            page.Factors($"{_language.FactorKey(_study.Method)} {new FactorFigures(_language).Key}", Factors()),
            page.Discrimination(
                null,
                $"{Markup.Each(tables.OfDiscrimination([_heldBack]), BacktestReport.Table)}{charts.OfDiscrimination(_heldBack, null)}"),
            page.Calibration(CalibrationKey(), $"{Markup.Each(tables.OfCalibration([_heldBack]), BacktestReport.Table)}{Zones(charts)}"),
            page.Stability(Stability()),
            page.Limits(_language.LimitsOfFit().Concat(_language.LimitsOfLabels())),
            ReportParts.Section(
                "model",
                _language.Say("The model's file", "Plik modelu"),
                null,
                $"<pre>{Markup.Each(text.Split('\n'), line => $"{line}\n")}</pre>"));
    }

    private Markup Tiles()
    {
        Markup Tile(string figure, string caption) => Markup.When(figure.Length > 0, ReportParts.Tile(Signal.None, figure, caption));
        var (ranking, calibration) = (_heldBack.Discrimination, _heldBack.Calibration);
        Markup[] tiles =
        [
            Tile(_language.Measure(ranking?.Auc), _language.Say("AUC, cross-validated", "AUC w walidacji krzyżowej")),
            Tile(_language.Measure(ranking?.Gini), "Gini"),
            Tile(_language.Rate(calibration?.MeanPd), _language.Say("mean pd, cross-validated", "średnie pd w walidacji")),
            Tile(_language.Rate(calibration?.Count.Rate), _language.Say("failed", "odsetek upadłości")),
            Tile(_language.Number(_study.Findings.Count(one => one.Weight is not null)), _language.Say("factors", "liczba czynników")),
        ];
        return $"<div class=\"tiles\">{Markup.Each(tiles, tile => tile)}</div>\n";
    }

    private Markup Factors()
    {
        var omissions = _study is RatingStudy rating ? _language.Omissions(rating) : [];
        var used = _study.Findings.Where(one => one.Weight is not null).OrderByDescending(one => one.Rule?.Points.Max());
        var mostPoints = used.First().Rule?.Points.Max() ?? 0;
        var figures = Markup.Each(used, one => new FactorFigures(_language).Of(one, mostPoints));
        return $"{HtmlTable.Of(_language.FactorTable(_study))}{FiledPage.Paragraphs(omissions)}{figures}";
    }

    private string CalibrationKey() => _heldBack.Calibration is null ? _language.NoProbability()
        : _study is not RatingStudy { Options.Rate: not null } ? _language.CalibrationKey()
        : _language.CalibrationKey() + _language.Say(
            " Only the table of grades has pd at the long-run rate. The rest is at the sample's own, as only that can be tested.",
            " Tylko tabela klas podaje pd dla odsetka długookresowego. Reszta dotyczy odsetka z próby, bo tylko ten da się zbadać.");

    private Markup Zones(ResultCharts charts)
    {
        var grades = _study is RatingStudy rating ? HtmlTable.Titled(_language.GradeTable(rating)) : Markup.None;
        var zones = _language.ZoneTable(_language.Say("Zones in cross-validation", "Strefy w walidacji krzyżowej"), _heldBack.Zones);
        return $"{grades}{HtmlTable.Titled(zones)}{charts.OfCalibration(_heldBack)}";
    }

    private Markup Stability()
    {
        Performance Of(Cohort cohort) => _assessor.Measure(cohort, higherIsBetter: true, keepsCurves: false);
        var cohorts = new CohortTables(_language);
        var folds = _folds.Index().Where(row => row.Item >= 0).GroupBy(row => row.Item, row => row.Index).OrderBy(fold => fold.Key)
            .Select(fold => Of(new(Split.None, $"{fold.Key + 1}", [.. fold])));
        var periods = Population.By(Split.Period);
        var overTime = periods.Count < 2
            ? ReportParts.Remark(_language.NoPeriods())
            : HtmlTable.Titled(cohorts.ByPeriod(_language.Say("By period", "Według okresów"), [.. periods.Select(Of)]));
        return $"{HtmlTable.Titled(cohorts.ByFold(folds))}{HtmlTable.Titled(WeightsByFold())}{overTime}";
    }

    private TextTable WeightsByFold()
    {
        static IEnumerable<double?> InFolds(FactorFinding one) => one.FoldWeights.Cast<double?>();
        return TextTable.Of(
            _language.Say("Weights from fold to fold", "Wagi w częściach walidacji"),
            _study.Findings.Where(one => one.Weight is not null || one.FoldWeights.Count > 0),
            new(_language.Say("Factor", "Czynnik"), one => one.Binning.Factor.Name),
            new(_language.Say("Weight", "Waga"), one => _language.Weight(one.Weight)),
            new(_language.Say("Folds that use it", "Użyty w częściach"), one => $"{one.FoldWeights.Count} / {CrossValidation.Folds}"),
            new(_language.Say("Lowest", "Najniższa"), one => _language.Weight(InFolds(one).Min())),
            new(_language.Say("Highest", "Najwyższa"), one => _language.Weight(InFolds(one).Max())));
    }
}
