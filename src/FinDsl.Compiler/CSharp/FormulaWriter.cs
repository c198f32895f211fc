using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>Where a method gets what it does not compute.</summary>
/// <param name="Input">The number for an input node.</param>
/// <param name="Category">The variable that holds the category code for an <c>is</c> node.</param>
/// <param name="Name">The variable name that a named node wants.</param>
/// <param name="Ready">The value of a node that an earlier loop computed; null for the others.</param>
internal sealed record Sources(
    Func<int, Code> Input, Func<int, string> Category, Func<int, string> Name, Func<int, NodeCode?>? Ready = null);

/// <summary>
/// Writes the statements that compute some nodes. What differs between one row and a vector of rows is left to the two subclasses.
/// </summary>
internal abstract class FormulaWriter(ModelShape shape, Plan plan, CodeWriter code, NameScope names, Sources sources)
{
    private const int LongestExpression = 160;
    private const int MostMarks = 6;

    private readonly Dictionary<int, NodeCode> _terms = [];
    private readonly WholeValues _whole = new(plan);
    private Dictionary<string, string> _knownFlags = [];
    private Schedule _schedule = null!;
    private bool[] _tracksEstimates = [];

    protected ModelShape Shape => shape;

    protected Plan Plan => plan;

    protected CodeWriter Out => code;

    protected Sources Sources => sources;

    /// <summary>The class with the language's operations.</summary>
    protected abstract string Arithmetic { get; }

    protected abstract string Yes { get; }

    protected abstract string No { get; }

    public NodeCode this[int node] => _terms[node];

    /// <summary>Computes the roots. Estimates are tracked for the values only; cautions, zones and outputs need none.</summary>
    public void Write(IReadOnlyList<int> values, IEnumerable<int> others)
    {
        // An estimate is marked whatever it is made of, so a mark inside one would be a variable that nothing reads.
        _tracksEstimates = plan.Reach(values, node => plan.Nodes[node].Op == Op.Estimate);
        _schedule = new(plan, values.Concat(others), IsBranch, node => sources.Ready?.Invoke(node) is not null, sources.Name);
        Begin(_schedule.Top.Nodes);
        WriteAll(_schedule.Top.Nodes.Where(node => !_terms.ContainsKey(node)));
    }

    public string Any(IReadOnlyList<string> marks) => marks.Count == 0 ? No : string.Join(" | ", marks);

    public string IsKnown(Code number) => $"{Arithmetic}.IsKnown({number})";

    /// <summary>A node's value as a variable.</summary>
    public string Variable(int node) => Hold(this[node].Value, "value", Precedence.Variable).Text;

    protected abstract Code Constant(string literal);

    protected abstract bool IsBranch(Node node, int position);

    protected abstract string Not(string flag);

    protected abstract string Compare(string left, string symbol, string right);

    /// <summary>The method of .NET that is a function as it stands; null where the language has its own.</summary>
    protected abstract string? Intrinsic(Op op);

    protected abstract string HasCode(string category, string code);

    protected abstract NodeCode WriteIf(int index, Node node);

    protected abstract NodeCode WriteOtherwise(int index, Node node);

    protected abstract Code WriteTable(int index, string subject, int table);

    protected virtual Code Factor(int node) => this[node].Value;

    /// <summary>Writes what comes before the nodes that are outside all branches.</summary>
    protected virtual void Begin(IEnumerable<int> nodes)
    {
    }

    /// <summary>Reads an input now, and not in its turn.</summary>
    protected string ReadAhead(int input, string name)
    {
        _terms[input] = new(Hold(sources.Input(input), name), []);
        return _terms[input].Value.Text;
    }

    protected void WriteBranch(int index, int position)
    {
        var outer = _knownFlags;
        _knownFlags = new(outer);
        WriteAll(_schedule.Within(index, position));
        _knownFlags = outer;
    }

    /// <summary>A variable that says where another is known. Those in scope are used again.</summary>
    protected string KnownFlag(string variable)
    {
        if (!_knownFlags.TryGetValue(variable, out var flag))
            _knownFlags[variable] = flag = Declare("known", IsKnown(new(variable, Precedence.Variable)));
        return flag;
    }

    /// <summary>Whether a condition is never unknown.</summary>
    protected bool IsCertain(NodeCode condition) => condition.Fails == Not(condition.Value.Text);

    protected bool IsTracked(int node) => _tracksEstimates[node] && plan.MayBeEstimated[node];

    public string Declare(string wanted, string value)
    {
        var name = names.Take(wanted);
        code.Line($"var {name} = {value};");
        return name;
    }

    protected string NameFor(int node, string otherwise) => _schedule.NameOf(node) ?? otherwise;

    protected string DeclareMark(string owner, string value) => Declare(owner.TrimStart('@') + "Estimated", value);

    /// <summary>The flag that says where a node takes its value from an operand.</summary>
    /// <param name="node">The node.</param>
    /// <param name="position">The operand's.</param>
    /// <param name="firstIsKnown">The flag for the first operand's being known, where there is one already.</param>
    protected string Uses(Node node, int position, string? firstIsKnown = null) =>
        Reliance.Uses(node, position, new Flags(this, firstIsKnown));

