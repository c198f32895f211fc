using FinDsl.Plans;

namespace FinDsl.Export.Sql;

/// <summary>
/// The language's operations on numbers, written so that none can raise an error. As in <see cref="CodeGeneration.Scalar"/>, infinity
/// and NaN pass through sums and products, and become NULL only where they could turn finite again.
/// </summary>
internal sealed class Arithmetic(Dialect dialect, Layers layers)
{
    private const int LongestLine = 100;

    public Term Finite(Term value)
    {
        if (!value.Size.MayBeInfinite)
            return value;
        var x = layers.Brief(value);
        return Term.Case([$"WHEN {dialect.IsFinite(x)} THEN {x}"], x) with { Size = x.Size with { High = Magnitude.AnyDouble.High } };
    }

    /// <summary>Where overflow is an error, a value that one more operation could carry out of range is narrowed first.</summary>
    public Term Safe(Term value) => dialect.RaisesOnOverflow && !value.Size.IsSafe ? Moderate(value) : value;

    public Term Binary(Op op, Term a, Term b)
    {
        b = op == Op.Divide ? Finite(b) : b;
        if (dialect.RaisesOnOverflow && !(SizeOf(op, a, b).IsSafe && a.Size.IsSafe && b.Size.IsSafe))
            (a, b) = (Moderate(a), Moderate(b));
        a = b.IsExact ? dialect.AsDouble(a) : a;
        if (op is Op.AddAmounts or Op.SubtractAmounts)
            return Snap(op, layers.Brief(a), layers.Brief(b));

        var divisor = op == Op.Divide && b.Constant is null or 0 ? Term.Of($"nullif({b}, 0)", b) : b;
        return Join(op, a, divisor) with { Size = SizeOf(op, a, b) };
    }

    public Term Otherwise(Term first, Term second)
    {
        var a = Finite(first);
        return Choice(Term.Of($"{dialect.Coalesce}({a}, {second})", a, second), a, second) with { IsNeverNull = second.IsNeverNull };
    }

    /// <summary>The value of the first row whose condition holds.</summary>
    /// <param name="rows">Their conditions must be unknown together, if at all.</param>
    /// <param name="otherwise">Null for unknown.</param>
    public Term If(IReadOnlyList<(Term Condition, Term Then)> rows, Term? otherwise)
    {
        var clauses = rows.Select(row => $"WHEN {row.Condition} THEN {row.Then}").ToList();
        Term[] conditions = [.. rows.Select(row => row.Condition)], values = [.. rows.Select(row => row.Then)];
        if (otherwise is null)
            return Choice(Term.Case(clauses, [.. conditions, .. values]), values);

        var last = conditions[^1] = conditions[^1].IsNeverNull ? conditions[^1] : layers.Brief(conditions[^1]);
        clauses[^1] = $"WHEN {last} THEN {values[^1]}";
        clauses.Add(last.IsNeverNull ? $"ELSE {otherwise}" : $"WHEN NOT {last.At(Tightness.Primary)} THEN {otherwise}");
        return Choice(Term.Case(clauses, [.. conditions, .. values, otherwise]), [.. values, otherwise]);
    }

    public Term Table(IReadOnlyList<Band> bands, Term subject)
    {
        var x = subject.Constant is null ? layers.Column(subject) : subject;
        var values = bands.Select(band => Term.Number(band.Value)).ToArray();
        var clauses = bands.Select((band, index) =>
        {
            var (sign, side) = Notation.Ordering(band.IncludesUpper ? Op.LessOrEqual : Op.Less);
            var test = index == bands.Count - 1
                ? "IS NOT NULL"
                : $"{sign} {Notation.Number(band.Upper)} {side} {Notation.Tolerance(band.Upper)}";
            return $"WHEN {x} {test} THEN {values[index]}";
        });
        return Choice(Term.Case(x.Size.MayBeInfinite ? clauses.Prepend($"WHEN NOT {dialect.IsFinite(x)} THEN NULL") : clauses, x), values);
    }

    /// <summary>An expression that gives one of these values.</summary>
    public static Term Choice(Term choice, params Term[] values) => choice with
    {
        Size = values.Select(value => value.Size).Aggregate(Magnitude.Either),
        IsExact = values.All(value => value.IsExact),
    };

    private static Magnitude SizeOf(Op op, Term a, Term b) => op switch
    {
        Op.Multiply => Magnitude.Product(a.Size, b.Size),
        Op.Divide => Magnitude.Quotient(a.Size, b.Size),
        Op.Add or Op.Subtract or Op.AddAmounts or Op.SubtractAmounts => Magnitude.Sum(a.Size, b.Size),
        _ => throw op.Missing(),
    };

    private static Term Join(Op op, Term a, Term b)
    {
        var (sign, level) = Notation.Arithmetic(op);
        var (left, right) = (a.At(level), b.At(level + 1));
        var isLong = left.Length - left.LastIndexOf('\n') + right.Length > LongestLine;
        return Term.Of($"{left}{(isLong ? "\n  " : " ")}{sign} {right}", level, a, b);
    }

    private static Term Snap(Op op, Term a, Term b)
    {
        var sum = Join(op, a, b);
        var snapped = $"round(({sum}) * {Notation.Number(Edges.AmountScale)}) * {Notation.Number(1 / Edges.AmountScale)}";
        var isNoise = $"abs({snapped} - ({sum})) <= abs({a}) * {Notation.Number(Edges.AmountNoise)}";
        return Term.Case([$"WHEN {isNoise}\n  THEN {snapped}", $"ELSE {sum}"], sum) with
        {
            Size = Magnitude.Either(SizeOf(op, a, b), Magnitude.Of(1 / Edges.AmountScale)),
        };
    }

    private Term Moderate(Term value)
    {
        var range = Magnitude.Moderate;
        if (value.Size.IsWithin(range))
            return value;
        var x = layers.Brief(dialect.AsDouble(value));
        return Term.Case([$"WHEN abs({x}) < 1e{(int)range.Low} THEN 0", $"WHEN abs({x}) < 1e{(int)range.High} THEN {x}"], x) with
        {
            Size = Magnitude.Between(Math.Clamp(x.Size.Low, range.Low, range.High), Math.Clamp(x.Size.High, range.Low, range.High)),
        };
    }
}
