namespace FinDsl.Statements.Tables;

/// <summary>A table whose items go across the top.</summary>
internal static class WideTable
{
    /// <param name="sheet">Where it is.</param>
    /// <param name="titles">The rows over its header.</param>
    /// <param name="header">The rows of its header.</param>
    /// <param name="body">The rows under it that are in memory.</param>
    /// <param name="isWhole">Whether those are all.</param>
    /// <param name="reading">For the labels.</param>
    public static SheetBlock Block(
        Sheet sheet, List<SheetRow> titles, List<SheetRow> header, List<SheetRow> body, bool isWhole, Reading reading)
    {
        var upper = titles.TakeLast(1)
            .Where(row => row.Filled.Count() > 1 && reading.IsKeyRow(row) && header[0][row.Filled.First()].IsBlank);
        var unit = titles.Count == 0 && sheet.Name is null ? null : Titles.UnitOf(titles, sheet.Name);
        var labels = WideHeader.Labels([.. upper, .. header], unit, reading);

        // A workbook may have a sheet for each year.
        if (isWhole && PeriodText.Parse(sheet.Name ?? "") is not null && !labels.Exists(label => reading.IsPeriod(label.Text)))
        {
            body = body.ConvertAll(row => row with { Cells = [.. labels.Select((_, column) => row[column]), Cell.Of(sheet.Name)] });
            labels.Add(new(KeyColumns.Period, labels.Count));
        }
        return new(sheet.Name, Titles.LinesOf(titles), labels, body)
        {
            Rest = isWhole ? null : sheet.Rows,
            Separator = sheet.Rows.Separator,
        };
    }
}
