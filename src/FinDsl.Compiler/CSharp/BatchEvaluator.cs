using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>
/// Writes the methods that score columns with SIMD. A function that reads other rows needs its argument for all rows first, so
/// each level of such functions gets a pass of its own before the pass that scores.
/// </summary>
internal sealed class BatchEvaluator
{
    private const string Optimise = "[MethodImpl(MethodImplOptions.AggressiveOptimization)]";

    private const string HowVectorsWork = """
        // Each lane of a vector is one row. A number that is not finite is unknown, and a Vector<long> is a mask of rows.
        // Lanes cannot branch apart, so both sides of a choice, and all variants, are computed, and a mask selects between them.
        // A bound is moved by its tolerance, as in 1.0 - 1E-12, so that a value within rounding error of it is on it.
        """;

    private readonly ModelShape _shape;
    private readonly CodeWriter _code;
    private readonly MergedCases _merged;
    private readonly Plan _plan;
    private readonly Dictionary<int, string> _shared = [];
    private readonly SortedDictionary<int, List<int>> _passes = [];
    private readonly List<string> _outputs;

    public BatchEvaluator(ModelShape shape, CodeWriter code)
    {
        (_shape, _code, _merged, _plan) = (shape, code, shape.Plan.Merged, shape.Plan.Merged.Plan);
        var reached = _plan.Reach(Results);
        var names = new NameScope();
        _outputs = [.. shape.Outputs.Select(output => names.Take(Spell.Camel(output.Info.Name) + "Output"))];
        var levels = new int[_plan.Nodes.Length];
        for (var index = 0; index < levels.Length; index++)
        {
            var node = _plan.Nodes[index];
            for (var position = 0; position < node.OperandCount; position++)
                levels[index] = Math.Max(levels[index], levels[node.Operand(position)]);
            if (!reached[index] || !node.Op.ReadsOtherRows())
                continue;
            _shared[index] = names.Take(NameOfShared(index));
            levels[index]++;
            _passes[levels[index]] = [.. _passes.TryGetValue(levels[index], out var earlier) ? earlier : [], index];
        }
    }

    private IEnumerable<int> Results => [_merged.Score, _merged.Zone, .. _merged.Outputs];

    /// <summary>The node at which scoring is cut into two loops: a logit's argument, or a policy's own score; or -1.</summary>
    private int Halfway => _merged.Argument < 0 && IsPlainPolicy ? _plan.Cases[0].Score : _merged.Argument;

    /// <summary>Whether caps or outputs follow one named score, which no earlier pass can need.</summary>
    private bool IsPlainPolicy => _shared.Count == 0
        && _plan.Cases is [var only] && only.Caps.Count + only.Outputs.Count > 0 && _plan.Nodes[only.Score].Op == Op.Named;

    public void Write()
    {
        var outputs = string.Concat(_outputs.Select(output => ", Span<double> " + output));
        const string Spans = "Span<double> scores, Span<byte> zones, Span<Status> statuses, bool strict";
        _code.Block($"public static void EvaluateTable(TableColumns table, {Spans})", WriteFromTable).Line();
        _code.Line(HowVectorsWork);
        _code.Block($"public static void EvaluateBatch(in Columns columns, {Spans}{outputs})", WritePasses).Line();
        WriteKernels(VectorWidth.Default, outputs);
        _code.Line("// The same for a processor with AVX-512. Only the kernels that run are compiled to machine code.");
        WriteKernels(VectorWidth.Wide, outputs);
    }

    private void WriteKernels(VectorWidth width, string outputs)
    {
        foreach (var pass in _passes)
        {
            var signature = $"Share{Spell.Number(pass.Key)}{width.Suffix}(in Columns columns, Batch batch, bool strict";
            WritePass(width, signature, Used(pass.Value), loop => loop().Fill(pass.Value));
        }
        var score = $"Score{width.Suffix}(in Columns columns, Batch batch, Span<byte> zones, Span<Status> statuses, bool strict";
        WritePass(width, score + outputs, UsedByScores(), loop => WriteScore(width, loop));
    }

    /// <summary>Lowering names each call that reads other rows, as in "prev(sales)".</summary>
    private string NameOfShared(int index)
    {
        var named = Array.Find(_plan.Nodes, node => node.Op == Op.Named && node.A == index);
        return "shared" + Spell.Pascal(named.Op == Op.Named ? _plan.Names[named.Ref].Name : _plan.Nodes[index].Op.ToString());
    }

    private List<string> Used(List<int> pass) =>
        [.. SharedUnder(pass.Select(node => _plan.Nodes[node].A)).Concat(pass.Select(node => _shared[node])).Distinct()];

    private List<string> UsedByScores() => [.. SharedUnder(Results)];

