using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>Binds one call: expands a declared function, or checks a built-in one.</summary>
internal sealed class CallBinder(ExpressionBinder formulas, CallSyntax call)
{
    private const double WeightTolerance = 1e-9;

    private readonly Word _name = call.Function;

    private BoundHole Hole => new(call.At, Facts.Broken);

    public Bound Bind()
    {
        var arguments = call.Arguments.Select(argument => formulas.Bind(argument.Value)).ToList();
        var declared = formulas.Surroundings.Find(NameGroup.Function, _name.Text);
        var builtin = declared is null ? Builtin.Named(_name.Text) : null;
        if (declared is null && builtin is null)
            return formulas.NotFound(_name, NameGroup.Function);
        if ((builtin == Builtin.Weighted ? MissingWeight() : MisplacedWeight()) is { } slip)
            return formulas.Fail(slip);
        return builtin is null ? Expand(declared!, arguments) : BindBuiltin(builtin, arguments);
    }

    /// <summary>The value of a constant, or null. Past the depth of any real weight it is not a constant.</summary>
    public static double? Constant(Bound bound, int depth = 0) => depth > 12 ? null : bound switch
    {
        BoundNumber number => number.Value,
        BoundReference { Symbol: { Syntax: ValueSyntax, Formula: { } formula } } => Constant(formula, depth + 1),
        BoundOperation { Op: Op.Negate, Operands: [var only] } => -Constant(only, depth + 1),
        BoundOperation { Operands: [var left, var right] } operation
            when Constant(left, depth + 1) is { } a && Constant(right, depth + 1) is { } b =>
            operation.Op switch { Op.Add => a + b, Op.Subtract => a - b, Op.Multiply => a * b, Op.Divide when b != 0 => a / b, _ => null },
        _ => null,
    };

    private Diagnostic? MissingWeight() =>
        call.Arguments.FirstOrDefault(argument => argument.Weight is null) is { } bare ? NameErrors.WeightMissing(bare.Value.At) : null;

    private Diagnostic? MisplacedWeight() =>
        call.Arguments.FirstOrDefault(argument => argument.Weight is not null)?.Weight is { } weight
            ? NameErrors.WeightMisplaced(weight.At)
            : null;

    /// <summary>Whether nothing can be said of a value yet: it is a function's parameter, has a slip, or is left to a variant.</summary>
    public static bool IsOpen(Bound value) => value.Type == FinType.Open || value.Facts.IsBroken || value.Facts.Absent is not null;

    private bool HasCount(List<Bound> arguments, int least, int most)
    {
        var fits = arguments.Count >= least && arguments.Count <= most;

        // In max(0,5) the comma has been reported, and the count only follows from it.
        if (!fits && !arguments.Exists(argument => argument.Type == FinType.Open && argument.Facts.IsBroken))
            formulas.Report(NameErrors.ArgumentCount(_name, least, most, arguments.Count));
        return fits;
    }

    private Bound Expand(Symbol symbol, List<Bound> arguments)
    {
        formulas.Binder.Bind(symbol, _name.At);
        if (symbol is not { IsBound: true, Facts.IsBroken: false, Syntax: FunctionSyntax function }
            || !HasCount(arguments, function.Parameters.Count, function.Parameters.Count))
        {
            return Hole;
        }

        // A function that is only being checked leaves its own calls to the places where it is called.
        if (formulas.Owner.Syntax is FunctionSyntax)
            return new BoundHole(call.At, Facts.Of(arguments).With(symbol.Facts));

        // Whatever is wrong now follows from the arguments, so it is one slip, of the call that the user wrote.
        var slips = new List<Diagnostic>();
        var body = (formulas with
        {
            Surroundings = symbol.Surroundings,
            Arguments = function.Parameters.Zip(arguments, (name, argument) => (name.Text, argument))
                .ToDictionary(pair => pair.Text, pair => pair.argument),
            Report = slips.Add,
            IsExpansion = true,
        }).Bind(function.Body);
        if (slips is [var first, ..])
            return formulas.Fail(formulas.IsExpansion ? first : TypeErrors.InCall(first, call));
        return body is BoundOperation operation ? operation with { At = call.At } : body;
    }

