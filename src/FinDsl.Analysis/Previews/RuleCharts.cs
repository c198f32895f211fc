using FinDsl.Analysis.Html;
using FinDsl.Analysis.Reports;
using FinDsl.Analysis.Scoring;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Analysis.Previews;

/// <summary>A file's tables, curves and zones, each drawn over its earlier version and over where the portfolio lies.</summary>
/// <param name="results">The portfolio under each of the file's models.</param>
/// <param name="rows">How many of its rows count.</param>
/// <param name="language">That of the words.</param>
internal sealed class RuleCharts(IReadOnlyList<ScoreTable> results, int rows, Language language)
{
    private const double Width = 280, Height = 150;
    private const int Bins = 36, MostDrawn = 48, LongestLabel = 12;

    public Markup Draw(SyntaxTree file, SyntaxTree? earlier)
    {
        var before = (earlier is null ? [] : DrawnRule.In(earlier)).ToLookup(rule => rule.Key, rule => rule.Syntax);
        var rules = DrawnRule.In(file).Select(rule => (Rule: rule, Old: before[rule.Key].FirstOrDefault())).ToList();
        var hasSeveralModels = file.Declarations.OfType<ModelSyntax>().Count() > 1;
        var drawable = rules.FindAll(one => one.Rule.Syntax is ZonesSyntax || RuleShape.Of(one.Rule.Syntax) is not null);

        // What is being edited comes first, where it is seen.
        var shown = drawable.OrderBy(one => !Differs(one.Old, one.Rule.Syntax)).Take(MostDrawn).ToList();
        var figures = Markup.Each(shown, one => Figure(one.Rule, Differs(one.Old, one.Rule.Syntax) ? one.Old : null, hasSeveralModels));
        var others = string.Join(", ", rules.Except(shown).Select(one => one.Rule.Member.Name.Text).Distinct());
        var remark = others.Length == 0 ? null : language.Say(
            $"Not drawn, since their results are formulas or there are over {MostDrawn}: {others}.",
            $"Bez wykresu, bo wynikami są wzory albo wykresów jest ponad {MostDrawn}: {others}.");
        return Markup.When(rules.Count > 0, $"<div class=\"rules\">{figures}</div>{ReportParts.Remark(remark)}");
    }

    private static bool Differs(SyntaxNode? old, SyntaxNode now) => old is not null && old.At.OneLine() != now.At.OneLine();

    private static IEnumerable<(double Value, string Label)> BoundsOf(ZonesSyntax? zones) =>
        zones?.Bands.Rows.SelectMany(row => row.Range.Bounds).Select(RuleShape.Tick) ?? [];

    /// <summary>An axis past the marks on each side. A mark too near the one before it gets no label.</summary>
    private static Axis Spanning(IEnumerable<(double Value, string Label)> ticks, IEnumerable<double> others, double margin, int mostLabels)
    {
        var values = ticks.Select(tick => tick.Value).Concat(others).DefaultIfEmpty().ToList();
        var (low, high) = (values.Min(), values.Max());
        var room = margin * (high > low ? high - low : Math.Max(1, Math.Abs(low)));
        var labelled = new List<(double Value, string Label)>();
        foreach (var (value, label) in ticks.OrderBy(tick => tick.Value))
        {
            if (labelled is [] || value - labelled[^1].Value >= (high - low + 2 * room) / mostLabels)
                labelled.Add((value, label.Length > LongestLabel ? label[..(LongestLabel - 1)] + "…" : label));
        }
        return new(low - room, high + room, labelled);
    }

    /// <summary>The first and last column also hold what lies beyond the chart.</summary>
    private static Markup Histogram(Chart chart, double[] values)
    {
        var counts = values.CountBy(value => Math.Min(Bins - 1, (int)(chart.Across.ShareOf(value) * Bins))).ToList();
        var (step, most) = ((chart.Across.High - chart.Across.Low) / Bins, counts.Select(bin => bin.Value).DefaultIfEmpty().Max());
        return Markup.Each(counts, bin =>
        {
            var (from, height) = (chart.Across.Low + bin.Key * step, 0.6 * (chart.Up.High - chart.Up.Low) * bin.Value / most);
            return chart.Column(from, from + 0.85 * step, chart.Up.Low + height, "pale");
        });
    }

