using FinDsl.Plans;

namespace FinDsl.Export.Sql;

/// <summary>Turns each node of a plan into a term, and each named value into a column.</summary>
internal sealed class Columns
{
    private const int LongestInline = 600;

    private readonly ExportPlan _export;
    private readonly Dialect _dialect;
    private readonly string[] _results;
    private readonly Arithmetic _arithmetic;
    private readonly SqlFunctions _functions;
    private readonly Logic _logic;
    private readonly Ladders _ladders;
    private readonly Windows _windows;
    private readonly Dictionary<int, Term> _terms = [];
    private readonly Dictionary<int, Term> _figures = [];
    private readonly OrderedDictionary<string, Term> _texts = [];

    public Columns(ExportPlan export, Dialect dialect)
    {
        (_export, _dialect) = (export, dialect);
        string[] given = [.. Plan.Inputs.Select(input => input.Name), .. Plan.Categories.Select(category => category.Name)];
        _results = [.. SqlExport.Results, .. Plan.Outputs.Select(output => output.Name)];
        Layers = new(dialect, _results, [CategoryInfo.Sector, .. given]);
        _arithmetic = new(dialect, Layers);
        _functions = new(dialect, Layers, _arithmetic);
        _logic = new(dialect, Layers, _arithmetic);
        _ladders = new(export);
        _windows = new(dialect, Layers, _arithmetic, ReadText);

        foreach (var key in SqlExport.Keys)
            Layers.Read(key, new(dialect.Given(key)));
        foreach (var input in export.Inputs)
            _figures[input] = ReadFigure(input);

        // These figures were read under other names, which leaves their own for the values that are used.
        Layers.Release(export.Inputs.Where(input => !IsPlain(input)).Select(input => Plan.Inputs[input].Name));
        foreach (var index in export.Needed.Where(index => !_ladders.IsLaterRung(index)))
        {
            Layers.Stem = export.Stem(index);
            _terms[index] = Keep(index, Translate(Plan.Nodes[index]));
        }
        Outputs = [.. Plan.Outputs.Zip(export.Outputs, Report)];
    }

    public Layers Layers { get; }

    /// <summary>What each of the model's outputs is selected as: a double, or a boolean for a condition.</summary>
    public IReadOnlyList<Term> Outputs { get; }

    public Term? Order => _windows.Order;

    /// <summary>The table's columns of text that were read.</summary>
    public IEnumerable<string> Texts => _texts.Keys;

    private Plan Plan => _export.Plan;

    public Term this[int node] => _terms[node];

    private static Term WithoutNegativeZero(Term value) => value with { Text = $"{value} + 0" };

    private Term ReadFigure(int input)
    {
        var name = Plan.Inputs[input].Name;
        var keepsName = !NamesResult(name) && IsPlain(input);
        var figure = Plan.Inputs[input].IsYesNo
            ? Answers.Read(_dialect, _dialect.Given(name))
            : new Term(_dialect.Figure(_dialect.Given(name))) { Size = _dialect.Figures };
        return Layers.Read(keepsName ? name : Layers.FreeName(name + "_given"), figure);
    }

    private bool NamesResult(string name) => _results.Contains(name, StringComparer.OrdinalIgnoreCase);

    private Term Reported(Term value) => WithoutNegativeZero(_dialect.AsDouble(_arithmetic.Finite(value)));

    private Term Report(OutputInfo output, int node)
    {
        Layers.Stem = output.Name;
        return output.Kind == FigureKind.YesNo ? _logic.CompareExactly(Op.Equal, this[node], Term.Number(1)) : Reported(this[node]);
    }

    private bool IsPlain(int input) =>
        _export.Needed.Select(index => Plan.Nodes[index]).Any(node => _export.IsPlainInput(node) && Plan.Nodes[node.A].Ref == input);

    private Term ReadText(string name)
    {
        if (!_texts.ContainsKey(name))
            _texts[name] = Layers.Read(Layers.FreeName(name + "_text"), new($"nullif({_dialect.AsText(_dialect.Given(name))}, '')"));
        return _texts[name];
    }

