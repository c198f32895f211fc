using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>Formulas for one row: doubles, bools and real branches.</summary>
internal sealed class ScalarFormulas(ModelShape shape, Plan plan, CodeWriter code, NameScope names, Sources sources)
    : FormulaWriter(shape, plan, code, names, sources)
{
    private const int MostBandsCounted = 12;

    protected override string Arithmetic => "Scalar";

    protected override string Yes => "true";

    protected override string No => "false";

    /// <summary>The arrays in which the results of short tables are looked up. Zones that no formula reads need none.</summary>
    public static IEnumerable<string> Lookups(Plan plan) =>
        from table in plan.Nodes.SelectMany(node => node.Operands).OrderBy(index => index).Select(index => plan.Nodes[index])
            .Where(node => node.Op == Op.Table).Select(node => node.Ref).Distinct()
        where plan.Tables[table].Count <= MostBandsCounted
        let values = string.Join(", ", plan.Tables[table].Select(band => Spell.Number(band.Value)))
        select $"private static readonly double[] Table{Spell.Number(table)} = {{ {values} }};";

    /// <summary>The zone of a known score. Zones that follow each other in their enum, as most do, are counted.</summary>
    public static string Zone(string score, IReadOnlyList<Band> bands, Func<Band, string> member) =>
        bands.Count <= MostBandsCounted && bands.Select((band, position) => band.Value - position).Distinct().Count() == 1
            ? $"(Zone)({Count(score, bands, "(int)" + member(bands[0]))})"
            : Switch(score, bands, member);

    /// <summary>A switch over bands. One that is narrower than the edge tolerance can match nothing, which C# would reject.</summary>
    private static string Switch(string subject, IReadOnlyList<Band> bands, Func<Band, string> result)
    {
        var arms = new List<string>();
        var covered = (double.NegativeInfinity, false);
        foreach (var band in bands.Take(bands.Count - 1))
        {
            if ((band.Limit, band.IncludesUpper).CompareTo(covered) <= 0)
                continue;
            covered = (band.Limit, band.IncludesUpper);
            var pattern = $"{(band.IncludesUpper ? "<=" : "<")} {Spell.Edge(band.Upper, band.IncludesUpper)}";
            arms.Add($"    {pattern} => {result(band)}, // {Spell.Comment(band.Text)}");
        }
        var last = bands[bands.Count - 1];
        return string.Join("\n", [$"{subject} switch", "{", .. arms, $"    _ => {result(last)}, // {Spell.Comment(last.Text)}", "}"]);
    }

    protected override Code Constant(string literal) => new(literal, literal[0] == '-' ? Precedence.Unary : Precedence.Literal);

    protected override bool IsBranch(Node node, int position) => node.Op is Op.If or Op.Otherwise && position > 0;

    protected override string Not(string flag) => "!" + flag;

    protected override string Compare(string left, string symbol, string right) => $"({left} {symbol} {right})";

    protected override string? Intrinsic(Op op) =>
        op switch { Op.Abs => "Math.Abs", Op.Sqrt => "Math.Sqrt", Op.Floor => "Math.Floor", _ => null };

    protected override string HasCode(string category, string code) => $"{category} == {code}";

    protected override NodeCode WriteIf(int index, Node node)
    {
        var value = Declare(NameFor(index, "value"), "double.NaN");
        var mark = IsTracked(index) ? DeclareMark(value, Any(MarksFrom(node, 0))) : null;
        Out.Block($"if ({Uses(node, 1)})", () => Assign(index, 1, value, mark));
        Out.Block(IsCertain(this[node.A]) ? "else" : $"else if ({Uses(node, 2)})", () => Assign(index, 2, value, mark));
        return new(new(value, Precedence.Variable), mark is null ? [] : [mark]);
    }

    protected override NodeCode WriteOtherwise(int index, Node node)
    {
        var value = Declare(NameFor(index, "value"), this[node.A].Value.Text);
        var isKnown = IsKnown(new(value, Precedence.Variable));
        var mark = IsTracked(index) ? DeclareMark(value, Any(MarksFrom(node, 0, isKnown))) : null;
        Out.Block($"if ({Uses(node, 1, isKnown)})", () => Assign(index, 1, value, mark));
        return new(new(value, Precedence.Variable), mark is null ? [] : [mark]);
    }

    protected override Code WriteTable(int index, string subject, int table)
    {
        var bands = Plan.Tables[table];
        var value = bands.Count <= MostBandsCounted
            ? $"Table{Spell.Number(table)}[{Count(subject, bands, "0")}]"
            : Switch(subject, bands, band => Spell.Number(band.Value));
        Out.Line($"// {subject} - {subject} is 0, or NaN where it is unknown.");
        return new(Declare(NameFor(index, "band"), $"{subject} - {subject} + {value}"), Precedence.Variable);
    }

    /// <summary>Which band a company is in cannot be predicted, so counting the bounds that it is past beats branching on them.</summary>
    private static string Count(string subject, IReadOnlyList<Band> bands, string first)
    {
        var passed = bands.Take(bands.Count - 1).Select((band, position) =>
            $"\n    + ({subject} {(band.IncludesUpper ? ">" : ">=")} {Spell.Edge(band.Upper, band.IncludesUpper)} ? 1 : 0)"
            + $" // {Spell.Comment(bands[position + 1].Text)}");
        return $"\n    {first} // {Spell.Comment(bands[0].Text)}{string.Concat(passed)}\n";
    }

    /// <summary>The body of the branch in which a node uses an operand.</summary>
    private void Assign(int index, int position, string value, string? mark)
    {
        WriteBranch(index, position);
        var chosen = this[Plan.Nodes[index].Operand(position)];
        Out.Line($"{value} = {chosen.Value};");
        if (mark is not null && chosen.Marks.Count > 0)
            Out.Line(chosen.Marks.Contains(Yes) ? $"{mark} = {Yes};" : $"{mark} |= {Any(chosen.Marks)};");
    }
}
