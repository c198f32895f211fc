using FinDsl.Compiler.Syntax;

namespace FinDsl.Analysis.Sheets;

/// <summary>A definition as a reader wants it: on one line, but for a line for each band of a table.</summary>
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
        foreach (var table in TablesIn(formula))
        {
            yield return $"{line}{Until(table.Bands.Brace.End)}";
            var width = table.Bands.Rows.Max(row => row.Range.At.OneLine().Length);
            foreach (var (range, result) in table.Bands.Rows)
                yield return $"  {range.At.OneLine().PadRight(width)} -> {result.At.OneLine()}";
            (line, done) = ("} ", table.At.End);
        }
        yield return $"{line}{Until(formula.At.End)}".TrimEnd();
    }

    /// <summary>The tables in the order written; one inside another's subject stays on that line.</summary>
    private static IEnumerable<TableSyntax> TablesIn(Expression formula) =>
        formula is TableSyntax table ? [table] : formula.Parts().SelectMany(TablesIn);
}