    /// <summary>An operand's marks, each set only where the operand passes an estimate on.</summary>
    protected IReadOnlyList<string> MarksFrom(Node node, int position, string? firstIsKnown = null)
    {
        var marks = this[node.Operand(position)].Marks;

        // A choice has its condition's marks whichever side it takes.
        if (node.Op == Op.If && position > 0)
            marks = [.. marks.Except(this[node.A].Marks)];
        var passes = marks.Count == 0 ? Yes : Reliance.PassesEstimate(node, position, new Flags(this, firstIsKnown));
        return passes == Yes ? marks
            : marks.Contains(Yes) ? [passes]
            : marks.Count == 1 ? [$"({passes} & {marks[0]})"]
            : [$"({passes} & ({Any(marks)}))"];
    }

    /// <summary>The marks of a node whose operands are all computed. Those that it does not simply hand on become a variable.</summary>
    protected IReadOnlyList<string> MarksOf(int index, string owner, string? firstIsKnown = null)
    {
        if (!IsTracked(index))
            return [];
        var node = plan.Nodes[index];
        var positions = Enumerable.Range(0, node.OperandCount).ToList();
        var marks = positions.SelectMany(position => MarksFrom(node, position, firstIsKnown)).Distinct().ToList();
        var isHandedOn = !marks.Except(positions.SelectMany(position => this[node.Operand(position)].Marks)).Any();
        return isHandedOn ? marks : [DeclareMark(owner, Any(marks))];
    }

    private static Code Call(string function, params Code[] arguments) =>
        new($"{function}({string.Join(", ", arguments)})", Precedence.Call);

    private static Code Infix(Code left, string symbol, Code right, Precedence level) =>
        new($"{left.At(level)} {symbol} {right.At(level + 1)}", level);

    private Code Hold(Code value, string wanted, Precedence least = Precedence.Literal) =>
        value.Precedence >= least ? value : new(Declare(wanted, value.Text), Precedence.Variable);

    private void WriteAll(IEnumerable<int> nodes)
    {
        foreach (var index in nodes)
        {
            var node = plan.Nodes[index];
            var term = sources.Ready?.Invoke(index) ?? (node.Op.IsCondition() ? WriteCondition(index, node) : WriteNumber(index, node));
            if (node.Op == Op.Named || (_schedule.IsShared(index) && node.Op != Op.Number) || term.Value.Text.Length > LongestExpression)
            {
                var least = node.Op == Op.Named ? Precedence.Variable : Precedence.Literal;
                term = term with { Value = Hold(term.Value, NameFor(index, "value"), least) };
            }
            if (node.Op == Op.Named && plan.Names[node.Ref] is { Kind: not StepKind.Input, Formula: not null } named)
                code.Remark($"{Spell.Comment(named.Name)}: {SourcePlaces.OfName(node.Ref)}");
            if (!IsTracked(index))
                term = term with { Marks = [] };
            else if (term.Marks.Count > MostMarks)
                term = term with { Marks = [DeclareMark(NameFor(index, "value"), Any(term.Marks))] };
            _terms[index] = term;
        }
    }

    private NodeCode WriteNumber(int index, Node node) => node.Op switch
    {
        Op.If when node.B == node.C && IsCertain(this[node.A]) =>
            this[node.B] with { Marks = [.. this[node.B].Marks.Union(this[node.A].Marks)] },
        Op.If => WriteIf(index, node),
        Op.Otherwise => WriteOtherwise(index, node),
        Op.Estimate => new(new($"strict ? {Constant("double.NaN")} : {this[node.A].Value.At(Precedence.Sum)}", Precedence.Loose), [Yes]),
        _ => new(Compute(index, node), MarksOf(index, NameFor(index, "value"))),
    };

    private Code Compute(int index, Node node)
    {
        var operands = Enumerable.Range(0, node.OperandCount).Select(position => this[node.Operand(position)].Value).ToArray();
        var (a, b) = (operands.ElementAtOrDefault(0), operands.ElementAtOrDefault(1));
        return node.Op switch
        {
            Op.Number => Constant(Spell.Number(node.Number)),
            Op.Unknown => Constant("double.NaN"),
            Op.Input => sources.Input(index),
            Op.Named or Op.Quiet => a,
            Op.Add => Infix(a, "+", b, Precedence.Sum),
            Op.Subtract => Infix(a, "-", b, Precedence.Sum),
            Op.Multiply => Infix(Factor(node.A), "*", plan.Nodes[node.A].Op == Op.Number ? b : Factor(node.B), Precedence.Product),
            Op.Divide when plan.Nodes[node.B].Op == Op.Number => Infix(a, "/", b, Precedence.Product),
            Op.Divide or Op.AddAmounts or Op.SubtractAmounts => Call($"{Arithmetic}.{node.Op}", a, b),
            Op.Negate => new("-" + a.At(Precedence.Call), Precedence.Unary),
            Op.Table => WriteTable(index, Variable(node.A), node.Ref),
            var op when op.Kind() == OpKind.Function => Call(Intrinsic(op) ?? $"{Arithmetic}.{op}", operands),
            var op => throw op.Missing(),
        };
    }

