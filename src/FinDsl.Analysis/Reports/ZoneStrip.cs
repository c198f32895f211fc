using FinDsl.Analysis.Html;
using FinDsl.Plans;

namespace FinDsl.Analysis.Reports;

/// <summary>One score over its model's zones, the worst on the left. The zones are drawn equally wide, whatever their ranges.</summary>
internal static class ZoneStrip
{
    private const double Width = 280, Top = 9, Height = 15;

    /// <summary>Nothing where there is no zone. The mark is in the score's own zone, which under a cap is not the company's.</summary>
    public static Markup Of(ScoreTable results, int row, Language language)
    {
        if (results.ScoreAt(row) is not { } score || results.Evaluation.CaseAt(row).Zone is not (>= 0 and var node))
            return Markup.None;
        var (model, bands) = (results.Model, results.Model.Plan.Tables[results.Model.Plan.Nodes[node].Ref]);
        var breadth = Width / bands.Count;
        double X(double place) => breadth * (model.HigherIsBetter ? place : bands.Count - place);

        Markup Cell((int Place, Band Band) one)
        {
            var (zone, middle) = (model.Zones[(int)one.Band.Value - 1], X(one.Place + 0.5));
            var (style, name) = (zone.Signal.Style(), zone.Name.Length <= 3 ? zone.Name : zone.Signal.Shape());
            var isBoundShown = one.Place < bands.Count - 1 && bands.Count <= 9;
            var bound = isBoundShown ? language.Number(one.Band.Upper, "0.###") : "";
            return $"""
                <rect class="band {style}" x="{middle - breadth / 2}" y="{Top}" width="{breadth}" height="{Height}"/>
                <text class="band-name across {style}" x="{middle}" y="{Top + 11}">{name}</text>
                <text class="across" x="{X(one.Place + 1)}" y="{Top + Height + 10}">{bound}</text>
                """;
        }
        var description = $"{model.Title.In(language)}: {language.Score(score)}, {results.ZoneAt(row)?.Label.In(language)}";
        return $"""
            <svg class="chart strip" viewBox="0 0 {Width} 36" role="img" aria-label="{description}">
            {Markup.Each(bands.Index(), Cell)}<path class="marker" d="M{X(PlaceOf(score, bands))} {Top + 3}l-5 -11h10z"/></svg>
            """;
    }

    /// <summary>From 0 to the number of zones. An open zone has no end, so a score only comes ever nearer to that of the strip.</summary>
    private static double PlaceOf(double score, IReadOnlyList<Band> bands)
    {
        var place = bands.ToList().IndexOf(Band.Of(bands, score));
        if (bands.Count == 1)
            return 0.5;
        if (place > 0 && place < bands.Count - 1)
        {
            var (low, high) = (bands[place - 1].Upper, bands[place].Upper);
            return place + (high > low ? Math.Clamp((score - low) / (high - low), 0.04, 0.96) : 0.5);
        }

        var inner = bands.Count > 2 ? (bands[^2].Upper - bands[0].Upper) / (bands.Count - 2) : 0;
        var scale = inner > 0 ? inner : Math.Max(Math.Abs(bands[0].Upper), 0.5);
        var distance = Math.Abs(score - (place == 0 ? bands[0].Upper : bands[^2].Upper)) / scale;
        var share = Math.Clamp(1 - 1 / (1 + distance), 0.04, 0.94);
        return place == 0 ? 1 - share : place + share;
    }
}
