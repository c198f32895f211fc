namespace FinDsl.Analysis.Importing;

/// <summary>How tightly a formula holds together, from the loosest.</summary>
internal enum FormulaLevel
{
    If,
    Otherwise,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Negation,
    Operand,
}

/// <summary>A formula of the language as text, which knows where it needs brackets.</summary>
internal sealed record FinFormula(string Text, FormulaLevel Level = FormulaLevel.Operand) : PmmlValue
{
    public static FinFormula Yes { get; } = new("yes") { IsCondition = true, IsSure = true };

    public static FinFormula No { get; } = new("no") { IsCondition = true, IsSure = true };

    public static FinFormula Zero { get; } = new("0") { IsSure = true };

    public static FinFormula One { get; } = new("1") { IsSure = true };

    public bool IsCondition { get; init; }

    /// <summary>Whether it is never unknown.</summary>
    public bool IsSure { get; init; }

    /// <summary>Whether it is a whole number wherever the model has a result.</summary>
    public bool IsWhole { get; init; }

    /// <summary>
    /// Where it is unknown because PMML calls it invalid, as after a division by zero; null for nowhere. PMML replaces what is missing
    /// and not what is invalid, and the language has one word for both.
    /// </summary>
    public FinFormula? Failure { get; init; }

    public static FinFormula Undefined(string why) => new($"undefined {why}");

    public static FinFormula Call(string function, params FinFormula[] arguments) =>
        new($"{function}({string.Join(", ", arguments.Select(argument => argument.Text))})")
        {
            IsSure = function is "min" or "max" or "abs" && arguments.All(argument => argument.IsSure),
            Failure = FailureOf(arguments),
        };

    public static FinFormula All(IReadOnlyList<FinFormula> conditions) => Joined("and", FormulaLevel.And, conditions, Yes);

    public static FinFormula Any(IReadOnlyList<FinFormula> conditions) => Joined("or", FormulaLevel.Or, conditions, No);

    public static FinFormula? FailureOf(params IEnumerable<FinFormula> parts) =>
        parts.Select(part => part.Failure).OfType<FinFormula>().Distinct().ToList() is [_, ..] failures ? Any(failures) : null;

    public static FinFormula If(FinFormula condition, FinFormula yes, FinFormula no)
    {
        if (condition == Yes || condition == No)
            return condition == Yes ? yes : no;

        // Only the branch that is taken can fail.
        var ofBranches = FailureOf(yes, no) is null ? null : If(condition.Bare, yes.Failure ?? No, no.Failure ?? No).Otherwise(No);
        var parting = no.Level == FormulaLevel.If ? "\n" : " ";
        var text = $"if {condition.In(FormulaLevel.Otherwise)} then {yes.In(FormulaLevel.Otherwise)}{parting}else {no.Text}";
        return new(text, FormulaLevel.If)
        {
            IsCondition = yes.IsCondition || no.IsCondition,
            IsSure = condition.IsSure && yes.IsSure && no.IsSure,
            Failure = FailureOf(condition, No with { Failure = ofBranches }),
        };
    }

    /// <summary>The same, with no regard to why it is unknown.</summary>
    public FinFormula Bare => this with { Failure = null };

    public FinFormula Known => IsSure ? Yes : new($"known({Text})") { IsCondition = true, IsSure = true };

    public FinFormula Not => this switch
    {
        _ when this == Yes => No,
        _ when this == No => Yes,
        _ => this with { Text = $"not {In(FormulaLevel.Operand)}", Level = FormulaLevel.Not },
    };

    public FinFormula Negated => this with { Text = $"-{In(FormulaLevel.Operand)}", Level = FormulaLevel.Negation };

    /// <summary>Few readers know how tightly <c>otherwise</c> binds, so a test beside it gets brackets that it does not need.</summary>
    private string Clear => In(FormulaLevel.Sum);

    public string In(FormulaLevel needed) => Level < needed ? $"({Text})" : Text;

    public FinFormula Otherwise(FinFormula fallback) => IsSure ? this
        : new($"{(Level == FormulaLevel.Otherwise ? Text : Clear)} otherwise {fallback.Clear}", FormulaLevel.Otherwise)
        {
            IsCondition = IsCondition,
            IsSure = fallback.IsSure,
        };

    public FinFormula With(char sign, FinFormula other)
    {
        var level = sign is '+' or '-' ? FormulaLevel.Sum : FormulaLevel.Product;
        return new($"{In(level)} {sign} {other.In(level + 1)}", level) { Failure = FailureOf(this, other) };
    }

    public FinFormula Compared(string sign, FinFormula other) =>
        new($"{In(FormulaLevel.Sum)} {sign} {other.In(FormulaLevel.Sum)}", FormulaLevel.Comparison)
        {
            IsCondition = true,
            IsSure = IsSure && other.IsSure,
            Failure = FailureOf(this, other),
        };

    /// <summary>For a formula that replaces what is missing in its parts: it stays unknown where one of them is invalid.</summary>
    public FinFormula UnlessFailed(params IEnumerable<FinFormula> parts) => FailureOf(parts) is { } failure
        ? If(failure, Undefined(ImportWording.InvalidResult), Bare) with { Failure = FailureOf(parts.Append(this)) }
        : this;

    private static FinFormula Joined(string word, FormulaLevel level, IReadOnlyList<FinFormula> conditions, FinFormula idle)
    {
        var parts = conditions.Where(condition => condition != idle).ToList();
        var texts = parts.Select(part => part.Level == level ? part.Text : part.In(FormulaLevel.Not));
        return parts.Count < 2 ? parts.FirstOrDefault(idle) : new(string.Join($" {word} ", texts), level)
        {
            IsCondition = true,
            IsSure = parts.TrueForAll(part => part.IsSure),
            Failure = FailureOf(parts),
        };
    }
}
