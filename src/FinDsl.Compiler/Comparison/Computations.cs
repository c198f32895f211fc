using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Comparison;

/// <summary>
/// What a checked value computes, all the way down to the statement's figures: functions are expanded, and the only names left are
/// those of inputs and categories. Whether results can differ is decided from this alone.
/// </summary>
/// <param name="forms">Shared by both versions.</param>
/// <param name="headingsOf">Says which headings give an input.</param>
/// <param name="models">Give the cautions that one model carries to another their new names.</param>
/// <param name="hasStatus">Whether it counts that a value is estimated, or carries cautions. For a caution it does not.</param>
internal sealed class Computations(
    CanonicalForms forms, Func<InputSyntax, IEnumerable<string>> headingsOf, IReadOnlyList<ModelPair> models, bool hasStatus = true)
{
    private readonly StackGuard _stack = new(safeDepth: 48);
    private readonly Dictionary<Bound, CanonicalForm> _formulas = new(ByReference<Bound>.Instance);
    private readonly Dictionary<Symbol, CanonicalForm> _inputs = [];

    public CanonicalForms Forms => forms;

    public bool HasStatus => hasStatus;

    public ZoneForms Zones => field ??= new(this);

    public OtherModelForms Others => field ??= new(this, models);

    private AnswerForms Answers => field ??= new(this);

    private Computations WithoutStatus => field ??= hasStatus ? new(forms, headingsOf, models, hasStatus: false) : this;

    public static string Of(RangeSyntax? range) => range is null
        ? ""
        : $"{Limit(range.Low, range.IncludesLow)} .. {Limit(range.High, range.IncludesHigh)}";

    /// <summary>Null for what has no value of its own: a function, a category, zones.</summary>
    public CanonicalForm? Of(Symbol? symbol) => symbol switch
    {
        { Syntax: InputSyntax input } => _inputs.TryGetValue(symbol, out var form) ? form : _inputs[symbol] = Input(symbol, input),
        { Syntax: ValueSyntax, Formula: { } formula } => Of(formula),
        { Syntax: CautionSyntax, Formula: { } condition } => WithoutStatus.Of(condition),
        { Syntax: CapSyntax cap, Formula: { } condition } => forms.Of("cap at " + cap.Zone.Text, Of(condition)),
        null or { Syntax: FunctionSyntax or CategorySyntax or ZonesSyntax } => null,
        _ => throw symbol.Syntax.Unhandled(),
    };

    public CanonicalForm Of(Bound bound) => _formulas.TryGetValue(bound, out var form)
        ? form
        : _formulas[bound] = _stack.Run((Self: this, bound), static state => state.Self.OfAny(state.bound));

    private static string Limit(Numeral? bound, bool isIncluded) =>
        bound is null ? "" : CanonicalForms.Exact(bound.ToDouble()) + (isIncluded ? "=" : "");

    /// <summary>Lowering takes a divisor for zero within the edge tolerance only where it is plainly a sum.</summary>
    private static bool IsSum(Bound divisor) => Unwound.Unnamed(divisor) switch
    {
        BoundOperation { Op: Op.Add or Op.Subtract } => true,
        BoundCall call => call.Function == Builtin.Weighted,
        BoundOther other => other.Model.Named(other.Name) is [{ Syntax: ValueSyntax, Formula: { } formula } first, ..] values
            && values.TrueForAll(value => ReferenceEquals(value.Syntax, first.Syntax)) && IsSum(formula),
        _ => false,
    };

    private CanonicalForm Input(Symbol symbol, InputSyntax input) => forms.Of(
        $"input {symbol.Name} {input.Unit} {Of(input.Range)}",
        symbol.Formula is null ? forms.Of("none") : Of(symbol.Formula),
        symbol.Estimate is null ? forms.Of("none") : forms.Estimate(Of(symbol.Estimate)),
        forms.Of("headings " + string.Join("\n", symbol.SectorFigureOf is null ? headingsOf(input) : [])));

    private CanonicalForm OfAny(Bound bound) => bound switch
    {
        BoundNumber number => forms.Number(number.Value),
        BoundReference reference => Of(reference.Symbol)!,
        BoundUndefined => forms.Undefined,
        BoundHole => forms.Of("absent"),
        BoundIs or BoundIsZone => Answers.Test(bound)!,
        BoundOther other => Others.Read(other.Model, other.Name),
        BoundTable table => forms.Table(Of(table.Subject), table.Bands, [.. table.Bands.Select(band => forms.Number(band.Value))]),
        BoundCall { Curve: { } curve } => forms.Of("curve", curve.Select(Of)),
        BoundCall call when call.Function == Builtin.Known && Answers.IsKnown(call.Arguments[0]) is { } isKnown => isKnown,
        BoundCall call => forms.Builtin(call.Function.Name, [.. call.Arguments.Select(Of)]),
        BoundOperation { Op: Op.Negate } negation => forms.Negate(Of(negation.Operands[0])),
        BoundOperation { Op: Op.Add or Op.Subtract } => forms.Sum(Chain(bound, Op.Add, Op.Subtract, term => forms.Negate(Of(term)))),
        BoundOperation { Op: Op.Multiply or Op.Divide } =>
            forms.Product(Chain(bound, Op.Multiply, Op.Divide, divisor => forms.Divisor(Of(divisor), IsSum(divisor)))),
        BoundOperation { Op: Op.And } => Junction(Op.And, Unwound.Sides(bound, Op.And).Select(Of)),
        BoundOperation { Op: Op.Or } => Answers.Test(bound) ?? Junction(Op.Or, Answers.Alternatives(Unwound.Sides(bound, Op.Or))),
        BoundOperation when Unwound.RowFinder(bound) is { } table =>
            forms.Table(Of(table.Subject), table.Bands, [.. Unwound.Rows(bound, table).Select(Of)]),
        BoundOperation { Op: Op.If } choice when Answers.Table(choice) is { } table => table,
        BoundOperation operation => forms.Of(operation.Op.ToString(), operation.Operands.Select(Of)),
        _ => throw new InvalidOperationException($"{bound.GetType().Name} has no canonical form."),
    };

    private CanonicalForm Junction(Op junction, IEnumerable<CanonicalForm> sides) =>
        forms.Junction(junction.ToString(), sides.Select(side => (side, hasStatus && side.LeavesTrace)));

    private IEnumerable<CanonicalForm> Chain(Bound bound, Op plain, Op inverse, Func<Bound, CanonicalForm> invert)
    {
        for (; bound is BoundOperation link && (link.Op == plain || link.Op == inverse); bound = link.Operands[0])
            yield return link.Op == plain ? Of(link.Operands[1]) : invert(link.Operands[1]);
        yield return Of(bound);
    }
}
