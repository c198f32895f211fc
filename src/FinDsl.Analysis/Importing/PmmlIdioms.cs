using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>What PMML spells out in several calls, and the language says in one, with the same value for every argument.</summary>
internal static class PmmlIdioms
{
    public static FinFormula? Recognise(PmmlExpressions scope, XElement apply)
    {
        FinFormula Number(XElement expression) => scope.Number(scope.Of(expression), expression);

        // Spelt out, it would be unknown where the exponential overflows.
        if (Arguments(apply, "/") is [var one, var divisor] && IsConstant(one, 1) && Arguments(divisor, "+") is [var added, var power]
            && IsConstant(added, 1) && Arguments(power, "exp") is [var exponent])
        {
            var isNegated = Arguments(exponent, "*") is [var sign, _] && IsConstant(sign, -1);
            return FinFormula.Call("logistic", isNegated ? Number(exponent.Parts().Last()) : Number(exponent).Negated);
        }
        if (Arguments(apply, "if") is not [var test, var guarded])
            return null;

        // A call that is made only inside its domain is missing outside it, as the language's own is unknown.
        if (Arguments(guarded, "/") is [var dividend, var by] && ComparesWithZero(test, "notEqual", by))
            return Number(dividend).With('/', Number(by));
        foreach (var (function, comparison) in new[] { ("ln", "greaterThan"), ("log10", "greaterThan"), ("sqrt", "greaterOrEqual") })
        {
            if (Arguments(guarded, function) is [var argument] && ComparesWithZero(test, comparison, argument))
                return FinFormula.Call(function, Number(argument));
        }
        if (guarded.Text("function") is "min" or "max" && Arguments(guarded, guarded.Required("function")) is [var a, var b]
            && Arguments(test, "and") is [var first, var second] && TestsPresence(first, a) && TestsPresence(second, b))
        {
            return FinFormula.Call(guarded.Required("function"), Number(a), Number(b));
        }
        return null;
    }

    /// <summary>Null unless it is a call of this function that replaces nothing.</summary>
    private static List<XElement>? Arguments(XElement apply, string function) =>
        apply.Text("function") == function && apply.Attributes().Count() == 1 ? [.. apply.Parts()] : null;

    private static bool IsConstant(XElement element, double number) =>
        element.Name.LocalName == "Constant" && PmmlElements.Parse(element.Value) == number;

    private static bool ComparesWithZero(XElement test, string comparison, XElement operand) =>
        Arguments(test, comparison) is [var left, var right] && XNode.DeepEquals(left, operand) && IsConstant(right, 0);

    private static bool TestsPresence(XElement test, XElement operand) =>
        Arguments(test, "isNotMissing") is [var tested] && XNode.DeepEquals(tested, operand);
}
