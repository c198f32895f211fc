using FinDsl.Plans;
using static FinDsl.Export.Workbooks.Expression;

namespace FinDsl.Export.Workbooks;

/// <summary>The language's operations within one column, in functions that Excel has had since 2007.</summary>
/// <param name="brief">Gives a node in a form that may be written several times.</param>
internal sealed class Operations(Func<int, Expression> brief)
{
    public static Expression Known(Expression a) =>
        Certain(a is { Row: not null, IsCondition: false } ? $"ISNUMBER({a})" : $"NOT(ISERROR({a.Guarded}))");

    public static Expression Certain(string condition) => Call(condition) with { IsCondition = true };

    public Expression Apply(Node node, Func<int, Expression> of) => node.Op switch
    {
        Op.AddAmounts or Op.SubtractAmounts => Snap(node.Op, brief(node.A), brief(node.B)),
        >= Op.Add and <= Op.Divide => Join(node.Op, of(node.A), of(node.B)),
        Op.Min or Op.Max => Call($"{NameOf(node.Op)}({of(node.A)},{of(node.B)})", of(node.A), of(node.B)),
        Op.Negate => Of("-" + of(node.A).At(Precedence.Primary), Precedence.Sum, of(node.A)),
        Op.Exp or Op.Logistic => Exponential(node.Op, brief(node.A)),
        >= Op.Abs and <= Op.Sqrt => Call($"{NameOf(node.Op)}({of(node.A)})", of(node.A)) with { MayFail = true },
        Op.If => If(of(node.A), of(node.B), of(node.C)),
        Op.Otherwise => Call(of(node.A).Or(of(node.B).Guarded)) with { MayFail = !of(node.B).IsCertain },
        >= Op.Less and <= Op.NotEqual => Compare(node.Op, of(node.A), brief(node.B)) with { IsCondition = true },
        Op.And or Op.Or => Junction(node, of(node.A), of(node.B)) with { IsCondition = true },
        Op.Not => Call($"NOT({of(node.A)})", of(node.A)) with { IsCondition = true },
        Op.Known => Known(of(node.A)),
        _ => throw new System.Diagnostics.UnreachableException(node.Op.ToString()),
    };

    private static string NameOf(Op op) => op.ToString().ToUpperInvariant();

    private static Expression Join(Op op, Expression a, Expression b)
    {
        var (sign, level) = Notation.Arithmetic(op);
        return Of(a.At(level) + sign + b.At(level + 1), level, a, b) with { MayFail = true };
    }

    private static Expression Snap(Op op, Expression a, Expression b)
    {
        var sum = Join(op, a, b);
        var snapped = $"ROUND({sum},{(int)Math.Round(Math.Log10(Edges.AmountScale))})";
        return Call($"IF(ABS({snapped}-({sum}))<=ABS({a})*{Number(Edges.AmountNoise)},{snapped},{sum})", sum);
    }

    private static Expression Exponential(Op op, Expression x) =>
        Call($"IF({x}<{Notation.LowestExponent},0,{(op == Op.Exp ? $"EXP({x})" : $"1/(1+EXP(-MIN({x},40)))")})", x) with { MayFail = true };

    private static Expression If(Expression condition, Expression then, Expression otherwise) =>
        Call($"IF({condition},{then.Guarded},{otherwise.Guarded})", condition) with
        {
            MayFail = condition.MayFail || !then.IsCertain || !otherwise.IsCertain,
        };

    private static Expression Compare(Op op, Expression a, Expression b)
    {
        var tolerance = b.Constant is { } bound
            ? Notation.Tolerance(bound).ToUpperInvariant()
            : $"{Number(Edges.Relative)}*MAX(1,ABS({b}))";
        if (op is Op.Equal or Op.NotEqual)
        {
            var gap = b.Constant == 0 ? a : Join(Op.Subtract, a, b);
            return Of($"ABS({gap}){(op == Op.Equal ? "<=" : ">")}{tolerance}", Precedence.Comparison, gap);
        }

        var (sign, side) = Notation.Ordering(op);
        return Of($"{a}{sign}{b}{side}{tolerance}", Precedence.Comparison, a, b);
    }

    // AND and OR fail with either side, where the language lets the other side decide.
    private Expression Junction(Node node, Expression a, Expression b)
    {
        if (a.IsCertain && b.IsCertain)
            return Call($"{NameOf(node.Op)}({a},{b})");
        var (decisive, neutral) = node.Op == Op.And ? ("FALSE", "TRUE") : ("TRUE", "FALSE");
        (a, b) = (brief(node.A), brief(node.B));
        var (undecided, both) = ($"{NameOf(node.Op)}({a.Or(neutral)},{b.Or(neutral)})", Call($"{NameOf(node.Op)}({a},{b})", a, b).Guarded);
        var choice = node.Op == Op.And ? $"IF({undecided},{both},{decisive})" : $"IF({undecided},{decisive},{both})";
        return Call(choice) with { MayFail = true };
    }
}
