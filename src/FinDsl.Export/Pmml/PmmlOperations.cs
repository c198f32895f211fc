using System.Xml.Linq;
using FinDsl.Plans;
using static FinDsl.Export.Pmml.PmmlXml;

namespace FinDsl.Export.Pmml;

/// <summary>
/// Each operation in PMML's functions, where missing is unknown. Engines differ over a missing argument of <c>and</c>, <c>or</c>,
/// <c>min</c> and <c>max</c>, and stop at an invalid one, so those cases are spelled out.
/// </summary>
internal sealed class PmmlOperations(ExportPlan export, PmmlFields fields)
{
    private const string WithoutNoise = "without_noise";

    private readonly PmmlEdges _edges = new(export, fields);
    private bool _addsAmounts;

    /// <summary>The functions that the expressions so far call.</summary>
    public XElement? Dictionary => _addsAmounts ? Element("TransformationDictionary", NoiseFunction()) : null;

    public XElement Of(Node node) => node.Op switch
    {
        Op.Number => Constant(node.Number),
        Op.Unknown => Missing,
        Op.Input when export.Plan.Inputs[node.Ref] is var input =>
            input.IsYesNo ? If(FieldRef(input.Name), Constant(1), Constant(0)) : FieldRef(input.Name),
        Op.Named or Op.Quiet or Op.Estimate => fields[node.A],
        Op.Add or Op.Subtract or Op.Multiply => Apply(Notation.Arithmetic(node.Op).Sign, fields[node.A], fields[node.B]),
        Op.AddAmounts or Op.SubtractAmounts => Amounts(node),
        Op.Divide when export.Plan.Nodes[node.B] is { Op: Op.Number, Number: not 0 } => Apply("/", fields[node.A], fields[node.B]),
        Op.Divide => If(Apply("notEqual", fields.Short(node.B), Constant(0)), Apply("/", fields[node.A], fields[node.B])),
        Op.Min => OfBoth("min", node),
        Op.Max => OfBoth("max", node),
        Op.Negate => Negated(fields[node.A]),
        Op.Abs => Apply("abs", fields[node.A]),
        Op.Ln => InDomain("ln", "greaterThan", node),
        Op.Log10 => InDomain("log10", "greaterThan", node),
        Op.Sqrt => InDomain("sqrt", "greaterOrEqual", node),
        Op.Exp => Apply("exp", fields[node.A]),
        Op.Logistic => Apply("/", Constant(1), Apply("+", Constant(1), Apply("exp", Negated(fields[node.A])))),
        Op.NormalCdf => Apply("stdNormalCDF", fields[node.A]),
        Op.Pow => Apply("pow", With("invalidValueTreatment", "asMissing"), fields[node.A], fields[node.B]),
        Op.Floor => Apply("floor", fields[node.A]),
        Op.If => If(fields[node.A], fields[node.B], export.Plan.Nodes[node.C].Op == Op.Unknown ? null : fields[node.C]),
        Op.Otherwise => If(Apply("isNotMissing", fields.Short(node.A)), fields[node.A], fields[node.B]),
        Op.Table => Binned(node),
        Op.And => Logic(node, settling: false),
        Op.Or => Logic(node, settling: true),
        Op.Not => Apply("not", fields[node.A]),
        Op.Known => Apply("isNotMissing", fields.Short(node.A)),
        Op.Is when export.Plan.Categories[node.Ref] is var category =>
            Apply("equal", FieldRef(category.Name), Constant(category.Values[(int)node.Number - 1].Name)),
        Op.InCase => InCase(export.Plan.Cases[node.Ref]),
        _ when node.Op.IsComparison() => _edges.Comparison(node),
        _ => throw node.Op.Missing(),
    };

    private static XElement Negated(XElement number) => Apply("*", Constant(-1), number);

    /// <summary>
    /// The same steps as <see cref="CodeGeneration.Scalar.AddAmounts"/>. PMML's own rounding gives an integer, which overflows.
    /// </summary>
    private static XElement NoiseFunction()
    {
        var (sum, rounder) = (FieldRef("total"), Constant(Edges.Rounder));
        var whole = Apply("-", Apply("+", Apply("*", sum, Constant(Edges.AmountScale)), rounder), rounder);
        var snapped = Apply("*", whole, Constant(1 / Edges.AmountScale));
        var distance = Apply("/", Apply("abs", Apply("-", snapped, sum)), Constant(Edges.AmountNoise));
        return Element(
            "DefineFunction",
            With("name", WithoutNoise),
            OfType("double"),
            Element("ParameterField", With("name", "total"), OfType("double")),
            Element("ParameterField", With("name", "first_term"), OfType("double")),
            If(Apply("lessOrEqual", distance, Apply("abs", FieldRef("first_term"))), snapped, sum));
    }

    private XElement Amounts(Node node)
    {
        _addsAmounts = true;
        var first = fields.Short(node.A);
        return Apply(WithoutNoise, Apply(Notation.Arithmetic(node.Op).Sign, first, fields[node.B]), first);
    }

    private XElement OfBoth(string function, Node node)
    {
        var (a, b) = (fields.Short(node.A), fields.Short(node.B));
        return If(Apply("and", Apply("isNotMissing", a), Apply("isNotMissing", b)), Apply(function, a, b));
    }

    private XElement InDomain(string function, string comparison, Node node) =>
        If(Apply(comparison, fields.Short(node.A), Constant(0)), Apply(function, fields[node.A]));

    /// <summary>The settling value, of either side, is the answer even where the other side is missing.</summary>
    private XElement Logic(Node node, bool settling)
    {
        var (a, b) = (fields.Short(node.A), fields.Short(node.B));
        var byRight = If(settling ? b : Apply("not", b), Constant(settling));
        return If(Apply("isMissing", a), byRight, settling ? If(a, Constant(true), b) : If(a, b, Constant(false)));
    }

    private XElement InCase(Case variant)
    {
        var category = FieldRef(export.Plan.Categories[export.Variants].Name);
        var isListed = Apply("isIn", category, export.ValuesOf(variant).Select(value => Constant(value.Name)));
        return If(Apply("isMissing", category), Constant(false), isListed);
    }

    private XElement Binned(Node table) => Element(
        "Discretize",
        With("field", fields.FieldOf(table.A)),
        With("dataType", "double"),
        _edges.Bins(table).Select(bin => Element("DiscretizeBin", With("binValue", bin.Value), bin.Interval)));
}