    private Markup Figure(DrawnRule rule, SyntaxNode? old, bool namesModel)
    {
        var name =
            rule.Member.Label?.In(language) ?? (rule.Member is ZonesSyntax ? language.Say("Zones", "Strefy") : rule.Member.Name.Text);
        string?[] names = [namesModel ? rule.Model?.Name.Text : null, rule.VariantName, rule.Subject];
        var place = string.Join(" · ", names.OfType<string>());
        var picture = rule.Syntax is ZonesSyntax zones
            ? Zones(zones, old as ZonesSyntax, ValuesOf(rule))
            : Line(RuleShape.Of(rule.Syntax)!, old is null ? null : RuleShape.Of(old), rule);
        return $"<figure class=\"{(old is null ? "" : "edited")}\"><figcaption>{name}<small>{place}</small></figcaption>{picture}</figure>";
    }

    private Markup Line(RuleShape shape, RuleShape? old, DrawnRule rule)
    {
        var isOverAnswers = rule.Syntax is AnswerTableSyntax;
        var across = Spanning(shape.Across, old?.Across.Select(tick => tick.Value) ?? [], 0.3, mostLabels: 14) with { IsStaggered = true };
        var chart = new Chart(Width, Height, across, Spanning(shape.Up, old?.Up.Select(tick => tick.Value) ?? [], 0.12, mostLabels: 8));
        var earlierMarks = isOverAnswers ? old?.Marks ?? [] : [];
        return chart.Draw(
            rule.Syntax.At.OneLine(),
            isOverAnswers ? Markup.None : Histogram(chart, ValuesOf(rule)),
            chart.Grid(),
            chart.Line(old?.Corners ?? [], "line series-2"),
            chart.Line(shape.Corners),
            Markup.Each(earlierMarks, mark => chart.Point(mark.X, mark.Y, language.Say("before", "przed zmianą"), "point earlier")),
            Markup.Each(shape.Marks, mark => chart.Point(mark.X, mark.Y, language.Number(mark.Y, "#,0.######"))));
    }

    private static Markup Zones(ZonesSyntax zones, ZonesSyntax? old, double[] scores)
    {
        var earlier = BoundsOf(old).Select(tick => tick.Value).Except(BoundsOf(zones).Select(tick => tick.Value)).ToList();
        var across = Spanning(BoundsOf(zones), earlier, 0.6, mostLabels: 14) with { IsStaggered = true };
        var chart = new Chart(Width, Height, across, new(0, 1, []));
        var stripes =
            from row in zones.Bands.Rows
            let reach = RuleShape.Reach(row.Range, zones.Bands.Step)
            select (From: Math.Max(across.Low, reach.From), To: Math.Min(across.High, reach.To), row.Result);
        return chart.Draw(
            zones.At.OneLine(),
            Markup.Each(stripes, stripe => chart.Column(stripe.From, stripe.To, 1, "stripe " + stripe.Result.Signal.Style())),
            Histogram(chart, scores),
            Markup.Each(earlier, bound => chart.Line([(bound, 0), (bound, 1)], "line series-2")),
            Markup.Each(stripes.Index(), one =>
                chart.Label((one.Item.From + one.Item.To) / 2, 0.8 - 0.14 * (one.Index % 2), one.Item.Result.Name.Text)));
    }

    /// <summary>The known values of a rule's subject, where that is a named figure, in the rows that the rule decides.</summary>
    private double[] ValuesOf(DrawnRule rule)
    {
        if (results.FirstOrDefault(scores => scores.Model.Id == rule.Model?.Name.Text) is not { } scores
            || NamedValue.In(scores.Model).FirstOrDefault(value => value.Name == rule.Subject) is not { } subject)
        {
            return [];
        }
        var variants = Enumerable.Range(0, rows).ToLookup(scores.VariantAt);
        var column = subject.ColumnOf(scores);
        var decided = variants.Where(same => rule.Governs(same.Key)).SelectMany(same => same);
        return [.. decided.Select(row => column[row]).Where(double.IsFinite)];
    }
}
