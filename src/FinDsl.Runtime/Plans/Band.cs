namespace FinDsl.Plans;

/// <summary>
/// One row of a table, in ascending order: it takes the values up to <paramref name="Upper"/> that no earlier band took.
/// <c>rounded to</c> is already folded into the bound, so <c>&lt;= 45</c> rounded to 1 ends just below 45.5.
/// </summary>
/// <param name="Upper">The largest double, for the last band.</param>
/// <param name="IncludesUpper">Whether a value on the bound is in this band.</param>
/// <param name="Value">What the band gives.</param>
/// <param name="Text">The range as written.</param>
internal readonly record struct Band(double Upper, bool IncludesUpper, double Value, string Text)
{
    /// <summary>In a table whose results are formulas: this row's, as written. <see cref="Value"/> then only numbers the row.</summary>
    public string? Formula { get; init; }

    /// <summary>The bound moved by the edge tolerance, so that one plain comparison decides.</summary>
    public double Limit => IncludesUpper ? Upper + Edges.Tolerance(Upper) : Upper - Edges.Tolerance(Upper);

    public static Band Of(IReadOnlyList<Band> table, double value)
    {
        var index = 0;
        while (index < table.Count - 1 && !(table[index].IncludesUpper ? value <= table[index].Limit : value < table[index].Limit))
            index++;
        return table[index];
    }
}
