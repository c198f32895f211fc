using System.Xml.Linq;
using static FinDsl.Analysis.Importing.FinFormula;

namespace FinDsl.Analysis.Importing;

/// <summary>The built-in functions of PMML that give numbers.</summary>
internal static class PmmlArithmetic
{
    private static readonly string[] Functions =
    [
        "+", "-", "*", "/", "pow", "ln", "log10", "sqrt", "abs", "exp", "expm1", "ln1p", "stdNormalCDF", "floor", "ceil", "round",
        "threshold", "min", "max", "sum", "product", "avg",
    ];

    public static FinFormula Apply(ImportDraft draft, XElement apply, Func<List<FinFormula>> arguments)
    {
        var function = apply.Required("function");
        var given = Functions.Contains(function) ? arguments() : throw PmmlException.UnsupportedValue(apply, "function");
        return (function, given) switch
        {
            ("*", [{ Text: "-1" }, var a]) => a.Negated,
            ("+" or "-" or "*", [var a, var b]) => a.With(function[0], b) with { IsWhole = a.IsWhole && b.IsWhole },
            ("/", [var a, var b]) => PmmlElements.Parse(b.Text) is not (null or 0) ? a.With('/', b) : Partial(a.With('/', b), a, b),
            ("pow", [var a, var b]) => Partial(Call("pow", a, b), a, b),
            ("ln" or "log10" or "sqrt", [var a]) => Partial(Call(function, a), a),
            ("ln1p", [var a]) => Partial(Call("ln", One.With('+', a)), a),
            ("abs" or "exp", [var a]) => Call(function, a),
            ("expm1", [var a]) => Call("exp", a).With('-', One),
            ("stdNormalCDF", [var a]) => Call("normal_cdf", a),
            ("floor" or "ceil" or "round", [var a]) => Rounded(function, a),
            ("threshold", [var a, var b]) => If(a.Compared(">", b), One, Zero) with { IsWhole = true },
            ("avg", [_, ..]) => Call("mean_known", [.. given]).UnlessFailed(given),
            ("min" or "max" or "sum" or "product", [_, ..]) => given.Aggregate((a, b) => OfThoseKnown(function, draft.Shared(a), b)),
            _ => throw ImportWording.WrongArguments(apply),
        };
    }

    /// <summary>PMML rounds a half upwards, and the language's <c>round</c> away from zero.</summary>
    public static FinFormula Rounded(string how, FinFormula number)
    {
        var rounded = how switch
        {
            "floor" => Call("round_down", number, One),
            "round" => Call("round_down", number.With('+', new("0.5")), One),
            _ => Call("round_down", number.Negated, One).Negated,
        };
        return rounded with { IsWhole = true };
    }

    /// <summary>The result of a function that is invalid for some known arguments.</summary>
    private static FinFormula Partial(FinFormula result, params FinFormula[] arguments)
    {
        var own = All([.. arguments.Select(argument => argument.Known), result.Known.Not]);
        return result with { Failure = FailureOf(result, No with { Failure = own }) };
    }

    /// <summary>These functions pass over an argument that is missing.</summary>
    private static FinFormula OfThoseKnown(string function, FinFormula a, FinFormula b)
    {
        var both = function switch { "sum" => a.With('+', b), "product" => a.With('*', b), _ => Call(function, a, b) };
        var either = a.IsSure ? both.Otherwise(a) : b.IsSure ? both.Otherwise(b) : both.Otherwise(a).Otherwise(b);
        return either.UnlessFailed(a, b);
    }
}
