using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>Formulas for a vector of rows. Choices are selects; the only branch skips a fallback that no lane needs.</summary>
internal sealed class VectorFormulas(ModelShape shape, Plan plan, CodeWriter code, NameScope names, Sources sources, VectorWidth width)
    : FormulaWriter(shape, plan, code, names, sources)
{
    /// <summary>For each node that is an input with a fallback: the flag that says that all such inputs are given in every lane.</summary>
    private readonly Dictionary<int, string> _allGiven = [];

    protected override string Arithmetic => "Lanes";

    protected override string Yes => width.Mask + ".AllBitsSet";

    protected override string No => width.Mask + ".Zero";

    /// <summary>The first of the nodes that only find the zone, where what an unknown score gives does not matter.</summary>
    public int FirstZoneNode { get; init; } = int.MaxValue;

    public string HasNoVariantCategory(string category) => HasCode(category, Shape.CodeOf(Plan.VariantCategory, 0));

    protected override Code Constant(string literal) => new(width.Filled("double", literal), Precedence.Literal);

    protected override bool IsBranch(Node node, int position) => position == 1 && HasCostlyFallback(node);

    protected override string Not(string flag) => "~" + flag;

    protected override string Compare(string left, string symbol, string right)
    {
        var function = symbol switch
        {
            "<" => "LessThan",
            "<=" => "LessThanOrEqual",
            ">" => "GreaterThan",
            ">=" => "GreaterThanOrEqual",
            "==" => "Equals",
            _ => throw new ArgumentOutOfRangeException(nameof(symbol)),
        };
        return $"{width.Type}.{function}({left}, {right})";
    }

    protected override string? Intrinsic(Op op) =>
        op switch { Op.Abs => width.Type + ".Abs", Op.Sqrt => width.SquareRoot, Op.Floor => width.Type + ".Floor", _ => null };

    protected override string HasCode(string category, string code) =>
        width.MaskFromLongs(Compare(category, "==", width.Filled("long", code)));

    protected override Code Factor(int node) =>
        Plan.Nodes[node] is { Op: Op.Number, Number: var number } ? new(Spell.Number(number), Precedence.Unary) : base.Factor(node);

    /// <summary>A sum is known only where its terms are, so one test serves all the inputs that have a fallback.</summary>
    protected override void Begin(IEnumerable<int> nodes)
    {
        var fallbacks = nodes.Where(node => HasCostlyFallback(Plan.Nodes[node]) && Plan.Nodes[Plan.Nodes[node].A].Op == Op.Input).ToList();
        var inputs = fallbacks.Select(node => Plan.Nodes[node].A).Distinct().ToList();
        if (inputs.Count < 2)
            return;
        var given = inputs.ConvertAll(input => ReadAhead(input, "given" + Spell.Pascal(Plan.Inputs[Plan.Nodes[input].Ref].Name)));
        var flag = Declare("allGiven", $"Lanes.AllKnown({string.Join(" + ", given)})");
        foreach (var node in fallbacks)
            _allGiven[node] = flag;
    }

    protected override NodeCode WriteIf(int index, Node node)
    {
        var (then, otherwise) = (this[node.B].Value.Text, this[node.C].Value.Text);
        var needsNoGuard = IsCertain(this[node.A]) || IsUnknownWith(node.C, node.A);
        var unlessTrue = needsNoGuard ? otherwise : Select(Uses(node, 2), otherwise, Constant("double.NaN").Text);
        var value = Declare(NameFor(index, UnnamedChoice(index)), Select(Uses(node, 1), then, unlessTrue));
        return new(new(value, Precedence.Variable), MarksOf(index, value));
    }

    protected override NodeCode WriteOtherwise(int index, Node node)
    {
        if (!HasCostlyFallback(node))
        {
            var first = Variable(node.A);
            var known = KnownFlag(first);
            var chosen = Declare(NameFor(index, "value"), Select(known, first, this[node.B].Value.Text));
            return new(new(chosen, Precedence.Variable), MarksOf(index, chosen, known));
        }

        var value = Declare(NameFor(index, "value"), this[node.A].Value.Text);
        var isKnown = IsKnown(new(value, Precedence.Variable));
        var mark = IsTracked(index) ? DeclareMark(value, Any(MarksFrom(node, 0, isKnown))) : null;
        if (_allGiven.TryGetValue(index, out var allGiven))
            Out.Block($"if (!{allGiven})", () => WriteFallback(index, value, mark));
        else
            WriteFallback(index, value, mark);
        return new(new(value, Precedence.Variable), mark is null ? [] : [mark]);
    }

    protected override Code WriteTable(int index, string subject, int table)
    {
        var (bands, isZone) = (Plan.Tables[table], index >= FirstZoneNode);
        string ValueOf(Band band) => Constant(isZone ? $"(double){Shape.ZoneOf(band)}" : Spell.Number(band.Value)).Text;

        var last = bands[bands.Count - 1];
        Out.Line($"// From the last band down, so the first that a lane fits wins. The last is {Spell.Comment(last.Text)}.");
        var value = Declare(isZone ? "zone" : NameFor(index, "band"), ValueOf(last));
        foreach (var band in bands.Reverse().Skip(1))
        {
            var matches = Compare(subject, band.IncludesUpper ? "<=" : "<", Constant(Spell.Edge(band.Upper, band.IncludesUpper)).Text);
            Out.Line($"{value} = {Select(matches, ValueOf(band), value)}; // {Spell.Comment(band.Text)}");
        }
        if (!isZone)
            Out.Line($"{value} += {subject} - {subject}; // 0, or NaN where it is unknown.");
        return new(value, Precedence.Variable);
    }

    private void WriteFallback(int index, string value, string? mark)
    {
        // Without a statement between them, the JIT would join this test to that of all inputs, and always make both.
        var known = Declare("known", IsKnown(new(value, Precedence.Variable)));
        Out.Block($"if (!Lanes.AllKnown({value})) // The fallback is computed only where some lane needs it.", () =>
        {
            var node = Plan.Nodes[index];
            WriteBranch(index, 1);
            if (mark is not null && MarksFrom(node, 1, known) is { Count: > 0 } marks)
                Out.Line($"{mark} |= {Any(marks)};");
            Out.Line($"{value} = {Select(known, value, this[node.B].Value.Text)};");
        });
    }

    private string Select(string flag, string whenSet, string otherwise) =>
        $"{width.Type}.ConditionalSelect({flag}, {whenSet}, {otherwise})";

    private bool HasCostlyFallback(Node node) => node.Op == Op.Otherwise && Plan.Nodes[node.B].Op != Op.Number;

    /// <summary>Whether a value is NaN wherever a condition is unknown, as the later rows of a table are with its first.</summary>
    private bool IsUnknownWith(int value, int condition) => Plan.Nodes[value] switch
    {
        { Op: Op.Unknown } => true,
        { Op: Op.If } later => AreUnknownTogether(Plan.Nodes[condition], Plan.Nodes[later.A]),
        _ => false,
    };

    private bool AreUnknownTogether(Node first, Node second)
    {
        bool HasConstantBound(Node test) => test.Op.IsComparison() && Plan.Nodes[test.B].Op == Op.Number;
        return (first.Op == Op.Is && second.Op == Op.Is && first.Ref == second.Ref)
            || (HasConstantBound(first) && HasConstantBound(second) && first.A == second.A);
    }

    /// <summary>The choices between variants are no part of the model's own plan, and have no names there.</summary>
    private string UnnamedChoice(int index) =>
        index > Shape.Plan.Merged.Zone && index >= FirstZoneNode ? "chosenOutput"
        : index >= FirstZoneNode ? "chosenZone"
        : index < Shape.Plan.Nodes.Length ? "value"
        : index < Shape.Plan.Merged.Argument ? "chosenArgument"
        : "chosenScore";
}
