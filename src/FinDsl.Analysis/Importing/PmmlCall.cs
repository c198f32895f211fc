using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>One Apply: a built-in function of PMML, or one that the file defines.</summary>
internal sealed class PmmlCall(PmmlExpressions scope, XElement apply)
{
    private static readonly Dictionary<string, string> Signs = new()
    {
        ["equal"] = "=",
        ["notEqual"] = "!=",
        ["lessThan"] = "<",
        ["lessOrEqual"] = "<=",
        ["greaterThan"] = ">",
        ["greaterOrEqual"] = ">=",
    };

    private readonly string _function = apply.Required("function");

    private List<PmmlValue> Arguments => field ??= [.. apply.Parts().Select(scope.Of)];

    /// <summary>The language's sign for a comparison of PMML; null for anything else.</summary>
    public static string? SignOf(string name) => Signs.GetValueOrDefault(name);

    public PmmlValue Value()
    {
        if (PmmlIdioms.Recognise(scope, apply) is { } idiom)
            return idiom;

        var result = scope.Defined(apply, Arguments) ?? BuiltIn();
        if (result is FinFormula { Failure: not null } formula && ForgivesInvalid())
            result = formula with { Failure = FinFormula.FailureOf(Arguments.OfType<FinFormula>()) };
        result = scope.OrElse(result, apply, "defaultValue");
        if (apply.Text("mapMissingTo") is not { } text)
            return result;
        var lacksOne = FinFormula.Any(Arguments.ConvertAll(IsMissing));
        return Chosen(lacksOne, FixedValue.Of(text, null), result);
    }

    private bool ForgivesInvalid() => apply.Word("invalidValueTreatment", "returnInvalid", "asIs", "asMissing") == "asMissing";

    private PmmlValue BuiltIn() => (_function, Arguments) switch
    {
        ("if", [var test, var yes]) => Chosen(Condition(test), yes, FixedValue.Missing),
        ("if", [var test, var yes, var no]) => Chosen(Condition(test), yes, no),
        ("and", [_, ..]) => FinFormula.All(Arguments.ConvertAll(Condition)),
        ("or", [_, ..]) => FinFormula.Any(Arguments.ConvertAll(Condition)),
        ("not", [var test]) => Condition(test).Not,
        ("isMissing", [var value]) => IsMissing(value),
        ("isNotMissing", [var value]) => IsMissing(value).Not,
        ("isIn", [var value, _, ..]) => IsAmong(value, Arguments[1..]),
        ("isNotIn", [var value, _, ..]) => IsAmong(value, Arguments[1..]).Not,
        ("equal" or "notEqual", [var a, var b]) when IsText(a) || IsText(b) => IsSameText(a, b),
        (_, [var a, var b]) when SignOf(_function) is { } sign => Number(a).Compared(sign, Number(b)),
        _ when PmmlTexts.Has(_function) => PmmlTexts.Apply(scope.Forks, apply, Arguments),
        _ => PmmlArithmetic.Apply(scope.Draft, apply, () => Arguments.ConvertAll(Number)),
    };

    private static bool IsText(PmmlValue value) => (value is Fork fork ? fork.Ends : [value])
        .Any(end => end is FixedValue { Kind: FixedKind.Text or FixedKind.Unlisted });

    private static bool IsTruth(PmmlValue value) => (value is Fork fork ? fork.Ends : [value])
        .Any(end => end is FixedValue { Kind: FixedKind.Truth } or FinFormula { IsCondition: true });

    private FinFormula Number(PmmlValue value) => scope.Draft.Shared(scope.Number(value, apply));

    private FinFormula Condition(PmmlValue value) => scope.Draft.Shared(scope.Forks.Condition(value, apply));

    private PmmlValue Chosen(FinFormula test, PmmlValue yes, PmmlValue no)
    {
        if (IsTruth(yes) || IsTruth(no))
            return FinFormula.If(test, Condition(yes), Condition(no));
        if (IsText(yes) || IsText(no))
            return Fork.OnCondition(test, yes, no);

        static bool IsWhole(PmmlValue value) => value is FinFormula { IsWhole: true } or FixedValue { IsMissing: true }
            || (value is FixedValue known && PmmlElements.Parse(known.Text) is { } number && double.IsInteger(number));
        var (first, second) = (Number(yes), Number(no));
        var fallback = test == first.Known ? first.Otherwise(second) : test == second.Known.Not ? second.Otherwise(first) : null;
        var chosen = fallback is not null && FinFormula.FailureOf(first, second) is null ? fallback : FinFormula.If(test, first, second);
        return chosen with { IsWhole = IsWhole(yes) && IsWhole(no) };
    }

    private FinFormula IsMissing(PmmlValue value) => value is FinFormula formula
        ? formula.Known.Not.UnlessFailed(formula)
        : Condition(scope.Forks.Cases(value, [], end => FixedValue.Of(end.IsMissing)));

    private FinFormula IsSameText(PmmlValue a, PmmlValue b)
    {
        var isSame = b is FixedValue ? IsAmong(a, [b]) : IsAmong(b, [a]);
        return _function == "equal" ? isSame : isSame.Not;
    }

    private FinFormula IsAmong(PmmlValue value, List<PmmlValue> choices)
    {
        if (value is FinFormula { IsCondition: false } number && !choices.Exists(IsText))
            return FinFormula.Any(choices.ConvertAll(choice => number.Compared("=", Number(choice))));
        if (!choices.TrueForAll(choice => choice is FixedValue { IsMissing: false }))
            throw PmmlException.Unsupported(apply, $"Apply function=\"{_function}\" (FieldRef, FieldRef), dataType=\"string\"");
        var texts = choices.ConvertAll(choice => ((FixedValue)choice).Text);
        return Condition(scope.Forks.Cases(value, texts, end => end.IsMissing ? end : FixedValue.Of(texts.Exists(end.Is))));
    }
}
