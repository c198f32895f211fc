using FinDsl.Analysis.Html;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.ValidationPages;

/// <summary>Pictures of how one contender's results match the outcomes.</summary>
internal sealed class ResultCharts(Language language)
{
    private const double Width = 330, Height = 220;

    /// <summary>The ROC curve and the scores of each kind. Nothing where there is no ranking.</summary>
    public Markup OfDiscrimination(Performance one, Curves? baseline) =>
        one.Curves is { } curves ? $"<div class=\"charts few\">{Roc(one, baseline)}{Distribution(one, curves)}</div>\n" : Markup.None;

    /// <summary>The calibration plot and each zone's rate of failure, as far as the model has them.</summary>
    public Markup OfCalibration(Performance one)
    {
        var plot = one.CalibrationGroups.Count > 0 ? CalibrationPlot(one) : Markup.None;
        var zones = one.Zones.Any(zone => zone.Count.Rows > 0) ? ZoneRates(one) : Markup.None;
        return Markup.When(!plot.IsEmpty || !zones.IsEmpty, $"<div class=\"charts few\">{plot}{zones}</div>\n");
    }

    private static Markup Key(string style, string name) => $"""
        <svg class="chart swatch" viewBox="0 0 24 8"><polyline class="line {style}" points="0,4 24,4"/></svg>
        {name}&emsp;
        """;

    private static Markup Figure(string caption, Markup key, Markup picture) =>
        $"<figure><figcaption>{caption}<small>{key}</small></figcaption>{picture}</figure>";

    private static Markup Whisker(Chart chart, double x, FailureCount count) =>
        count.Rows > 0 && count.Interval is var (low, high) ? chart.Line([(x, low), (x, high)], "whisker") : Markup.None;

    private Axis Rates(double top, string title) => Axis.Round(0, top, 5, rate => language.Number(rate, "0.###%"), title);

    private Markup Roc(Performance one, Curves? baseline)
    {
        var chart = new Chart(
            Width,
            Height,
            Rates(1, language.Say("Survivors flagged", "Wskazane pozostałe")),
            Rates(1, language.Say("Failed flagged", "Wskazane upadłe")));
        var (caption, zones) = ($"ROC, AUC {language.Measure(one.Discrimination!.Auc)}", language.Say("own zones", "własne strefy"));
        var point = one.Hits is ({ } caught, { } cleared) ? chart.Point(1 - cleared, caught, zones) : Markup.None;
        var picture = chart.Draw(
            $"{one.Contender.Id}: {caption}",
            chart.Grid(),
            chart.Line([(0, 0), (1, 1)], "guide"),
            baseline is null ? Markup.None : chart.Line(baseline.Roc, "line series-3"),
            chart.Line(one.Curves!.Roc),
            point);
        Markup others = $"{Markup.When(baseline is not null, Key("series-3", Contender.Baseline))} {(point.IsEmpty ? "" : "● " + zones)}";
        return Figure(caption, $"{Key("series-1", one.Contender.Id)} {others}", picture);
    }

    private Markup Distribution(Performance one, Curves curves)
    {
        var (caption, cutoff) = (language.Say("Score distribution", "Rozkład wyników"), language.Say("best cut-off", "najlepszy próg"));
        var top = Math.Min(1, Math.Max(curves.Failed.Max(), curves.Survived.Max()) * 1.1);
        var across = language.Say("Score (the end bins hold the tails)", "Wynik (skrajne przedziały z ogonami)");
        var chart = new Chart(
            Width,
            Height,
            Axis.Round(curves.Low, curves.High, 6, score => language.Number(score, "G4"), across),
            Rates(top, language.Say("Share of the group", "Udział w grupie")));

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
        Markup key = $"{Key("series-1", language.Say("survived", "pozostałe"))} {Key("series-2", language.Say("failed", "upadłe"))}";
        return Figure(caption, $"{key} {(guide.IsEmpty ? "" : "┊ " + cutoff)}", picture);
    }

