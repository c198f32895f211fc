namespace FinDsl.Statements.Tables;

/// <summary>An answer as people and programs write it. Yes is 1, and no is 0.</summary>
internal static class YesNo
{
    private static readonly HashSet<string> Yes =
        new(["tak", "yes", "true", "prawda", "1", "1.0", "1,0", "1.00", "1,00"], StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> No =
        new(["nie", "no", "false", "fałsz", "0", "0.0", "0,0", "0.00", "0,00"], StringComparer.OrdinalIgnoreCase);

    /// <summary>Null where the text is no answer.</summary>
    public static double? Parse(string text) => Yes.Contains(text) ? 1 : No.Contains(text) ? 0 : null;

    /// <summary>NaN is unknown, and null is no answer. A dash, which is zero among amounts, does not say no.</summary>
    public static double? Read(Cell cell) => cell switch
    {
        { IsPercentage: true } => null,
        { Number: { } number } => number is 0 or 1 ? Math.Abs(number) : null,
        { IsBlank: true } or { Text: "-" or "–" or "—" } => double.NaN,
        _ => Parse(cell.Text) ?? (cell.IsUnknown ? double.NaN : null),
    };
}
