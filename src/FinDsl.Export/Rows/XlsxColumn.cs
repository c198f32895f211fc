namespace FinDsl.Export.Rows;

internal readonly record struct XlsxValue(string? Text, double? Number, Signal Signal, FigureKind Kind = FigureKind.Number);

/// <summary>How a column of a sheet is shown: its width in characters, and the decimals of its numbers.</summary>
internal sealed record XlsxColumn(int Width, int Decimals)
{
    public const int MostDecimals = 4;

    private const int Widest = 60;
    private const int NarrowestForNumbers = 12;
    private const int Margin = 3;
    private const int FilterButton = 2;

    public static XlsxColumn Fitting(Column column, IReadOnlyList<XlsxValue> values)
    {
        var decimals = values.Select(value => DecimalsNeeded(value)).DefaultIfEmpty().Max();
        var longest = values
            .Select(value => value.Number is null ? value.Text?.Length ?? 0 : Math.Min(LengthOf(value, decimals), 24))
            .Append(column.Name.Length + FilterButton)
            .Append(column.Type is CellType.Number or CellType.Mixed ? NarrowestForNumbers : 0)
            .Max();
        return new(Math.Min(longest + Margin, Widest), decimals);
    }

    /// <summary>Null where fixed decimals would show a small number as zero, or a large one as ####.</summary>
    public int? DecimalsOf(XlsxValue value)
    {
        var decimals = Math.Max(Decimals, DecimalsNeeded(value));
        var isTiny = value.Kind != FigureKind.Money && Math.Abs(Shown(value)) is > 0 and < 0.0001;
        return isTiny || LengthOf(value, decimals) >= Width ? null : decimals;
    }

    // A hundred times 0.07 is not quite 7.
    private static double Shown(XlsxValue value) =>
        value.Kind == FigureKind.Percent ? Math.Round(100 * value.Number ?? 0, 12) : value.Number ?? 0;

    /// <summary>None for counts, two for money, and the most for scores and ratios.</summary>
    private static int DecimalsNeeded(XlsxValue value) => Shown(value) switch
    {
        var number when double.IsInteger(number) => 0,
        var number when value.Kind == FigureKind.Money || Math.Round(number, 2) == number => 2,
        _ => MostDecimals,
    };

    /// <summary>With a sign, separators of thousands and a unit.</summary>
    private static int LengthOf(XlsxValue value, int decimals)
    {
        var digits = (int)Math.Log10(Math.Max(1, Math.Abs(Shown(value)))) + 1;
        var unit = value.Kind switch { FigureKind.Money => " zł", FigureKind.Percent => "%", _ => "" };
        return 1 + digits + ((digits - 1) / 3) + (decimals == 0 ? 0 : 1 + decimals) + unit.Length;
    }
}
