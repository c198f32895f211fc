using System.Xml.Linq;
using FinDsl.Analysis.Fitting;

namespace FinDsl.Analysis.Importing;

/// <summary>The results beside the score: the predicted class as a zone, and probabilities and transformed values as outputs.</summary>
internal sealed class PmmlOutputs(PmmlExpressions scope, PmmlTarget target, (string Scored, string Other)? classes)
{
    private static readonly FinFormula Score = new("score");

    private readonly ImportDraft _draft = scope.Draft;
    private readonly List<XElement> _fields = [.. scope.Draft.Model.Child("Output").All("OutputField")];
    private readonly Dictionary<string, FinFormula> _probabilities = [];

    /// <summary>The zone of each class.</summary>
    public Dictionary<string, string> ZoneNames { get; } =
        classes is var (scored, other) ? new FinNames([]).TakeAll([scored, other], "class") : [];

    /// <summary>What an example calls each result that it can check, by the field's name.</summary>
    public Dictionary<string, string> Checked { get; } = [];

    public string Zones => classes is not var (scored, other) ? "" : $$"""
        zones {
        < 0.5 -> {{ZoneNames[other]}}{{ImportDraft.Label(ZoneNames[other], other)}}
        >= 0.5 -> {{ZoneNames[scored]}}{{ImportDraft.Label(ZoneNames[scored], scored)}}
        }
        """;

    private PmmlValue Predicted => classes is var (scored, other)
        ? Fork.OnCondition(new($"zone is {ZoneNames[scored]}", FormulaLevel.Comparison) { IsCondition = true }, Class(scored), Class(other))
        : Score;

    public void Declare()
    {
        if (classes is var (scored, other))
        {
            DeclareProbability(scored, Score);
            DeclareProbability(other, FinFormula.One.With('-', Score));
        }
        if (target.Name is { } name)
            (scope.Results[name], Checked[name]) = (() => Predicted, classes is null ? "score" : "zone");
        foreach (var field in _fields)
            scope.Results[field.Required("name")] = () => ValueOf(field);
        foreach (var field in _fields.Where(field => field.Text("feature") != "reasonCode"))
            Report(field);
    }

    private static FixedValue Class(string text) => FixedValue.Of(text, null);

    private void DeclareProbability(string ofClass, FinFormula formula)
    {
        var field =
            _fields.Find(field => field.Text("feature") == "probability" && field.Text("value") is { } value && Class(ofClass).Is(value));
        var name = _draft.Names.Take(field.Text("name") ?? $"probability {ofClass}");
        var label = FinText.Text($"Probability of {ofClass}", $"Prawdopodobieństwo klasy {ofClass}");
        _probabilities[ofClass] = _draft.Define("ratio", name, " " + label, formula);
        _draft.Outputs.Add(name);
    }

    private PmmlValue ValueOf(XElement field) => field.Text("feature") switch
    {
        null or "predictedValue" => Predicted,
        "probability" when classes is not null && field.Text("value") is { } value =>
            _probabilities.FirstOrDefault(pair => Class(pair.Key).Is(value)).Value ?? throw PmmlException.UnsupportedValue(field, "value"),
        "probability" when classes is not null && field.Number("rank") is null or 1 => FinFormula.Call("max", [.. _probabilities.Values]),
        "transformedValue" or "decision" => scope.Derived(field),
        _ => throw PmmlException.UnsupportedValue(field, "feature"),
    };

    /// <summary>An output field has no part in the score, so one that cannot be carried is named and left out.</summary>
    private void Report(XElement field)
    {
        var title = field.Required("name");
        if (field.Text("feature") is null or "predictedValue")
        {
            Checked[title] = classes is null ? "score" : "zone";
            return;
        }
        if (!field.Flag("isFinalResult", true))
            return;
        try
        {
            if (field.Text("dataType") == "string")
                throw PmmlException.UnsupportedValue(field, "dataType");
            var value = ValueOf(field);
            var formula = field.Text("dataType") == "boolean" ? scope.Forks.Condition(value, field) : scope.Number(value, field);
            if (formula != value || formula.Text.Contains('('))
            {
                var name = _draft.Names.Take(title);
                formula = _draft.Define("ratio", name, ImportDraft.Label(name, title), formula);
            }
            Checked[title] = formula.Text;
            if (!_draft.Outputs.Contains(formula.Text))
                _draft.Outputs.Add(formula.Text);
        }
        catch (PmmlException fault)
        {
            _draft.Note(ImportWording.OutputLeftOut(title, fault.Cause));
        }
    }
}
