namespace FinDsl.Statements.Tables;

/// <summary>The header of a table with a row for each figure, as databases export them: company, period, item and value.</summary>
/// <param name="Row">The header.</param>
/// <param name="At">Its index among the sheet's rows.</param>
/// <param name="Item">The column of labels.</param>
/// <param name="Value">The column of figures.</param>
internal sealed record LongHeader(SheetRow Row, int At, int Item, int Value)
{
    private const int MostTitles = 12;

    /// <summary>The column of units, or -1.</summary>
    public int Unit => Others.FirstOrDefault(column => KeyColumns.IsUnit(Row[column].Text), -1);

    /// <summary>The column that says which statement each line stands in, or -1.</summary>
    public int Part =>
        Others.FirstOrDefault(column => LabelKey.Of(Row[column].Text) is "sprawozdanie" or "sekcja" or "statement" or "section", -1);

    public IEnumerable<int> Others => Row.Filled.Except([Item, Value]);

    /// <summary>The columns that tell one statement from another. Dates do where no column is headed as periods.</summary>
    public List<int> Keys(Reading reading)
    {
        var hasPeriods = Others.Any(column => reading.IsPeriod(Row[column].Text));
        bool IsKey(string heading) =>
            reading.IsKey(heading) || KeyColumns.IsQuarter(heading) || (!hasPeriods && KeyColumns.IsDate(heading));
        return [.. Others.Where(column => IsKey(Row[column].Text))];
    }

    /// <summary>Looks for a header that names a company or a period and no item, over one column of items and one of figures.</summary>
    public static LongHeader? Find(List<SheetRow> rows, Reading reading)
    {
        for (var at = 0; at < Math.Min(rows.Count, MostTitles); at++)
        {
            var row = rows[at];
            if (row.Filled.Any(column => row[column].IsNumeric || IsItem(row[column].Text, reading)))
                return null;
            if (row.Filled.Count() < 3 || !row.Filled.Any(column => Identifies(row[column].Text, reading)))
                continue;
            var isOverPeriods = at + 1 < rows.Count && PeriodHeader.PeriodsIn(rows[at + 1]).Count > 2;
            return isOverPeriods || PeriodHeader.PeriodsIn(row).Count > 0 ? null : Under(row, at, rows[(at + 1)..], reading);
        }
        return null;
    }

    public static bool Identifies(string heading, Reading reading) => reading.IsPeriod(heading) || reading.IsCompany(heading);

    private static bool IsItem(string text, Reading reading) => text.Length > 0 && reading.IsItem(text);

    private static bool HeadsValues(string heading) =>
        LabelKey.Of(heading) is "value" or "amount" or "kwota" or "wartosc" or "answer" or "odpowiedz";

    private static LongHeader? Under(SheetRow header, int at, List<SheetRow> body, Reading reading)
    {
        var item = header.Filled.FirstOrDefault(
            column => body.Take(80).Any(row => row[column].IsWords && reading.IsItem(row[column].Text)), -1);
        if (item < 0
            || !header.Filled.Any(column => column != item && Identifies(header[column].Text, reading) && !body[0][column].IsBlank))
            return null;

        bool IsAnswer(SheetRow row, int column) => YesNo.Parse(row[column].Text) is not null && reading.IsQuestion(row[item].Text);

        // Only its heading can say which of several columns has the amounts, or that "Nazwa" heads items and is no title's caption.
        var numbers = header.Filled.Where(column => column != item && !reading.IsKey(header[column].Text)
            && !KeyColumns.IsQuarter(header[column].Text) && UnheadedList.HeadsAmounts(header[column].Text)
            && body.Exists(row => row[column].IsNumeric || IsAnswer(row, column))).ToList();
        if (numbers.Count > 1 || reading.IsKey(header[item].Text))
            numbers.RemoveAll(column => !HeadsValues(header[column].Text));
        return numbers is [var value] ? new(header, at, item, value) : null;
    }
}
