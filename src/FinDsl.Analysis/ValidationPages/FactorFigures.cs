using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Html;
using FinDsl.Analysis.Ratings;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.ValidationPages;

/// <summary>Each factor's bins or curve as a picture, with the evidence beside it.</summary>
internal sealed class FactorFigures(Language language)
{
    public string Key => language.Say(
        $"A pale column rests on fewer than {Binning.FewestRows} rows.", $"Jasny słupek opiera się na mniej niż {Binning.FewestRows} wierszach.");

    private string Points => language.Say("Points", "Punkty");

    private string Failed => language.Say("Failed", "Upadłe");

    /// <summary>Of a fitted factor. One that gives no points, as a logit's does not, shows its rates of failure.</summary>
    /// <param name="finding">The factor.</param>
    /// <param name="mostPoints">Of any factor of the model. All are drawn to one scale, so that a slight one looks slight.</param>
    public Markup Of(FactorFinding finding, double mostPoints)
    {
        var (binning, factor) = (finding.Binning, finding.Binning.Factor);
        var points = (finding.Rule as BinRule)?.Points[..^(finding.IsRequired ? 1 : 0)];
        int[] bins = [.. Enumerable.Range(0, binning.Counts.Length).Where(bin => bin < points?.Length || binning.Counts[bin].Rows > 0)];
        var table = TextTable.Of(
            factor.Name,
            bins,
            [
                .. CountColumns(bin => language.NameOfBin(binning, bin), binning.Counts),
                new("WoE", bin => language.Number(binning.Evidence[bin], "0.00")),
                new(Points, bin => points is null ? "" : language.Points(points[bin])),
            ]);
        if (finding.Rule is CurveRule curve)
            return GroupChart.Beside(factor.Name, factor.Label.In(language), Curve(finding, curve, mostPoints), table);

        var picture = points is null
            ? Rates(factor.Name, bins.Select(bin => binning.Counts[bin]))
            : GroupChart.Columns($"{factor.Name}: {Points}", PointAxis(mostPoints), [.. points.Zip(binning.Counts, Column)]);
        return GroupChart.Beside(factor.Name, factor.Label.In(language), picture, GroupChart.Numbered(table));
    }

    /// <summary>Of a backtested model's factor.</summary>
    public Markup Of(FactorRates rates)
    {
        var (factor, groups, counts) = rates;
        int[] filled = [.. Enumerable.Range(0, counts.Length).Where(group => counts[group].Rows > 0)];
        var table = TextTable.Of(factor.Name, filled, CountColumns(group => language.NameOfGroup(factor, groups, group), counts));
        var picture = Rates(factor.Name, filled.Select(group => counts[group]));
        return GroupChart.Beside(factor.Name, factor.Declared.Label.In(language), picture, GroupChart.Numbered(table));
    }

    private static (double, bool IsPale) Column(double value, FailureCount count) => (value, count.Rows < Binning.FewestRows);

    private TextColumn<int>[] CountColumns(Func<int, string> name, FailureCount[] counts) =>
    [
        new(language.Say("Bin", "Przedział"), name),
        new(language.Say("Rows", "Wiersze"), bin => language.Number(counts[bin].Rows)),
        new(Failed, bin => language.Rate(counts[bin].Rate)),
    ];

    private Axis PointAxis(double most) => Axis.Round(0, 1.15 * most, 4, value => language.Points(value), Points);

    private Markup Rates(string name, IEnumerable<FailureCount> counts)
    {
        (double Rate, bool)[] rates = [.. counts.Select(count => Column(count.Rate ?? 0, count))];
        return GroupChart.Columns($"{name}: {Failed}", GroupChart.Shares(rates.Select(one => one.Rate), Failed, language), rates);
    }

    /// <summary>The points stand evenly, as a ratio's tails would leave no room for its middle.</summary>
    private Markup Curve(FactorFinding finding, CurveRule curve, double mostPoints)
    {
        var (last, points) = (curve.Values.Length - 1, curve.Points[..^1]);
        (double, string)[] ticks = [.. curve.Values.Select((value, point) => ((double)point, language.Bound(value)))];
        var across = new Axis(-0.6, last + 0.6, ticks) { IsStaggered = ticks.Length > 5 };
        var chart = new Chart(GroupChart.Width, GroupChart.Height, across, PointAxis(mostPoints));
        (double X, double Y)[] line = [.. points.Select((value, point) => ((double)point, value))];

        Markup Marked((double X, double Y) point) =>
            $"{chart.Point(point.X, point.Y, language.Points(point.Y))}{chart.Label(point.X, point.Y, language.Points(point.Y))}";
        var picture = chart.Draw(
            $"{finding.Binning.Factor.Name}: {Points}",
            chart.Grid(),
            Markup.When(!finding.IsRequired, chart.Line([(across.Low, curve.ForUnknown), (across.High, curve.ForUnknown)], "guide")),
            chart.Line([(across.Low, points[0]), .. line, (across.High, points[^1])]),
            Markup.Each(line, Marked));
        var blank = language.Points(curve.ForUnknown);
        var key = finding.IsRequired
            ? language.Say("A blank leaves no score.", "Brak wartości oznacza brak wyniku.")
            : language.Say($"Dashed: the {blank} points of a blank.", $"Linia przerywana: {blank} pkt za brak wartości.");
        return $"{picture}<small>{key}</small>";
    }
}
