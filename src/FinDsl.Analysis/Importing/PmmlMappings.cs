using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>The transformations of PMML that are tables and curves.</summary>
internal static class PmmlMappings
{
    public static PmmlValue Indicator(PmmlExpressions scope, XElement norm)
    {
        var (wanted, ifMissing) = (norm.Required("value"), FixedValue.Of(norm.Text("mapMissingTo"), "double"));
        return scope.Forks.Cases(
            scope.Field(norm), [wanted], value => value.IsMissing ? ifMissing : FixedValue.Of(value.Is(wanted) ? 1 : 0));
    }

    public static PmmlValue Binned(PmmlExpressions scope, XElement discretize)
    {
        var bins = discretize.All("DiscretizeBin")
            .Select(bin => (Span: NumberSpan.Of(bin.RequiredChild("Interval")), Value: bin.Required("binValue"))).ToList();
        List<string> bounds = [.. bins.SelectMany(bin => new[] { bin.Span.Low, bin.Span.High }).Select(bound => FixedValue.Of(bound).Text)];
        return scope.Forks.Cases(scope.Field(discretize), bounds, value =>
        {
            if (value.IsMissing)
                return Result(discretize, discretize.Text("mapMissingTo"));
            var number = discretize.NumberIn(value.Text);
            return Result(discretize, bins.Find(bin => bin.Span.Holds(number)).Value ?? discretize.Text("defaultValue"));
        });
    }

    public static PmmlValue LookedUp(PmmlExpressions scope, XElement map)
    {
        var (keys, output) = (map.All("FieldColumnPair").ToList(), map.Required("outputColumn"));
        if (keys.Count > 10)
            throw PmmlException.TooIntricate(map);
        return Narrow([.. map.Rows()], 0);

        PmmlValue Narrow(List<XElement> rows, int key)
        {
            if (key == keys.Count)
                return Result(map, rows.Count == 0 ? map.Text("defaultValue") : rows[0].CellOf(output));
            var column = keys[key].Required("column");
            var cells = rows.ConvertAll(row => row.CellOf(column) ?? throw PmmlException.Lacks(row, column));
            return scope.Forks.Cases(scope.Field(keys[key]), cells, value => value.IsMissing
                ? Result(map, map.Text("mapMissingTo"))
                : Narrow([.. rows.Where((_, index) => value.Is(cells[index]))], key + 1));
        }
    }

    public static FinFormula Interpolated(PmmlExpressions scope, XElement norm)
    {
        var key = scope.Number(scope.Field(norm), norm);
        var points = norm.All("LinearNorm").Select(point => (X: point.RequiredNumber("orig"), Y: point.RequiredNumber("norm"))).ToList();
        if (points.Count < 2 || points.Zip(points.Skip(1)).Any(pair => pair.First.X >= pair.Second.X))
        {
            throw new PmmlException(
                norm, "NormContinuous needs two or more rising points.", "NormContinuous wymaga co najmniej dwóch rosnących punktów.");
        }

        FinFormula Constant(double number) => FinNumbers.Formula(number, norm);
        FinFormula Line(int first)
        {
            var (from, to) = (points[first], points[first + 1]);
            var share = key.With('-', Constant(from.X)).With('/', Constant(to.X).With('-', Constant(from.X)));
            return Constant(from.Y).With('+', share.With('*', Constant(to.Y).With('-', Constant(from.Y))));
        }

        var rows = string.Concat(points.Select(point => $"{Constant(point.X).Text} -> {Constant(point.Y).Text}\n"));
        var curve = new FinFormula($"curve {key.In(FormulaLevel.Sum)} {{\n{rows}}}") { Failure = key.Failure };
        var (isBelow, isAbove) = (key.Compared("<", Constant(points[0].X)), key.Compared(">", Constant(points[^1].X)));
        return norm.Word("outliers", "asIs", "asMissingValues", "asExtremeValues") switch
        {
            "asExtremeValues" => curve,
            "asMissingValues" => FinFormula.If(FinFormula.Any([isBelow, isAbove]), FinFormula.Undefined(ImportWording.NoValue), curve),
            _ when points.Count == 2 => Line(0),
            _ => FinFormula.If(isBelow, Line(0), FinFormula.If(isAbove, Line(points.Count - 2), curve)),
        };
    }

    private static FixedValue Result(XElement mapping, string? text) => FixedValue.Of(text, mapping.Text("dataType"));
}
