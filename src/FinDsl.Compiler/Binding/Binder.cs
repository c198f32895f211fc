using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Binding;

/// <summary>Binds the members of one model, or of one top level. Each is bound when first needed, so order does not matter.</summary>
/// <param name="report">Takes each slip, with the member it is in.</param>
/// <param name="mostSteps">The work after which it gives up, so that a function that doubles at each level is refused at once.</param>
internal sealed class Binder(Action<Diagnostic, Symbol> report, int mostSteps)
{
    private readonly List<Symbol> _path = [];
    private readonly HashSet<Symbol> _onPath = [];

    /// <summary>The scores and caps that were bound because a formula reads <c>zone</c>.</summary>
    private readonly HashSet<Symbol> _behindZone = [];
    private int _steps;

    public StackGuard Stack { get; } = new(safeDepth: 48);

    public bool IsExhausted => _steps > mostSteps;

    /// <summary>The names of the model's own values that some formula uses.</summary>
    public HashSet<string> Used { get; } = [];

    /// <summary>What is doubtful in the formulas, but breaks nothing.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>Counts a piece of work, and says whether there is room for it.</summary>
    public bool Step(Symbol owner, int steps = 1)
    {
        if (IsExhausted)
            return false;
        _steps += steps;
        if (IsExhausted)
            report(NameErrors.TooManyOperations(owner.Syntax.Name.At), owner);
        return !IsExhausted;
    }

    /// <summary>Binds a symbol if it is not bound yet. One that is met again on the way is reported, and stays unbound for now.</summary>
    public void Bind(Symbol symbol, Location usedAt, bool isBehindZone = false)
    {
        if (symbol.IsBound)
            return;
        if (!_onPath.Add(symbol))
        {
            ReportCycle(symbol, usedAt, isBehindZone);
            return;
        }

        _path.Add(symbol);
        if (isBehindZone)
            _behindZone.Add(symbol);
        var slipped = false;
        var formulas = new ExpressionBinder(this, symbol, slip =>
        {
            slipped = true;
            report(slip, symbol);
        });
        var facts = Step(symbol) ? Define(symbol, formulas) : Facts.Broken;
        if (facts is { Size: > Limits.Operations, IsBroken: false })
            formulas.Report(NameErrors.TooManyOperations(symbol.Syntax.Name.At));
        symbol.Facts = facts.With(new(IsBroken: slipped));
        symbol.IsBound = true;
        _path.RemoveAt(_path.Count - 1);
        _onPath.Remove(symbol);
    }

    /// <summary>Reports each name that an earlier one repeats, and gives the rest.</summary>
    public static List<T> Distinct<T, TKey>(IEnumerable<T> items, Func<T, TKey> keyOf, Func<T, Word> nameOf, Action<Diagnostic> report)
        where TKey : notnull
    {
        var first = new Dictionary<TKey, Word>();
        var distinct = new List<T>();
        foreach (var item in items)
        {
            if (first.TryGetValue(keyOf(item), out var earlier))
            {
                if (item is not BrokenMember)
                    report(NameErrors.Twice(nameOf(item), earlier.At));
                continue;
            }
            first[keyOf(item)] = nameOf(item);
            distinct.Add(item);
        }
        return distinct;
    }

    public static List<Member> DistinctMembers(IEnumerable<Declaration> declarations, Action<Diagnostic> report) =>
        Distinct(declarations.OfType<Member>(), member => (member.Group, member.Name.Text), member => member.Name, report);

    private static Facts Define(Symbol symbol, ExpressionBinder formulas)
    {
        switch (symbol.Syntax)
        {
            case ValueSyntax value:
                symbol.Formula = InDeclaredUnit(value.Formula, symbol, formulas);
                return symbol.Formula!.Facts.With(CheckRange(value.Norm, symbol, formulas));
            case InputSyntax input:
                symbol.Formula = InDeclaredUnit(input.Derive, symbol, formulas);
                symbol.Estimate = InDeclaredUnit(input.Estimate, symbol, formulas);
                return Facts.Of(symbol.Formula, symbol.Estimate).With(CheckRange(input.Range, symbol, formulas));
            case CautionSyntax caution:
                symbol.Formula = formulas.Condition(caution.Condition);
                return symbol.Formula.Facts;
            case CapSyntax cap:
                symbol.Formula = formulas.Condition(cap.Condition);
                return symbol.Formula.Facts.With(new ZoneBinder(formulas).CheckCap(cap));
            case FunctionSyntax function:
                Distinct(function.Parameters, name => name.Text, name => name, formulas.Report);
                return formulas.CheckAlone(function).Facts with { Size = 0 };
            case ZonesSyntax zones:
                formulas.CheckBounds(zones.Bands.Rows.Select(row => row.Range), FinType.Pure);
                symbol.Bands = new ZoneBinder(formulas).CheckBands(zones);
                return symbol.Bands is null ? Facts.Broken : new(symbol.Bands.Count);
            case CategorySyntax category:
                Distinct(category.Values, value => value.Name.Text, value => value.Name, formulas.Report);
                return default;
            case BrokenMember:
                return Facts.Broken;
            default:
                throw symbol.Syntax.Unhandled();
        }
    }

    private static Bound? InDeclaredUnit(Expression? syntax, Symbol symbol, ExpressionBinder formulas)
    {
        if (syntax is null)
            return null;
        if (symbol.Type == FinType.Condition)
            return formulas.Condition(syntax);

        var formula = formulas.Bind(syntax);
        if (formula.Type == FinType.Condition && symbol.Syntax is ValueSyntax { Kind: not StepKind.Score } value)
            return formulas.Fail(TypeErrors.ConditionAsValue(value));
        formula = formulas.AsNumber(formula);
        if (formula.Type.Agree(symbol.Type) is not null)
            return formula;
        return symbol.Type == FinType.Money && formula.Type == FinType.Pure && FirstBareAmount(syntax) is { } bare
            ? formulas.Fail(TypeErrors.AmountWithoutUnit(syntax.At, symbol, bare))
            : formulas.Fail(TypeErrors.NotAsDeclared(syntax.At, symbol, formula.Type));
    }

    /// <summary>Null unless all that a formula can give is written as numbers, and none as a percentage.</summary>
    private static Numeral? FirstBareAmount(Expression formula)
    {
        var numbers = formula.Results().Where(result => result is not UndefinedSyntax).Select(result => result.AsNumeral()).ToList();
        return numbers.TrueForAll(number => number is not null && !number.At.Text.Contains('%'))
            ? numbers.Find(number => number!.Value != 0)
            : null;
    }

    private static Facts CheckRange(RangeSyntax? range, Symbol symbol, ExpressionBinder formulas)
    {
        if (range is null)
            return default;
        if (range.Bounds.Any(bound => bound.IsDamaged))
            return Facts.Broken;
        if (BandChecker.IsEmpty(range))
            formulas.Report(BandErrors.Empty(range));
        formulas.CheckBounds([range], symbol.Type);
        return default;
    }

    private void ReportCycle(Symbol again, Location usedAt, bool isBehindZone)
    {
        bool FollowsZone(Symbol member) => member == again ? isBehindZone : _behindZone.Contains(member);

        var (cycle, last) = (_path.Skip(_path.IndexOf(again)).ToList(), _path[_path.Count - 1]);
        var steps = cycle.SelectMany(member => FollowsZone(member) ? ["zone", member.Name] : new[] { member.Name });
        List<string> names = [last.Name, .. steps];
        report(cycle.Exists(FollowsZone) ? ZoneErrors.Circular(usedAt, names) : NameErrors.Circular(usedAt, names), last);
    }
}
