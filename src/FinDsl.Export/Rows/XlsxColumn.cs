namespace FinDsl.Export.Rows;

internal readonly record struct XlsxValue(string? Text, double? Number, Signal Signal);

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
        var decimals = values.Select(value => DecimalsNeeded(value.Number ?? 0)).DefaultIfEmpty().Max();
        var longest = values
            .Select(value => value.Number is { } number ? Math.Min(LengthOf(number, decimals), 24) : value.Text?.Length ?? 0)
            .Append(column.Name.Length + FilterButton)
            .Append(column.Type == CellType.Number ? NarrowestForNumbers : 0)
            .Max();
        return new(Math.Min(longest + Margin, Widest), decimals);
    }

    /// <summary>Null where fixed decimals would show a small number as zero, or a large one as ####.</summary>
    public int? DecimalsOf(double number)
    {
        var decimals = Math.Max(Decimals, DecimalsNeeded(number));
        return Math.Abs(number) is > 0 and < 0.0001 || LengthOf(number, decimals) >= Width ? null : decimals;
    }

    /// <summary>None for counts, two for money, and the most for scores and ratios.</summary>
    private static int DecimalsNeeded(double number) => double.IsInteger(number) ? 0 : Math.Round(number, 2) == number ? 2 : MostDecimals;

    /// <summary>With a sign, and separators of thousands.</summary>
    private static int LengthOf(double number, int decimals)
    {
        var digits = (int)Math.Log10(Math.Max(1, Math.Abs(number))) + 1;
        return 1 + digits + ((digits - 1) / 3) + (decimals == 0 ? 0 : 1 + decimals);
    }
}
