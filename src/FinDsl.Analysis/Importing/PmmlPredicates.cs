using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>The predicates of PMML, which like the language's conditions are true, false or unknown.</summary>
internal sealed class PmmlPredicates(PmmlExpressions scope)
{
    public static IEnumerable<XElement> TestsIn(XElement predicate) =>
        predicate.DescendantsAndSelf().Where(part => part.Name.LocalName is "SimplePredicate" or "SimpleSetPredicate");

    /// <summary>What a simple predicate compares its field with.</summary>
    public static List<string> TextsOf(XElement test) => test.Name.LocalName == "SimpleSetPredicate"
        ? test.RequiredChild("Array").Items()
        : test.Required("operator") is "isMissing" or "isNotMissing" ? [] : [test.Required("value")];

    /// <summary>A predicate over one field, as a function of that field's value.</summary>
    public static Func<FixedValue, bool?> Judge(XElement predicate)
    {
        if (predicate.Name.LocalName != "CompoundPredicate")
            return JudgeSimple(predicate);
        var (joiner, parts) = (JoinerOf(predicate), predicate.Parts().Select(Judge).ToList());
        return value => parts.Select(part => part(value)).Aggregate((a, b) => joiner switch
        {
            "and" => a & b,
            "or" => a | b,
            "xor" => a ^ b,
            _ => a ?? b,
        });
    }

    /// <summary>A predicate over any fields, as a condition.</summary>
    public FinFormula Condition(XElement predicate) => predicate.Name.LocalName switch
    {
        "True" => FinFormula.Yes,
        "False" => FinFormula.No,
        "CompoundPredicate" => Compound(JoinerOf(predicate), [.. predicate.Parts().Select(part => scope.Draft.Shared(Condition(part)))]),
        _ => Simple(predicate, JudgeSimple(predicate)),
    };

    private static string JoinerOf(XElement compound)
    {
        compound.Required("booleanOperator");
        return compound.Parts().Any()
            ? compound.Word("booleanOperator", "and", "or", "xor", "surrogate")
            : throw PmmlException.Lacks(compound, "SimplePredicate");
    }

    private static Func<FixedValue, bool?> JudgeSimple(XElement test)
    {
        var kind = test.Name.LocalName;
        if (kind is "True" or "False")
            return _ => kind == "True";
        if (kind is not ("SimplePredicate" or "SimpleSetPredicate"))
            throw PmmlException.Unsupported(test, kind);

        var (texts, attribute) = (TextsOf(test), kind == "SimplePredicate" ? "operator" : "booleanOperator");
        var how = test.Required(attribute);
        Func<FixedValue, bool> ofKnown = how switch
        {
            "isMissing" => _ => false,
            "isNotMissing" => _ => true,
            "equal" or "isIn" => value => texts.Exists(value.Is),
            "notEqual" or "isNotIn" => value => !texts.Exists(value.Is),
            "lessThan" => value => Order(value, test) < 0,
            "lessOrEqual" => value => Order(value, test) <= 0,
            "greaterThan" => value => Order(value, test) > 0,
            "greaterOrEqual" => value => Order(value, test) >= 0,
            _ => throw PmmlException.UnsupportedValue(test, attribute),
        };
        bool? ofMissing = how switch { "isMissing" => true, "isNotMissing" => false, _ => null };
        return value => value.IsMissing ? ofMissing : ofKnown(value);
    }

    /// <summary>Texts have an order only in an ordinal field, where it is that of the dictionary's values.</summary>
    private static int Order(FixedValue value, XElement test)
    {
        if (value.Kind == FixedKind.Number)
            return test.NumberIn(value.Text).CompareTo(FinNumbers.AsWritten(test.RequiredNumber("value")));

        var field =
            test.Ancestors().Last().Child("DataDictionary").All("DataField").FirstOrDefault(one => one.Text("name") == test.Text("field"));
        var ranks = field.Text("optype") == "ordinal" ? field.All("Value").Select(one => one.Required("value")).ToList() : [];
        var (own, other) = (ranks.FindIndex(value.Is), ranks.IndexOf(test.Required("value")));
        return own >= 0 && other >= 0 ? own.CompareTo(other) : throw new PmmlException(
            test,
            $"{test.Text("operator")} needs a number, or an ordinal field that lists all its values; '{test.Text("field")}' is neither.",
            $"{test.Text("operator")} wymaga liczby albo pola porządkowego z pełną listą wartości; „{test.Text("field")}” nim nie jest.");
    }

    private FinFormula Compound(string joiner, List<FinFormula> parts) => joiner switch
    {
        "and" => FinFormula.All(parts),
        "or" => FinFormula.Any(parts),
        "xor" => parts.Aggregate((a, b) => scope.Draft.Shared(FinFormula.Call("count", a, b).Compared("=", FinFormula.One))),
        _ => parts.Aggregate((a, b) => a.Otherwise(b) with { Failure = FinFormula.FailureOf(a, b) }),
    };

    private FinFormula Simple(XElement test, Func<FixedValue, bool?> judge)
    {
        var (field, texts) = (scope.Field(test), TextsOf(test));
        var isPlain = texts.TrueForAll(text => PmmlElements.Parse(text) is { } bound && double.IsFinite(bound));
        if (field is not FinFormula { IsCondition: false } number || !isPlain)
            return scope.Forks.Condition(scope.Forks.Cases(field, texts, value => FixedValue.Of(judge(value))), test);

        FinFormula Compared(string sign, string text) => number.Compared(sign, FinNumbers.Formula(test.NumberIn(text), test));
        FinFormula IsAmong() =>
            texts.Count == 0 ? number.Compared("!=", number) : FinFormula.Any(texts.ConvertAll(text => Compared("=", text)));
        return (test.Text("operator") ?? test.Required("booleanOperator")) switch
        {
            "isMissing" => number.Known.Not with { Failure = number.Failure },
            "isNotMissing" => number.Known with { Failure = number.Failure },
            "isIn" => IsAmong(),
            "isNotIn" => IsAmong().Not,
            var comparison => Compared(PmmlCall.SignOf(comparison)!, texts[0]),
        };
    }
}
