using FinDsl.Plans;

namespace FinDsl.Export.Sql;

/// <summary>The language's conditions, which are true, false or NULL.</summary>
internal sealed class Logic(Dialect dialect, Layers layers, Arithmetic arithmetic)
{
    private const string IsKnown = " IS NOT NULL";

    public static Term Not(Term condition) =>
        condition.Level == Tightness.Comparison && condition.Text.EndsWith(IsKnown, StringComparison.Ordinal)
            ? condition with { Text = condition.Text[..^IsKnown.Length] + " IS NULL" }
            : Term.Of("NOT " + condition.At(Tightness.Primary), Tightness.Not, condition) with { IsNeverNull = condition.IsNeverNull };

    public Term Known(Term value) => value.Size.MayBeInfinite
        ? Term.Of($"{dialect.Coalesce}({dialect.IsFinite(value)}, 0 = 1)", value) with { IsNeverNull = true }
        : Term.Of(value.At(Tightness.Primary) + IsKnown, Tightness.Comparison, value) with { IsNeverNull = true };

    public Term Compare(Op op, Term left, Term right)
    {
        var (a, b) = (arithmetic.Finite(left), layers.Brief(arithmetic.Finite(right)));
        var tolerance = b.Constant is { } bound ? Notation.Tolerance(bound) : $"{Notation.Number(Edges.Relative)} * greatest(1, abs({b}))";
        if (op is Op.Equal or Op.NotEqual)
        {
            var gap = b.Constant == 0 ? a : arithmetic.Binary(Op.Subtract, a, b);
            return Term.Of($"abs({gap}) {(op == Op.Equal ? "<=" : ">")} {tolerance}", Tightness.Comparison, gap, b);
        }

        var (sign, side) = Notation.Ordering(op);
        var ordering = Term.Of($"{a} {sign} {b} {side} {tolerance}", Tightness.Comparison, a, b);
        return ordering with { IsNeverNull = a.IsNeverNull && b.IsNeverNull };
    }

    public Term CompareExactly(Op op, Term left, Term right)
    {
        var a = arithmetic.Finite(left);
        return Term.Of($"{a} {Notation.Comparison(op)} {right}", Tightness.Comparison, a, right) with { IsNeverNull = a.IsNeverNull };
    }

    public Term Junction(Op op, Term a, Term b)
    {
        var isNeverNull = a.IsNeverNull && b.IsNeverNull;
        if (!isNeverNull && !dialect.HasThreeValuedLogic)
        {
            // With unknown as a half, "and" is the smaller side and "or" the larger.
            var side = $"{(op == Op.And ? "least" : "greatest")}({dialect.Coalesce}({a}, 0.5), {dialect.Coalesce}({b}, 0.5))";
            return Term.Of($"nullif({side}, 0.5) = 1", Tightness.Comparison, a, b);
        }

        var (word, level) = op == Op.And ? ("AND", Tightness.And) : ("OR", Tightness.Or);
        return Term.Of($"{a.At(level)} {word} {b.At(level)}", level, a, b) with { IsNeverNull = isNeverNull };
    }

    public Term Is(Term category, CategoryValue value) =>
        Term.Of($"{category} = {dialect.Text(value.Name)}", Tightness.Comparison, category);

    public Term IsAny(Term category, IEnumerable<CategoryValue> values)
    {
        var names = string.Join(", ", values.Select(value => dialect.Text(value.Name)));
        return Term.Of($"coalesce({category}, '') IN ({names})", Tightness.Comparison, category) with { IsNeverNull = true };
    }
}
