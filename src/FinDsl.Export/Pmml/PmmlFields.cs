using System.Xml.Linq;
using FinDsl.Plans;
using static FinDsl.Export.Pmml.PmmlXml;

namespace FinDsl.Export.Pmml;

/// <summary>
/// A plan's nodes as expressions and fields. What the score needs is derived before the model; what needs the score is worked out after
/// it, from the predicted value.
/// </summary>
internal sealed class PmmlFields
{
    /// <summary>An expression with more calls inside one another gets a field, as engines read them by recursion.</summary>
    private const int MostNested = 12;

    private readonly ExportPlan _export;
    private readonly HashSet<string> _names;
    private readonly Dictionary<string, int> _numbers = [];
    private readonly Dictionary<int, XElement> _written = [];
    private readonly HashSet<int> _afterScore = [];

    public PmmlFields(ExportPlan export)
    {
        _export = export;
        var plan = export.Plan;
        _names = [.. export.Inputs.Select(input => plan.Inputs[input].Name), .. export.Categories.Select(one => plan.Categories[one].Name)];
        (Target, Predicted) = (Name("score"), Name("predicted_score"));
        Operations = new(export, this);
    }

    public string Target { get; }

    public string Predicted { get; }

    public PmmlOperations Operations { get; }

    public List<XElement> Derived { get; } = [];

    /// <summary>The output fields that are only steps towards others.</summary>
    public List<XElement> Steps { get; } = [];

    public XElement this[int node] => _written[node];

    public static XElement OutputField(string name, string dataType, XElement expression, XAttribute? more = null) =>
        Element("OutputField", With("name", name), OfType(dataType), With("feature", "transformedValue"), more, expression);

    /// <summary>A name that no field has yet.</summary>
    public string Name(string stem)
    {
        var name = stem;
        while (!_names.Add(name))
        {
            _numbers[stem] = _numbers.GetValueOrDefault(stem, 1) + 1;
            name = $"{stem}_{_numbers[stem]}";
        }
        return name;
    }

    /// <summary>Translates the nodes and all that they need.</summary>
    public void Write(IEnumerable<int> roots)
    {
        var reached = _export.Plan.Reach(roots, _written.ContainsKey);
        for (var index = 0; index < reached.Length; index++)
        {
            if (!reached[index] || _written.ContainsKey(index))
                continue;
            var node = _export.Plan.Nodes[index];
            if (node.Operands.Any(_afterScore.Contains))
                _afterScore.Add(index);
            _written[index] = Operations.Of(node);
            if (node.Op == Op.Named ? !_export.IsPlainInput(node) : _export.IsShared(index) || DepthOf(_written[index]) > MostNested)
                Short(index);
        }
    }

    /// <summary>From now on these nodes are the model's prediction, so that the zone follows the score that an engine gives.</summary>
    public void Predict(IEnumerable<int> score)
    {
        foreach (var node in score)
        {
            _written[node] = FieldRef(Predicted);
            _afterScore.Add(node);
        }
    }

    /// <summary>A node as a constant or a field's name, for a formula that uses it twice.</summary>
    public XElement Short(int node) => _written[node].Name.LocalName == "Constant" ? _written[node] : FieldRef(FieldOf(node));

    public string FieldOf(int index)
    {
        if (_written[index].Name.LocalName == "FieldRef")
            return _written[index].Attribute("field")!.Value;

        var node = _export.Plan.Nodes[index];
        var declared = node.Op == Op.Named ? _export.Plan.Names[node.Ref] : null;
        var stem = _export.Stem(index).Replace('.', '_');
        var name = Name(declared is null ? stem + "_part" : _names.Contains(stem) ? stem + "_value" : stem);
        var label = declared is null || declared.Label.English == declared.Name ? null : With("displayName", declared.Label.English);
        var dataType = node.Op.IsCondition() ? "boolean" : "double";
        if (_afterScore.Contains(index))
            Steps.Add(OutputField(name, dataType, _written[index], With("isFinalResult", "false")));
        else
            Derived.Add(Element("DerivedField", With("name", name), label, OfType(dataType), _written[index]));
        _written[index] = FieldRef(name);
        return name;
    }

    private static int DepthOf(XElement element) => 1 + element.Elements().Select(DepthOf).DefaultIfEmpty().Max();
}
