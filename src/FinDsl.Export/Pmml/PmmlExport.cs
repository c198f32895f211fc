using System.Text;
using System.Xml;
using System.Xml.Linq;
using static FinDsl.Export.Pmml.PmmlXml;

namespace FinDsl.Export.Pmml;

/// <summary>A model of one row as PMML 4.4: a Scorecard where the score adds up tables, and else a RegressionModel.</summary>
internal sealed class PmmlExport
{
    private readonly ExportPlan _export;
    private readonly PmmlFields _fields;
    private readonly XElement _document;

    /// <exception cref="ExportException">The model reads other rows.</exception>
    public PmmlExport(ModelInfo model, bool strict)
    {
        _export = new(model, strict, withNotes: false);
        PmmlLosses.RequireOneRow(_export);
        _fields = new(_export);
        var element = Model();
        Losses = [.. PmmlLosses.Of(_export, isScorecard: element.Name.LocalName == "Scorecard")];
        _document = Element("PMML", With("version", "4.4"), Header(), DataDictionary(), _fields.Operations.Dictionary, element);
    }

    /// <summary>What PMML cannot carry of this model. The file's header says it too.</summary>
    public IReadOnlyList<LocalText> Losses { get; }

    private IEnumerable<InputInfo> Inputs => _export.Inputs.Select(input => _export.Plan.Inputs[input]);

    private IEnumerable<CategoryInfo> Categories => _export.Categories.Select(category => _export.Plan.Categories[category]);

    public void WriteTo(Stream stream)
    {
        using (var writer = XmlWriter.Create(stream, new() { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) }))
            _document.Save(writer);
        stream.Write("\n"u8);
    }

    private XElement Header()
    {
        var model = _export.Model;
        IEnumerable<LocalText?> texts = [model.Source, .. model.Notes, .. Losses];
        return Element(
            "Header",
            With("description", model.Title.English),
            With("modelVersion", model.Fingerprint),
            Element("Application", With("name", "FinDsl")),
            texts.OfType<LocalText>().Select(text => Element("Annotation", Legal(text.English))));
    }

    private XElement DataDictionary()
    {
        static XElement Value(CategoryValue value) =>
            Element("Value", With("value", value.Name), With("displayValue", value.Label.English));
        List<XElement> fields =
        [
            .. Inputs.Select(input => Element(
                "DataField", With("name", input.Name), With("displayName", input.Label.English),
                OfType(input.IsYesNo ? "boolean" : "double"))),
            .. Categories.Select(category =>
                Element("DataField", With("name", category.Name), OfType("string"), category.Values.Select(Value))),
            Element("DataField", With("name", _fields.Target), OfType("double")),
        ];
        return Element("DataDictionary", With("numberOfFields", fields.Count), fields);
    }

    private XElement MiningSchema()
    {
        static XAttribute[] ForUnlisted(CategoryInfo category) =>
            category.Other is { } other ? [With("invalidValueTreatment", "asValue"), With("invalidValueReplacement", other.Name)] : [];
        return Element(
            "MiningSchema",
            Inputs.Select(input => Element("MiningField", With("name", input.Name))),
            Categories.Select(category => Element("MiningField", With("name", category.Name), ForUnlisted(category))),
            Element("MiningField", With("name", _fields.Target), With("usageType", "target")));
    }

    private XElement Model()
    {
        var (terms, results) = (new ScoreTerms(_export), new PmmlResults(_export, _fields));
        var scorecard = new PmmlScorecard(_export, terms, _fields);
        var isScorecard = scorecard.Fits;
        var body = isScorecard ? scorecard.Characteristics() : RegressionTable(terms);
        var output = results.Output(terms.Score);
        XAttribute[] own = isScorecard
            ? [With("initialScore", terms.Constant), With("useReasonCodes", "false")]
            : [With("normalizationMethod", terms.IsLogit ? "logit" : "none")];
        return Element(
            isScorecard ? "Scorecard" : "RegressionModel",
            With("modelName", _export.Model.Id),
            With("functionName", "regression"),
            own,
            Element("Extension", With("name", "higherIsBetter"), With("value", _export.Model.HigherIsBetter ? "true" : "false")),
            MiningSchema(),
            output,
            _fields.Derived.Count == 0 ? null : Element("LocalTransformations", _fields.Derived),
            body);
    }

    private XElement RegressionTable(ScoreTerms terms)
    {
        _fields.Write(terms.Terms.Select(term => term.Node));
        return Element("RegressionTable", With("intercept", terms.Constant), terms.Terms.ConvertAll(term =>
            Element("NumericPredictor", With("name", _fields.FieldOf(term.Node)), With("coefficient", term.Weight))));
    }
}
