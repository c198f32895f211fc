using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>Formulas for a vector of rows. Choices are selects; the only branch skips a fallback that no lane needs.</summary>
internal sealed class VectorFormulas(ModelShape shape, Plan plan, CodeWriter code, NameScope names, Sources sources)
    : FormulaWriter(shape, plan, code, names, sources)
{
    protected override string Arithmetic => "Lanes";

    protected override string Yes => "Vector<long>.AllBitsSet";

    protected override string No => "Vector<long>.Zero";

    /// <summary>The first of the nodes that only find the zone, where what an unknown score gives does not matter.</summary>
    public int FirstZoneNode { get; init; } = int.MaxValue;

    public string HasNoVariantCategory(string category) => HasCode(category, Shape.CodeOf(Plan.VariantCategory, 0));

    protected override Code Constant(string literal) => new($"new Vector<double>({literal})", Precedence.Literal);

    protected override bool IsBranch(Node node, int position) => node.Op == Op.Otherwise && position == 1;

    protected override string Not(string flag) => "~" + flag;

    protected override string Compare(string left, string symbol, string right) =>
        $"Vector.{(symbol[0] == '<' ? "LessThan" : "GreaterThan")}{(symbol.Length == 2 ? "OrEqual" : "")}({left}, {right})";

    protected override string? Intrinsic(Op op) =>
        op switch { Op.Abs => "Vector.Abs", Op.Sqrt => "Vector.SquareRoot", Op.Floor => "Vector.Floor", _ => null };

    protected override string HasCode(string category, string code) => $"Vector.Equals({category}, new Vector<long>({code}))";

    protected override Code Factor(int node) =>
        Plan.Nodes[node] is { Op: Op.Number, Number: var number } ? new(Spell.Number(number), Precedence.Unary) : base.Factor(node);

    protected override NodeCode WriteIf(int index, Node node)
    {
        var (then, otherwise) = (this[node.B].Value.Text, this[node.C].Value.Text);
        var unlessTrue = IsCertain(this[node.A]) ? otherwise : Select(Uses(node, 2), otherwise, Constant("double.NaN").Text);
        var value = Declare(NameFor(index, UnnamedChoice(index)), Select(Uses(node, 1), then, unlessTrue));
        return new(new(value, Precedence.Variable), MarksOf(index, value));
    }

    protected override NodeCode WriteOtherwise(int index, Node node)
    {
        var value = Declare(NameFor(index, "value"), this[node.A].Value.Text);
        var isKnown = IsKnown(new(value, Precedence.Variable));
        var mark = IsTracked(index) ? DeclareMark(value, Any(MarksFrom(node, 0, isKnown))) : null;
        Out.Block($"if (!Lanes.AllKnown({value})) // The fallback is computed only where some lane needs it.", () =>
        {
            WriteBranch(index, 1);
            if (mark is not null && MarksFrom(node, 1, isKnown) is { Count: > 0 } marks)
                Out.Line($"{mark} |= {Any(marks)};");
            Out.Line($"{value} = {Select(isKnown, value, this[node.B].Value.Text)};");
        });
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

    private static string Select(string flag, string whenSet, string otherwise) =>
        $"Vector.ConditionalSelect({flag}, {whenSet}, {otherwise})";

    /// <summary>The choices between variants are no part of the model's own plan, and have no names there.</summary>
    private string UnnamedChoice(int index) =>
        index > Shape.Plan.Merged.Zone && index >= FirstZoneNode ? "chosenOutput"
        : index >= FirstZoneNode ? "chosenZone"
        : index < Shape.Plan.Nodes.Length ? "value"
        : index < Shape.Plan.Merged.Argument ? "chosenArgument"
        : "chosenScore";
}
