namespace FinDsl.Statements.Tables;

/// <summary>The rows over a table's header.</summary>
internal static class Titles
{
    /// <summary>Their lines of text, without those that come before the figures of something else.</summary>
    public static List<string> LinesOf(List<SheetRow> rows)
    {
        var own = rows[(rows.FindLastIndex(row => row.Cells.Count(cell => cell.IsNumeric) > 1) + 1)..];
        return [.. own.SelectMany(row => row.Cells).SelectMany(cell => cell.Lines)];
    }

    /// <summary>The unit that the nearest of them states, or else the sheet's name.</summary>
    public static Unit? UnitOf(IEnumerable<SheetRow> rows, string? sheet) =>
        rows.SelectMany(row => row.Cells.Select(cell => cell.Text).Append(row.Text)).Prepend(sheet ?? "").Reverse()
            .Select(Unit.InHeading).FirstOrDefault(unit => unit is not null);
}
