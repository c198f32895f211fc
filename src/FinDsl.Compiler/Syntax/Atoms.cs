using System.Globalization;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Syntax;

/// <summary>A name or keyword. One that reads another model, as <c>poznanski.score</c> does, is one word too.</summary>
internal sealed record Word(string Text, Location At)
{
    public bool IsQualified => Dot >= 0;

    /// <summary>Of a qualified name: the part before the dot.</summary>
    public Word Model => new(Text.Substring(0, Dot), At with { End = At.Start + Dot });

    /// <summary>Of a qualified name: the part after the dot.</summary>
    public Word Member => new(Text.Substring(Dot + 1), At with { Start = At.Start + Dot + 1 });

    private int Dot => Text.IndexOf('.');
}

/// <summary>A number as written, with its sign and <c>PLN</c> where it is a bound.</summary>
/// <param name="Value">Exact, and with the digits written: <c>2.90</c> keeps its zero, and <c>30%</c> is 0.30.</param>
/// <param name="IsMoney">Whether <c>PLN</c> follows.</param>
/// <param name="IsDamaged">Whether it was reported, so that the value is only a guess at what was meant.</param>
/// <param name="At">Where it is.</param>
internal sealed record Numeral(decimal Value, bool IsMoney, bool IsDamaged, Location At)
{
    /// <summary>Half a unit of the last digit written.</summary>
    public double HalfLastDigit => 0.5 * Math.Pow(10, -(decimal.GetBits(Value)[3] >> 16 & 0xFF));

    /// <summary>The nearest double. A cast can be one bit off.</summary>
    public static double ToDouble(decimal value) =>
        double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;

    public double ToDouble() => ToDouble(Value);
}

/// <summary>A range of numbers. A missing bound is no bound, and <c>= 5</c> has the same one twice.</summary>
internal sealed record RangeSyntax(Numeral? Low, bool IncludesLow, Numeral? High, bool IncludesHigh, Location At)
{
    public IEnumerable<Numeral> Bounds => new[] { Low, High }.OfType<Numeral>();
}

/// <summary>The rows of a table or of the zones.</summary>
/// <param name="Step">What follows <c>rounded to</c>.</param>
/// <param name="Rows">In the order written.</param>
/// <param name="Brace">The opening brace.</param>
internal sealed record BandsSyntax<T>(Numeral? Step, IReadOnlyList<(RangeSyntax Range, T Result)> Rows, Location Brace);

/// <summary>A text in quotes, and its Polish where <paramref name="Pl"/> follows it.</summary>
internal sealed record WordingSyntax(LocalText Text, Location At, Location? Pl);

/// <summary>The content of a text in quotes, and where it is.</summary>
internal sealed record StringSyntax(string Text, Location At);

/// <summary>A keyword and what follows it, as in <c>derive a + b</c>.</summary>
internal sealed record Clause<T>(Location Keyword, T Value);
