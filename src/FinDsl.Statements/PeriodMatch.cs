using FinDsl.Statements.Filings;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements;

/// <summary>
/// Says which of a company's periods are one, though written in different ways: 2023 and 31.12.2023, or Q1 2023 and 31.03.2023.
/// </summary>
internal sealed class PeriodMatch
{
    /// <summary>Two lengths this close are the same months, counted in other ways.</summary>
    private const int SameLength = 7;

    private readonly IReadOnlyList<StatementBatch> _batches;
    private readonly Dictionary<Period, PeriodText?> _parts = [];
    private readonly Dictionary<(int Batch, int Row), Period> _matched = [];

    /// <param name="batches">The rows.</param>
    /// <param name="isOneCompany">Whether all are one company's, whatever their ids.</param>
    public PeriodMatch(IReadOnlyList<StatementBatch> batches, bool isOneCompany = false)
    {
        _batches = batches;
        if (AreWrittenAlike(batches))
            return;

        var rows = batches.SelectMany((batch, index) => Enumerable.Range(0, batch.Table.Count).Select(row => (Batch: index, Row: row)));
        foreach (var company in rows.GroupBy(at => isOneCompany ? "" : batches[at.Batch].Table.CompanyAt(at.Row)))
        {
            if (company.Key is not null && company.Skip(1).Any())
                Match([.. company.Select(at => Describe(at.Batch, at.Row))]);
        }
    }

    public Period PeriodAt(int batch, int row) =>
        _matched.Count > 0 && _matched.TryGetValue((batch, row), out var period) ? period : _batches[batch].Table.PeriodAt(row);

    /// <summary>Whether all periods are bare years, or all are the ends of whole years.</summary>
    public static bool AreWrittenAlike(IReadOnlyList<StatementBatch> batches)
    {
        var (hasYears, hasDates) = (false, false);
        foreach (var table in batches.Select(batch => batch.Table))
        {
            var days = table.FindColumn(Forms.PeriodDays);
            for (var row = 0; row < table.Count; row++)
            {
                var period = table.PeriodAt(row);
                hasYears |= period is { Year: not null, End: null };
                hasDates |= period.End is not null;
                var isOdd = period is { IsKnown: true, Year: null } or { End.DayOfYear: 1 };
                if ((hasYears && hasDates) || isOdd || days?[row] < PeriodText.FewestDaysInYear)
                    return false;
            }
        }
        return true;
    }

    private RowPeriod Describe(int index, int row)
    {
        var (batch, table) = (_batches[index], _batches[index].Table);
        double Figure(string item) => table.FindColumn(item)?[row] ?? double.NaN;

        var period = table.PeriodAt(row);
        if (period is { IsKnown: true, Year: null } && !_parts.ContainsKey(period))
            _parts[period] = PeriodText.Parse(period.ToString());
        var part = _parts.GetValueOrDefault(period);
        return new(index, row, period, part?.End ?? period.End, part?.Days ?? Figure(Forms.PeriodDays))
        {
            Flow = double.IsNaN(Figure("sales")) ? Figure("net_profit") : Figure("sales"),
            IsFiled = batch.Comparatives is not null,
        };
    }

    private void Match(List<RowPeriod> entries)
    {
        var parts = entries.FindAll(entry => entry is { Period.Year: null, End: not null });
        foreach (var part in parts)
            Give(part, parts.Find(other => other.End == part.End && other.IsAsLongAs(part))!.Period);

        var dates = entries.FindAll(entry => entry.Period.End is not null);
        foreach (var date in dates.FindAll(date => !date.IsFiled))
        {
            if ((PartEndingOn(date, parts, entries) ?? ShorterThanAnother(date, entries) ?? YearEndingNextDay(date, dates)) is { } period)
                Give(date, period);
        }

        dates.RemoveAll(date => _matched.ContainsKey((date.Batch, date.Row)));
        foreach (var year in entries.Where(entry => entry.Period is { Year: not null, End: null }).GroupBy(entry => entry.Period))
        {
            if (dates.Where(date => Ends(date, [.. year], dates)).MaxBy(date => date.End) is { } last)
                year.ToList().ForEach(entry => Give(entry, last.Period));
        }
    }

    /// <summary>A balance on 31 December is the year's, where there is one, before it is the fourth quarter's.</summary>
    private static Period? PartEndingOn(RowPeriod date, List<RowPeriod> parts, List<RowPeriod> all)
    {
        var ending = parts.FindAll(part => part.End == date.End && !(Math.Abs(part.Flow - date.Flow) > 0));
        if (!double.IsNaN(date.Days))
            return ending.Find(date.IsAsLongAs)?.Period;

        var isYear = date.IsYearEnd && all.Exists(other => other.Period.Year == date.Period.Year
            && (other.Period.End is null || (other.End == date.End && !other.IsShort && other.HasFlow)));
        return isYear ? null : ending.MaxBy(part => part.Days)?.Period;
    }

    /// <summary>A quarter that ends on the same day as its year is another period, and is written out in full.</summary>
    private static Period? ShorterThanAnother(RowPeriod date, List<RowPeriod> all)
    {
        bool IsLonger(RowPeriod other) => double.IsNaN(other.Days)
            ? other.HasFlow && date.IsYearEnd && (other.Period == date.Period || other.Period == Period.OfYear(date.End!.Value.Year))
            : other.Period == date.Period && other.Days > date.Days + SameLength;
        var isShorter = date is { IsShort: true, Days: >= 1 } && all.Exists(IsLonger);
        return isShorter ? Period.Other(new PeriodText(date.Period, (int)date.Days).ToString()) : null;
    }

    /// <summary>A year of 52 weeks may end on 1 January, and a balance of that day has been taken for the one of the day before.</summary>
    private static Period? YearEndingNextDay(RowPeriod date, List<RowPeriod> dates) => date is { IsYearEnd: true, HasFlow: false }
        ? dates.Find(other => other.HasFlow && other.End - date.End == TimeSpan.FromDays(1))?.Period
        : null;

    /// <summary>Whether a date may be the last day of a year that is given bare.</summary>
    private static bool Ends(RowPeriod date, List<RowPeriod> year, List<RowPeriod> dates)
    {
        if (date.Period.Year != year[0].Period.Year)
            return false;
        if (date.IsFiled)
            return true;

        // A table that has both 2023 and 30.06.2023 for a company means two periods by them.
        var isInterim = !date.IsYearEnd && year.Exists(entry => entry.Batch == date.Batch);
        var isNoYear = dates.Exists(other => other.End == date.End && other.IsShort)
            || (!date.IsYearEnd && dates.Exists(other => other.Batch == date.Batch && other.IsYearEnd));
        return !isInterim && !(isNoYear && year.Exists(entry => entry.HasFlow && !entry.IsShort));
    }

    private void Give(RowPeriod entry, Period period)
    {
        if (period != entry.Period)
            _matched[(entry.Batch, entry.Row)] = period;
    }

    /// <summary>A row's period, with its last day and its length where those are known.</summary>
    private sealed record RowPeriod(int Batch, int Row, Period Period, DateTime? End, double Days)
    {
        /// <summary>Its sales, or else its profit; NaN for a balance sheet alone.</summary>
        public double Flow { get; init; }

        public bool IsFiled { get; init; }

        public bool HasFlow => !double.IsNaN(Flow);

        public bool IsShort => Days < PeriodText.FewestDaysInYear;

        public bool IsYearEnd => End is { Month: 12, Day: 31 };

        public bool IsAsLongAs(RowPeriod other) => Math.Abs(Days - other.Days) <= SameLength;
    }
}
