using FinDsl.Compiler.Syntax;

namespace FinDsl.Analysis.Previews;

/// <summary>The line of a table or a curve. It goes on level beyond its first and last corner.</summary>
/// <param name="Corners">From the left. A step has two at one place.</param>
/// <param name="Marks">The points that are written, or on which side of a step its bound lies.</param>
/// <param name="Across">The places to name on the horizontal axis.</param>
/// <param name="Up">The results, as they are written.</param>
internal sealed record RuleShape(
    IReadOnlyList<(double X, double Y)> Corners,
    IReadOnlyList<(double X, double Y)> Marks,
    IReadOnlyList<(double Value, string Label)> Across,
    IReadOnlyList<(double Value, string Label)> Up)
{
    /// <summary>Null where a result is a formula, and so differs from company to company.</summary>
    public static RuleShape? Of(SyntaxNode rule) => rule switch
    {
        TableSyntax table => Of(table),
        CurveSyntax curve => Of(curve),
        AnswerTableSyntax table => Of(table),
        _ => null,
    };

    public static (double Value, string Label) Tick(Numeral number) => (number.ToDouble(), number.At.OneLine());

    /// <summary>Where a band begins and ends. Under <c>rounded to</c>, that is half a step from its bounds.</summary>
    public static (double From, double To) Reach(RangeSyntax range, Numeral? step)
    {
        var half = (step?.ToDouble() ?? 0) / 2;
        return (
            range.Low?.ToDouble() + (range.IncludesLow ? -half : half) ?? double.NegativeInfinity,
            range.High?.ToDouble() + (range.IncludesHigh ? half : -half) ?? double.PositiveInfinity);
    }

    private static List<Numeral>? Numerals(IEnumerable<Expression> formulas)
    {
        var numerals = formulas.Select(formula => formula.AsNumeral()).ToList();
        return numerals.Contains(null) ? null : [.. numerals.OfType<Numeral>()];
    }

    private static RuleShape? Of(TableSyntax table)
    {
        var rows = table.Bands.Rows.OrderBy(row => Reach(row.Range, table.Bands.Step)).ToList();
        if (Numerals(rows.Select(row => row.Result)) is not { } results)
            return null;

        List<(double X, double Y)> corners = [], marks = [];
        foreach (var ((range, _), result) in rows.Zip(results.Select(result => result.ToDouble())))
        {
            var (from, to) = Reach(range, table.Bands.Step);
            corners.AddRange((from, result), (to, result));
            if (range is { Low: { } low, IncludesLow: true })
                marks.Add((low.ToDouble(), result));
            if (range is { High: { } high, IncludesHigh: true })
                marks.Add((high.ToDouble(), result));
        }
        return new(corners, marks, [.. rows.SelectMany(row => row.Range.Bounds).Select(Tick)], results.ConvertAll(Tick));
    }

    private static RuleShape? Of(CurveSyntax curve)
    {
        if (Numerals(curve.Points.Select(point => point.X)) is not { } places
            || Numerals(curve.Points.Select(point => point.Y)) is not { } results)
        {
            return null;
        }
        List<(double X, double Y)> points = [.. places.Zip(results, (x, y) => (x.ToDouble(), y.ToDouble())).Order()];
        return new(
            [(double.NegativeInfinity, points[0].Y), .. points, (double.PositiveInfinity, points[^1].Y)],
            points,
            places.ConvertAll(Tick),
            results.ConvertAll(Tick));
    }

    /// <summary>Its rows stand side by side, at 0, 1, 2 and so on, with no line between them.</summary>
    private static RuleShape? Of(AnswerTableSyntax table) => Numerals(table.Lines.Select(line => line.Result)) is { } results
        ? new(
            [],
            [.. results.Select((result, place) => ((double)place, result.ToDouble()))],
            [.. table.Lines.Select((line, place) => ((double)place, line.Key.OneLine()))],
            results.ConvertAll(Tick))
        : null;
}