    private NodeCode WriteCondition(int index, Node node)
    {
        var (holds, fails) = node.Op switch
        {
            Op.Not => (Declare("holds", this[node.A].Fails!), this[node.A].Value.Text),
            Op.Is => WriteIs(sources.Category(index), node),
            Op.InCase => WriteInCase(sources.Category(index), plan.Cases[node.Ref].Codes),
            Op.Known => Certain(Declare("holds", IsKnown(this[node.A].Value))),
            Op.And => WriteJunction(this[node.A], this[node.B], holdsIf: '&', failsIf: '|'),
            Op.Or => WriteJunction(this[node.A], this[node.B], holdsIf: '|', failsIf: '&'),
            var op when op.IsComparison() => IsExact(node) ? WriteExactComparison(node) : WriteComparison(node),
            var op => throw op.Missing(),
        };
        return new(new(holds, Precedence.Variable), MarksOf(index, holds, node.Op == Op.Known ? holds : null), fails);
    }

    private (string Holds, string Fails) Certain(string holds) => (holds, Not(holds));

    private (string Holds, string Fails) WriteIs(string category, Node node)
    {
        var code = (int)node.Number;
        var holds = Declare("is" + shape.Categories[node.Ref].Members[code - 1], HasCode(category, shape.CodeOf(node.Ref, code)));
        return (holds, $"({Not(holds)} & {Not($"({HasCode(category, shape.CodeOf(node.Ref, 0))})")})");
    }

    private (string Holds, string Fails) WriteInCase(string category, IReadOnlyList<int> codes)
    {
        var tests = codes.Select(code => HasCode(category, shape.CodeOf(plan.VariantCategory, code)));
        return Certain(Declare("is" + shape.Categories[plan.VariantCategory].Members[codes[0] - 1], string.Join(" | ", tests)));
    }

    private (string Holds, string Fails) WriteJunction(NodeCode left, NodeCode right, char holdsIf, char failsIf)
    {
        var holds = Declare("holds", $"{left.Value} {holdsIf} {right.Value}");
        return IsCertain(left) && IsCertain(right) ? Certain(holds) : (holds, Declare("fails", $"{left.Fails} {failsIf} {right.Fails}"));
    }

    private bool IsExact(Node comparison) => comparison.Op != Op.NotEqual
        && plan.Nodes[comparison.B].Op == Op.Number && _whole.Contains(comparison.A) && _whole.Contains(comparison.B);

    private (string Holds, string Fails) WriteExactComparison(Node node)
    {
        var symbol = node.Op switch
        {
            Op.Less => "<",
            Op.LessOrEqual => "<=",
            Op.Greater => ">",
            Op.GreaterOrEqual => ">=",
            Op.Equal => "==",
            var op => throw op.Missing(),
        };
        var a = Variable(node.A);
        var holds = Declare("holds", Compare(a, symbol, this[node.B].Value.Text));
        return (holds, $"({KnownFlag(a)} & {Not(holds)})");
    }

    private (string Holds, string Fails) WriteComparison(Node node)
    {
        var a = Variable(node.A);
        string bothKnown, below, above;
        if (plan.Nodes[node.B] is { Op: Op.Number, Number: var bound })
        {
            bothKnown = KnownFlag(a);
            (below, above) = (Constant(Spell.Edge(bound, above: false)).Text, Constant(Spell.Edge(bound, above: true)).Text);
        }
        else
        {
            var b = Variable(node.B);
            bothKnown = Declare("known", $"{IsKnown(new(a, Precedence.Variable))} & {IsKnown(new(b, Precedence.Variable))}");
            var tolerance = Declare("tolerance", $"{Arithmetic}.Tolerance({b})");
            (below, above) = ($"{b} - {tolerance}", $"{b} + {tolerance}");
        }

        var test = node.Op switch
        {
            Op.Less => Compare(a, "<", below),
            Op.LessOrEqual => Compare(a, "<=", above),
            Op.Greater => Compare(a, ">", above),
            Op.GreaterOrEqual => Compare(a, ">=", below),
            Op.Equal => $"{Compare(a, ">=", below)} & {Compare(a, "<=", above)}",
            Op.NotEqual => $"({Compare(a, "<", below)} | {Compare(a, ">", above)})",
            var op => throw op.Missing(),
        };
        var holds = Declare("holds", $"{bothKnown} & {test}");
        return (holds, $"({bothKnown} & {Not(holds)})");
    }

    /// <summary>Sets of rows as C#: a bool for one row, or a mask for a vector.</summary>
    private sealed class Flags(FormulaWriter formulas, string? firstIsKnown) : IRowSets<string>
    {
        public string All => formulas.Yes;

        public string Known(int node) => firstIsKnown ?? formulas.IsKnown(formulas[node].Value);

        public string Is(int condition, bool value) => value ? formulas[condition].Value.Text : formulas[condition].Fails!;

        public string Not(string rows) => formulas.Not(rows);

        public string Or(string some, string others) => $"({some} | {others})";
    }
}
