using FinDsl.Plans;
using static FinDsl.Export.Workbooks.CellFormula;

namespace FinDsl.Export.Workbooks;

/// <summary>The language's operations within one column, in functions that Excel has had since 2007.</summary>
/// <param name="brief">Gives a node in a form that may be written several times.</param>
internal sealed class CellOperations(Func<int, CellFormula> brief)
{
    public static CellFormula Known(CellFormula a) =>
        Certain(a is { Row: not null, IsCondition: false } ? $"ISNUMBER({a})" : $"NOT(ISERROR({a.Guarded}))");

    public static CellFormula Certain(string condition) => Call(condition) with { IsCondition = true };

    public static CellFormula CompareExactly(Op op, CellFormula a, CellFormula b) =>
        Of($"{a}{Notation.Comparison(op)}{b}", Tightness.Comparison, a, b) with { IsCondition = true };

    public CellFormula Apply(Node node, Func<int, CellFormula> of) => node.Op switch
    {
        Op.AddAmounts or Op.SubtractAmounts => Snap(node.Op, brief(node.A), brief(node.B)),
        Op.Add or Op.Subtract or Op.Multiply or Op.Divide => Join(node.Op, of(node.A), of(node.B)),
        Op.Negate => Of("-" + of(node.A).At(Tightness.Primary), Tightness.Sum, of(node.A)),
        Op.Min => Call($"MIN({of(node.A)},{of(node.B)})", of(node.A), of(node.B)),
        Op.Max => Call($"MAX({of(node.A)},{of(node.B)})", of(node.A), of(node.B)),
        Op.Abs => Function("ABS", of(node.A)),
        Op.Ln => Function("LN", of(node.A)),
        Op.Log10 => Function("LOG10", of(node.A)),
        Op.Sqrt => Function("SQRT", of(node.A)),
        Op.NormalCdf => Function("NORMSDIST", of(node.A)),
        Op.Floor => Function("INT", of(node.A)),
        Op.Pow => Power(brief(node.A), brief(node.B)),
        Op.Exp => Exponential(brief(node.A), x => $"EXP({x})"),
        Op.Logistic => Exponential(brief(node.A), x => $"1/(1+EXP(-MIN({x},40)))"),
        Op.If => If(of(node.A), of(node.B), of(node.C)),
        Op.Otherwise => Call(of(node.A).Or(of(node.B).Guarded)) with { MayFail = !of(node.B).IsCertain },
        Op.And or Op.Or => Junction(node, of(node.A), of(node.B)) with { IsCondition = true },
        Op.Not => Call($"NOT({of(node.A)})", of(node.A)) with { IsCondition = true },
        Op.Known => Known(of(node.A)),
        var op when op.IsComparison() => Compare(op, of(node.A), brief(node.B)) with { IsCondition = true },
        var op => throw op.Missing(),
    };

    private static CellFormula Function(string name, CellFormula x) => Call($"{name}({x})", x) with { MayFail = true };

    private static CellFormula Join(Op op, CellFormula a, CellFormula b)
    {
        var (sign, level) = Notation.Arithmetic(op);
        return Of(a.At(level) + sign + b.At(level + 1), level, a, b) with { MayFail = true };
    }

    private static CellFormula Snap(Op op, CellFormula a, CellFormula b)
    {
        var sum = Join(op, a, b);
        var snapped = $"ROUND({sum},{(int)Math.Round(Math.Log10(Edges.AmountScale))})";
        return Call($"IF(ABS({snapped}-({sum}))<=ABS({a})*{Number(Edges.AmountNoise)},{snapped},{sum})", sum);
    }

    // Spreadsheets refuse 0 to the power 0 and a power too small to hold, and take odd roots of negative numbers.
    private static CellFormula Power(CellFormula x, CellFormula y)
    {
        var (ofZero, isNotReal) = ($"IF({y}<0,NA(),IF({y}=0,1,0))", $"AND({x}<0,{y}<>INT({y}))");
        var power = $"IF({y.At(Tightness.Primary)}*LN(ABS({x}))<{Notation.LowestExponent},0,POWER({x},{y}))";
        return Call($"IF({x}=0,{ofZero},IF({isNotReal},NA(),{power}))", x, y) with { MayFail = true };
    }

    /// <summary>A function that is 0 where e^x is.</summary>
    private static CellFormula Exponential(CellFormula x, Func<CellFormula, string> otherwise) =>
        Call($"IF({x}<{Notation.LowestExponent},0,{otherwise(x)})", x) with { MayFail = true };

    private static CellFormula If(CellFormula condition, CellFormula then, CellFormula otherwise) =>
        Call($"IF({condition},{then.Guarded},{otherwise.Guarded})", condition) with
        {
            MayFail = condition.MayFail || !then.IsCertain || !otherwise.IsCertain,
        };

    private static CellFormula Compare(Op op, CellFormula a, CellFormula b)
    {
        var tolerance = b.Constant is { } bound
            ? Notation.Tolerance(bound).ToUpperInvariant()
            : $"{Number(Edges.Relative)}*MAX(1,ABS({b}))";
        if (op is Op.Equal or Op.NotEqual)
        {
            var gap = b.Constant == 0 ? a : Join(Op.Subtract, a, b);
            return Of($"ABS({gap}){(op == Op.Equal ? "<=" : ">")}{tolerance}", Tightness.Comparison, gap);
        }

        var (sign, side) = Notation.Ordering(op);
        return Of($"{a}{sign}{b}{side}{tolerance}", Tightness.Comparison, a, b);
    }

    // AND and OR fail with either side, where the language lets the other side decide.
    private CellFormula Junction(Node node, CellFormula a, CellFormula b)
    {
        var (name, decisive, neutral) = node.Op == Op.And ? ("AND", "FALSE", "TRUE") : ("OR", "TRUE", "FALSE");
        if (a.IsCertain && b.IsCertain)
            return Call($"{name}({a},{b})");
        (a, b) = (brief(node.A), brief(node.B));
        var undecided = $"{name}({a.Or(neutral)},{b.Or(neutral)})";
        var both = Call($"{name}({a},{b})", a, b).Guarded;
        var choice = node.Op == Op.And ? $"IF({undecided},{both},{decisive})" : $"IF({undecided},{decisive},{both})";
        return Call(choice) with { MayFail = true };
    }
}
