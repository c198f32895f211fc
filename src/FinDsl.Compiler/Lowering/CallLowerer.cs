using FinDsl.Compiler.Binding;
using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>Spells out one call of a built-in function in the plan's few operations.</summary>
internal sealed class CallLowerer(Lowerer lowerer, BoundCall call)
{
    private const int LongestName = 80;

    private readonly PlanBuilder _plan = lowerer.Plan;
    private readonly int[] _arguments = [.. call.Arguments.Select(lowerer.Number)];

    public int Lower() => call.Function.Op switch
    {
        null => SpellOut(call.Function),
        { } op when op.ReadsOtherRows() => FromOtherRows(op, call.Function.Name),
        { } op => Apply(op, call.Function.Domain),
    };

    private int SpellOut(Builtin function) => function switch
    {
        _ when function == Builtin.Mean => _plan.Add(Op.Divide, Sum(_arguments), _plan.Number(_arguments.Length)),
        _ when function == Builtin.MeanKnown => MeanKnown(),
        _ when function == Builtin.Count => Sum(_arguments),
        _ when function == Builtin.CountKnown => CountKnown(),
        _ when function == Builtin.Average => Average(_arguments[0]),
        _ when function == Builtin.Weighted => Weighted(),
        _ when function == Builtin.Clamp => _plan.Add(Op.Min, _plan.Add(Op.Max, _arguments[0], _arguments[1]), _arguments[2]),
        _ when function == Builtin.Round => new Multiples(_plan, _arguments[1]).Nearest(_arguments[0]),
        _ when function == Builtin.RoundDown => new Multiples(_plan, _arguments[1]).AtOrBelow(_arguments[0]),
        _ => throw new NotSupportedException($"The function {function.Name} has no operation, and is not spelled out."),
    };

    /// <summary>A function of two numbers takes any further ones in turn.</summary>
    private int Apply(Op op, Domain domain)
    {
        var first = domain switch
        {
            Domain.All => _arguments[0],
            Domain.Positive or Domain.Joint => lowerer.ExactAtZero(_arguments[0]),
            Domain.NotNegative => NotBelowZeroByNoise(_arguments[0]),
        };
        var note = domain == Domain.All ? -1 : _plan.Note(Reasons.OutsideDomain(call));
        return _arguments.Length == 1
            ? _plan.Add(new(op, first, Note: note))
            : _arguments.Skip(1).Aggregate(first, (a, b) => _plan.Add(new(op, a, b, Note: note)));
    }

    // A tiny sum above zero is kept, because its root is not tiny.
    private int NotBelowZeroByNoise(int value)
    {
        var exact = lowerer.ExactAtZero(value);
        return exact == value ? value : _plan.Add(Op.Max, exact, value);
    }

    /// <summary>Each weight stands before its value.</summary>
    private int Weighted() =>
        Sum(Enumerable.Range(0, _arguments.Length / 2)
            .Select(term => _plan.Add(Op.Multiply, _arguments[2 * term], _arguments[2 * term + 1])));

    private int Sum(IEnumerable<int> terms) => terms.Aggregate((a, b) => lowerer.Sum(call.Type, a, b));

    private int CountKnown() =>
        _arguments.Select(value => _plan.Add(Op.If, _plan.Add(Op.Known, value), _plan.Number(1), _plan.Number(0)))
            .Aggregate((a, b) => _plan.Add(Op.Add, a, b));

    // Where none is known the plain sum is unknown too, and for the right reasons.
    private int MeanKnown()
    {
        var count = CountKnown();
        var mean = _plan.Add(Op.Divide, Sum(_arguments.Select(value => _plan.Add(Op.Otherwise, value, _plan.Number(0)))), count);
        return _plan.Add(
            Op.If, _plan.Add(Op.Greater, count, _plan.Number(0)), mean, _arguments.Aggregate((a, b) => _plan.Add(Op.Add, a, b)));
    }

    // The test keeps the year before out of the reasons where this year's figure is the one missing.
    private int Average(int value)
    {
        var closing = _plan.Add(new(Op.Estimate, value, Note: _plan.Note(Reasons.ClosingForAverage(call.Arguments[0], call.Owner))));
        var opening = _plan.Add(Op.Otherwise, FromOtherRows(Op.Previous, "prev"), closing);
        var mean = _plan.Add(Op.Multiply, Sum([opening, value]), _plan.Number(0.5));
        return Named(call.Function.Name, _plan.Add(Op.If, _plan.Add(Op.Known, value), mean, value));
    }

    private int FromOtherRows(Op op, string function)
    {
        var reason = op == Op.Previous ? Reasons.NoEarlierYear(call.Arguments[0], call.Owner)
            : OtherRows.HasValueAlone(op) ? null
            : Reasons.TooFewPeers(call.Arguments[0], call.Owner);
        return Named(function, _plan.Add(new(op, _arguments[0], Note: reason is null ? -1 : _plan.Note(reason))));
    }

    private int Named(string function, int node)
    {
        var argument = call.Arguments[0];
        var name = $"{function}({(argument is BoundReference reference ? reference.Symbol.FullName : argument.At.OneLine(LongestName))})";
        var value = new ValueName(name, StepKind.OtherRows, LocalText.Verbatim(name), call.Type == FinType.Money, null, null);
        return _plan.Named(value with { Answers = call.Type == FinType.Condition ? ValueName.NoAndYes : null }, node);
    }
}
