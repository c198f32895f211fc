using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>Takes apart what a conversion from PDF or from a web page has put into one cell, or split over two.</summary>
internal static partial class GluedCells
{
    private const int MostRowsLookedAt = 80;

    public static List<SheetRow> Separate(List<SheetRow> rows)
    {
        List<SheetRow> separate = [.. rows.Select(WithClosedBrackets).SelectMany(LinesOf)];
        for (var at = 0; at < separate.Count; at++)
            SpreadDates(separate, at);
        return separate;
    }

    /// <summary>Reports on the web set the closing bracket of a negative in a column of its own.</summary>
    private static SheetRow WithClosedBrackets(SheetRow row)
    {
        if (!Array.Exists(row.Cells, cell => cell is { Number: null, Text: ")" }))
            return row;
        Cell Closed(Cell cell, int column) =>
            cell.Text == ")" ? default : cell.Text is ['(', ..] && row[column + 1].Text == ")" ? Cell.Of(cell.Text + ")") : cell;
        return row with { Cells = [.. row.Cells.Select(Closed)] };
    }

    /// <summary>A row whose label and figures all have as many lines is that many rows.</summary>
    private static IEnumerable<SheetRow> LinesOf(SheetRow row)
    {
        if (!Array.Exists(row.Cells, cell => cell.Number is null && cell.Text.Contains('\n')))
            return [row];

        var lines = Array.ConvertAll(row.Cells, cell => cell.Lines.Select(Cell.Of).ToArray());
        var count = lines.Max(cell => cell.Length);
        var isStacked = Array.Exists(lines, cell => cell.Length == count && Array.TrueForAll(cell, line => line.IsNumeric))
            && Array.Exists(lines, cell => cell.Length == count && Array.TrueForAll(cell, line => line.IsWords));
        return isStacked
            ? Enumerable.Range(0, count).Select(line =>
                row with { Cells = Array.ConvertAll(lines, cell => cell.Length == count ? cell[line] : default) })
            : [row];
    }

    /// <summary>A cell that ends in a date for each column of figures under it is their header.</summary>
    private static void SpreadDates(List<SheetRow> rows, int at)
    {
        var row = rows[at];
        var last = row.Filled.LastOrDefault();
        if (row.HasFigures || DateRun.In(row[last].Text) is not { Count: > 1 } periods)
            return;

        var body = rows.Skip(at + 1).Take(MostRowsLookedAt).TakeWhile(line => PeriodHeader.PeriodsIn(line).Count == 0).ToList();
        var isUnderOtherHeader = body.TakeWhile(line => !line.HasFigures).Any(line => line.Filled.Count() > 2);
        if (isUnderOtherHeader || FigureColumns.Fullest(body, periods.Count) is not { } columns)
            return;

        // The days on which the periods start may be on the line above, or in the row above.
        var above = at > 0 && !rows[at - 1].HasFigures ? rows[at - 1].Text : "";
        var ranges = DateRun.In($"{above}\n{row.Text}");
        if (above.Length > 0 && ranges.Count == periods.Count && !ranges.SequenceEqual(periods))
            (periods, rows[at - 1]) = (ranges, rows[at - 1] with { Cells = [WithoutDates(rows[at - 1])] });

        var cells = new Cell[columns[^1] + 1];
        cells[0] = WithoutDates(row);
        foreach (var (column, period) in columns.Zip(periods))
            cells[column] = Cell.Of(period.ToString());
        rows[at] = row with { Cells = cells };
    }

    private static Cell WithoutDates(SheetRow row) =>
        Cell.Of(AnyDate().Replace(string.Join('\n', row.Filled.Select(column => row[column].Text)), ""));

    [GeneratedRegex(@"[0-9]{1,4}([-./][0-9]{1,4}){2}[-–*]*")]
    private static partial Regex AnyDate();
}
