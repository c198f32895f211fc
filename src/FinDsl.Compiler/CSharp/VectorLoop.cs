using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>Where a node's values for a block are kept between loops: two expressions that give references, and a name for them.</summary>
internal sealed record Kept(string Name, string Values, string Marks);

/// <summary>Writes one loop over the vectors of a block, after finding that block of each column that it reads or fills.</summary>
/// <param name="shape">The model.</param>
/// <param name="code">Where it is written.</param>
/// <param name="names">The names of the method that the loop is in.</param>
/// <param name="kept">The nodes that are read from an earlier loop or left for a later one.</param>
/// <param name="width">The type of its vectors.</param>
internal sealed class VectorLoop(ModelShape shape, CodeWriter code, NameScope names, IReadOnlyDictionary<int, Kept> kept, VectorWidth width)
{
    private readonly MergedCases _merged = shape.Plan.Merged;
    private readonly Plan _plan = shape.Plan.Merged.Plan;
    private readonly bool[][] _reachOfCases = [.. shape.Plan.Cases.Select(@case => shape.Plan.Reach(@case.Roots))];
    private readonly Dictionary<int, (string Values, string? Marks)> _columns = [];
    private readonly Dictionary<int, string> _codes = [];

    /// <summary>Computes the first operand of each kept node, and leaves it in that node's place.</summary>
    public void Fill(IReadOnlyList<int> filled) => Write([.. filled.Select(node => _plan.Nodes[node].A)], [], filled, formulas =>
    {
        foreach (var node in filled)
        {
            var own = formulas[_plan.Nodes[node].A];
            code.Line($"{width.Type}.StoreUnsafe({own.Value}, ref {_columns[node].Values}, row);");
            if (_columns[node].Marks is { } marks)
                code.Line($"{width.Type}.StoreUnsafe({width.MaskAsLongs(formulas.Any(own.Marks))}, ref {marks}, row);");
        }
    });

    /// <param name="outputs">The name of each output's span.</param>
    public void Score(IReadOnlyList<string> outputs) => Write([_merged.Score], [_merged.Zone, .. _merged.Outputs], [], formulas =>
    {
        // Where the base cannot score, the merged score is a choice whose condition says that some variant applies.
        var outside = _plan.BaseApplies
            ? "default"
            : $"~({formulas[_plan.Nodes[_merged.Score].A].Value} | {formulas.HasNoVariantCategory(_codes[_plan.VariantCategory])})";
        var score = formulas[_merged.Score];
        code.Line($"batch.Put(row, {score.Value}, {formulas[_merged.Zone].Value}, {formulas.Any(score.Marks)}, {outside});");
        code.Lines(outputs.Select((span, output) => $"batch.PutOutput({span}, row, {formulas[_merged.Outputs[output]].Value});"));
    });

    private Code Load(string column) => new($"{width.Type}.LoadUnsafe(ref {column}, row)", Precedence.Call);

    private int CategoryOf(Node node) => node.Op == Op.InCase ? _plan.VariantCategory : node.Ref;

    /// <summary>All variants are computed side by side, so a value that the base does not use has its variant's name too.</summary>
    private string NameOf(int node)
    {
        var name = _plan.Names[_plan.Nodes[node].Ref];
        var users = _plan.Cases.Where((_, index) => _reachOfCases[index][node]).Take(2).ToList();
        var isOfOneVariant = name.Kind != StepKind.Input && users is [{ Codes.Count: > 0 }];
        return Spell.Camel(name.Name) + (isOfOneVariant ? "For" + shape.NameOf(users[0]) : "");
    }

    private string Column(string wanted, string first)
    {
        var name = names.Take(wanted);
        code.Line($"ref var {name} = ref {first};");
        return name;
    }

    private string CategoryColumn(CategoryShape category) => Column(
        Spell.Camel(category.Info.Name) + "Column",
        $"batch.Read(MemoryMarshal.Cast<{category.Alias}, long>(columns.{category.Property}))");

    private void Write(List<int> values, List<int> others, IReadOnlyList<int> filled, Action<VectorFormulas> end)
    {
        var reached = _plan.Reach(values.Concat(others), stopAt: kept.ContainsKey);
        var nodes = _plan.Nodes.Where((_, index) => reached[index]).ToList();
        var inputs = nodes.Where(node => node.Op == Op.Input).Select(node => node.Ref).Distinct().ToDictionary(
            input => input,
            input => Column(Spell.Camel(_plan.Inputs[input].Name) + "Column", $"batch.Read(columns.{shape.Inputs[input]})"));
        var categories = nodes.Where(node => node.Op is Op.Is or Op.InCase).Select(CategoryOf).Distinct()
            .ToDictionary(category => category, category => CategoryColumn(shape.Categories[category]));
        foreach (var node in kept.Keys.Where(node => reached[node]).Concat(filled))
        {
            var (name, ownValues, marks) = kept[node];
            _columns[node] = (Column(name + "Values", ownValues), _plan.MayBeEstimated[node] ? Column(name + "Marks", marks) : null);
        }

        code.Block($"for (nuint row = 0, rows = batch.Rows; row < rows; row += (nuint){width.Type}<double>.Count)", () =>
        {
            foreach (var category in categories)
            {
                _codes[category.Key] = names.Take(Spell.Camel(_plan.Categories[category.Key].Name));
                code.Line($"var {_codes[category.Key]} = {Load(category.Value)};");
            }
            var sources = new Sources(
                node => Load(inputs[_plan.Nodes[node].Ref]),
                node => _codes[CategoryOf(_plan.Nodes[node])],
                NameOf,
                node => _columns.TryGetValue(node, out var column)
                    ? new(Load(column.Values), column.Marks is null ? [] : [width.MaskFromLongs(Load(column.Marks).Text)])
                    : null);
            var firstZoneNode = Math.Max(_merged.Score + 1, shape.Plan.Nodes.Length);
            var formulas = new VectorFormulas(shape, _plan, code, names, sources, width) { FirstZoneNode = firstZoneNode };
            formulas.Write(values, others);
            end(formulas);
        });
    }
}
