using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>Turns checked symbols and formulas into nodes.</summary>
internal sealed class Lowerer(PlanBuilder plan, bool scalesSums)
{
    /// <summary>Starts the name of the column through which an example gives a value that is not an input.</summary>
    public const string GivenPrefix = "=";

    private readonly StackGuard _stack = new(safeDepth: 48);
    private readonly Dictionary<Bound, int> _formulas = new(ByReference<Bound>.Instance);
    private readonly Dictionary<Symbol, int> _symbols = [];
    private readonly Dictionary<Scope, Capping> _cappings = [];
    private readonly Sums _sums = new(plan, scalesSums);

    public PlanBuilder Plan => plan;

    public OtherModelLowerer Others => field ??= new(this);

    /// <summary>The values that examples may give in place of their formulas.</summary>
    public ISet<Symbol> Overridable { get; init; } = new HashSet<Symbol>();

    /// <summary>The node that names each input's final value, with the input's position and symbol.</summary>
    public Dictionary<int, (int Input, Symbol Symbol)> Inputs { get; } = [];

    public int Lower(Symbol symbol)
    {
        if (!_symbols.TryGetValue(symbol, out var node))
            _symbols[symbol] = node = symbol.Syntax is InputSyntax input ? LowerInput(symbol, input) : LowerValue(symbol);
        return node;
    }

    public int Number(Bound bound) => plan.AsNumber(Lower(bound));

    public int Condition(Bound bound) => plan.AsCondition(Lower(bound));

    /// <summary>The value that an example gives in place of a node, where it gives one.</summary>
    public int UnlessGiven(Symbol symbol, int node)
    {
        if (!Overridable.Contains(symbol))
            return node;
        var input = plan.Input(new(GivenPrefix + symbol.FullName, symbol.Label, false, [], InputRole.Optional));
        var given = plan.Add(new(Op.Input, Ref: input, Note: plan.Note(Reasons.Missing(symbol.FullName, symbol.Label))));
        return plan.Add(Op.Otherwise, given, node);
    }

    /// <summary>A case's caps, applied to its score. The zones of another model have no place among the plan's own.</summary>
    public Capping Cap(BoundCase @case)
    {
        if (!_cappings.TryGetValue(@case.Surroundings.Model!, out var capping))
            _cappings[@case.Surroundings.Model!] = capping = new(this, @case, Lower(@case.Score!));
        return capping;
    }

    public int Sum(FinType type, int a, int b) => _sums.Add(a, b, type == FinType.Money);

    public int Is(CategorySyntax category, string value) => plan.Add(new(
        Op.Is,
        Ref: plan.Category(category),
        Note: plan.Note(Reasons.MissingCategory(category.Name.Text)),
        Number: plan.Code(category, value)));

    /// <summary>The difference of two equal ratios is zero, not the binary noise that has an enormous inverse and a logarithm.</summary>
    public int ExactAtZero(int node)
    {
        var core = plan.Nodes[node];
        while (OnlyFactor(core) is { } factor)
            core = plan.Nodes[factor];
        if (core.Op is not (Op.Add or Op.Subtract))
            return node;
        var cancels = plan.Add(Op.Equal, core.A, core.Op == Op.Add ? plan.Add(Op.Negate, core.B) : core.B);
        return plan.Add(Op.If, cancels, plan.Number(0), node);
    }

    private int Lower(Bound bound)
    {
        if (!_formulas.TryGetValue(bound, out var node))
            _formulas[bound] = node = _stack.Run((Self: this, bound), static state => state.Self.LowerAny(state.bound));
        return node;
    }

    private int LowerAny(Bound bound) => bound switch
    {
        BoundNumber number => plan.Number(number.Value),
        BoundReference reference => Lower(reference.Symbol),
        BoundUndefined undefined => plan.Unknown(Reasons.Undefined(undefined)),
        BoundIs test => Is(test.Category, test.Value),
        BoundIsZone { Subject: BoundZone zone } test => Cap(zone.Case).Is(test.Value),
        BoundIsZone { Subject: BoundOther other } test => Others.Is(other, test.Value),
        BoundOther other => Others.Read(other),
        BoundTable table => plan.Table(Number(table.Subject), table.At, table.Bands),
        BoundCall call => new CallLowerer(this, call).Lower(),
        BoundOperation operation => LowerOperation(operation, operation.Operands),
        _ => throw new InvalidOperationException("A model with errors cannot be lowered."),
    };

    private int LowerOperation(BoundOperation operation, IReadOnlyList<Bound> operands) => operation.Op switch
    {
        Op.If => plan.Add(Op.If, Condition(operands[0]), Number(operands[1]), Number(operands[2])),
        Op.And or Op.Or => plan.Add(operation.Op, Condition(operands[0]), Condition(operands[1])),
        Op.Not => plan.Add(Op.Not, Condition(operands[0])),
        Op.Negate => plan.Add(Op.Negate, Number(operands[0])),
        Op.Add => Sum(operation.Type, Number(operands[0]), Number(operands[1])),
        Op.Subtract => _sums.Subtract(Number(operands[0]), Number(operands[1]), operation.Type == FinType.Money),
        Op.Divide => Divide(Number(operands[0]), operands[1], operation.Owner),
        Op.Multiply or Op.Otherwise => plan.Add(operation.Op, Number(operands[0]), Number(operands[1])),
        var op when op.IsComparison() => plan.Add(op, Number(operands[0]), Number(operands[1])),
        var op => throw op.Missing(),
    };

