using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>
/// Finds the columns that figures are in, where merged cells or a conversion from PDF have parted them from their headings.
/// </summary>
internal static partial class FigureColumns
{
    private const int FurthestStray = 2;

    /// <summary>The columns that clearly have the most figures; null where there are not just that many.</summary>
    public static List<int>? Fullest(IEnumerable<SheetRow> rows, int count)
    {
        var columns = rows.SelectMany(row => row.Filled.SkipWhile(column => !row[column].IsWords).Where(column => IsAmount(row[column])))
            .GroupBy(column => column).Select(same => (Index: same.Key, Figures: same.Count()))
            .OrderByDescending(column => column.Figures).ToList();
        var isClear = columns.Count == count || (columns.Count > count && columns[count - 1].Figures > 2 * columns[count].Figures);
        return isClear ? [.. columns.Take(count).Select(column => column.Index).Order()] : null;
    }

    /// <summary>
    /// Moves figures under their period from a column beside it that has no heading. A column that ever has a figure in the same row
    /// as the period's is another column, and stays.
    /// </summary>
    public static List<SheetRow> Align(List<SheetRow> body, PeriodHeader header)
    {
        if (header.Columns.Count == 0 || !header.IsWritten)
            return body;

        var periods = header.Columns.ConvertAll(column => column.Index);
        bool IsStray(SheetRow row, int column) => column < periods[0] ? IsAmount(row[column]) : row[column].IsNumeric;
        bool IsFree(SheetRow row, int column) => row[column].Text is "" or "$" or "€" or "£";

        var strays = body.SelectMany(row => row.Filled.Where(column => column > 0 && !header.Heads(column) && IsStray(row, column)));
        foreach (var stray in strays.Distinct().Order().ToList())
        {
            var rows = body.FindAll(row => IsStray(row, stray));
            var left = periods.LastOrDefault(period => period < stray, -1);
            var right = periods.FirstOrDefault(period => period > stray, -1);

            // A merged cell has its text in its first column, so the heading on the left has the better claim.
            var home = Array.Find([left, right], period => period >= 0 && Math.Abs(period - stray) <= FurthestStray
                && rows.TrueForAll(row => IsFree(row, period)));
            if (home > 0)
                body = body.ConvertAll(row => IsStray(row, stray) ? Moved(row, stray, home) : row);
        }
        return body;
    }

    /// <summary>Whether a cell is a number, and no note's.</summary>
    private static bool IsAmount(Cell cell) => cell.IsNumeric && !NoteNumber().IsMatch(cell.Text);

    private static SheetRow Moved(SheetRow row, int from, int to)
    {
        var cells = new Cell[Math.Max(row.Cells.Length, to + 1)];
        row.Cells.CopyTo(cells, 0);
        (cells[to], cells[from]) = (cells[from], default);
        return row with { Cells = cells };
    }

    [GeneratedRegex(@"^[0-9]{1,2}([.,][0-9]{1,2})*\.?$")]
    private static partial Regex NoteNumber();
}
