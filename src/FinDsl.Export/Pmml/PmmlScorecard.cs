using System.Xml.Linq;
using FinDsl.Plans;
using static FinDsl.Export.Pmml.PmmlXml;

namespace FinDsl.Export.Pmml;

/// <summary>
/// The terms of a score as characteristics. A table gives an attribute for each row, and any other term one that is computed.
/// </summary>
internal sealed class PmmlScorecard(ExportPlan export, ScoreTerms terms, PmmlFields fields)
{
    private readonly Node[] _nodes = export.Plan.Nodes;

    public bool Fits => !terms.IsLogit
        && terms.Terms.Exists(term => TableOf(term.Node) is not null || new CategoryPoints(export.Plan, term.Node).Category is not null);

    public XElement Characteristics() => Element("Characteristics", terms.Terms.ConvertAll(term =>
        Element("Characteristic", With("name", export.Stem(term.Node)), Attributes(term.Weight, term.Node))));

    private static XElement Points(double points, XElement predicate) => Element("Attribute", With("partialScore", points), predicate);

    private static XElement Test(string field, string how, XAttribute? value = null) =>
        Element("SimplePredicate", With("field", field), With("operator", how), value);

    private static XElement Within(string field, PmmlBin bin)
    {
        var above = bin.Low is { } low ? Test(field, bin.HasLow ? "greaterOrEqual" : "greaterThan", With("value", low)) : null;
        var below = bin.High is { } high ? Test(field, bin.HasHigh ? "lessOrEqual" : "lessThan", With("value", high)) : null;
        return above is null || below is null
            ? (above ?? below)!
            : Element("CompoundPredicate", With("booleanOperator", "and"), above, below);
    }

    private static List<XElement> OfCategory(double weight, CategoryInfo category, CategoryPoints points)
    {
        XElement Among(List<string> names) => Element(
            "SimpleSetPredicate",
            With("field", category.Name),
            With("booleanOperator", "isIn"),
            Element("Array", With("n", names.Count), With("type", "string"), string.Join(' ', names)));

        var rows = category.Values.Index().GroupBy(value => points.At(value.Index + 1), value => value.Item.Name)
            .Select(row => (Points: row.Key, Test: Among([.. row])))
            .Append((Points: points.At(0), Test: Test(category.Name, "isMissing")));
        return [.. rows.Where(row => !double.IsNaN(row.Points)).Select(row => Points(weight * row.Points, row.Test))];
    }

    private List<XElement> Attributes(double weight, int node)
    {
        if (TableOf(node) is var (table, ifUnknown))
        {
            fields.Write([table.A]);
            var field = fields.FieldOf(table.A);
            var bins = new PmmlEdges(export, fields).Bins(table).Select(bin => Points(weight * bin.Value, Within(field, bin)));
            return [.. ifUnknown is { } points ? bins.Append(Points(weight * points, Test(field, "isMissing"))) : bins];
        }

        var byCategory = new CategoryPoints(export.Plan, node);
        if (byCategory.Category is { } category && OfCategory(weight, category, byCategory) is [_, ..] attributes)
            return attributes;

        fields.Write([node]);
        var computed = weight == 1 ? fields[node] : Apply("*", Constant(weight), fields[node]);
        return [Element("Attribute", Element("True"), Element("ComplexPartialScore", computed))];
    }

    /// <summary>A table of numbers, with the points of its row <c>unknown</c> if it has one.</summary>
    private (Node Table, double? IfUnknown)? TableOf(int term)
    {
        var node = _nodes[terms.Unwrapped(term)];
        return node.Op switch
        {
            Op.Table => (node, null),
            Op.Otherwise when (_nodes[node.A], _nodes[node.B]) is ({ Op: Op.Table } table, { Op: Op.Number } points) =>
                (table, points.Number),
            Op.If when (_nodes[node.A], _nodes[node.B], _nodes[node.C])
                is ({ Op: Op.Known } test, { Op: Op.Table } table, { Op: Op.Number } points)
                && test.A == table.A => (table, points.Number),
            _ => null,
        };
    }
}
