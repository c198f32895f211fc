using FinDsl.Plans;

namespace FinDsl.Export.Sql;

/// <summary>Turns each node of a plan into a term, and each named value into a column.</summary>
internal sealed class Columns
{
    private const int LongestInline = 600;

    private readonly ExportPlan _export;
    private readonly Dialect _dialect;
    private readonly Arithmetic _arithmetic;
    private readonly SqlFunctions _functions;
    private readonly Logic _logic;
    private readonly Windows _windows;
    private readonly Dictionary<int, Term> _terms = [];
    private readonly Dictionary<int, Term> _figures = [];
    private readonly OrderedDictionary<string, Term> _texts = [];

    public Columns(ExportPlan export, Dialect dialect)
    {
        (_export, _dialect) = (export, dialect);
        string[] given = [.. Plan.Inputs.Select(input => input.Name), .. Plan.Categories.Select(category => category.Name)];
        Layers = new(dialect, [.. SqlExport.Results, CategoryInfo.Sector, .. given]);
        _arithmetic = new(dialect, Layers);
        _functions = new(dialect, Layers, _arithmetic);
        _logic = new(dialect, Layers, _arithmetic);
        _windows = new(dialect, Layers, _arithmetic, ReadText);

        foreach (var key in SqlExport.Keys)
            Layers.Read(key, new(dialect.Given(key)));
        foreach (var input in export.Inputs)
            _figures[input] = ReadFigure(input);

        // These figures were read under other names, which leaves their own for the values that are used.
        Layers.Release(export.Inputs.Where(input => !IsPlain(input)).Select(input => Plan.Inputs[input].Name));
        foreach (var index in export.Needed)
        {
            Layers.Stem = export.Stem(index);
            _terms[index] = Keep(index, Translate(Plan.Nodes[index]));
        }
    }

    public Layers Layers { get; }

    public Term? Order => _windows.Order;

    /// <summary>The table's columns of text that were read.</summary>
    public IEnumerable<string> Texts => _texts.Keys;

    private Plan Plan => _export.Plan;

    public Term this[int node] => _terms[node];

    private static Term WithoutNegativeZero(Term value) => value with { Text = $"{value} + 0" };

    private Term ReadFigure(int input)
    {
        var name = Plan.Inputs[input].Name;
        var keepsName = !SqlExport.Results.Contains(name, StringComparer.OrdinalIgnoreCase) && IsPlain(input);
        var figure = new Term(_dialect.Figure(_dialect.Given(name))) { Size = _dialect.Figures };
        return Layers.Read(keepsName ? name : Layers.FreeName(name + "_given"), figure);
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
        Op.Input => _figures[node.Ref],
        Op.Named or Op.Quiet or Op.Estimate => this[node.A],
        Op.If => _arithmetic.If(Operand(node.A), Operand(node.B), Operand(node.C)),
        Op.Otherwise => _arithmetic.Otherwise(Operand(node.A), Operand(node.B)),
        Op.Table => _arithmetic.Table(Plan.Tables[node.Ref], Operand(node.A)),
        Op.And or Op.Or => _logic.Junction(node.Op, Operand(node.A), Operand(node.B)),
        Op.Not => Logic.Not(Operand(node.A)),
        Op.Known => _logic.Known(Operand(node.A)),
        Op.Is => _logic.Is(ReadText(Plan.Categories[node.Ref].Name), Plan.Categories[node.Ref].Values[(int)node.Number - 1]),
        Op.InCase => _logic.IsAny(ReadText(Plan.Categories[_export.Variants].Name), _export.ValuesOf(Plan.Cases[node.Ref])),
        var op when op.Kind() == OpKind.Arithmetic => _arithmetic.Binary(op, Operand(node.A), Operand(node.B)),
        var op when op.Kind() == OpKind.Function => _functions.Apply(op, Operand(node.A), node.B < 0 ? null : Operand(node.B)),
        var op when op.ReadsOtherRows() => _windows.Apply(op, Operand(node.A)),
        var op when op.IsComparison() => _logic.Compare(op, Operand(node.A), Operand(node.B)),
        var op => throw op.Missing(),
    };

    // The snap of a sum of amounts takes several lines, which would bury the ratio around it.
    private Term Operand(int node) => Plan.Nodes[node].Op is Op.AddAmounts or Op.SubtractAmounts ? Layers.Column(this[node]) : this[node];

    private Term Keep(int index, Term term)
    {
        if (index == _export.Score)
            return Layers.AddReserved("score", WithoutNegativeZero(_dialect.AsDouble(_arithmetic.Finite(term))));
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
        return Layers.Add(wanted == "score" ? "score_base" : wanted, term, label);
    }
}
