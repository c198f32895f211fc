using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>Checks, in exact arithmetic, that bands cover every number once, and puts them in order.</summary>
internal static class BandChecker
{
    /// <summary>The bands in ascending order, or null after reporting why not.</summary>
    /// <param name="bands">The rows as written.</param>
    /// <param name="valueOf">What the row at a position gives.</param>
    /// <param name="report">Takes the slips.</param>
    public static IReadOnlyList<Band>? Check<T>(BandsSyntax<T> bands, Func<int, double> valueOf, Action<Diagnostic> report)
    {
        var ranges = bands.Rows.Select(row => row.Range).ToList();
        if (bands.Step is { IsDamaged: true } || ranges.Exists(range => range.Bounds.Any(bound => bound.IsDamaged)))
            return null;

        var step = bands.Step?.Value;
        var slips = step <= 0 ? [BandErrors.StepNotPositive(bands.Step!.At)] : FindSlips(ranges, step, bands.Brace);
        slips.ForEach(report);
        return slips.Count > 0 ? null : [.. Sorted(ranges, step).Select(row => ToBand(row, step, valueOf(row.Position)))];
    }

    public static bool IsEmpty(RangeSyntax range) => Interval.Of(range, null, 0).IsEmpty;

    private static List<Interval> Sorted(List<RangeSyntax> ranges, decimal? step) =>
        [.. ranges.Select((range, position) => Interval.Of(range, step, position)).OrderBy(row => row.Low).ThenBy(row => row.High)];

    private static List<Diagnostic> FindSlips(List<RangeSyntax> ranges, decimal? step, Location brace, bool suggest = true)
    {
        var rows = Sorted(ranges, step);
        List<Diagnostic> slips =
        [
            .. rows.Where(row => row.IsEmpty).Select(row =>
                IsEmpty(row.Range) ? BandErrors.Empty(row.Range) : BandErrors.NoMultiple(row.Range, step!.Value)),
        ];
        if (slips.Count > 0)
            return slips;

        var gaps = new List<(Location At, Cut From, Cut To)>();
        Interval? reach = null, blamed = null;
        foreach (var row in rows)
        {
            var covered = reach?.High ?? Cut.Lowest;
            if (row.Low.CompareTo(covered) > 0)
            {
                gaps.Add((row.Range.At, covered, row.Low));
            }
            else if (row.Low.CompareTo(covered) < 0 && blamed != reach)
            {
                slips.Add(Overlap(row, reach!, step));
                blamed = reach;
            }
            reach = row.High.CompareTo(covered) > 0 ? row : reach;
        }
        if (reach?.High != Cut.Highest)
            gaps.Add((reach?.Range.At ?? brace, reach?.High ?? Cut.Lowest, Cut.Highest));

        // Bands printed for rounded values have a gap after each one, and that is a single slip.
        if (suggest && step is null && gaps is [var (at, from, to), ..] && from.Side != CutSide.Lowest && to.Side != CutSide.Highest)
        {
            var width = to.Value - from.Value;
            if (IsPowerOfTen(width) && FindSlips(ranges, width, brace, suggest: false).Count == 0)
                return [BandErrors.UncoveredUnlessRounded(at, Describe(from, to, null), width, brace)];
        }
        return [.. slips, .. gaps.Select(gap => BandErrors.Uncovered(gap.At, Describe(gap.From, gap.To, step)))];
    }

    private static Diagnostic Overlap(Interval row, Interval earlier, decimal? step) => BandErrors.CoveredTwice(
        row.Range, earlier.Range, Describe(row.Low, row.High.CompareTo(earlier.High) < 0 ? row.High : earlier.High, step));

    private static bool IsPowerOfTen(decimal number) => Words.Number(number).Replace("0", "").Replace(".", "") == "1";

    /// <summary>The values between two cuts. The Polish has its verb, whose number depends on them.</summary>
    private static LocalText Describe(Cut from, Cut to, decimal? step)
    {
        // After rounding, the last value before a cut is the multiple below it.
        to = step is { } size && to.Side == CutSide.Below ? new(to.Value - size, CutSide.Above) : to;
        var (low, high) = (Words.Number(from.Value), Words.Number(to.Value));
        LocalText start = from.Side == CutSide.Above ? new($"above {low}", $"powyżej {low}") : new($"from {low}", $"od {low}");
        LocalText end = to.Side == CutSide.Below
            ? new($"to just below {high}", $"do {high} (bez tej granicy)")
            : new($"up to and including {high}", $"do {high} włącznie");
        return (from.Side, to.Side) switch
        {
            (CutSide.Lowest, CutSide.Highest) => new("any value", "należą jakiekolwiek wartości"),
            (CutSide.Lowest, CutSide.Below) => new($"the values below {high}", $"należą wartości poniżej {high}"),
            (CutSide.Lowest, _) => new($"the values {end}", $"należą wartości {end}"),
            (CutSide.Above, CutSide.Highest) => new($"the values {start}", $"należą wartości {start}"),
            (_, CutSide.Highest) => new($"the values {start} up", $"należą wartości {start} wzwyż"),
            _ when from.Value == to.Value => new($"the value {low}", $"należy wartość {low}"),
            (CutSide.Above, CutSide.Below) => new($"the values between {low} and {high}", $"należą wartości między {low} a {high}"),
            _ => new($"the values {start} {end}", $"należą wartości {start} {end}"),
        };
    }

    private static Band ToBand(Interval row, decimal? step, double value)
    {
        var text = row.Range.At.OneLine() + (step is { } rounding ? Words.RoundedTo.English + Words.Number(rounding) : "");
        if (row.High == Cut.Highest)
            return new(double.MaxValue, true, value, text);
        if (step is not { } size)
            return new(Numeral.ToDouble(row.High.Value), row.High.Side == CutSide.Above, value, text);

        // Halves round away from zero: a negative half belongs to the band below it, a positive one to the band above.
        var half = row.High.Value - size / 2;
        return new(Numeral.ToDouble(half), half < 0, value, text);
    }

    private enum CutSide
    {
        Lowest,
        Below,
        Above,
        Highest,
    }

    /// <summary>A place on the number line: just below or just above a value, or at one of the ends.</summary>
    private readonly record struct Cut(decimal Value, CutSide Side) : IComparable<Cut>
    {
        public static Cut Lowest => new(decimal.MinValue, CutSide.Lowest);

        public static Cut Highest => new(decimal.MaxValue, CutSide.Highest);

        public int CompareTo(Cut other) => (Value, Side).CompareTo((other.Value, other.Side));

        /// <summary>Just below the first multiple of the step that lies past this cut.</summary>
        public Cut Rounded(decimal? step)
        {
            if (step is not { } size || Side is CutSide.Lowest or CutSide.Highest)
                return this;
            var rest = Value % size;
            return new(Value - rest + (rest > 0 || (rest == 0 && Side == CutSide.Above) ? size : 0), CutSide.Below);
        }
    }

    private sealed record Interval(Cut Low, Cut High, RangeSyntax Range, int Position)
    {
        public bool IsEmpty => Low.CompareTo(High) >= 0;

        public static Interval Of(RangeSyntax range, decimal? step, int position) => new(
            (range.Low is { } low ? new Cut(low.Value, range.IncludesLow ? CutSide.Below : CutSide.Above) : Cut.Lowest).Rounded(step),
            (range.High is { } high ? new Cut(high.Value, range.IncludesHigh ? CutSide.Above : CutSide.Below) : Cut.Highest).Rounded(step),
            range,
            position);
    }
}
