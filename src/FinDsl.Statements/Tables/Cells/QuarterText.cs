namespace FinDsl.Statements.Tables;

/// <summary>A cell that says which part of its row's year the figures are for: 1 to 4, Q3, III kw., H1, 9M, or FY for all of it.</summary>
internal static class QuarterText
{
    private static readonly string[] Quarters = ["1", "2", "3", "4", "i", "ii", "iii", "iv"];

    public static bool IsOne(string text) => Narrow(new(Period.OfYear(2000)), text) is not null;

    /// <summary>The period that a year or a date, with such a cell beside it, stands for; null where the cell is none.</summary>
    public static PeriodText? Narrow(PeriodText period, string text)
    {
        var word = string.Concat(Folding.Words(Folding.Fold(text)).Except(["kw", "kwartal", "0"])).Trim('q');
        if (word is "" or "fy" or "y" or "rok" or "roczny" or "annual" or "year" or "12m" or "ttm")
            return period;

        var quarter = Array.IndexOf(Quarters, word);
        var part = quarter >= 0 ? $"Q{quarter % 4 + 1}" : text;
        if (PeriodText.Parse($"{period.Period.Year}/{part}") is not { IsShort: true } narrowed)
            return null;

        // The company's year need not be the calendar's, so beside a date only the length counts.
        return period.Period.End is { } end
            ? period with { Days = DateText.DaysOfMonths((int)Math.Round(narrowed.Days!.Value / 30.4), end) }
            : narrowed;
    }
}
