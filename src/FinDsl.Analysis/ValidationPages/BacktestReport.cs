using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Html;
using FinDsl.Analysis.Reports;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.ValidationPages;

/// <summary>A backtest as a report to file.</summary>
/// <param name="backtest">What was gathered.</param>
/// <param name="league">The contenders on all rows, and on each sector or period where that was asked for.</param>
/// <param name="run">What the run itself had to say.</param>
internal sealed class BacktestReport(Backtest backtest, League league, RunRecord run)
{
    /// <summary>With more models than this, none has its factors drawn.</summary>
    public const int MostInDetail = 5;

    private readonly Language _language = league.Language;
    private readonly FiledPage _page = new(run, league.Language);
    private readonly ResultCharts _charts = new(league.Language);
    private readonly CohortTables _cohorts = new(league.Language);
    private readonly Performance[] _whole = league.Groups.First();

    private IEnumerable<Performance> Models => _whole.Where(one => !one.Contender.IsRatio && one.All.Scored > 0);

    public HtmlPage Page()
    {
        var population = backtest.Population;
        var size = _language.SampleSize(population.CountOf(population.Whole().Rows), estimated: 0, population.Labels);
        return _page.Around(
            _language.Say("Backtest", "Test historyczny"),
            $"{run.Inputs} · {_language.Say("label", "etykieta")}: {population.Labels.Column}",
            _page.Findings(Markup.None),
            _page.Sample($"<p>{size}</p>\n{_cohorts.MakeUp(population)}"),
            _page.Method(league.Key.Concat(league.Directions().Select(line => line.In(_language)))),
            _page.Discrimination(null, Group(_whole, league.Tables.OfDiscrimination(_whole))),
            _page.Calibration(_whole.Any(one => one.Calibration is not null) ? null : _language.NoProbability(), Calibration()),
            _page.Factors(
                _language.Say("Failures by each factor's value. ", "Upadłości według wartości każdego czynnika. ")
                    + new FactorFigures(_language).Key,
                Markup.Each(backtest.Factors.Values, Factors)),
            _page.Stability(Stability()),
            Markup.Each(league.Groups.Skip(1), Part),
            _page.Limits(_language.LimitsOfLabels().Append(_language.Say(
                "A model that was fitted on these same companies looks better here than it is.",
                "Model oszacowany na tych samych firmach wypada tu lepiej, niż na to zasługuje."))));
    }

    public static Markup Table(LeagueTable table)
    {
        var columns = table.Columns.Select((column, index) =>
            new HtmlColumn<Performance>(column.Heading, one => $"{column.Cell(one)}", index == 0 ? null : "number"));
        return $"<h3>{table.Title}</h3>{HtmlTable.Of(table.Rows, [.. columns])}";
    }

    private Markup Heading(Performance one) =>
        $"<h3>{league.Tables.Name(one)} <span class=\"faint\">{one.Contender.Info.Title.In(_language)}</span></h3>\n";

    /// <summary>A sector or a period.</summary>
    private Markup Part(Performance[] group) =>
        $"<section><h2>{league.Heading(group)}</h2>\n{Group(group, league.Tables.All(group))}</section>\n";

    private Markup Group(Performance[] group, IEnumerable<LeagueTable> tables)
    {
        var baseline = Array.Find(group, one => one.Contender.IsBaseline)?.Curves;
        Markup Figures(Performance one) => $"{Heading(one)}{_charts.OfDiscrimination(one, one.Contender.IsBaseline ? null : baseline)}";
        return $"""
            {Markup.Each(tables, Table)}
            {Markup.Each(League.Remarks(group), remark => ReportParts.Remark(remark.In(_language)))}
            {Markup.Each(group.Where(one => one.Curves is not null), Figures)}
            """;
    }

    private Markup Calibration()
    {
        Markup Of(Performance one) => $"{Heading(one)}{HtmlTable.Of(_language.ZoneTable("", one.Zones))}{_charts.OfCalibration(one)}";
        var models = Markup.Each(Models.Where(one => one.Zones.Count > 0 || one.Calibration is not null), Of);
        return $"{Markup.Each(league.Tables.OfCalibration(_whole), Table)}{models}\n";
    }

    private Markup Factors(FactorColumns columns)
    {
        var figures = Markup.Each(columns.Rates(backtest.Population), new FactorFigures(_language).Of);
        return Markup.When(!figures.IsEmpty, $"{Markup.When(backtest.Factors.Count > 1, $"<h3>{columns.Model.Id}</h3>")}{figures}");
    }

    private Markup Stability()
    {
        if (backtest.Population.By(Split.Period).Count < 2)
            return ReportParts.Remark(_language.NoPeriods());
        var byContender = backtest.Measure(Split.Period, keepsCurves: false)
            .Where(one => one.Cohort.Split == Split.Period).ToLookup(one => one.Contender);
        Markup Of(Performance one) => HtmlTable.Titled(_cohorts.ByPeriod(league.Tables.Name(one), [.. byContender[one.Contender]]));
        return Markup.Each(_whole.Where(one => one.All.Scored > 0), Of);
    }
}