    private bool[] Reach(IEnumerable<int> roots) => _plan.Reach(roots, stopAt: _shared.ContainsKey);

    private IEnumerable<string> SharedUnder(IEnumerable<int> roots)
    {
        var reached = Reach(roots);
        return _shared.Where(column => reached[column.Key]).Select(column => column.Value);
    }

    private void WriteFromTable()
    {
        _code.Block("var columns = new Columns", () =>
        {
            _code.Lines(_shape.Inputs.Select((property, index) => $"{property} = table.Input({Spell.Number(index)}),"));
            _code.Lines(_shape.Categories.Select((category, index) =>
                $"{category.Property} = table.Category<{_shape.FullName}.{category.Type}>({Spell.Number(index)}),"));
            if (_shared.Count > 0)
                _code.Line("Panel = table.Panel,");
        }, ";");
        _code.Line($"EvaluateBatch(in columns, scores, zones, statuses, strict{string.Concat(_outputs.Select(_ => ", default"))});");
    }

    private void WritePasses()
    {
        void Check(string length, string name, bool optional) =>
            _code.Line($"Batch.CheckLength({length}, rows, \"{name}\", optional: {(optional ? "true" : "false")});");
        _code.Line("var rows = scores.Length;");
        Check("zones.Length", "zones", optional: true);
        Check("statuses.Length", "statuses", optional: false);
        for (var output = 0; output < _outputs.Count; output++)
            Check($"{_outputs[output]}.Length", _shape.Outputs[output].Parameter.TrimStart('@'), optional: true);
        for (var input = 0; input < _plan.Inputs.Count; input++)
            Check($"columns.{_shape.Inputs[input]}.Length", _shape.Inputs[input], _plan.Inputs[input].Role != InputRole.Required);
        foreach (var category in _shape.Categories)
            Check($"columns.{category.Property}.Length", category.Property, optional: true);
        if (_shared.Count > 0)
            Check("columns.Panel?.Count ?? rows", "Panel", optional: false);

        // Each loop copies the columns that it reads. Both read the categories, and a policy's two may read the same inputs.
        var columns = Spell.Number((IsPlainPolicy ? 2 : 1) * _plan.Inputs.Count + 2 * _plan.Categories.Count);
        _code.Line("// Rows go in blocks. The few that do not fill a vector are copied into the scratch space.");
        _code.Line($"var batch = new Batch(scores, stackalloc double[Batch.ScratchLength(rows, {columns})]);");
        if (_shared.Count > 0)
            _code.Line("// A shared column gets each row's own value, which is then replaced by what the row sees of others.");
        _code.Lines(_shared.Values.Select(column => $"using var {column} = new SharedColumn(rows);"));
        foreach (var pass in _passes)
        {
            CallWidest($"Share{Spell.Number(pass.Key)}", ["in columns, batch, strict", .. Used(pass.Value)]);
            _code.Lines(pass.Value.Select(node => $"{_shared[node]}.{_plan.Nodes[node].Op}(columns.Panel);"));
        }
        CallWidest("Score", ["in columns, batch, zones, statuses, strict", .. _outputs, .. UsedByScores()]);
    }

    private void CallWidest(string kernel, IEnumerable<string> arguments)
    {
        var list = string.Join(", ", arguments);
        _code.Line($"if (Lanes.AreWide)\n    {kernel}{VectorWidth.Wide.Suffix}({list});\nelse\n    {kernel}({list});");
    }

    private void WritePass(VectorWidth width, string signature, List<string> shared, Action<Func<VectorLoop>> body)
    {
        var names = new NameScope(["columns", "batch", "row", "rows", "strict", "zones", "statuses", .. _outputs, .. _shared.Values]);
        var kept = _shared.ToDictionary(
            column => column.Key, column => new Kept(column.Value, $"batch.Values({column.Value})", $"batch.Estimated({column.Value})"));
        kept[Halfway] = new(Halfway == _merged.Argument ? "argument" : "score", "batch.Pending()", "batch.PendingEstimated()");
        kept.Remove(-1);
        var parameters = string.Concat(shared.Select(column => ", SharedColumn " + column));
        var header = $"{Optimise}\nprivate static void {signature}{parameters})";
        _code.Block(header, () => _code.Block("while (batch.MoveNext())", () => body(() => new(_shape, _code, names, kept, width)))).Line();
    }

    private void WriteScore(VectorWidth width, Func<VectorLoop> loop)
    {
        if (Halfway >= 0)
        {
            _code.Line("// Two loops: in one, the chain of operations is too long for the processor to overlap with the next vector's.");
            loop().Fill([Halfway]);
        }
        loop().Score(_outputs);
        _code.Line($"batch.Store{width.Suffix}(zones, statuses);");
    }
}
