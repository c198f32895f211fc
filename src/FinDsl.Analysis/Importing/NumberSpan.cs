using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>A range of numbers. An end that is not there is infinite.</summary>
internal readonly record struct NumberSpan(double Low, bool HasLow, double High, bool HasHigh)
{
    public bool IsPoint => Low == High;

    public bool IsEverything => double.IsInfinity(Low) && double.IsInfinity(High);

    /// <summary>A number that lies in it.</summary>
    public double Inside => (double.IsFinite(Low), double.IsFinite(High)) switch
    {
        (true, true) => Low / 2 + High / 2,
        (true, false) => Low + Math.Abs(Low) + 1,
        (false, true) => High - Math.Abs(High) - 1,
        (false, false) => 0,
    };

    /// <summary>From its first whole number to its last. With none, the ends are crossed.</summary>
    public NumberSpan Whole =>
        new(HasLow ? Math.Ceiling(Low) : Math.Floor(Low) + 1, true, HasHigh ? Math.Floor(High) : Math.Ceiling(High) - 1, true);

    public static NumberSpan Of(XElement interval)
    {
        interval.Required("closure");
        var closure = interval.Word("closure", "closedClosed", "closedOpen", "openClosed", "openOpen");
        return new(
            interval.Number("leftMargin") ?? double.NegativeInfinity,
            closure.StartsWith("closed", StringComparison.Ordinal),
            interval.Number("rightMargin") ?? double.PositiveInfinity,
            closure.EndsWith("Closed", StringComparison.Ordinal));
    }

    /// <summary>Each bound, and each stretch between two, in rising order. No test against these bounds changes within one.</summary>
    public static IEnumerable<NumberSpan> Between(IEnumerable<double> bounds)
    {
        var low = double.NegativeInfinity;
        foreach (var bound in bounds.Where(double.IsFinite).Select(FinNumbers.AsWritten).Distinct().Order())
        {
            yield return new(low, false, bound, false);
            yield return new(bound, true, bound, true);
            low = bound;
        }
        yield return new(low, false, double.PositiveInfinity, false);
    }

    public bool Holds(double number) => (HasLow ? number >= Low : number > Low) && (HasHigh ? number <= High : number < High);

    /// <summary>As the language writes a range.</summary>
    public string Written(XElement at)
    {
        string Bound(double number) => FinNumbers.Bound(number, at);
        if (IsPoint)
            return $"= {Bound(Low)}";
        if (double.IsInfinity(Low))
            return $"{(HasHigh ? "<=" : "<")} {Bound(High)}";
        return double.IsInfinity(High)
            ? $"{(HasLow ? ">=" : ">")} {Bound(Low)}"
            : $"{(HasLow ? "" : "> ")}{Bound(Low)} .. {(HasHigh ? "" : "< ")}{Bound(High)}";
    }

    public FinFormula Test(FinFormula number, XElement at)
    {
        List<FinFormula> sides = [];
        if (double.IsFinite(Low))
            sides.Add(number.Compared(HasLow ? ">=" : ">", FinNumbers.Formula(Low, at)));
        if (double.IsFinite(High))
            sides.Add(number.Compared(HasHigh ? "<=" : "<", FinNumbers.Formula(High, at)));
        return FinFormula.All(sides);
    }
}
