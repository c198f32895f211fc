namespace FinDsl.Statements.Tables;

/// <summary>Where a table's titles start, and where its header is. Periods are null where items go across.</summary>
internal sealed record Header(int Start, int At, int Height, PeriodHeader? Periods)
{
    public int End => At + Height;
}

/// <summary>Finds the headers among the rows of a sheet, whichever way their tables run.</summary>
internal sealed class HeaderSearch(List<SheetRow> rows, string? sheet, PeriodText? periodOfFile, Reading reading)
{
    private const int MostTitles = 12;

    /// <summary>The last period that a title named, here or on an earlier sheet.</summary>
    public PeriodText? Titled { get; private set; } = periodOfFile;

    /// <summary>Whether a row far down a table is the header of another.</summary>
    public static bool IsHeader(SheetRow row, Reading reading) =>
        row.Filled.Count() > 1 && row.Filled.Count(column => reading.Knows(row[column].Text)) > 1 && WideHeader.Is(row, null, reading);

    public List<Header> Find()
    {
        var headers = new List<Header>();
        for (var at = 0; at < rows.Count; at++)
        {
            var last = headers.LastOrDefault();
            if (HeaderAt(at, last) is not { } header)
                continue;

            // A date centred over a table is its title, not its header.
            if (last is { Periods: not null } && header.Start <= last.End)
                headers[^1] = header with { Start = last.Start };
            else
                headers.Add(header);
            at = header.End - 1;
        }
        return headers;
    }

    private static bool IsTitle(SheetRow row, Header last) =>
        row.Fault is null && !row.HasFigures && (last.Periods is not null || row.Filled.Count() <= 2);

    /// <summary>Whether the years follow one another, but for a gap of one, or are all the same over many companies.</summary>
    private static bool IsRun(PeriodHeader header)
    {
        var years = header.Columns.Select(column => column.Period?.Period.Year ?? 0).Distinct().Order().ToList();
        return years.Count switch { 0 => true, 1 => header.Row.Filled.Count() > 3, _ => years[^1] - years[0] <= years.Count };
    }

    private Header? HeaderAt(int at, Header? last)
    {
        var start = TitlesStart(at, last);
        if (!WideHeader.IsClean(rows[at], reading) && TallAt(at, start, last) is { } periods)
            return new(start, at, periods.Rows.Count, periods);
        var isExact = last is null && WideHeader.HasExactHeadings(rows[at], RowAt(at + 1), reading);
        if (!isExact && !WideAt(at, last))
            return null;

        var further = Enumerable.Range(at + 1, 2)
            .TakeWhile(row => row < rows.Count && WideHeader.Continues(rows[row], RowAt(row + 1), reading));
        return new(start, at, 1 + further.Count(), null);
    }

    private SheetRow? RowAt(int at) => at < rows.Count ? rows[at] : null;

    /// <summary>The first of the rows without figures that lead up to a row.</summary>
    private int TitlesStart(int at, Header? last)
    {
        if (last is null)
            return 0;
        var start = at;
        while (start > Math.Max(last.End, at - MostTitles) && IsTitle(rows[start - 1], last))
            start--;
        return start;
    }

    private bool WideAt(int at, Header? last) =>
        (last is null || (!rows[at].HasFigures && IsHeader(rows[at], reading))) && WideHeader.Is(rows[at], RowAt(at + 1), reading);

    private PeriodHeader? TallAt(int at, int start, Header? last)
    {
        var row = rows[at];
        if (PeriodHeader.PeriodsIn(row) is not [var first, ..] periods || !HasLinesUnder(at, periods[^1]))
            return null;

        // "Okres bieżący" over a row of dates is a band of the header, and not its periods.
        if (periods.TrueForAll(column => RelativePeriod.Is(row[column].Text)) && RowAt(at + 1) is { } next
            && PeriodHeader.PeriodsIn(next).Count > periods.Count)
            return null;

        var above = rows[start..at].TakeLast(1)
            .FirstOrDefault(title => title.Filled.Any(column => column >= first) && !reading.IsKeyRow(title));

        // A header with nothing under it, such as "Rok obrotowy: 2023", is one more title.
        var titles = rows[(last is { Periods: not null } && start <= last.End ? last.Start : start)..(at + 1)];
        var titled = Titles.PeriodOf(titles, sheet) ?? Titled;
        var header = PeriodHeader.Read(rows, at, above, titled, reading);

        // Amounts such as 2015 and 2020 look like years. They are years under a heading, or where they are the table's own.
        if (periods.TrueForAll(column => row[column].IsNumeric) && !AreYears(row, periods, header, last, hasTitle: start < at))
            return null;
        Titled = titled;
        return header;
    }

    private bool AreYears(SheetRow row, List<int> periods, PeriodHeader header, Header? last, bool hasTitle)
    {
        var label = string.Join(' ', row.Filled.Where(column => column < periods[0]).Select(column => row[column].Text));
        var isLine = reading.NameOf(label) is { } name && !KeyColumns.Includes(name)
            && LabelKey.Of(label) is not ("aktywa" or "pasywa" or "asset");
        if (last?.Periods is not { } earlier)
            return !isLine || (periods.Count > 1 && IsRun(header));

        var years = earlier.Columns.Select(column => column.Period?.Period.Year).ToHashSet();
        var known = header.Columns.Count(column => years.Contains(column.Period?.Period.Year));
        var isHeading = label.Length == 0 || (!earlier.Row[0].IsBlank && row[0].Text == earlier.Row[0].Text);
        return periods.Count > 1
            ? IsRun(header) && (known == header.Columns.Count || (!isLine && (hasTitle || isHeading || known > 0)))
            : !isLine && (isHeading || (known == 1 && earlier.Columns.Count == 1));
    }

    private bool HasLinesUnder(int at, int before) => rows.Skip(at + 1).Take(80).Any(row =>
        row.Filled.Any(column => column < before && row[column].IsWords && reading.IsItem(row[column].Text)) && row.HasFigures);
}
