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
/// <param name="leavesTrace">Whether an estimate or a carried caution can reach a name in either version. Without it, any can.</param>
internal sealed class Shapes(CanonicalForms forms, Symbol owner, Renames renames, Func<string, bool>? leavesTrace = null)
{
    private readonly Dictionary<Expression, CanonicalForm> _made = new(ByReference<Expression>.Instance);
    private readonly List<string> _parameters = [.. (owner.Syntax as FunctionSyntax)?.Parameters.Select(name => name.Text) ?? []];

    public Symbol Owner => owner;

    /// <summary>The names that the member's formulas use, whether or not anything is declared so.</summary>
    public IEnumerable<(NameGroup Group, string Name)> Names => Parts.SelectMany(NamesIn).Distinct();

    /// <summary>Those of them that read other models.</summary>
    public IEnumerable<Word> QualifiedNames =>
        owner.Syntax.Formulas.SelectMany(formula => formula?.Names() ?? []).Where(name => name.IsQualified);

    public IEnumerable<Expression> Parts => owner.Syntax.Formulas.OfType<Expression>().SelectMany(Subexpressions);

    public CanonicalForm Whole => forms.Of(
        owner.Syntax is InputSyntax input ? $"{input.Unit} {Computations.Of(input.Range)}" : $"{_parameters.Count}",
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
        AnswerTableSyntax table => Unless(
            table.IfUnknown, forms.Choice(table.Category.Text, Results(table).Select(row => (row.Key, Of(row.Value))))),
        CurveSyntax curve => forms.Of("curve", curve.Parts().Select(Of)),
        IfSyntax => forms.Of("if", formula.Parts().Select(Of)),
        ChainSyntax chain => Chain(chain),
        CallSyntax call => Call(call),
        TableSyntax table => Unless(table.IfUnknown, Table(table)),
        UndefinedSyntax => forms.Undefined,
        _ => throw formula.Unhandled(),
    };

    public bool AsksOwnZone(Word key) => !key.IsQualified && CategoryOf(key) is null;

    public string NewZoneName(string zone) => renames.NewZoneName(owner.Surroundings.Model, zone);

    /// <summary>What a table gives each answer that its key can have here, in the order written. Zones go by their new names.</summary>
    public Dictionary<string, Expression> Results(AnswerTableSyntax table)
    {
        var listed = table.Rows.SelectMany(row => row.Values, (row, value) => (value.Text, row.Result))
            .ToLookup(row => row.Text, row => row.Result);
        var answers = AnswersTo(table.Category).ToList();
        return listed.Select(row => row.Key).Intersect(answers).Union(answers)
            .Select(answer => (answer, Result: listed[answer].FirstOrDefault() ?? table.Else?.Value))
            .Where(row => row.Result is not null).ToDictionary(row => NewAnswer(table.Category, row.answer), row => row.Result!);
    }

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
        NameSyntax name => _parameters.Contains(name.Name.Text) || name.Name.IsQualified || leavesTrace?.Invoke(name.Name.Text) != false,
        IsSyntax test => CategoryOf(test.Category) is null,
        AnswerTableSyntax table => CategoryOf(table.Category) is null,
        CallSyntax call => call.Function.Text == Builtin.Average.Name || call.Function.Text == Builtin.Benchmark.Name
            || owner.Surroundings.Find(NameGroup.Function, call.Function.Text) is not null,
        _ => false,
    });

    private IEnumerable<(NameGroup, string)> NamesIn(Expression part) => part switch
    {
        NameSyntax name when !_parameters.Contains(name.Name.Text) => [(NameGroup.Value, name.Name.Text)],
        IsSyntax test => [(NameGroup.Value, test.Category.Text)],
        AnswerTableSyntax table => [(NameGroup.Value, table.Category.Text)],
        CallSyntax call when SectorFigure(call) is { } figure => [(NameGroup.Function, call.Function.Text), (NameGroup.Value, figure)],
        CallSyntax call => [(NameGroup.Function, call.Function.Text)],
        _ => [],
    };

    private string NewName(NameGroup group, Word name) => renames.NewOf(owner.Surroundings.Find(group, name.Text))?.Name ?? name.Text;

    private CategorySyntax? CategoryOf(Word key) => owner.Surroundings.Find(NameGroup.Value, key.Text)?.Syntax as CategorySyntax;

    private IEnumerable<string> AnswersTo(Word key) =>
        CategoryOf(key) is { } category ? category.Values.Select(value => value.Name.Text)
        : owner.Surroundings.Model is not { Context: { } context } ? []
        : !key.IsQualified ? new BoundCase([], owner.Surroundings).WorstToBest.Distinct()
        : context.Others.Find(key) is not { } other ? []
        : key.Member.Text == OtherModel.Zone ? other.ZoneNames : other.SignalNames;

    private string NewAnswer(Word key, string answer) => AsksOwnZone(key) ? NewZoneName(answer) : answer;

    private string ValuesOf(IsSyntax test) => string.Join(
        ",", test.Values.Select(value => NewAnswer(test.Category, value.Text)).Distinct().OrderBy(value => value, StringComparer.Ordinal));

    private CanonicalForm Unless(Clause<Expression>? ifUnknown, CanonicalForm table) =>
        ifUnknown is null ? table : forms.Of("unless unknown", table, Of(ifUnknown.Value));

    private CanonicalForm Table(TableSyntax table)
    {
        var bands = BandChecker.Check(table.Bands, row => row, _ => { }) ?? [];
        return forms.Table(Of(table.Subject), bands, [.. bands.Select(band => Of(table.Bands.Rows[(int)band.Value].Result))]);
    }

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
