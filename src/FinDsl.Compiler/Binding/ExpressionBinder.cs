using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>Binds the formulas of one member, or one expansion of a function: names, operators and tables.</summary>
/// <param name="Binder">Binds the symbols that the formulas use.</param>
/// <param name="Owner">The member that the result becomes part of.</param>
/// <param name="Report">Takes the slips.</param>
internal sealed record ExpressionBinder(Binder Binder, Symbol Owner, Action<Diagnostic> Report)
{
    public Surroundings Surroundings { get; init; } = Owner.Surroundings;

    /// <summary>Inside a function: what each parameter stands for.</summary>
    public IReadOnlyDictionary<string, Bound>? Arguments { get; init; }

    /// <summary>Whether this is inside a function that was called, and not inside the member's own text.</summary>
    public bool IsExpansion { get; init; }

    public Bound Bind(Expression syntax) =>
        Binder.Step(Owner)
            ? Binder.Stack.Run((Self: this, syntax), static state => state.Self.BindAny(state.syntax))
            : new BoundHole(syntax.At, Facts.Broken);

    public Bound Number(Expression syntax) => AsNumber(Bind(syntax));

    public Bound Condition(Expression syntax) => AsCondition(Bind(syntax));

    public Bound AsNumber(Bound bound) => bound.Type.Kind == TypeKind.Condition ? Fail(TypeErrors.NumberExpected(bound.At)) : bound;

    public Bound AsCondition(Bound bound) => bound switch
    {
        { Type.Kind: TypeKind.Condition or TypeKind.Open } or BoundUndefined => bound,

        // A condition that was declared as a ratio has been reported there.
        BoundReference { Symbol.Formula: BoundHole { Facts.IsBroken: true } } => new BoundHole(bound.At, Facts.Broken),
        _ => Fail(TypeErrors.ConditionExpected(bound.At)),
    };

    public Bound Fail(Diagnostic slip)
    {
        Report(slip);
        return new BoundHole(slip.At, Facts.Broken);
    }

    /// <summary>Finds the slips that a function has whatever its arguments, even if nothing calls it.</summary>
    public Bound CheckAlone(FunctionSyntax function)
    {
        var holes = function.Parameters.GroupBy(name => name.Text)
            .ToDictionary(name => name.Key, Bound (name) => new BoundHole(name.First().At, default));
        return (this with { Arguments = holes }).Bind(function.Body);
    }

    /// <summary>Reports the first bound that is not in the unit it is set against; the others would be the same slip.</summary>
    public void CheckBounds(IEnumerable<RangeSyntax> ranges, FinType subject) =>
        CheckUnits(ranges.SelectMany(range => range.Bounds), subject);

    /// <summary>The unit that some numbers share with a type, after reporting the first that does not.</summary>
    public FinType CheckUnits(IEnumerable<Numeral> numbers, FinType type)
    {
        foreach (var number in numbers)
        {
            if (type.Agree(FinType.Of(number)) is not { } shared)
                return Fail(TypeErrors.BoundInWrongUnit(number, type)).Type;
            type = shared;
        }
        return type;
    }

    /// <summary>The type that all share, or null after reporting the first two that disagree.</summary>
    public FinType? Agree(IReadOnlyList<Bound> operands, Location at, bool isSum = false)
    {
        var leader = operands[0];
        foreach (var operand in operands)
        {
            if (leader.Type.Agree(operand.Type) is not { } shared)
            {
                Report(TypeErrors.Mismatch(at, leader, operand, isSum));
                return null;
            }
            leader = shared == leader.Type ? leader : operand;
        }
        return leader.Type;
    }

    /// <summary>Finds a value by name and binds it. A name that is not found gives a hole.</summary>
    public Bound Resolve(Word name)
    {
        if (Arguments is not null && Arguments.TryGetValue(name.Text, out var argument))
            return argument;

        if (name.IsQualified)
            return Surroundings.Model?.Context?.Others.Read(name, Report) ?? Fail(NameErrors.OtherModelAtTopLevel(name));

        var symbol = Surroundings.FindValue(name.Text, found => Binder.Bind(found, name.At));
        if (symbol is null)
            return Undeclared(name);
        if (symbol.Surroundings.Model is not null)
            Binder.Used.Add((symbol.SectorFigureOf ?? symbol).Name);
        return symbol.IsBound ? new BoundReference(symbol, name.At) : new BoundHole(name.At, Facts.Broken);
    }

