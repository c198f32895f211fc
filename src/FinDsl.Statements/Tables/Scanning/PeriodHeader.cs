using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>A column of figures under a header of periods.</summary>
/// <param name="Index">The column in the sheet.</param>
/// <param name="Heading">As written, in all the header's rows.</param>
/// <param name="Period">Null where the heading does not tell it.</param>
internal sealed record PeriodColumn(int Index, string Heading, PeriodText? Period)
{
    /// <summary>What stands over it in the row above the header.</summary>
    public string Over { get; init; } = "";

    /// <summary>The words over or under its period that are neither a period nor a unit, such as a company's name.</summary>
    public string Band { get; init; } = "";

    public Unit? Unit => Unit.In(Heading) ?? Unit.InHeading(Over);

    public string FullHeading => $"{Over} {Heading}".Trim();
}

/// <summary>The header of a table whose items go down the rows. It may take several rows and have merged cells.</summary>
/// <param name="Rows">Its rows, from the first that names periods.</param>
/// <param name="Columns">The columns to read.</param>
internal sealed partial record PeriodHeader(List<SheetRow> Rows, List<PeriodColumn> Columns)
{
    public SheetRow Row => Rows[0];

    /// <summary>Whether the sheet has it. A list that has none is given one with no cells.</summary>
    public bool IsWritten => Row.Filled.Any();

    public List<LocalText> Warnings { get; init; } = [];

    public OtherColumns OtherColumns { get; init; }

    /// <summary>The columns of a row that name a period; none if the row has figures.</summary>
    public static List<int> PeriodsIn(SheetRow row)
    {
        for (var column = row.Cells.Length - 1; column >= 0; column--)
        {
            // The number of a heading, as in "1.", is no figure.
            var text = row[column].Text;
            if (row[column].IsNumeric && (column > 0 || text.Length > 3) && !IsNumericPeriod(text))
                return [];
        }

        var periods = row.Filled.Where(column => column > 0 && NamesPeriod(row[column].Text)).ToList();

        // A last column of totals is the year's only beside its months.
        var isTotalsOnly = periods.TrueForAll(column => RelativePeriod.IsTotal(row[column].Text));
        if (isTotalsOnly && row.Cells.Count(cell => DateText.IsMonth(cell.Text)) != 12)
            return [];
        return periods.Count > 0 && HasOtherDates(row, periods[0]) ? [] : periods;
    }

    /// <param name="rows">The sheet.</param>
    /// <param name="at">The first row with periods.</param>
    /// <param name="above">The row over it, if that is part of no table.</param>
    /// <param name="titled">The period that the titles name, for "rok bieżący".</param>
    /// <param name="reading">For the labels that tell a line from a header.</param>
    public static PeriodHeader Read(List<SheetRow> rows, int at, SheetRow? above, PeriodText? titled, Reading reading)
    {
        var (anchor, periods) = (rows[at], PeriodsIn(rows[at]));
        var below = rows.Skip(at + 1).Take(2).TakeWhile(row => ContinuesHeader(row, periods, reading)).ToList();
        var (columns, warnings, unused, others) = (new List<PeriodColumn>(), new List<LocalText>(), new List<string>(), OtherColumns.None);
        for (var column = periods[0]; column < below.Append(anchor).Max(row => row.Cells.Length); column++)
        {
            // A merged cell has its text in its first column only.
            List<string> lower = [.. below.Select(row => row[column].Text).Where(text => text.Length > 0)];
            var own = lower.Count > 0 ? Spanning(anchor, column, periods[0]) : anchor[column].Text;
            var over = above is null ? "" : Spanning(above, column, above.Filled.Count() > 1 ? 1 : periods[0]);
            var heading = string.Join(' ', lower.Prepend(own)).Trim();
            var found = new PeriodColumn(column, heading, null) { Over = over, Band = lower.Prepend(over).FirstOrDefault(IsBand, "") };
            if (KindOf(found.FullHeading) is not OtherColumns.None and var kind)
                others |= kind;
            else if (!NamesPeriod(own) || (RelativePeriod.IsTotal(own) && periods.Count > 1))
                unused.Add(heading);
            else if ((PeriodOf(over, own, lower) ?? RelativePeriod.Resolve(own, titled)) is { } period)
                columns.Add(found with { Period = period });
            else if (RelativePeriod.IsCurrent(own))
                columns.Add(found);
            else if (RelativePeriod.Is(own))
                warnings.Add(Problems.NoYearFor(heading));
            else
                unused.Add(heading);
        }

        if (unused.Where(heading => heading.Any(char.IsDigit)).Distinct().ToList() is { Count: > 0 } unread)
            warnings.Add(Problems.UnreadHeadings(unread));
        return new([anchor, .. below], InOneCurrency(WithOpeningBalances(columns))) { Warnings = warnings, OtherColumns = others };
    }

    /// <summary>Whether a heading is not that of shares, changes, plans or a sector.</summary>
    public static bool IsAmounts(string heading) => KindOf(heading) == OtherColumns.None;

    /// <summary>Whether the header says what a column holds. A column of notes' numbers may hold stray figures too.</summary>
    public bool Heads(int column) => Columns.Exists(period => period.Index == column)
        || Rows.Exists(row => !row[column].IsBlank && LabelKey.Of(row[column].Text) is not ("nota" or "note"));

