using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>The field that the model predicts, and what Targets does to the prediction.</summary>
internal sealed class PmmlTarget
{
    private readonly XElement? _rules;

    public PmmlTarget(XElement model)
    {
        var predicted = model.Child("MiningSchema").All("MiningField").Where(field => field.Text("usageType") is "target" or "predicted");
        Name = model.Text("targetFieldName") ?? predicted.FirstOrDefault().Text("name");
        var targets = model.Child("Targets").All("Target").ToList();
        _rules = targets is [var only] ? only : targets.Find(target => target.Text("field") == Name);
        var values = model.Parent.Child("DataDictionary").All("DataField").FirstOrDefault(field => field.Text("name") == Name).All("Value");
        Classes = [.. values.Where(value => value.Text("property") is null or "valid").Select(value => value.Required("value"))];

        // Only a complex score can be missing. A characteristic that matches nothing is invalid, and gets no default.
        if (HasDefault && model.Name.LocalName == "Scorecard"
            && model.Descendants().Any(part => part.Name.LocalName == "ComplexPartialScore"))
            throw PmmlException.Unsupported(_rules!, "TargetValue defaultValue + ComplexPartialScore");
    }

    public string? Name { get; }

    public IReadOnlyList<string> Classes { get; }

    public bool HasDefault =>
        _rules.All("TargetValue").Any(value => (value.Text("defaultValue") ?? value.Text("priorProbability")) is not null);

    public bool TurnsScoreRound => _rules.Number("rescaleFactor") < 0;

    /// <summary>What a regression gives where a predictor is missing; null for no result.</summary>
    public FinFormula? Default(string? scoredClass)
    {
        var value = _rules.All("TargetValue").FirstOrDefault(value => scoredClass is null || value.Text("value") == scoredClass);
        return value.Number(scoredClass is null ? "defaultValue" : "priorProbability") is { } number
            ? FinNumbers.Formula(number, value!) : null;
    }

    /// <summary>In PMML's order: the limits, the factor, the constant, and then the rounding.</summary>
    public FinFormula Rescaled(FinFormula score)
    {
        if (_rules is null)
            return score;
        FinFormula Constant(double number) => FinNumbers.Formula(number, _rules);
        if (_rules.Number("min") is { } least)
            score = FinFormula.Call("max", score, Constant(least));
        if (_rules.Number("max") is { } most)
            score = FinFormula.Call("min", score, Constant(most));
        if (_rules.Number("rescaleFactor") is { } factor and not 1)
            score = Constant(factor).With('*', score with { Level = score.Level == FormulaLevel.Product ? FormulaLevel.Sum : score.Level });
        if (_rules.Number("rescaleConstant") is { } shift and not 0)
            score = score.With(shift < 0 ? '-' : '+', Constant(Math.Abs(shift)));
        if (_rules.Text("castInteger") is not null)
            score = PmmlArithmetic.Rounded(_rules.Word("castInteger", "round", "ceiling", "floor"), score);
        return score;
    }
}