    private Term Translate(Node node) => node.Op switch
    {
        Op.Number => Term.Number(node.Number),
        Op.Unknown => new($"CAST(NULL AS {_dialect.DoubleType})"),
        Op.Input when PeriodYear.Is(Plan.Inputs[node.Ref]) => _arithmetic.Otherwise(_figures[node.Ref], _windows.EndYear),
        Op.Input => _figures[node.Ref],
        Op.Named or Op.Quiet or Op.Estimate => this[node.A],
        Op.If => Choose(_ladders.From(node)),
        Op.Otherwise => _arithmetic.Otherwise(Operand(node.A), Fallback(node.B)),
        Op.Table => _arithmetic.Table(Plan.Tables[node.Ref], Operand(node.A)),
        Op.And or Op.Or => _logic.Junction(node.Op, Operand(node.A), Operand(node.B)),
        Op.Not => Logic.Not(Operand(node.A)),
        Op.Known => _logic.Known(Operand(node.A)),
        Op.Is => _logic.Is(ReadText(Plan.Categories[node.Ref].Name), Plan.Categories[node.Ref].Values[(int)node.Number - 1]),
        Op.InCase => _logic.IsAny(ReadText(Plan.Categories[_export.Variants].Name), _export.ValuesOf(Plan.Cases[node.Ref])),
        var op when op.Kind() == OpKind.Arithmetic => _arithmetic.Binary(op, Operand(node.A), Operand(node.B)),
        var op when op.Kind() == OpKind.Function => _functions.Apply(op, Operand(node.A), node.B < 0 ? null : Operand(node.B)),
        var op when op.ReadsOtherRows() => _windows.Apply(op, Operand(node.A)),
        var op when _export.WholeNumbers.AreCompared(node) => _logic.CompareExactly(op, Operand(node.A), Operand(node.B)),
        var op when op.IsComparison() => _logic.Compare(op, Operand(node.A), Operand(node.B)),
        var op => throw op.Missing(),
    };

    private Term Fallback(int node) => _export.IsConstant(node) ? _dialect.AsFallback(Operand(node)) : Operand(node);

    private Term Choose(List<Node> rungs) => _arithmetic.If(
        rungs.ConvertAll(rung => (Operand(rung.A), Operand(rung.B))),
        Plan.Nodes[rungs[^1].C].Op == Op.Unknown ? null : Operand(rungs[^1].C));

    // The snap of a sum of amounts takes several lines, which would bury the ratio around it.
    private Term Operand(int node) => Plan.Nodes[node].Op is Op.AddAmounts or Op.SubtractAmounts ? Layers.Column(this[node]) : this[node];

    private Term Keep(int index, Term term)
    {
        if (index == _export.Score)
            return Layers.AddReserved("score", Reported(term));
        if (index == _export.Zone)
            return Layers.Add("zone_number", term);

        var node = Plan.Nodes[index];
        if (node.Op == Op.Named && !_export.IsPlainInput(node))
            return Name(index, Plan.Names[node.Ref], term);
        if (_export.IsFlag(index))
            return Layers.Add(_export.Stem(index), term);
        return term.Text.Length > LongestInline ? Layers.Column(term)
            : _export.IsShared(index) ? Layers.Brief(term) : term;
    }

    private Term Name(int index, ValueName name, Term term)
    {
        var variants = _export.VariantsOf(index);
        var wanted = name.Kind == StepKind.Input || variants.Count == 0 ? name.Name : $"{name.Name}_{variants[0].Name}";
        var label = name.Label.English == name.Name ? null : name.Label.English;
        var comment = _export.ZoneOfCap(index) is { } zone ? $"Cap at {zone.Name}: {name.Label.English}" : label;
        return Layers.Add(NamesResult(wanted) ? wanted + "_base" : wanted, term, comment);
    }
}
