using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>The rows over a table's header.</summary>
internal static partial class Titles
{
    /// <summary>Their lines of text, without those that come before the figures of something else.</summary>
    public static List<string> LinesOf(List<SheetRow> rows)
    {
        var own = rows[(rows.FindLastIndex(row => row.Cells.Count(cell => cell.IsNumeric) > 1) + 1)..];
        return [.. own.SelectMany(row => row.Cells).SelectMany(cell => cell.Lines)];
    }

    /// <summary>The period that they name. A letterhead's date, or the year in a program's name, is none.</summary>
    public static PeriodText? PeriodOf(IEnumerable<SheetRow> rows, string? sheet) => rows.Select(row => row.Text)
        .Where(text => TitleLine.Read(text).Role != Role.Untitled || OfPeriod().IsMatch(Folding.Fold(text))
            || PeriodText.Parse(text) is not null)
        .OrderBy(text => !TitleLine.Read(text).Role.IsStatement()).Append(sheet ?? "")
        .Select(PeriodText.Within).FirstOrDefault(period => period is not null);

    /// <summary>The unit that the nearest of them states, or else the sheet's name.</summary>
    public static Unit? UnitOf(IEnumerable<SheetRow> rows, string? sheet) =>
        rows.SelectMany(row => row.Cells.Select(cell => cell.Text).Append(row.Text)).Prepend(sheet ?? "").Reverse()
            .Select(Unit.InHeading).FirstOrDefault(unit => unit is not null);

    [GeneratedRegex(@"\b(za|na dzien|stan na|okres|rok|dane|for|as (at|of)|year|period)\b")]
    private static partial Regex OfPeriod();
}
