using System.Numerics;

namespace FinDsl.Compiler.Lowering;

/// <summary>
/// What one grosz has become in a value that was made of amounts: in decimal arithmetic, the value is a whole number of these.
/// That of <c>a * 360 / sales</c> is 360 grosze, divided by the node of <c>sales</c>.
/// </summary>
/// <param name="Numerator">In grosze; with the denominator, a fraction in its lowest terms.</param>
/// <param name="Denominator">Positive.</param>
/// <param name="Factors">The nodes that it is also multiplied or divided by, in the order of their positions.</param>
internal sealed record Grain(BigInteger Numerator, BigInteger Denominator, IReadOnlyList<(int Node, bool Divides)> Factors)
{
    private const long LargestTerm = 1_000_000_000_000;
    private const int MostFactors = 3;

    public static Grain Grosz { get; } = new(1, 1, []);

    /// <summary>Whether it is a multiple of the 0.0001 zł to which sums of amounts snap.</summary>
    public bool IsOfPlainAmounts => Factors.Count == 0 && 100 % Denominator == 0;

    /// <summary>Null where the number has too many digits, as a third has, or is zero.</summary>
    public Grain? Scaled(double number, bool divides)
    {
        if (Math.Abs(number) is < 1.0 / LargestTerm or > LargestTerm)
            return null;
        const decimal Unit = LargestTerm;
        var units = (decimal)Math.Abs(number) * Unit;
        if (units != decimal.Truncate(units))
            return null;
        var (above, below) = divides ? (Unit, units) : (units, Unit);
        return Reduced(Numerator * (BigInteger)above, Denominator * (BigInteger)below);
    }

    public Grain? With(int node, bool divides) =>
        Factors.Count < MostFactors ? this with { Factors = [.. Factors.Append((node, divides)).OrderBy(factor => factor)] } : null;

    /// <summary>The largest grain of which both are multiples; null where their factors differ.</summary>
    public Grain? CommonWith(Grain other)
    {
        var shared = BigInteger.GreatestCommonDivisor(Numerator * other.Denominator, other.Numerator * Denominator);
        return Factors.SequenceEqual(other.Factors) ? Reduced(shared, Denominator * other.Denominator) : null;
    }

    /// <summary>How many of a finer grain make one of these.</summary>
    public BigInteger CountOf(Grain finer) => Numerator * finer.Denominator / (Denominator * finer.Numerator);

    private Grain? Reduced(BigInteger numerator, BigInteger denominator)
    {
        var common = BigInteger.GreatestCommonDivisor(numerator, denominator);
        var grain = new Grain(numerator / common, denominator / common, Factors);
        return grain.Numerator <= LargestTerm && grain.Denominator <= LargestTerm ? grain : null;
    }
}