    public Bound NotFound(Word name, NameGroup group)
    {
        if (Surroundings.Model is { } model && (model.IsIncomplete || model.IsLeftToVariants(name.Text)))
            return new BoundHole(name.At, model.IsIncomplete ? Facts.Broken : new(Absent: name));

        var isCall = group == NameGroup.Function;
        if (isCall && (Surroundings.Find(NameGroup.Value, name.Text) is not null || Arguments?.ContainsKey(name.Text) == true))
            return Fail(NameErrors.NotAFunction(name));
        if (!isCall && (Surroundings.Find(NameGroup.Function, name.Text) is not null || Builtin.Named(name.Text) is not null))
            return Fail(NameErrors.NotAValue(name));
        if (!isCall && AnswerErrors.Misspelt(name) is { } answer)
            return Fail(answer);
        if (!isCall && Surroundings.Model?.Context?.NamedModels.Contains(name.Text) == true)
            return Fail(NameErrors.ModelAsValue(name));
        if (!isCall && NameErrors.ForYear(name) is { } year)
            return Fail(year);

        // Looking for the nearest name is dear, and a damaged file can ask for it very often.
        const int CostOfSuggestion = 500;
        if (!Binder.Step(Owner, CostOfSuggestion))
            return new BoundHole(name.At, Facts.Broken);
        return Fail(isCall
            ? NameErrors.UnknownFunction(name, Builtin.All.Select(builtin => builtin.Name).Concat(Surroundings.Names(group)))
            : NameErrors.UnknownValue(name, (Arguments?.Keys ?? []).Concat(Surroundings.Names(group))));
    }

    /// <summary>The type of values of which one is chosen: all conditions, or all numbers in one unit. Null after a slip.</summary>
    public FinType? AgreeChoices(IReadOnlyList<Bound> choices, Location at) =>
        Agree(choices.Any(choice => choice.Type == FinType.Condition) ? [.. choices.Select(AsCondition)] : choices, at);

    /// <summary>An operation, or a hole where its operands did not agree on a type.</summary>
    public Bound Operation(Op op, FinType? type, Location at, params Bound[] operands) =>
        type is { } agreed ? new BoundOperation(op, operands, agreed, Owner.FullName, at) : new BoundHole(at, Facts.Broken);

    public Bound IsKnown(Bound value, Location at) => new BoundCall(Builtin.Known, [value], FinType.Condition, Owner.FullName, at);

    /// <summary>These words have a meaning only where nothing is declared so, in any variant.</summary>
    private Bound Undeclared(Word name) => name.Text switch
    {
        _ when Surroundings.Model?.IsLeftToVariants(name.Text) == true => NotFound(name, NameGroup.Value),
        "yes" => new BoundNumber(1, FinType.Condition, name.At),
        "no" => new BoundNumber(0, FinType.Condition, name.At),
        "zone" when Surroundings.Model is not null => new ZoneBinder(this).BindFinalZone(name),
        _ => NotFound(name, NameGroup.Value),
    };

    private Bound BindAny(Expression syntax) => syntax switch
    {
        NumberSyntax { Number: { IsDamaged: false } number } => new BoundNumber(number.ToDouble(), FinType.Of(number), syntax.At),
        NumberSyntax => new BoundHole(syntax.At, Facts.Broken),
        NameSyntax name => BindName(name.Name),
        BracketSyntax bracket => Bind(bracket.Inner),
        UndefinedSyntax undefined => new BoundUndefined(undefined.Why, Owner.FullName, syntax.At),
        UnarySyntax { Operator: Operator.Not } not => Operation(Op.Not, FinType.Condition, syntax.At, Condition(not.Operand)),
        UnarySyntax { Operator: Operator.Minus } minus => Negate(Number(minus.Operand), syntax.At),
        ChainSyntax chain => BindChain(chain),
        IsSyntax test => BindIs(test),
        IfSyntax choice => BindIf(choice),
        TableSyntax table => new TableBinder(this, table).Bind(),
        AnswerTableSyntax table => new AnswerTableBinder(this, table).Bind(),
        CurveSyntax curve => new CurveBinder(this, curve).Bind(),
        CallSyntax call => new CallBinder(this, call).Bind(),
        _ => throw syntax.Unhandled(),
    };

