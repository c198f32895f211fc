namespace FinDsl.Analysis.Importing;

/// <summary>An input that is a number, with its treatment of missing values, invalid ones and outliers.</summary>
internal sealed class NumberField(ImportDraft draft, FieldRules rules, string name)
{
    private readonly FinFormula _given = new(name);

    /// <summary>Where the value leaves the model without a result; null for nowhere.</summary>
    public FinFormula? Refusal
    {
        get
        {
            var invalid = rules.OnInvalid == FieldRules.ReturnInvalid && Valid != FinFormula.Yes
                ? FinFormula.All([IsMissingCode.Not, Valid.Not]).Otherwise(FinFormula.No)
                : FinFormula.No;
            var refusal = FinFormula.Any([invalid, rules.RefusesMissing ? Usable.Known.Not : FinFormula.No]);
            return refusal == FinFormula.No ? null : refusal;
        }
    }

    private FinFormula IsMissingCode => IsAnyOf(rules.MissingValues);

    private FinFormula Valid => FinFormula.All(
    [
        IsAnyOf(rules.InvalidValues).Not,
        rules.Intervals.Count > 0 ? FinFormula.Any([.. rules.Intervals.Select(span => span.Test(_given, rules.Data))])
            : rules.ValidValues.Count > 0 ? IsAnyOf(rules.ValidValues)
            : FinFormula.Yes,
        MustBeWhole ? _given.Compared("=", FinFormula.Call("round", _given, FinFormula.One)) : FinFormula.Yes,
    ]);

    private bool MustBeWhole => rules.DataType == "integer" && (rules.ValidValues.Count == 0 || rules.Intervals.Count > 0);

    /// <summary>The value before a missing one is replaced.</summary>
    private FinFormula Usable
    {
        get
        {
            var none = FinFormula.Undefined(ImportWording.TakenAsMissing(rules.Name));
            var valid = WithoutOutliers(none);
            var treated = rules.OnInvalid switch
            {
                FieldRules.AsMissing => FinFormula.If(Valid, valid, none),
                FieldRules.AsValue => FinFormula.If(Valid, valid, Constant(rules.Mining.RequiredNumber("invalidValueReplacement"))),
                FieldRules.AsIs when valid != _given => FinFormula.If(Valid, valid, _given),
                _ => valid,
            };
            return FinFormula.If(IsMissingCode, none, treated);
        }
    }

    private bool IsWhole => rules.DataType == "integer" && rules.OnInvalid != FieldRules.AsIs && rules.ValidValues.All(IsWholeText)
        && ((string[])["missingValueReplacement", "invalidValueReplacement", "lowValue", "highValue"])
            .Select(rules.Mining.Text).All(IsWholeText);

    /// <summary>Gives the value that the model works with. A replacement is a stand-in, so a result that rests on it is marked.</summary>
    public FinFormula Declare(string label, string alias)
    {
        var replacement = rules.Replacement is { } text ? Constant(rules.Mining.NumberIn(text)) : null;
        var estimate = replacement is null ? "" : $"\nestimate {replacement.Text}";
        if (replacement is not null)
            draft.Note(ImportWording.Replacements);

        var usable = Usable;
        var isPlain = usable == _given && (replacement is null || Refusal is null);
        draft.Declare(name, $"input {name}{label}: number{alias}{(isPlain ? estimate : "")}");
        if (isPlain)
            return _given with { IsWhole = IsWhole };

        var used = draft.Names.Take(name + "_used");
        var title = ImportWording.AsUsed(rules.Name);
        var derivation = $"input {used} {title}: number\nderive {usable.Text}{estimate}";
        draft.Declare(used, replacement is null ? $"ratio {used} {title} = {usable.Text}" : derivation);
        return new(used) { IsWhole = IsWhole };
    }

    private static bool IsWholeText(string? text) => text is null || (PmmlElements.Parse(text) is { } number && double.IsInteger(number));

    private FinFormula WithoutOutliers(FinFormula none)
    {
        if (rules.OnOutlier == FieldRules.AsIs)
            return _given;
        var (low, high) = (rules.Mining.Number("lowValue"), rules.Mining.Number("highValue"));
        var usual = new NumberSpan(low ?? double.NegativeInfinity, true, high ?? double.PositiveInfinity, true);
        return (double.IsFinite(usual.Low), double.IsFinite(usual.High)) switch
        {
            _ when rules.OnOutlier == "asMissingValues" => FinFormula.If(usual.Test(_given, rules.Mining), _given, none),
            (true, true) => FinFormula.Call("clamp", _given, Constant(usual.Low), Constant(usual.High)),
            (true, false) => FinFormula.Call("max", _given, Constant(usual.Low)),
            (false, true) => FinFormula.Call("min", _given, Constant(usual.High)),
            (false, false) => _given,
        };
    }

    private FinFormula Constant(double number) => FinNumbers.Formula(number, rules.Mining);

    /// <summary>A code that is no number, such as NA, is for the table's reader to understand or to reject.</summary>
    private FinFormula IsAnyOf(IEnumerable<string> texts) => FinFormula.Any(
        [.. texts.Select(PmmlElements.Parse).OfType<double>().Where(double.IsFinite).Select(code => _given.Compared("=", Constant(code)))]);
}