    private Bound BindBuiltin(Builtin builtin, List<Bound> arguments)
    {
        if (!HasCount(arguments, builtin.Least, builtin.Most))
            return Hole;
        if (builtin.Money == MoneyRule.Tally)
            return Call(builtin, arguments.ConvertAll(formulas.AsCondition), FinType.Pure);
        if (builtin.Money is MoneyRule.Count or MoneyRule.Test)
            return Call(builtin, arguments, builtin.Money == MoneyRule.Count ? FinType.Pure : FinType.Condition);
        if (builtin.Op == Op.Previous && arguments[0].Type == FinType.Condition)
            return Call(builtin, arguments, FinType.Condition);

        arguments = arguments.ConvertAll(formulas.AsNumber);
        if (formulas.Agree(arguments, call.At) is not { } type)
            return Hole;
        if (builtin == Builtin.Benchmark)
            return BindBenchmark(arguments[0]);
        if (builtin == Builtin.Weighted)
            return BindWeighted(arguments, type);
        if ((builtin == Builtin.Round || builtin == Builtin.RoundDown) && CheckStep(arguments[1], type) is { } badStep)
            return formulas.Fail(badStep);
        if (builtin == Builtin.Clamp && AreReversed(arguments[1], arguments[2]))
            return formulas.Fail(RoundingErrors.BoundsReversed(_name, arguments[1], arguments[2]));
        if (builtin.Money == MoneyRule.Same)
            return Call(builtin, arguments, type);

        var fits = builtin.Money == MoneyRule.Root ? type.Power % 2 == 0 : type.Power == 0;
        return fits
            ? Call(builtin, arguments, builtin.Money == MoneyRule.Root ? type with { Power = type.Power / 2 } : FinType.Pure)
            : formulas.Fail(TypeErrors.PureNumberExpected(_name, arguments[0]));
    }

    private static bool AreReversed(Bound low, Bound high) =>
        Constant(low) is { } least && Constant(high) is { } most && least > most + Edges.Tolerance(most);

    /// <summary>The error in a step, if it has one. A step that looks like a spreadsheet's number of decimals gets a warning.</summary>
    private Diagnostic? CheckStep(Bound step, FinType type)
    {
        if (IsOpen(step))
            return null;
        if (Constant(step) is not (>= 0 and double value))
            return RoundingErrors.StepNotConstant(_name, step);
        if (value == 0)
            return RoundingErrors.ZeroStep(_name, step, isMoney: type == FinType.Money);
        if (step.Type == FinType.Pure && RoundingErrors.ForDecimals(_name, step, value) is { } warning)
            formulas.Binder.Warnings.Add(warning);
        return null;
    }

    private Bound BindBenchmark(Bound argument)
    {
        if (argument is not BoundReference { Symbol: var ratio })
            return argument is BoundHole ? argument : formulas.Fail(NameErrors.BenchmarkOfExpression(argument.At));

        var figure = new BoundReference(ratio.SectorFigure, call.At);
        if (formulas.Surroundings.Find(NameGroup.Value, figure.Symbol.Name) is not { } own)
            return figure;

        // The model declares that input itself, to give it a range or a label. Both read one figure, so both keep to the range.
        if (own.Syntax is InputSyntax { Range: { } range })
            figure = new(ratio.DeclareSectorFigure(range), call.At);
        var declared = formulas.Resolve(new(figure.Symbol.Name, call.At));
        return formulas.Agree([declared, figure], call.At) is { } type
            ? new BoundOperation(Op.Otherwise, [declared, figure], type, formulas.Owner.FullName, call.At)
            : Hole;
    }

    private Bound BindWeighted(List<Bound> values, FinType type)
    {
        var weights = call.Arguments.Select(argument => formulas.Number(argument.Weight!)).ToList();
        if (weights.Exists(IsOpen))
            return new BoundHole(call.At, Facts.Of(weights.Concat(values)));
        if (weights.Find(weight => Constant(weight) is null || weight.Type.Power != 0) is { } varying)
            return formulas.Fail(TypeErrors.WeightNotConstant(varying.At));

        var sum = weights.Sum(weight => Constant(weight)!.Value);
        return Math.Abs(sum - 1) <= WeightTolerance
            ? Call(Builtin.Weighted, [.. weights.SelectMany((weight, position) => new[] { weight, values[position] })], type)
            : formulas.Fail(TypeErrors.WeightsDoNotAddUp(_name.At, sum));
    }

    private BoundCall Call(Builtin builtin, List<Bound> arguments, FinType type) =>
        new(builtin, arguments, type, formulas.Owner.FullName, call.At);
}
