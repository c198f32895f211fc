using FinDsl.CodeGeneration;
using FinDsl.Plans;

namespace FinDsl.Export.Sql;

/// <summary>The language's functions of numbers. Each keeps its argument within its domain, where an engine would raise an error.</summary>
internal sealed class SqlFunctions(Dialect dialect, Layers layers, Arithmetic arithmetic)
{
    private const string Lowest = Notation.LowestExponent, Highest = Notation.HighestExponent;

    public Term Apply(Op op, Term a, Term? b) => op switch
    {
        Op.Negate => Term.Of("-" + dialect.AsDouble(a).At(Tightness.Primary), Tightness.Sum, a) with { Size = a.Size },
        Op.Abs => Term.Of($"abs({dialect.AsDouble(a)})", a) with { Size = a.Size },
        Op.Min => Extreme(a, b!, isLeast: true),
        Op.Max => Extreme(a, b!, isLeast: false),
        Op.Ln => Logarithm("ln", Argument(a)),
        Op.Log10 => Logarithm("log10", Argument(a)),
        Op.Exp => Exp(Argument(a)),
        Op.Sqrt => Root(Argument(a)),
        Op.Logistic => Logistic(Argument(a)),
        Op.NormalCdf => NormalCdf(Argument(a)),
        Op.Pow => Power(Argument(a), Argument(arithmetic.Safe(b!))),
        Op.Floor => Floor(Argument(a)),
        _ => throw op.Missing(),
    };

    private static Term Logarithm(string function, Term x) =>
        Term.Of($"{function}(CASE WHEN {x} > 0 THEN {x} END)", x) with { Size = Magnitude.Between(-17, 3) };

    private static Term Exp(Term x) =>
        Term.Case([$"WHEN {x} < {Lowest} THEN 0", $"WHEN {x} < {Highest} THEN exp({x})"], x) with { Size = Magnitude.AnyDouble };

    private static Term Root(Term x) =>
        Term.Of($"sqrt(CASE WHEN {x} >= 0 THEN {x} END)", x) with { Size = Magnitude.Between(x.Size.Low / 2, x.Size.High / 2) };

    private static Term Logistic(Term x)
    {
        string[] clauses = [$"WHEN {x} < {Lowest} THEN 0", $"WHEN {x} > 40 THEN 1", $"ELSE 1 / (1 + exp(-{x.At(Tightness.Primary)}))"];
        return Term.Case(clauses, x) with { Size = Magnitude.Between(-308, 0) };
    }

    private static Term Floor(Term x) => Term.Of($"floor({x})", x) with { Size = Magnitude.Between(0, Math.Max(0, x.Size.High)) };

    private static Term Power(Term x, Term y)
    {
        var exponent = $"{y.At(Tightness.Primary)} * ln(nullif(abs({x}), 0))";
        string[] clauses =
        [
            $"WHEN {x} = 0 AND {y} > 0 THEN 0",
            $"WHEN {x} = 0 AND {y} = 0 THEN 1",
            $"WHEN {x} < 0 AND {y} <> floor({y}) THEN NULL",
            $"WHEN {exponent} < {Lowest} THEN 0",
            $"WHEN {exponent} < {Highest} THEN power(nullif({x}, 0), {y})",
        ];
        return Term.Case(clauses, x, y) with { Size = Magnitude.AnyDouble };
    }

    private static string Polynomial(double[] coefficients, Term x) =>
        coefficients.Select(Notation.Number).Aggregate((sum, coefficient) => $"({sum} * {x} + {coefficient})");

    /// <summary>The steps of <see cref="NormalDistribution"/>, since not every engine has the error function.</summary>
    private Term NormalCdf(Term x)
    {
        // A size too small to square is 0, and one beyond reach is the first whole number there.
        const int Reach = NormalDistribution.Reach;
        string[] sizes = [$"WHEN abs({x}) < 1e-20 THEN 0", $"WHEN abs({x}) > {Reach} THEN {Reach + 1}", $"ELSE abs({x})"];
        var size = layers.Column(Term.Case(sizes, x));
        var ratio = $"{Polynomial(NormalDistribution.Numerator, size)}\n  / {Polynomial(NormalDistribution.Denominator, size)}";
        var tail = layers.Column(Term.Case([$"WHEN {size} > {Reach} THEN 0", $"ELSE exp(-{size} * {size} / 2)\n  * {ratio}"], size));
        return Term.Case([$"WHEN {x} > 0 THEN 1 - {tail}", $"ELSE {tail}"], x, tail) with { Size = Magnitude.Between(-300, 0) };
    }

    /// <summary>A double that is finite or NULL, and short enough to be written several times.</summary>
    private Term Argument(Term value) => layers.Brief(arithmetic.Finite(dialect.AsDouble(value)));

    // The engines' least and greatest skip NULL.
    private Term Extreme(Term first, Term second, bool isLeast)
    {
        var (a, b) = (layers.Brief(arithmetic.Finite(first)), layers.Brief(arithmetic.Finite(second)));
        var (ifLess, otherwise) = isLeast ? (a, b) : (b, a);
        return Arithmetic.Choice(Term.Case([$"WHEN {a} < {b} THEN {ifLess}", $"WHEN {a} >= {b} THEN {otherwise}"], a, b), a, b);
    }
}