    /// <summary>Both axes go by the square root, which spreads the small rates and makes the intervals of equal groups alike.</summary>
    private Markup CalibrationPlot(Performance one)
    {
        var groups = one.CalibrationGroups;
        var top = Math.Min(1, 1.05 * groups.Max(group => Math.Max(group.MeanPd, group.Count.Interval.High)));
        double[] marks = top > 0.3 ? [0, 0.01, 0.05, 0.1, 0.25, 0.5, 1] : [0, 0.001, 0.005, 0.02, 0.05, 0.1, 0.2];
        (double, string)[] ticks = [.. marks.Where(mark => mark <= top).Select(mark => (Math.Sqrt(mark), language.Number(mark, "0.#%")))];
        Axis Roots(string title) => new(0, Math.Sqrt(top), ticks, title);
        var chart = new Chart(Width, Height, Roots(language.Say("Mean pd", "Średnie pd")), Roots(language.Say("Failed", "Upadłe")));

        Markup Group(Calibration group)
        {
            var (x, (low, high)) = (Math.Sqrt(group.MeanPd), group.Count.Interval);
            var tip = $"pd {language.Rate(group.MeanPd)}: {language.Rate(group.Count.Rate)}";
            var whisker = chart.Line([(x, Math.Sqrt(low)), (x, Math.Sqrt(high))], "whisker");
            return $"{whisker}{chart.Point(x, Math.Sqrt(group.Count.Rate!.Value), tip)}";
        }
        var caption = language.Say("Calibration plot", "Wykres kalibracji");
        var key = language.Say(
            "Rows in groups by pd, with 95% intervals. Above the diagonal, pd is too low.",
            "Wiersze w grupach według pd, z przedziałami 95%. Nad przekątną pd jest zaniżone.");
        var diagonal = chart.Line([(0, 0), (Math.Sqrt(top), Math.Sqrt(top))], "guide");
        return Figure(caption, $"{key}", chart.Draw($"{one.Contender.Id}: {caption}", chart.Grid(), diagonal, Markup.Each(groups, Group)));
    }

    private Markup ZoneRates(Performance one)
    {
        const int RoomForNames = 48;
        var zones = one.Zones;
        var top = zones.Where(zone => zone.Count.Rows > 0).Max(zone => Math.Max(zone.Count.Interval.High, zone.Calibration?.MeanPd ?? 0));
        var longest = Math.Max(1, RoomForNames / zones.Count);
        string Short(ZoneInfo zone) => language.ShortName(zone) is var name && name.Length <= longest ? name : name[..longest] + "…";
        var across = new Axis(0, zones.Count, [.. zones.Select((zone, place) => (place + 0.5, Short(zone.Zone)))]);
        var chart = new Chart(Width, Height, across, Rates(Math.Min(1, 1.05 * top), language.Say("Failed", "Upadłe")));

        Markup Zone((int Place, ZoneRate Rate) zone)
        {
            var (middle, count) = (zone.Place + 0.5, zone.Rate.Count);
            var column = chart.Column(middle - 0.35, middle + 0.35, count.Rate ?? 0, "pale");
            var pd = zone.Rate.Calibration is { MeanPd: var mean } ? chart.Point(middle, mean, $"pd {language.Rate(mean)}") : Markup.None;
            return $"{column}{Whisker(chart, middle, count)}{pd}";
        }
        var caption = language.Say("Failures by zone", "Upadłości według stref");
        var key = language.Say("From the best zone, with 95% intervals.", "Od najlepszej strefy, z przedziałami 95%.")
            + (one.Calibration is null ? "" : language.Say(" ● mean pd", " ● średnie pd"));
        return Figure(caption, $"{key}", chart.Draw($"{one.Contender.Id}: {caption}", chart.Grid(), Markup.Each(zones.Index(), Zone)));
    }
}
