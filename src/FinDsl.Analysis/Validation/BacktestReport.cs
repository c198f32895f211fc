using FinDsl.Analysis.Html;

namespace FinDsl.Analysis.Validation;

/// <summary>A backtest as a page: its tables, and each contender's ROC curve and score distribution.</summary>
internal sealed class BacktestReport(League league, string subject, IEnumerable<LocalText> warnings)
{
    private const double Width = 330, Height = 220;

    private readonly Language _language = league.Language;

    public HtmlPage Page()
    {
        var title = _language.Say("Backtest", "Test historyczny");
        var directions = league.Directions().Select(line => line.In(_language));
        return new(title, _language, $"""
            <header><h1>{title}</h1><p>{subject}</p></header>
            {Markup.Each(warnings, warning => $"<p class=\"caution\">{warning.In(_language)}</p>\n")}
            {Markup.Each(league.Key.Concat(directions), line => $"<p class=\"faint\">{line}</p>\n")}
            {Markup.Each(league.Groups, Section)}
            """);
    }

    private static Markup Table(LeagueTable table)
    {
        var columns = table.Columns.Select((column, index) =>
            new HtmlColumn<Performance>(column.Heading, one => $"{column.Cell(one)}", index == 0 ? null : "number"));
        return $"<h3>{table.Title}</h3>{HtmlTable.Of(table.Rows, [.. columns])}";
    }

    private static Markup Key(string style, string name) => $"""
        <svg class="chart" style="display:inline;width:2em" viewBox="0 0 24 8"><polyline class="line {style}" points="0,4 24,4"/></svg>
        {name}&emsp;
        """;

    private Markup Section(Performance[] group)
    {
        var baseline = Array.Find(group, one => one.Contender.IsBaseline)?.Curves;
        return $"""
            <section><h2>{league.Heading(group)}</h2>
            {Markup.Each(league.Tables(group), Table)}
            {Markup.Each(League.Remarks(group), remark => $"<p class=\"faint\">{remark.In(_language)}</p>\n")}
            {Markup.Each(group.Where(one => one.Curves is not null), one => Figures(one, one.Contender.IsBaseline ? null : baseline))}
            </section>
            """;
    }

    private Markup Figures(Performance one, Curves? baseline) => $"""
        <h3>{league.Name(one)} <span class="faint">{one.Contender.Info.Title.In(_language)}</span></h3>
        <div class="charts" style="grid-template-columns:repeat(auto-fit,minmax(260px,1fr));max-width:860px">
        {Roc(one, baseline)}{Distribution(one, one.Curves!)}</div>
        """;

    private Markup Roc(Performance one, Curves? baseline)
    {
        Axis Shares(string title) => Axis.Round(0, 1, 5, share => _language.Percent(share), title);
        var chart = new Chart(
            Width,
            Height,
            Shares(_language.Say("Survivors flagged", "Wskazane pozostałe")),
            Shares(_language.Say("Failed flagged", "Wskazane upadłe")));
        var (caption, zones) = ($"ROC, AUC {_language.Measure(one.Discrimination!.Auc)}", _language.Say("own zones", "własne strefy"));
        var point = one.Hits is ({ } caught, { } cleared) ? chart.Point(1 - cleared, caught, zones) : Markup.None;
        var picture = chart.Draw(
            $"{one.Contender.Id}: {caption}",
            chart.Grid(),
            chart.Line([(0, 0), (1, 1)], "guide"),
            baseline is null ? Markup.None : chart.Line(baseline.Roc, "line series-3"),
            chart.Line(one.Curves!.Roc),
            point);
        Markup key = $"{Markup.When(baseline is not null, Key("series-3", Contender.Baseline))} {(point.IsEmpty ? "" : "● " + zones)}";
        return $"<figure><figcaption>{caption}<small>{Key("series-1", one.Contender.Id)} {key}</small></figcaption>{picture}</figure>";
    }

    private Markup Distribution(Performance one, Curves curves)
    {
        var (caption, cutoff) = (_language.Say("Score distribution", "Rozkład wyników"), _language.Say("best cut-off", "najlepszy próg"));
        var top = Math.Min(1, Math.Max(curves.Failed.Max(), curves.Survived.Max()) * 1.1);
        var across = _language.Say("Score (the end bins hold the tails)", "Wynik (skrajne przedziały z ogonami)");
        var chart = new Chart(
            Width,
            Height,
            Axis.Round(curves.Low, curves.High, 6, score => _language.Number(score, "G4"), across),
            Axis.Round(0, top, 5, share => _language.Percent(share), _language.Say("Share of the group", "Udział w grupie")));

        Markup Steps(double[] shares, string style)
        {
            double Edge(int bin) => double.Lerp(curves.Low, curves.High, (double)bin / shares.Length);
            return chart.Line(shares.SelectMany((share, bin) => new[] { (Edge(bin), share), (Edge(bin + 1), share) }), style);
        }
        var guide = one.BestCutoff is { } at && at > curves.Low && at < curves.High
            ? chart.Line([(at, 0), (at, top)], "guide")
            : Markup.None;
        var picture = chart.Draw(
            $"{one.Contender.Id}: {caption}", chart.Grid(), guide, Steps(curves.Survived, "line"), Steps(curves.Failed, "line series-2"));
        Markup key = $"{Key("series-1", _language.Say("survived", "pozostałe"))} {Key("series-2", _language.Say("failed", "upadłe"))}";
        return $"<figure><figcaption>{caption}<small>{key} {(guide.IsEmpty ? "" : "┊ " + cutoff)}</small></figcaption>{picture}</figure>";
    }
}
