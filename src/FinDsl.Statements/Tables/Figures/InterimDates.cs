using FinDsl.Statements.Filings;

namespace FinDsl.Statements.Tables;

/// <summary>Gives a length to periods that are headed by their last days alone, and are less than a year apart.</summary>
internal static class InterimDates
{
    /// <summary>Dates closer than this cannot both end years.</summary>
    private const int FewestDaysApart = 300;

    /// <summary>Fills the lengths in a table that has revenue or profit. True where it had such dates.</summary>
    public static bool Measure(StatementTable table)
    {
        var flows = table.FindColumn("sales") ?? table.FindColumn("sales_and_equivalents") ?? table.FindColumn("net_profit")
            ?? table.FindColumn("operating_cash_flow");
        if (flows is null || table.FindColumn(Forms.PeriodDays) is not { } days)
            return false;

        var hasAny = false;
        foreach (var company in Enumerable.Range(0, table.Count).Where(row => table.PeriodAt(row).End is not null).GroupBy(table.CompanyAt))
        {
            var dates = company.Select(row => new Dated(row, table.PeriodAt(row).End!.Value, flows[row])).OrderBy(date => date.End);
            var interim = Lengths([.. dates]).Where(date => date.Days < PeriodText.FewestDaysInYear);
            foreach (var (row, length) in interim.Where(date => double.IsNaN(days[date.Row])))
                (days[row], hasAny) = (length, true);
        }
        return hasAny;
    }

    private static IEnumerable<(int Row, int Days)> Lengths(List<Dated> dates)
    {
        var close = dates.Zip(dates.Skip(1))
            .Where(pair => pair.Second.End - pair.First.End is { Days: > 20 and < FewestDaysApart }).ToList();
        if (close.Count == 0)
            return [];

        var months = dates.ConvertAll(date => date.End.Month);
        var yearEnd = months.Contains(12) ? 12 : months.GroupBy(month => month).MaxBy(same => same.Count())!.Key;
        int MonthsIntoYear(Dated date) => (date.End.Month - yearEnd + 11) % 12 + 1;

        // Cumulative revenue grows with the months since the year began; that of separate quarters stays level.
        bool IsLevel((Dated First, Dated Second) pair)
        {
            var growth = Math.Log(pair.Second.Flow / pair.First.Flow);
            return Math.Abs(growth) < Math.Abs(growth - Math.Log((double)MonthsIntoYear(pair.Second) / MonthsIntoYear(pair.First)));
        }

        var step = close.Min(pair => Math.Max(1, (int)Math.Round((pair.Second.End - pair.First.End).Days / 30.4)));

        // One pair tells them apart only across the turn of the year, where cumulative revenue falls to a quarter or less.
        var canTell = close.Count > 1 || (step <= 3 && MonthsIntoYear(close[0].First) == 12);
        var areSeparate = canTell && 2 * close.Count(IsLevel) > close.Count;
        return close.SelectMany(pair => (Dated[])[pair.First, pair.Second]).Distinct()
            .Select(date => (date.Row, DateText.DaysOfMonths(areSeparate ? step : MonthsIntoYear(date), date.End)));
    }

    private sealed record Dated(int Row, DateTime End, double Flow);
}
