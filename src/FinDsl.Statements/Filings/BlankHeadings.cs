using System.Runtime.CompilerServices;

namespace FinDsl.Statements.Filings;

/// <summary>
/// Mends the headings of one column that are zero or empty over filled lines. Such a heading is the sum of its lines where they are
/// all of it and the total above does not disagree. Otherwise it is unknown.
/// </summary>
internal sealed class BlankHeadings(Form form, List<FiledLine> lines, FiledColumn column)
{
    private readonly ILookup<FiledLine?, FiledLine> _under = lines.ToLookup(line => line.Heading);

    /// <summary>Each mended heading's sum, or null where it has none.</summary>
    private readonly Dictionary<FiledLine, long?> _sums = [];

    /// <summary>Whether a line is filled, and its heading is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsUnderOne(FiledLine line, FiledColumn column) =>
        IsFilled(line[column]) && line.Heading is { IsCaption: false } heading && !IsFilled(heading[column]);

    public void Mend(Amounts amounts)
    {
        // Backwards, so that a heading's lines are settled before it is.
        foreach (var line in Enumerable.Reverse(lines))
        {
            if (!IsFilled(line[column]) && _under[line].Any(HoldsSomething) && !IsTrulyZero(line))
                _sums[line] = SumUnder(line);
        }

        foreach (var (line, sum) in _sums.Where(mended => mended.Key.Index >= 0))
        {
            if (sum is { } known && AddsUp(line.Heading, AmountOf) != false)
                amounts.Set(line.Index, known, LineState.Summed);
            else
                amounts.Set(line.Index, 0, line[column] is null ? LineState.Empty : LineState.Contradicted);
        }
    }

    private static bool IsFilled(long? amount) => amount is not (null or 0);

    /// <summary>Null where one of them is unknown, or the sum is too large to be an amount.</summary>
    private static long? Sum(IEnumerable<long?> amounts)
    {
        decimal? sum = 0;
        foreach (var amount in amounts)
            sum += amount;
        return sum is > -FixedPoint.Largest and < FixedPoint.Largest ? (long)sum : null;
    }

    private long? AsFiled(FiledLine line) => line[column];

    private long? AmountOf(FiledLine line) => _sums.TryGetValue(line, out var sum) ? sum : line[column];

    private bool HoldsSomething(FiledLine line) => IsFilled(line[column]) || _sums.ContainsKey(line);

    private IEnumerable<FiledLine> Under(FiledLine heading, LineRole role) => _under[heading].Where(line => line.Role == role);

    /// <summary>Whether a heading's parts are all of it.</summary>
    private bool IsWhole(FiledLine heading) => !form.IsPartial(heading.Index) && !Under(heading, LineRole.Own).Any(HoldsSomething);

    private long? SumOfParts(FiledLine heading, Func<FiledLine, long?> amountOf) => Sum(Under(heading, LineRole.Part).Select(amountOf));

    private long? SumUnder(FiledLine heading) =>
        IsWhole(heading) && Under(heading, LineRole.Part).Any(HoldsSomething) ? SumOfParts(heading, AmountOf) : null;

    /// <summary>Whether a zero is right although there are amounts under it.</summary>
    private bool IsTrulyZero(FiledLine heading)
    {
        if (heading[column] is null)
            return false;
        var hasOnlyOwnLines = _under[heading].Where(HoldsSomething).All(line => line.Role == LineRole.Own);
        var sum = hasOnlyOwnLines ? Sum(Under(heading, LineRole.Own).Select(AsFiled)) : SumUnder(heading);

        // The filer's own lines may be mere remarks, and a net amount has parts of the other sign that the form does not list.
        var mayBeZero = hasOnlyOwnLines || form.IsNet(heading.Index);
        return sum == 0 || (mayBeZero && AddsUp(heading.Heading, AsFiled) == true);
    }

    /// <summary>Whether a total is the sum of its parts; null where that cannot be told.</summary>
    private bool? AddsUp(FiledLine? total, Func<FiledLine, long?> amountOf)
    {
        if (total is null || !IsFilled(total[column]) || !IsWhole(total))
            return null;
        return SumOfParts(total, amountOf) - total[column] is { } miss ? Math.Abs(miss) <= Amounts.Rounding : null;
    }
}
