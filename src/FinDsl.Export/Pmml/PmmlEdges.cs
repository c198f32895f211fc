using System.Xml.Linq;
using FinDsl.Plans;
using static FinDsl.Export.Pmml.PmmlXml;

namespace FinDsl.Export.Pmml;

/// <summary>A band of a table with both its ends. One that is not there is null.</summary>
internal sealed record PmmlBin(double? Low, bool HasLow, double? High, bool HasHigh, double Value)
{
    public XElement Interval => Element(
        "Interval",
        With("closure", (HasLow ? "closed" : "open") + (HasHigh ? "Closed" : "Open")),
        Low is { } low ? With("leftMargin", low) : null,
        High is { } high ? With("rightMargin", high) : null);
}

/// <summary>
/// PMML compares exactly, so a bound for a computed value is moved by the edge tolerance. A given figure has no noise to forgive.
/// </summary>
internal sealed class PmmlEdges(ExportPlan export, PmmlFields fields)
{
    public static string NameOf(Op comparison) => comparison switch
    {
        Op.Less => "lessThan",
        Op.LessOrEqual => "lessOrEqual",
        Op.Greater => "greaterThan",
        Op.GreaterOrEqual => "greaterOrEqual",
        Op.Equal => "equal",
        Op.NotEqual => "notEqual",
        _ => throw comparison.Missing(),
    };

    public IEnumerable<PmmlBin> Bins(Node table)
    {
        var bands = export.Plan.Tables[table.Ref];
        double End(Band band) => IsExact(table.A) ? band.Upper : band.Limit;
        for (var index = 0; index < bands.Count; index++)
        {
            var (before, own) = (index > 0 ? bands[index - 1] : (Band?)null, index < bands.Count - 1 ? bands[index] : (Band?)null);
            yield return new(
                before is { } low ? End(low) : null,
                before?.IncludesUpper == false,
                own is { } high ? End(high) : null,
                own?.IncludesUpper == true,
                bands[index].Value);
        }
    }

    public XElement Comparison(Node node)
    {
        if (IsExact(node.A) && IsExact(node.B))
            return Apply(NameOf(node.Op), fields[node.A], fields[node.B]);

        var bound = fields.Short(node.B);
        double? constant = export.Plan.Nodes[node.B] is { Op: Op.Number } number ? number.Number : null;
        var tolerance = constant is { } known
            ? Constant(Edges.Tolerance(known))
            : Apply("*", Constant(Edges.Relative), Apply("max", Constant(1), Apply("abs", bound)));
        if (node.Op is Op.Equal or Op.NotEqual)
            return Apply(node.Op == Op.Equal ? "lessOrEqual" : "greaterThan", Apply("abs", Apply("-", fields[node.A], bound)), tolerance);
        return Apply(NameOf(node.Op), fields[node.A], Apply(Notation.Ordering(node.Op).Side, bound, tolerance));
    }

    private bool IsExact(int index)
    {
        var node = export.Plan.Nodes[index];
        return node.Op is Op.Input or Op.Number || export.IsPlainInput(node) || export.WholeNumbers.Has(index);
    }
}