    /// <summary>A title such as "za I półrocze 2023" holds for columns that say no more than a year or a day.</summary>
    public PeriodHeader Under(IEnumerable<string> titles)
    {
        var periods = Columns.Select(column => column.Period).OfType<PeriodText>().ToList();
        var latest = periods.Max(period => period.Period.Year ?? period.End?.Year);
        var isMixed = periods.Exists(period => period.IsBareYear) && !periods.TrueForAll(period => period.IsBareYear);
        var apt = titles.Where(title => PeriodText.Within(title)?.Period.Year is not { } year || year == latest).ToList();
        PeriodText Narrowed(PeriodText period) =>
            isMixed && period.IsBareYear ? period : apt.Aggregate(period, (narrowed, title) => narrowed.Under(title));
        var columns = Columns.ConvertAll(column => column.Period is { } own ? column with { Period = Narrowed(own) } : column);
        return this with { Columns = columns };
    }

    private static OtherColumns KindOf(string heading) => Folding.Fold(heading) switch
    {
        var folded when Forecast().IsMatch(folded) => OtherColumns.Forecasts,
        var folded when Analysis().IsMatch(folded) => OtherColumns.Shares,
        _ => OtherColumns.None,
    };

    private static bool IsNumericPeriod(string text) =>
        text is ['1', '9', _, _] or ['2', '0', _, _] or ['2', '0', _, _, _, '0'] && PeriodText.Parse(text) is not null;

    private static bool NamesPeriod(string text) => PeriodText.Parse(text) is not null || RelativePeriod.Is(text);

    private static bool IsBand(string text) =>
        Cell.Of(text).IsWords && LabelKey.Of(text).Length > 0 && PeriodText.Parse($"{text} 2000") is null && PeriodText.Parse(text) is null;

    /// <summary>Whether a row's label says that its dates are not those on which periods end.</summary>
    private static bool HasOtherDates(SheetRow row, int first) =>
        row.Filled.Any(column => column < first && OtherDates().IsMatch(Folding.Fold(row[column].Text)));

    /// <summary>The rows of a header may each hold a piece of the period, as "31 grudnia" over "2023", or "2023" over "Q1".</summary>
    private static PeriodText? PeriodOf(string over, string own, List<string> below)
    {
        var under = string.Join(' ', below);
        var (alone, lower) = (PeriodText.Parse(own), below.Select(PeriodText.Parse).FirstOrDefault(period => period is not null));
        if (alone is { Period.Year: null })
            return alone.Value.Under($"{over} {under}");
        if (PeriodText.Parse($"{over} {own} {under}".Trim()) is { } whole)
            return whole;

        var sameYear = alone is null || lower?.Period.Year == alone?.Period.Year ? lower : null;
        var period = PeriodText.Parse($"{own} {under}".Trim()) ?? (under.Any(char.IsDigit) ? sameYear : alone);
        return period?.Under(over).Under(under);
    }

    private static bool ContinuesHeader(SheetRow row, List<int> periods, Reading reading) =>
        row.Filled.Any(column => column >= periods[0]) && !HasOtherDates(row, periods[0])
        && !row.Filled.Any(column => row[column].IsWords && reading.NameOf(row[column].Text) is { } name && name != KeyColumns.Year
            && name != KeyColumns.Period && column < periods[0])
        && (row.Filled.All(column => !row[column].IsNumeric && NumberText.Parse(row[column].Text) is null)
            || (PeriodsIn(row).Count > 0 && !row.Filled.Any(column => column < periods[0])));

    private static string Spanning(SheetRow row, int column, int first) =>
        row.Filled.Where(filled => filled >= first && filled <= column).Select(filled => row[filled].Text).LastOrDefault("");

    /// <summary>Beside other dates, a balance on 1 January is that of the year before.</summary>
    private static List<PeriodColumn> WithOpeningBalances(List<PeriodColumn> columns)
    {
        static bool Opens(PeriodColumn column) => column.Period is { Period.End.DayOfYear: 1, Days: null };
        return columns.TrueForAll(Opens) ? columns : columns.ConvertAll(column =>
            Opens(column) ? column with { Period = new(Period.Ending(column.Period!.Value.Period.End!.Value.AddDays(-1))) } : column);
    }

    /// <summary>Listed companies print their figures in euro beside those in złoty, and others in dollars beside their own.</summary>
    private static List<PeriodColumn> InOneCurrency(List<PeriodColumn> columns)
    {
        var currencies = columns.GroupBy(column => column.Unit?.Currency).ToList();
        return [.. currencies.Find(same => same.Key is null) ?? currencies.FirstOrDefault() ?? Enumerable.Empty<PeriodColumn>()];
    }

    [GeneratedRegex(
        @"%|\b(struktur|dynamik|zmian[ay]?\b(?! w kap)|udzial|odchyl|roznic|przyrost|indeks|wskazn|procent|r/r|branz|sektor|sredni"
        + @"|analiza p[io]|change\b|growth|share\b|variance|yoy|industry|sector|average|benchmark)")]
    private static partial Regex Analysis();

    [GeneratedRegex(
        @"\b(plan\b|planow|prognoz|budzet|szacun|projek|forecast|budget|project|estimate|pro.?forma)|[0-9]{2} ?\(?[efpb]\)?(?![a-z])")]
    private static partial Regex Forecast();

    [GeneratedRegex(@"publi[kc]|^data (sporz|zatw|badan|raportu|od\b)|^poczatek okresu|^(filing|start) date|^period start")]
    private static partial Regex OtherDates();
}
