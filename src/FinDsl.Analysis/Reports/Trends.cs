using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;
using FinDsl.Plans;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Analysis.Reports;

/// <summary>Draws scores over time, where there is more than one period.</summary>
internal sealed class Trends(Years years, Language language)
{
    private const int RoomForNames = 60;

    private readonly int[] _calendar = [.. years.Rows.Select(row => years.Dossier.PeriodAt(row).Year).OfType<int>().Distinct()];

    public Markup OverZones(IEnumerable<ScoreTable> scored, Purpose purpose)
    {
        var drawn = scored.Where(results => results.Model.Purpose == purpose)
            .Where(results => !ComparesOwnPeriods(results) && years.Rows.Count > 1);
        var charts = Markup.Each(drawn.OrderBy(results => results.Model.Zones.Count == 0), results => Figure(results, 340, 175));
        var key = language.Say("A hollow point rests on an estimate.", "Pusty punkt oznacza wynik szacunkowy.");
        var body = Markup.When(!charts.IsEmpty, $"<div class=\"charts\">{charts}</div>");
        var checks = language.Say("Each check over its zones", "Testy na tle stref");
        return purpose == Purpose.Check
            ? Folded("check-trends", checks, language.ChecksRule() + " " + key, body)
            : Folded("trends", language.Say("Each score over its zones", "Wyniki na tle stref"), key, body);
    }

    public Markup AgainstItself(IEnumerable<ScoreTable> scored) => Folded(
        "own-periods",
        language.Say("The company against its own years", "Firma na tle własnych lat"),
        language.Say(
            "The periods are compared with one another, so this shows which were better and worse, not whether any was sound.",
            "Okresy porównano ze sobą, więc widać, które były lepsze, a które gorsze, lecz nie to, czy którykolwiek był dobry."),
        Markup.Each(scored.Where(results => ComparesOwnPeriods(results) && years.Rows.Count > 1), results => Figure(results, 900, 230)));

    private static bool ComparesOwnPeriods(ScoreTable results) => results.Model.Plan.UsesSeries;

    /// <summary>The zones, unless the company moved between variants that have different ones.</summary>
    private static IReadOnlyList<Band> ZonesOf(ScoreTable results, IEnumerable<int> rows)
    {
        var plan = results.Model.Plan;
        var tables = rows.Select(row => results.Evaluation.CaseAt(row).Zone).Select(zone => zone < 0 ? -1 : plan.Nodes[zone].Ref);
        return tables.Distinct().ToList() is [>= 0 and var table] ? plan.Tables[table] : [];
    }

    private Markup Figure(ScoreTable results, int width, int height)
    {
        var points = years.Rows.Select((row, index) => (Row: row, X: PlaceOf(index), Score: results.ScoreAt(row))).ToList();
        var known = points.Where(point => point.Score is not null).Select(point => (point.Row, point.X, Y: point.Score!.Value)).ToList();
        var zones = ZonesOf(results, known.Select(point => point.Row));
        var up = Up([.. known.Select(point => point.Y), .. zones.SkipLast(1).Select(zone => zone.Upper)]);
        var room = width - (zones.Count > 0 ? RoomForNames : 0);
        var chart = new Chart(width, height, Across(room), up) { Margin = 14 + width - room };

        var bands = zones.Select((band, index) =>
        {
            var zone = results.Model.Zones[(int)band.Value - 1];
            var name = zone.Signal == Signal.None ? zone.Label.In(language) : language.Marked(zone.Signal);
            return chart.Band(index == 0 ? chart.Up.Low : zones[index - 1].Upper, band.Upper, zone.Signal.Style(), name);
        });
        // A period with no score breaks the line.
        var lines = points.Zip(points.Skip(1))
            .Where(pair => pair is ({ Score: not null }, { Score: not null }))
            .Select(pair => chart.Line([(pair.First.X, pair.First.Score!.Value), (pair.Second.X, pair.Second.Score!.Value)]));
        string Tip(int row) => $"{years.Label(row)}: {language.Result(results[row])}";
        var dots = known.Select(point =>
            chart.Point(point.X, point.Y, Tip(point.Row), results.StatusAt(point.Row) == Status.Estimated ? "point estimated" : "point"));
        var labelled = points.Count * 55 <= room ? known : known.TakeLast(1);
        // A hyphen would be lost in the line that runs through the label.
        var labels = labelled.Select(point => chart.Label(point.X, point.Y, language.Score(point.Y).Replace('-', '−')));

        var title = results.Model.Title.In(language);
        var description = $"{title}. {string.Join("; ", known.Select(point => Tip(point.Row)))}";
        // A point stands in its score's own zone, which under a cap is not the company's.
        var capped = known.Select(point => point.Row).Where(row => IsCapped(results[row]));
        string?[] remarks =
        [
            .. capped.GroupBy(row => results.ZoneAt(row)!.Label, (zone, rows) =>
                language.Say($"! Capped at {zone}", $"! Ocena obniżona do: {zone}") + years.Within(rows)),
            .. results.NotesAt(known[^1].Row).Where(note => note.Kind == NoteKind.Caution).Select(note => "! " + language.Caution(note)),
            results.Model.HigherIsBetter ? null : language.Say("lower is better", "im mniej, tym lepiej"),
        ];
        var picture = chart.Draw(description, [.. zones.Count > 0 ? bands : [chart.Grid()], .. lines, .. dots, .. labels]);
        return $"<figure><figcaption>{title}<small>{string.Join("; ", remarks.OfType<string>())}</small></figcaption>{picture}</figure>\n";
    }

    /// <summary>Years stand at their distance in time, so a missing one shows as a gap. Other periods are evenly spaced.</summary>
    private double PlaceOf(int index) => _calendar.Length == years.Rows.Count ? _calendar[index] : index;

    private Axis Across(int width)
    {
        var (first, last) = (PlaceOf(0), PlaceOf(years.Rows.Count - 1));
        var margin = Math.Max(0.4, (last - first) * 14 / width);
        var ticks = new List<(double Value, string Label)>();
        for (var index = years.Rows.Count - 1; index >= 0; index--)
        {
            var label = years.Label(years.Rows[index]);
            var room = ticks.Count == 0 ? width : (ticks[^1].Value - PlaceOf(index)) / (last - first + 2 * margin) * (width - 56);
            if (room >= 7 * label.Length + 8)
                ticks.Add((PlaceOf(index), label));
        }
        return new(first - margin, last + margin, ticks);
    }

    private Axis Up(double[] values)
    {
        // Far beyond any real score, and near enough that the span is still a number.
        const double Farthest = 1e100;
        var (low, high) = (Math.Clamp(values.Min(), -Farthest, Farthest), Math.Clamp(values.Max(), -Farthest, Farthest));
        var margin = 0.22 * (high - low > 1e-3 * Math.Max(1, Math.Abs(high)) ? high - low : Math.Max(1, Math.Abs(high)));
        return Axis.Round(low - margin, high + margin, 6, value => language.Number(value, Math.Abs(value) < 1e5 ? "0.####" : "0.#E+0"));
    }
}
