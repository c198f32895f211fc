using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>Columns of one header that are one table.</summary>
/// <param name="Name">The company or the scope that stands over them, where the header has several.</param>
/// <param name="Columns">One for each period.</param>
internal sealed record ColumnBand(string? Name, List<PeriodColumn> Columns);

/// <summary>Sorts out a header that has several columns for one period, by the words over and under them.</summary>
internal static partial class ColumnBands
{
    /// <param name="columns">The columns of one side of a table.</param>
    /// <param name="companyOf">The company that a row of the table gives for a column.</param>
    /// <param name="warnings">Gets the headings of the columns that are left out.</param>
    public static List<ColumnBand> Of(List<PeriodColumn> columns, Func<PeriodColumn, string?> companyOf, List<LocalText> warnings)
    {
        // A year that has not begun is a forecast, whatever its heading.
        static bool IsToCome(PeriodColumn column) => column.Period?.Period.Year > DateTime.Today.Year;
        var past = columns.TrueForAll(IsToCome) ? columns : columns.FindAll(column => !IsToCome(column));

        var periods = past.GroupBy(column => (column.Period?.Period, companyOf(column))).Select(Best).ToList();
        var hasNames = periods.Exists(same => same.DistinctBy(column => column.Band).Count() > 1)
            && periods.TrueForAll(same => same.TrueForAll(column => column.Band.Length > 0));
        var bands = periods.SelectMany(same => same.DistinctBy(column => hasNames ? column.Band : "")).OrderBy(column => column.Index)
            .GroupBy(column => hasNames ? column.Band : null).Select(same => new ColumnBand(same.Key, [.. same])).ToList();

        if (columns.Except(bands.SelectMany(band => band.Columns)).ToList() is { Count: > 0 } unread)
            warnings.Add(Problems.UnreadHeadings([.. unread.Select(column => column.FullHeading)]));
        return bands;
    }

    /// <summary>Of columns that end on one day, the longest; and of those, a total before its parts.</summary>
    private static List<PeriodColumn> Best(IEnumerable<PeriodColumn> same)
    {
        static int? LengthOf(PeriodColumn column) => column.Period is { IsShort: true } part ? part.Days : int.MaxValue;
        var longest = same.GroupBy(LengthOf).MaxBy(alike => alike.Key)!.ToList();
        var isConsolidation = longest.Exists(column => Adjustments().IsMatch(Folding.Fold(column.Band)));
        bool IsOutcome(PeriodColumn column) =>
            Outcome().IsMatch(Folding.Fold(column.FullHeading)) || (isConsolidation && Group().IsMatch(Folding.Fold(column.Band)));
        return longest.FindLast(IsOutcome) is { } outcome && !longest.TrueForAll(IsOutcome) ? [outcome] : longest;
    }

    [GeneratedRegex(@"\b(razem|ogolem|lacznie|total|netto|net|przeksztalcon\w+|restated|po korek\w+|as adjusted)\b")]
    private static partial Regex Outcome();

    [GeneratedRegex(@"korekt|wylaczeni|eliminac|eliminat|adjustment")]
    private static partial Regex Adjustments();

    [GeneratedRegex("skonsolid|consolidated|grupa|group")]
    private static partial Regex Group();
}
