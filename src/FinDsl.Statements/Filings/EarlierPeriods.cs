namespace FinDsl.Statements.Filings;

/// <summary>Names the periods of one company's earlier columns, so that none is taken for another of its periods.</summary>
internal sealed class EarlierPeriods
{
    /// <summary>Filers miss the first day of a period by a day or two, and years of 52 weeks move it.</summary>
    private const int DaysOff = 7;

    /// <summary>The last day of each period that has a row.</summary>
    private readonly List<DateTime> _ends = [];

    public void AddOwn(Filing filing) => _ends.Add(filing.End);

    /// <summary>Gives a filing's earlier column a row, unless its period has one. Add the company's own periods first.</summary>
    public bool TryAddEarlier(Filing filing)
    {
        var end = EndBefore(filing);
        var isTaken = !IsDated(filing)
            ? _ends.Exists(other => other.Year == end.Year)
            : _ends.Exists(other => other != filing.End && Math.Abs((other - end).Days) <= DaysOff);
        if (!isTaken)
            _ends.Add(end);
        return !isTaken;
    }

    /// <summary>A bare year, unless another period ends in that year, since the two would then be merged.</summary>
    public Period PeriodBefore(Filing filing)
    {
        var end = EndBefore(filing);
        var sharesYear = _ends.Exists(other => other.Year == end.Year && other != end);

        // As a bare year, the December before an interim report would pass for its year before.
        var isNoYearEarlier = filing.EndBefore is not null && Math.Abs((filing.End.AddYears(-1) - end).Days) > DaysOff;
        return (sharesYear && IsDated(filing)) || isNoYearEarlier ? Period.Ending(end) : Period.OfYear(end.Year);
    }

    private static bool IsDated(Filing filing) => filing.Start is not null || filing.EndBefore is not null;

    private static DateTime EndBefore(Filing filing) => filing.EndBefore ?? filing.Start?.AddDays(-1) ?? filing.End.AddYears(-1);
}
