using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Comparison;

/// <summary>
/// The canonical form of one member's own text, in which other members are only names. It finds the declaration that a change of
/// meaning comes from.
/// </summary>
/// <param name="forms">Shared by both versions.</param>
/// <param name="owner">The member.</param>
/// <param name="renames">Gives old members their new names.</param>
/// <param name="mayBeEstimated">Whether an estimate can reach a name in either version. Without it, any may be estimated.</param>
internal sealed class Shapes(CanonicalForms forms, Symbol owner, Renames renames, Func<string, bool>? mayBeEstimated = null)
{
    private readonly Dictionary<Expression, CanonicalForm> _made = new(ByReference<Expression>.Instance);
    private readonly List<string> _parameters = [.. (owner.Syntax as FunctionSyntax)?.Parameters.Select(name => name.Text) ?? []];

    public Symbol Owner => owner;

    /// <summary>The names that the member's formulas use, whether or not anything is declared so.</summary>
    public IEnumerable<(NameGroup Group, string Name)> Names => Parts.SelectMany(NamesIn).Distinct();

    public IEnumerable<Expression> Parts => owner.Syntax.Formulas.OfType<Expression>().SelectMany(Subexpressions);

    public CanonicalForm Whole => forms.Of(
        owner.Syntax is InputSyntax input ? $"{input.IsMoney} {Computations.Of(input.Range)}" : $"{_parameters.Count}",
        owner.Syntax.Formulas.Select(formula => formula is null ? forms.Of("none") : Of(formula)));

    public static Expression Unbracketed(Expression formula) => formula is BracketSyntax bracket ? Unbracketed(bracket.Inner) : formula;

    public static IEnumerable<Expression> Subexpressions(Expression formula)
    {
        var pending = new Stack<Expression>([formula]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            yield return next;
            foreach (var operand in next.Parts().Reverse())
                pending.Push(operand);
        }
    }

    public CanonicalForm Of(Expression formula) => _made.TryGetValue(formula, out var form) ? form : _made[formula] = formula switch
    {
        NumberSyntax number => forms.Number(number.Number.ToDouble()),
        NameSyntax name when _parameters.Contains(name.Name.Text) => forms.Of($"parameter {_parameters.IndexOf(name.Name.Text)}"),
        NameSyntax name => forms.Of("name " + NewName(NameGroup.Value, name.Name)),
        BracketSyntax bracket => Of(bracket.Inner),
        UnarySyntax { Operator: Operator.Minus } negation => forms.Negate(Of(negation.Operand)),
        UnarySyntax not => forms.Of("not", Of(not.Operand)),
        IsSyntax test => forms.Of($"is {test.Category.Text} {ValuesOf(test)} {test.IsNegated}"),
        AnswerTableSyntax table => forms.Of(
            $"table {table.Category.Text} {string.Join(";", table.Lines.Select(line => line.Key.OneLine()))}", table.Parts().Select(Of)),
        CurveSyntax curve => forms.Of("curve", curve.Parts().Select(Of)),
        IfSyntax => forms.Of("if", formula.Parts().Select(Of)),
        ChainSyntax chain => Chain(chain),
        CallSyntax call => Call(call),
        TableSyntax { IfUnknown: null } table when TableBinder.NumbersOf(table) is { } numbers
            && BandChecker.Check(table.Bands, row => numbers[row].ToDouble(), _ => { }) is { } bands =>
            forms.Table(Of(table.Subject), bands),
        UndefinedSyntax => forms.Of("undefined"),
        TableSyntax => forms.Of("text " + formula.At.OneLine()),
        _ => throw formula.Unhandled(),
    };

    private static string ValuesOf(IsSyntax test) =>
        string.Join(",", test.Values.Select(value => value.Text).Distinct().OrderBy(value => value, StringComparer.Ordinal));

    private static string? SectorFigure(CallSyntax call) =>
        call.Function.Text == Builtin.Benchmark.Name && call.Arguments is [var only] && Unbracketed(only.Value) is NameSyntax ratio
            ? Symbol.SectorPrefix + ratio.Name.Text
            : null;

    private static IEnumerable<Expression> Sides(Expression formula, Operator junction) =>
        Unbracketed(formula) is ChainSyntax chain && chain.Links[0].Operator == junction
            ? chain.Parts().SelectMany(side => Sides(side, junction))
            : [formula];

    /// <summary>What a parameter or a declared function stands for is not known here, so it may be estimated.</summary>
    private bool KeepsPlace(Expression side) => owner.Syntax is not CautionSyntax && Subexpressions(side).Any(part => part switch
    {
        NameSyntax name => _parameters.Contains(name.Name.Text) || mayBeEstimated is null || mayBeEstimated(name.Name.Text),
        CallSyntax call => call.Function.Text == Builtin.Average.Name || call.Function.Text == Builtin.Benchmark.Name
            || owner.Surroundings.Find(NameGroup.Function, call.Function.Text) is not null,
        _ => false,
    });

    private IEnumerable<(NameGroup, string)> NamesIn(Expression part) => part switch
    {
        NameSyntax name when !_parameters.Contains(name.Name.Text) => [(NameGroup.Value, name.Name.Text)],
        CallSyntax call when SectorFigure(call) is { } figure => [(NameGroup.Function, call.Function.Text), (NameGroup.Value, figure)],
        CallSyntax call => [(NameGroup.Function, call.Function.Text)],
        _ => [],
    };

    private string NewName(NameGroup group, Word name) => renames.NewOf(owner.Surroundings.Find(group, name.Text))?.Name ?? name.Text;

    private CanonicalForm Chain(ChainSyntax chain)
    {
        IEnumerable<CanonicalForm> Operands(Operator inverse, Func<CanonicalForm, CanonicalForm> invert) =>
            chain.Links.Select(link => link.Operator == inverse ? invert(Of(link.Operand)) : Of(link.Operand)).Prepend(Of(chain.First));
        return chain.Links[0].Operator switch
        {
            Operator.Plus or Operator.Minus => forms.Sum(Operands(Operator.Minus, forms.Negate)),
            Operator.Times or Operator.Over => forms.Product(Operands(Operator.Over, divisor => forms.Divisor(divisor))),
            Operator.And or Operator.Or => forms.Junction(
                chain.Links[0].Operator.ToString(), Sides(chain, chain.Links[0].Operator).Select(side => (Of(side), KeepsPlace(side)))),
            _ => chain.Links.Aggregate(Of(chain.First), (left, link) => forms.Of(link.Operator.ToString(), left, Of(link.Operand))),
        };
    }

    // A benchmark reads the column named after its ratio, so there a new name is a new formula.
    private CanonicalForm Call(CallSyntax call) => owner.Surroundings.Find(NameGroup.Function, call.Function.Text) is null
        ? forms.Builtin(SectorFigure(call) ?? call.Function.Text, [.. call.Parts().Select(Of)])
        : forms.Of(NewName(NameGroup.Function, call.Function) + "()", call.Parts().Select(Of));
}
