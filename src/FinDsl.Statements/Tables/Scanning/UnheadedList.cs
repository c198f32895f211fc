namespace FinDsl.Statements.Tables;

/// <summary>
/// Labels down the side with no row of periods: one column of figures beside each column of labels, or one for each company.
/// </summary>
internal static class UnheadedList
{
    public static IEnumerable<SheetBlock> Blocks(Sheet sheet, List<SheetRow> rows, Reading reading)
    {
        IEnumerable<int> LabelsIn(SheetRow row) => row.Filled.Where(column =>
            row[column].IsWords && reading.IsItem(row[column].Text) && row.Cells.Skip(column).Any(cell => cell.IsNumeric));
        var lines = rows.FindAll(row => LabelsIn(row).Any());
        if (lines.Count == 0)
            return [];

        // A questionnaire may begin with categories, or with a slip. These are its lines, and no titles.
        var start = rows.IndexOf(lines[0]);
        var isQuestionnaire = lines.Exists(row => LabelsIn(row).Any(column => reading.IsQuestion(row[column].Text)));
        if (isQuestionnaire && rows.FindIndex(row => AnswerRows.Asks(row, reading)) is >= 0 and var first)
            start = Math.Min(start, first);

        var titles = rows[..start];
        var labels = lines.SelectMany(LabelsIn).Distinct().ToList();
        if (titles is [.., var last] && last.Filled.Count() > 2 && last.Filled.Any(column => reading.IsPeriod(last[column].Text)))
            throw new UnreadableException(Problems.RowForEachFigure);

        var columns = lines.SelectMany(row => row.Filled.Where(column => column > labels.Min() && row[column].IsNumeric))
            .Distinct().Order().Where(column => titles.TrueForAll(row => HeadsAmounts(row[column].Text))).ToList();
        var isOneEach = columns.Zip(columns.Skip(1)).All(pair => labels.Exists(label => pair.First < label && label < pair.Second));
        if (columns.Count == 0)
            return [];
        if (!isOneEach && !titles.Exists(row => reading.IsKeyRow(row) && columns.TrueForAll(column => !row[column].IsBlank)))
            throw new UnreadableException(Problems.NoPeriods);

        var period = Titles.PeriodOf(titles, sheet.Name);
        var width = new SheetRow(0, new Cell[Math.Max(titles.Count > 0 ? titles[^1].Cells.Length : 0, columns[^1] + 1)]);
        var periods = columns.Select(column => new PeriodColumn(column, "", period));
        var header = new PeriodHeader([width], [.. periods]);
        return new TallTable(sheet, header, titles, rows[titles.Count..], reading).Blocks();
    }

    public static bool HeadsAmounts(string heading) =>
        LabelKey.Of(heading) is not ("nota" or "note" or "nrnoty" or "lp") && PeriodHeader.IsAmounts(heading);
}
