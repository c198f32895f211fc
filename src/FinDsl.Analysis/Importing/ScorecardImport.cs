using System.Xml.Linq;
using FinDsl.Analysis.Explaining;

namespace FinDsl.Analysis.Importing;

/// <summary>A Scorecard: points for each characteristic, from the first of its attributes that holds, and its reason codes.</summary>
internal sealed class ScorecardImport(PmmlExpressions scope)
{
    private readonly ImportDraft _draft = scope.Draft;
    private readonly XElement _model = scope.Draft.Model;

    private bool CountsPointsAbove => _model.Word("reasonCodeAlgorithm", "pointsBelow", "pointsAbove") == "pointsAbove";

    public ImportedScore Read()
    {
        _model.Word("functionName", "regression");
        var owner = _model.RequiredChild("Characteristics");
        owner.AllowOnly("Characteristic");
        var characteristics = owner.Parts().Select(element => (Element: element, Points: Points(element))).ToList();
        if (characteristics.Count == 0)
            throw PmmlException.Lacks(owner, "Characteristic");

        var sum = new TermSum(_model.Number("initialScore") ?? 0, _model);
        characteristics.ForEach(characteristic => sum.Add(1, characteristic.Points));
        var hasCodes = _model.Flag("useReasonCodes", true) && owner.DescendantsAndSelf().Any(part => part.Text("reasonCode") is not null);
        if (hasCodes)
            AddReasons(characteristics);

        // A reason code says what made the score worse.
        return new(sum, total => total) { HigherIsBetter = hasCodes || CountsPointsAbove ? !CountsPointsAbove : null };
    }

    private static XElement PredicateOf(XElement attribute) =>
        attribute.Parts().FirstOrDefault(part => part.Name.LocalName != "ComplexPartialScore")
        ?? throw PmmlException.Lacks(attribute, "SimplePredicate / True");

    private static List<XElement> TestsOf(XElement characteristic) =>
        [.. characteristic.Parts().Select(PredicateOf).SelectMany(PmmlPredicates.TestsIn)];

    private static string? CodeOf(XElement attribute) => attribute.Text("reasonCode") ?? attribute.Parent.Text("reasonCode");

    private FinFormula Points(XElement characteristic)
    {
        characteristic.AllowOnly("Attribute");
        var title = characteristic.Text("name") ?? TestsOf(characteristic).FirstOrDefault().Text("field") ?? "characteristic";
        var choice = FirstMatch(characteristic, title, attribute => attribute.Child("ComplexPartialScore") is { } complex
            ? scope.Number(scope.Inside(complex), complex)
            : FinNumbers.Formula(attribute.RequiredNumber("partialScore"), attribute));
        scope.Inputs.Enforce(choice);
        var name = _draft.Names.TryTake(title) ?? _draft.Names.Take(title + " points", "points");
        return _draft.Define("points", name, ImportDraft.Label(name, characteristic.Text("name")), scope.Number(choice, characteristic));
    }

    /// <summary>A table where all attributes test one field, and else a chain of conditions.</summary>
    private PmmlValue FirstMatch(XElement characteristic, string title, Func<XElement, FinFormula> resultOf)
    {
        var attributes =
            characteristic.Parts().Select(attribute => (Predicate: PredicateOf(attribute), Result: resultOf(attribute))).ToList();
        var (tests, none) = (TestsOf(characteristic), new FixedValue(FixedKind.Invalid, ImportWording.NoAttribute(title)));
        if (tests.DistinctBy(test => test.Required("field")).Count() == 1)
        {
            var judges = attributes.ConvertAll(attribute => (Holds: PmmlPredicates.Judge(attribute.Predicate), attribute.Result));
            return scope.Forks.Cases(
                scope.Field(tests[0]),
                [.. tests.SelectMany(PmmlPredicates.TextsOf)],
                value => (PmmlValue?)judges.Find(judge => judge.Holds(value) == true).Result ?? none);
        }

        var predicates = new PmmlPredicates(scope);
        var conditions = attributes.ConvertAll(attribute => predicates.Condition(attribute.Predicate));
        var chain = scope.Number(none, characteristic);
        for (var index = attributes.Count - 1; index >= 0; index--)
        {
            // The language nests only so deep.
            if (index % 40 == 39)
                chain = _draft.Shared(chain, title + " rest");
            chain = FinFormula.If(conditions[index].Bare.Otherwise(FinFormula.No), attributes[index].Result.Bare, chain);
        }
        return chain.UnlessFailed(conditions);
    }

    /// <summary>For each code, the points by which the attributes that carry it miss their baselines.</summary>
    private void AddReasons(List<(XElement Element, FinFormula Points)> characteristics)
    {
        var misses = new List<(string Code, FinFormula Points)>();
        foreach (var (element, points) in characteristics)
        {
            var codes = element.Parts().Select(CodeOf).Distinct().ToList();
            if (codes is [null])
                continue;
            if ((element.Number("baselineScore") ?? _model.Number("baselineScore")) is not { } number)
            {
                _draft.Note(ImportWording.NoBaseline(element.Text("name") ?? points.Text));
                return;
            }

            var baseline = FinNumbers.Formula(number, element);
            var miss = CountsPointsAbove ? points.Bare.With('-', baseline) : baseline.With('-', points.Bare);
            foreach (var code in codes.OfType<string>())
            {
                var own = codes.Count == 1
                    ? miss
                    : FirstMatch(element, points.Text, attribute => CodeOf(attribute) == code ? miss : FinFormula.Zero);
                misses.Add((code, scope.Number(own, element)));
            }
        }

        foreach (var code in misses.GroupBy(miss => miss.Code, miss => miss.Points))
        {
            var name = _draft.Names.Take(ReasonCodes.NamePrefix + code.Key);
            var label = ReasonCodes.Label(code.Key);
            _draft.Define("points", name, " " + ImportWording.Written(label), code.Aggregate((a, b) => a.With('+', b)));
            _draft.Outputs.Add(name);
        }
    }
}
