using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Workbooks;

/// <summary>The number format of each of a workbook's styles, which alone tells a date from an amount.</summary>
internal sealed class CellStyles
{
    private const int DaysFrom1900To1904 = 1462;

    /// <summary>The day after 31 December 9999.</summary>
    private const int EndOfDates = 2_958_466;

    private readonly NumberFormat[] _formats;
    private readonly bool _countsFrom1904;

    /// <param name="formatOfStyle">The id of each style's format.</param>
    /// <param name="codes">The formats that the workbook spells out, by id.</param>
    /// <param name="countsFrom1904">Whether its dates count from 1904, as on older Macs.</param>
    public CellStyles(List<int> formatOfStyle, Dictionary<int, string> codes, bool countsFrom1904)
    {
        var formats = formatOfStyle.Distinct().ToDictionary(id => id, id => NumberFormat.Of(codes.GetValueOrDefault(id) ?? BuiltIn(id)));
        _formats = [.. formatOfStyle.Select(id => formats[id])];
        _countsFrom1904 = countsFrom1904;
    }

    public Cell CellOf(double number, int style)
    {
        if (style < 0 || style >= _formats.Length)
            return Cell.Of(number);
        var days = _countsFrom1904 ? number + DaysFrom1900To1904 : number;
        var isDate = _formats[style].IsDate && number >= 0 && days < EndOfDates;
        return isDate ? Cell.OfValue(DateTime.FromOADate(days)) : _formats[style].CellOf(number);
    }

    /// <summary>A code of the same kind as the format that ECMA-376, 18.8.30, gives an id.</summary>
    private static string BuiltIn(int id) => id switch
    {
        9 or 10 => "0%",
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => "yyyy-mm-dd",
        _ => "General",
    };
}
