using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace FinDsl.Export.Rows;

/// <summary>The looks of the cells of one workbook.</summary>
internal sealed class XlsxStyles(Spreadsheet book)
{
    private readonly StyleId _plain = book.AddStyle(TextStyle());
    private readonly StyleId _distress = book.AddStyle(Coloured(ink: 0x9C0006, fill: 0xFFC7CE));
    private readonly StyleId _grey = book.AddStyle(Coloured(ink: 0x6B4E00, fill: 0xFFEB9C));
    private readonly StyleId _safe = book.AddStyle(Coloured(ink: 0x006100, fill: 0xC6EFCE));
    private readonly StyleId[] _numbers = ByDecimals(book, unit: "");
    private readonly StyleId[] _percentages = ByDecimals(book, unit: "%");
    private readonly StyleId[] _amounts = ByDecimals(book, unit: "\" zł\"");

    public StyleId Header { get; } = book.AddStyle(Coloured(ink: 0xFFFFFF, fill: 0x1F3864, isBold: true));

    public StyleId Text(Signal signal) => signal switch
    {
        Signal.Distress => _distress,
        Signal.Grey => _grey,
        Signal.Safe => _safe,
        _ => _plain,
    };

    /// <summary>Without decimals given, the spreadsheet chooses a notation that fits.</summary>
    public StyleId? Number(int? decimals, FigureKind kind) => decimals is not { } count ? null : kind switch
    {
        FigureKind.Percent => _percentages[count],
        FigureKind.Money => _amounts[count],
        _ => _numbers[count],
    };

    private static StyleId[] ByDecimals(Spreadsheet book, string unit) =>
    [
        .. Enumerable.Range(0, XlsxColumn.MostDecimals + 1)
            .Select(decimals => decimals == 0 ? "#,##0" : "#,##0." + new string('0', decimals))
            .Select(digits => book.AddStyle(new() { Format = NumberFormat.Custom(digits + unit) })),
    ];

    // The text format keeps 007 and =A1 as they are even after someone edits the cell. The indent parts text from a number on its left.
    private static Style TextStyle() => new()
    {
        Format = NumberFormat.Standard(StandardNumberFormat.Text),
        Alignment = { Horizontal = HorizontalAlignment.Left, Indent = 1 },
    };

    private static Style Coloured(int ink, int fill, bool isBold = false)
    {
        var style = TextStyle();
        (style.Font.Color, style.Font.Bold, style.Fill.Color) = (Opaque(ink), isBold, Opaque(fill));
        return style;
    }

    private static Color Opaque(int rgb) => Color.FromArgb(byte.MaxValue, Color.FromArgb(rgb));
}
