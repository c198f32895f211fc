using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Analysis.Sheets;

/// <summary>A definition as a reader wants it: on one line, but for a line for each row of a table or a curve.</summary>
internal static class FormulaLines
{
    public static IReadOnlyList<string> Of(string head, Expression formula)
    {
        var lines = Lines(formula).ToList();
        return [$"{head} = {lines[0]}", .. lines.Skip(1)];
    }

    private static IEnumerable<string> Lines(Expression formula)
    {
        var (line, done) = ("", formula.At.Start);

        // Arguments that stood on lines of their own would leave a space inside each bracket.
        string Until(int end) => (formula.At with { Start = done, End = end }).OneLine().Trim()
            .Replace("( ", "(", StringComparison.Ordinal).Replace(" )", ")", StringComparison.Ordinal);
        foreach (var (at, brace, rows) in BlocksIn(formula))
        {
            yield return After(line, Until(brace.End));
            var width = rows.Max(row => row.Key.OneLine().Length);
            foreach (var (key, result) in rows)
                yield return $"  {key.OneLine().PadRight(width)} -> {result.OneLine()}";
            (line, done) = ("}", at.End);
        }
        yield return After(line, Until(formula.At.End));
    }

    private static string After(string brace, string text) =>
        brace == "" || text is "" or [',' or ')', ..] ? brace + text : $"{brace} {text}";

    /// <summary>The tables and curves in the order written; one inside another stays on its line.</summary>
    private static IEnumerable<Braces> BlocksIn(Expression formula) => formula switch
    {
        TableSyntax table => [new(table.At, table.Bands.Brace, [.. table.Lines.Select(line => (line.Key, line.Result.At))])],
        AnswerTableSyntax table => [new(table.At, table.Brace, [.. table.Lines.Select(line => (line.Key, line.Result.At))])],
        CurveSyntax curve => [new(curve.At, curve.Brace, [.. curve.Rows])],
        _ => formula.Parts().SelectMany(BlocksIn),
    };

    private sealed record Braces(Location At, Location Opening, List<(Location Key, Location Result)> Rows);
}