    private int Divide(int dividend, Bound divisor, string owner)
    {
        var node = Number(divisor);
        return plan.Nodes[node] is { Op: Op.Number, Number: not 0 }
            ? plan.Add(Op.Divide, dividend, node)
            : plan.Add(new(Op.Divide, dividend, ExactAtZero(node), Note: plan.Note(Reasons.ZeroDivisor(divisor, owner))));
    }

    /// <summary>The operand that a node is zero with, and unknown with.</summary>
    private int? OnlyFactor(Node node) => node.Op switch
    {
        Op.Named or Op.Negate or Op.Abs => node.A,
        Op.Otherwise when node.IsRefinement(plan.Nodes) => node.B,
        Op.Multiply or Op.Divide when plan.Nodes[node.B] is { Op: Op.Number, Number: not 0 } => node.A,
        Op.Multiply when plan.Nodes[node.A].Op == Op.Number => node.B,
        _ => null,
    };

    private int LowerValue(Symbol symbol)
    {
        var kind = symbol.Syntax switch
        {
            ValueSyntax { Kind: StepKind.Score } when symbol.Surroundings.Model?.Context is { IsOther: true } => StepKind.OtherModel,
            ValueSyntax value => value.Kind,
            CapSyntax => StepKind.Cap,
            _ => throw symbol.Syntax.Unhandled(),
        };
        var formula = symbol.Syntax.Formulas[0]!.At.OneLine();
        var name = new ValueName(symbol.FullName, kind, symbol.Label, symbol.Type == FinType.Money, formula, null)
        {
            Answers = kind is StepKind.Condition or StepKind.Cap ? ValueName.NoAndYes : null,
        };
        return plan.Named(name, UnlessGiven(symbol, Number(symbol.Formula!)), symbol.Syntax.Name.At);
    }

    private int LowerInput(Symbol symbol, InputSyntax input)
    {
        var aliases = plan.KeepsAliases || symbol.Surroundings.Model is not null ? input.Aliases : [];
        var isYesNo = input.Unit == InputUnit.YesNo;
        var position = plan.Input(new(symbol.Name, symbol.Label, input.IsMoney, aliases, InputRole.Fallback) { IsYesNo = isYesNo });
        var given = plan.Add(new(Op.Input, Ref: position, Note: plan.Note(Reasons.Missing(symbol.Name, symbol.Label))));

        var node = given;
        if (Fallback(symbol) is { } fallback)
        {
            // Someone who lacks EBIT should be asked for EBIT, not for everything that it could have been derived from.
            var isQuiet = input.IsMoney || symbol.SectorFigureOf is not null;
            node = plan.Add(Op.Otherwise, given, isQuiet ? plan.Add(Op.Quiet, fallback) : fallback);
        }
        if (Checked(given, symbol, input) is { } checkedValue)
            node = node == given ? checkedValue : plan.Add(Op.If, plan.Add(Op.Known, given), checkedValue, node);

        var estimate = symbol.SectorFigureOf is { } ratio ? $"{Builtin.PeerMedian.Name}({ratio.Name})" : input.Estimate?.At.OneLine();
        var name = new ValueName(symbol.Name, StepKind.Input, symbol.Label, input.IsMoney, input.Derive?.At.OneLine(), estimate);
        node = plan.Named(name with { Answers = isYesNo ? ValueName.NoAndYes : null }, node);
        Inputs[node] = (position, symbol);
        return node;
    }

    /// <summary>A given value, unknown where it is one that the input cannot have. Null where it can have any.</summary>
    private int? Checked(int given, Symbol symbol, InputSyntax input)
    {
        if (input.Range is { } range)
            return plan.Add(Op.If, Within(given, range), given, plan.Unknown(Reasons.OutOfRange(symbol, range)));
        if (input.Unit != InputUnit.YesNo)
            return null;
        var isAnswer = plan.Add(Op.Or, plan.Add(Op.Equal, given, plan.Number(1)), plan.Add(Op.Equal, given, plan.Number(0)));
        return plan.Add(Op.If, isAnswer, given, plan.Unknown(Reasons.NeitherYesNorNo(symbol)));
    }

    private int? Fallback(Symbol input)
    {
        int? derived = input.Formula is null ? null : Number(input.Formula);
        if (input.Estimate is null)
            return derived;
        var note = plan.Note(Reasons.Estimated(input));
        var estimate = plan.Add(new(Op.Estimate, Number(input.Estimate), Note: note));
        return derived is { } first ? plan.Add(Op.Otherwise, first, estimate) : estimate;
    }

    private int Within(int value, RangeSyntax range)
    {
        int? low = range.Low is null
            ? null
            : plan.Add(range.IncludesLow ? Op.GreaterOrEqual : Op.Greater, value, plan.Number(range.Low.ToDouble()));
        int? high = range.High is null
            ? null
            : plan.Add(range.IncludesHigh ? Op.LessOrEqual : Op.Less, value, plan.Number(range.High.ToDouble()));
        return low is { } above && high is { } below ? plan.Add(Op.And, above, below) : (low ?? high)!.Value;
    }
}
