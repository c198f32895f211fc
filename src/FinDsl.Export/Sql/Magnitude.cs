namespace FinDsl.Export.Sql;

/// <summary>Bounds on a value that is not zero, as powers of ten. They let an expression go unguarded where it cannot overflow.</summary>
/// <param name="Low">It is no nearer to zero than this.</param>
/// <param name="High">It is no larger than this. Infinity stands for a value that may be infinite, or NaN.</param>
/// <param name="Grain">It is a multiple of a power of two no smaller than this, and so is any sum of such values.</param>
internal readonly record struct Magnitude(double Low, double High, double Grain)
{
    private const double Largest = 308.25, Digits = 17;

    /// <summary>It leaves room for the constants of the amount snap.</summary>
    private const double Safe = 285;

    public static Magnitude AnyDouble { get; } = Between(-324, Largest);

    /// <summary>Any operation on two such values is safe.</summary>
    public static Magnitude Moderate { get; } = Between(-140, 140);

    public bool MayBeInfinite => double.IsInfinity(High);

    public bool IsSafe => Low >= -Safe && High <= Safe;

    public static Magnitude Between(double low, double high) => new(low, high > Largest ? double.PositiveInfinity : high, low - Digits);

    public static Magnitude Of(double number)
    {
        var size = number == 0 ? 0 : Math.Min(Largest, Math.Log10(Math.Abs(number)));
        return Between(size, size);
    }

    public static Magnitude Sum(Magnitude a, Magnitude b)
    {
        var grain = Math.Min(a.Grain, b.Grain);
        var gap = a.High == b.High ? 0 : Math.Abs(a.High - b.High);
        return Between(grain, Math.Max(a.High, b.High) + Math.Log10(1 + Math.Pow(10, -gap))) with { Grain = grain };
    }

    public static Magnitude Product(Magnitude a, Magnitude b) => Between(a.Low + b.Low, a.High + b.High);

    public static Magnitude Quotient(Magnitude a, Magnitude b) => Between(a.Low - b.High, a.High - b.Low);

    public static Magnitude Either(Magnitude a, Magnitude b) =>
        new(Math.Min(a.Low, b.Low), Math.Max(a.High, b.High), Math.Min(a.Grain, b.Grain));

    public bool IsWithin(Magnitude other) => Low >= other.Low && High <= other.High;
}
