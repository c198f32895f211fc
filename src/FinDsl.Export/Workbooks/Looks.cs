using System.Drawing;
using SpreadCheetah.Styling;

namespace FinDsl.Export.Workbooks;

internal static class Looks
{
    private const string Money = "#,##0.00", Number = "#,##0.0000";

    public static Style StyleOf(Look look, Language language)
    {
        var isInput = look is Look.InputMoney or Look.InputNumber or Look.InputText;
        var isHeading = look is Look.Heading or Look.ColumnHeading;
        var isAside = look is Look.Aside or Look.Definition;
        var isLeft = isAside || look is Look.Text or Look.Title or Look.Heading or Look.BandValue;
        var style = new Style
        {
            Alignment =
            {
                Horizontal = isLeft ? HorizontalAlignment.Left : HorizontalAlignment.Right,
                Vertical = VerticalAlignment.Center,
                WrapText = look is Look.Text or Look.Aside or Look.Verdict or Look.Heading or Look.ColumnHeading,
                Indent = look == Look.Definition ? 1 : 0,
            },
            Font =
            {
                Bold = isHeading || look is Look.Title or Look.Score or Look.Percent or Look.Amount or Look.Output or Look.Verdict,
                Size = look == Look.Title ? 14 : isAside ? 9 : 11,
                Color = Rgb(isHeading ? 0xFFFFFF : isInput ? 0x0000C0 : isAside ? 0x595959 : 0),
            },
            Fill = { Color = isHeading ? Rgb(0x1F3864) : isInput ? Rgb(0xFFF9DB) : null },
            Format = NumberFormat.Custom(look switch
            {
                Look.Money or Look.InputMoney => Money,
                Look.Number or Look.Score or Look.InputNumber => Number,
                Look.Percent => "0.00##%",
                Look.Amount => Money + "\" zł\"",
                Look.Answer => $"\"{AnswerCells.Word(true, language)}\";;\"{AnswerCells.Word(false, language)}\"",
                Look.Limit => "#,##0.00####",
                _ => "General",
            }),
        };
        if (isInput)
            style.Border.Bottom = new() { BorderStyle = BorderStyle.Thin, Color = Rgb(0xD9D2A8) };
        return style;
    }

    private static Color Rgb(int rgb) => Color.FromArgb(255, Color.FromArgb(rgb));
}
