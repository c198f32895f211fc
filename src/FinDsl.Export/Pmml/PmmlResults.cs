using System.Xml.Linq;
using static FinDsl.Export.Pmml.PmmlXml;

namespace FinDsl.Export.Pmml;

/// <summary>The output fields: the score, its zone, signal and status, and the model's own outputs.</summary>
internal sealed class PmmlResults(ExportPlan export, PmmlFields fields)
{
    // The results take their names before any step can.
    private readonly string _zone = fields.Name("zone"), _signal = fields.Name("signal"), _status = fields.Name("status");
    private readonly List<string> _outputs = [.. export.Model.Outputs.Select(output => fields.Name(output.Name))];

    public XElement Output(IEnumerable<int> score)
    {
        fields.Predict(score);
        fields.Write(export.Outputs.Concat([export.Zone, export.Estimated, export.Outside]).Where(node => node >= 0));
        List<XElement?> results =
        [
            OfZone(_zone, zone => zone.Name),
            OfZone(_signal, zone => zone.Signal.Keyword()),
            PmmlFields.OutputField(_status, "string", Status()),
            .. export.Model.Outputs.Select(Reported),
        ];
        var predicted = Element("OutputField", With("name", fields.Predicted), OfType("double"), With("feature", "predictedValue"));
        return Element("Output", predicted, fields.Steps, results);
    }

    private XElement Reported(OutputInfo output, int position)
    {
        var (value, label) = (fields[export.Outputs[position]], With("displayName", output.Label.English));
        return output.Kind == FigureKind.YesNo
            ? PmmlFields.OutputField(_outputs[position], "boolean", Apply("equal", value, Constant(1)), label)
            : PmmlFields.OutputField(_outputs[position], "double", value, label);
    }

    private XElement? OfZone(string name, Func<ZoneInfo, string?> wordOf)
    {
        var bins = export.Model.Zones.Select((zone, index) => (Word: wordOf(zone), Code: index + 1))
            .Where(zone => !string.IsNullOrEmpty(zone.Word))
            .Select(zone =>
                Element("DiscretizeBin", With("binValue", zone.Word!), new PmmlBin(zone.Code, true, zone.Code, true, 0).Interval))
            .ToList();
        return bins.Count == 0 ? null : PmmlFields.OutputField(
            name, "string", Element("Discretize", With("field", fields.FieldOf(export.Zone)), With("dataType", "string"), bins));
    }

    private XElement Status()
    {
        XElement Either(int condition, Status yes, Status no) =>
            condition < 0 ? Constant(no.Keyword()) : If(fields[condition], Constant(yes.Keyword()), Constant(no.Keyword()));

        return If(
            Apply("isMissing", FieldRef(fields.Predicted)),
            Either(export.Outside, FinDsl.Status.NotApplicable, FinDsl.Status.NotComputable),
            Either(export.Estimated, FinDsl.Status.Estimated, FinDsl.Status.Ok));
    }
}