    private Bound BindName(Word name)
    {
        var bound = Resolve(name);
        return Question.Of(bound, this) is { } question ? Fail(TypeErrors.AnswerAsNumber(name, question.Kind)) : bound;
    }

    private Bound Negate(Bound operand, Location at) =>
        operand is BoundNumber number ? number with { Value = 0 - number.Value, At = at } : Operation(Op.Negate, operand.Type, at, operand);

    private Bound BindChain(ChainSyntax chain)
    {
        if (chain.IsComparison && chain.Links is [_, var second, ..])
            return Fail(TypeErrors.ChainedComparison(second.At));
        if (new JoinedValues(this).In(chain) is { } joined)
            return Fail(joined);

        var left = chain is { IsComparison: true, First: NameSyntax subject } ? Resolve(subject.Name) : Bind(chain.First);
        if (chain.IsComparison && Question.Of(left, this) is { } question)
            return Fail(AnswerErrors.Compared(chain.First.At, question.Kind, chain.Links[0]));
        if (chain.IsComparison && left.Type == FinType.Condition)
            return Fail(AnswerErrors.ConditionCompared(chain.First.At, chain.Links[0]));

        foreach (var link in chain.Links)
            left = Join(left, link.Operator, Bind(link.Operand), chain.First.At.Through(link.Operand.At));
        return left;
    }

    private Bound Join(Bound left, Operator kind, Bound right, Location at) => kind switch
    {
        Operator.Otherwise => Operation(Op.Otherwise, AgreeChoices([left, right], at), at, left, right),
        Operator.Or => Operation(Op.Or, FinType.Condition, at, AsCondition(left), AsCondition(right)),
        Operator.And => Operation(Op.And, FinType.Condition, at, AsCondition(left), AsCondition(right)),
        Operator.Less => Compare(Op.Less, AsNumber(left), AsNumber(right), at),
        Operator.LessOrEqual => Compare(Op.LessOrEqual, AsNumber(left), AsNumber(right), at),
        Operator.Greater => Compare(Op.Greater, AsNumber(left), AsNumber(right), at),
        Operator.GreaterOrEqual => Compare(Op.GreaterOrEqual, AsNumber(left), AsNumber(right), at),
        Operator.Equal => Compare(Op.Equal, AsNumber(left), AsNumber(right), at),
        Operator.NotEqual => Compare(Op.NotEqual, AsNumber(left), AsNumber(right), at),
        Operator.Plus => Sum(Op.Add, AsNumber(left), AsNumber(right), at),
        Operator.Minus => Sum(Op.Subtract, AsNumber(left), AsNumber(right), at),
        Operator.Times => Product(Op.Multiply, AsNumber(left), AsNumber(right), at),
        Operator.Over => Product(Op.Divide, AsNumber(left), AsNumber(right), at),
        _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "It does not join two operands."),
    };

    private Bound Compare(Op op, Bound left, Bound right, Location at) =>
        Operation(op, Agree([left, right], at) is null ? null : FinType.Condition, at, left, right);

    private Bound Sum(Op op, Bound left, Bound right, Location at) => Operation(op, Agree([left, right], at, isSum: true), at, left, right);

    private Bound Product(Op op, Bound left, Bound right, Location at) =>
        Operation(op, left.Type.Times(right.Type, op == Op.Divide ? -1 : 1), at, left, right);

    private Bound BindIf(IfSyntax choice)
    {
        var (condition, then, otherwise) = (Condition(choice.Condition), Bind(choice.Then), Bind(choice.Else));
        return Operation(Op.If, AgreeChoices([then, otherwise], choice.At), choice.At, condition, then, otherwise);
    }

    private Bound BindIs(IsSyntax test)
    {
        var subject = Resolve(test.Category);
        if (Question.Of(subject, this) is not { } question)
            return subject.Type == FinType.Open ? subject : Fail(TypeErrors.NotACategory(test.Category, subject.Type));
        if (test.Values.Select(question.Check).OfType<Diagnostic>().FirstOrDefault() is { } unknown)
            return Fail(unknown);
        var isValue = question.IsAnyOf(test.Values, test.At);
        return test.IsNegated ? Operation(Op.Not, FinType.Condition, test.At, isValue) : isValue;
    }
}
