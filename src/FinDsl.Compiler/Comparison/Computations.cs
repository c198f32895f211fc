using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Comparison;

/// <summary>
/// What a checked value computes, all the way down to the statement's figures: functions are expanded, and the only names left are
/// those of inputs and categories. Whether results can differ is decided from this alone.
/// </summary>
/// <param name="forms">Shared by both versions.</param>
/// <param name="labels">Says which headings give an input.</param>
/// <param name="hasStatus">Whether it counts that a value is estimated. For a caution it does not.</param>
internal sealed class Computations(CanonicalForms forms, LabelChanges labels, bool hasStatus = true)
{
    private readonly StackGuard _stack = new(safeDepth: 48);
    private readonly Dictionary<Bound, CanonicalForm> _formulas = new(ByReference<Bound>.Instance);
    private readonly Dictionary<Symbol, CanonicalForm> _inputs = [];

    private Computations WithoutStatus => field ??= new(forms, labels, hasStatus: false);

    public static string Of(RangeSyntax? range) => range is null
        ? ""
        : $"{Limit(range.Low, range.IncludesLow)} .. {Limit(range.High, range.IncludesHigh)}";

    /// <summary>Null for what has no value of its own: a function, a category, zones.</summary>
    public CanonicalForm? Of(Symbol? symbol) => symbol switch
    {
        { Syntax: InputSyntax input } => _inputs.TryGetValue(symbol, out var form) ? form : _inputs[symbol] = Input(symbol, input),
        { Syntax: ValueSyntax, Formula: { } formula } => Of(formula),
        { Syntax: CautionSyntax, Formula: { } condition } => WithoutStatus.Of(condition),
        null or { Syntax: FunctionSyntax or CategorySyntax or ZonesSyntax } => null,
        _ => throw symbol.Syntax.Unhandled(),
    };

    private static string Limit(Numeral? bound, bool isIncluded) =>
        bound is null ? "" : CanonicalForms.Exact(bound.ToDouble()) + (isIncluded ? "=" : "");

    /// <summary>Lowering takes a divisor for zero within the edge tolerance only where it is plainly a sum.</summary>
    private static bool IsSum(Bound divisor)
    {
        while (divisor is BoundReference { Symbol: { Syntax: ValueSyntax, Formula: { } formula } })
            divisor = formula;
        return divisor is BoundOperation { Op: Op.Add or Op.Subtract } || (divisor as BoundCall)?.Function == Builtin.Weighted;
    }

    /// <summary>From left to right, however they are bracketed.</summary>
    private static IEnumerable<Bound> Sides(BoundOperation junction)
    {
        var pending = new Stack<Bound>([junction]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (next is BoundOperation inner && inner.Op == junction.Op)
            {
                pending.Push(inner.Operands[1]);
                pending.Push(inner.Operands[0]);
            }
            else
            {
                yield return next;
            }
        }
    }

    private CanonicalForm Input(Symbol symbol, InputSyntax input) => forms.Of(
        $"input {symbol.Name} {input.IsMoney} {Of(input.Range)}",
        symbol.Formula is null ? forms.Of("none") : Of(symbol.Formula),
        symbol.Estimate is null ? forms.Of("none") : forms.Estimate(Of(symbol.Estimate)),
        forms.Of("headings " + string.Join("\n", symbol.SectorFigureOf is null ? labels.HeadingKeys(input) : [])));

    private CanonicalForm Of(Bound bound) => _formulas.TryGetValue(bound, out var form)
        ? form
        : _formulas[bound] = _stack.Run((Self: this, bound), static state => state.Self.OfAny(state.bound));

    private CanonicalForm OfAny(Bound bound) => bound switch
    {
        BoundNumber number => forms.Number(number.Value),
        BoundReference reference => Of(reference.Symbol)!,
        BoundUndefined => forms.Of("undefined"),
        BoundHole => forms.Of("absent"),
        BoundIs test => forms.Of($"is {test.Category.Name.Text} {test.Value}"),
        BoundTable table => forms.Table(Of(table.Subject), table.Bands),
        BoundCall call => forms.Builtin(call.Function.Name, [.. call.Arguments.Select(Of)]),
        BoundOperation { Op: Op.Negate } negation => forms.Negate(Of(negation.Operands[0])),
        BoundOperation { Op: Op.Add or Op.Subtract } => forms.Sum(Chain(bound, Op.Add, Op.Subtract, term => forms.Negate(Of(term)))),
        BoundOperation { Op: Op.Multiply or Op.Divide } =>
            forms.Product(Chain(bound, Op.Multiply, Op.Divide, divisor => forms.Divisor(Of(divisor), IsSum(divisor)))),
        BoundOperation { Op: Op.And or Op.Or } junction => forms.Junction(
            junction.Op.ToString(), Sides(junction).Select(Of).Select(side => (side, hasStatus && side.MayBeEstimated))),
        BoundOperation operation => forms.Of(operation.Op.ToString(), operation.Operands.Select(Of)),
        _ => throw new InvalidOperationException($"{bound.GetType().Name} has no canonical form."),
    };

    private IEnumerable<CanonicalForm> Chain(Bound bound, Op plain, Op inverse, Func<Bound, CanonicalForm> invert)
    {
        for (; bound is BoundOperation link && (link.Op == plain || link.Op == inverse); bound = link.Operands[0])
            yield return link.Op == plain ? Of(link.Operands[1]) : invert(link.Operands[1]);
        yield return Of(bound);
    }
}
