using System.Xml.Linq;
using static FinDsl.Analysis.Importing.FinFormula;

namespace FinDsl.Analysis.Importing;

/// <summary>A RegressionModel: one table that gives a number, or two that give the probabilities of two classes.</summary>
internal sealed class RegressionImport(PmmlExpressions scope, PmmlTarget target)
{
    private const string Normalization = "normalizationMethod";

    private readonly ImportDraft _draft = scope.Draft;
    private readonly XElement _model = scope.Draft.Model;

    public ImportedScore Read()
    {
        var tables = _model.All("RegressionTable").ToList();
        var classifies = _model.Word("functionName", "regression", "classification") == "classification";
        var method = _model.Word(Normalization, "none", "logit", "softmax", "probit", "cloglog", "loglog", "exp");
        if (classifies && tables.Count < 2)
            throw PmmlException.Lacks(_model, "RegressionTable[2]");
        if (tables.Count != (classifies ? 2 : 1))
            throw WrongCount(classifies, tables.Count);
        if (classifies && method is "none" or "exp")
            throw PmmlException.Unsupported(_model, $"RegressionModel functionName=\"classification\" {Normalization}=\"{method}\"");
        if (!classifies)
            return new(Sum(tables[0], null), sum => Linked(method, sum));

        var (first, second) = (tables[0], tables[1]);
        if (method == "softmax" && !first.Parts().Any() && second.Parts().Any())
            (first, second) = (second, first);
        if (method != "softmax")
            CheckUnused(first, second, method);

        var classes = (Scored: first.Required("targetCategory"), Other: second.Required("targetCategory"));
        if (classes.Scored == classes.Other)
            throw ImportWording.DefinedTwice(second, classes.Other);
        if (target.Classes.Count > 2)
            throw WrongCount(classifies, target.Classes.Count);
        _draft.Note(ImportWording.ProbabilityOf(target.Name, classes.Scored));
        return new(Sum(first, method == "softmax" ? second : null), sum => Linked(method, sum))
        {
            Classes = classes,
            HigherIsBetter = ClassMeaning.IsGood(classes.Scored, classes.Other, target.Name),
        };
    }

    private static FinFormula Linked(string method, FinFormula sum)
    {
        var spread = sum.Text.Contains('\n') ? sum with { Text = $"\n{sum.Text}\n" } : sum;
        return method switch
        {
            "logit" or "softmax" => Call("logistic", spread),
            "probit" => Call("normal_cdf", spread),
            "cloglog" => One.With('-', Call("exp", Call("exp", spread).Negated)),
            "loglog" => Call("exp", Call("exp", spread.Negated).Negated),
            "exp" => Call("exp", spread),
            _ => sum,
        };
    }

    private PmmlException WrongCount(bool classifies, int count) => classifies
        ? new(
            _model,
            $"A RegressionModel of {count} classes is not supported: a model has one score, so it can tell only two classes apart.",
            $"Import nie obsługuje RegressionModel o takiej liczbie klas ({count}): model ma jeden wynik, więc rozróżnia tylko dwie.")
        : new(
            _model,
            $"A regression needs one RegressionTable, and this has {count}.",
            $"Regresja wymaga jednego elementu RegressionTable, a ta ma ich {count}.");

    /// <summary>The second class gets what the first leaves. Engines differ over a second table that says otherwise.</summary>
    private void CheckUnused(XElement first, XElement second, string method)
    {
        static IEnumerable<string> Terms(XElement table, int sign) => table.Parts()
            .Select(term => $"{term.Text("name")}|{term.Text("value")}|{term.Text("exponent")}|{sign * term.Number("coefficient") + 0.0}")
            .Append($"{sign * table.Number("intercept") + 0.0}").Order(StringComparer.Ordinal);

        var isMirror = method is "logit" or "probit" && Terms(first, 1).SequenceEqual(Terms(second, -1));
        if (!isMirror && second.Parts().Any(term => term.Number("coefficient") != 0))
        {
            throw new PmmlException(
                second,
                $"With {Normalization}=\"{method}\" the second RegressionTable must be empty. Engines differ over its predictors.",
                $"Przy {Normalization}=\"{method}\" drugi RegressionTable musi być pusty. Silniki różnie rozumieją jego predyktory.");
        }
        if (!isMirror && second.Number("intercept") is not (null or 0))
            _draft.Note(ImportWording.SecondIntercept);
    }

    /// <summary>A softmax of two tables is the logistic of their difference.</summary>
    private TermSum Sum(XElement table, XElement? subtracted)
    {
        var sum = new TermSum(table.RequiredNumber("intercept") - (subtracted?.RequiredNumber("intercept") ?? 0), table);
        table.AllowOnly("NumericPredictor", "CategoricalPredictor", "PredictorTerm");
        subtracted?.AllowOnly("NumericPredictor", "CategoricalPredictor", "PredictorTerm");
        List<(XElement Term, double Weight)> Terms(string kind) =>
        [
            .. table.All(kind).Select(term => (term, term.RequiredNumber("coefficient"))),
            .. subtracted.All(kind).Select(term => (term, -term.RequiredNumber("coefficient"))),
        ];

        foreach (var (term, weight) in Terms("NumericPredictor"))
        {
            var (value, exponent) = (scope.Number(scope.Field(term, "name"), term), term.Number("exponent") ?? 1);
            sum.Add(weight, exponent == 1 ? value : Call("pow", value, FinNumbers.Formula(exponent, term)));
        }
        foreach (var field in Terms("CategoricalPredictor").GroupBy(pair => pair.Term.Required("name")))
            sum.Add(1, Effect([.. field]));
        foreach (var (term, weight) in Terms("PredictorTerm"))
        {
            var factors = term.Parts().Select(factor => scope.Number(scope.Of(factor), factor)).ToList();
            sum.Add(weight, factors.Count > 0 ? factors.Aggregate((a, b) => a.With('*', b)) : throw PmmlException.Lacks(term, "FieldRef"));
        }
        return sum;
    }

    /// <summary>PMML gives nothing for a value that has no coefficient, nor for a missing one.</summary>
    private FinFormula Effect(List<(XElement Term, double Weight)> terms)
    {
        var (first, values) = (terms[0].Term, terms.ConvertAll(pair => pair.Term.Required("value")));
        var effect = scope.Forks.Cases(
            scope.Field(first, "name"), values, value =>
                FixedValue.Of(terms.Where((_, at) => value.Is(values[at])).Sum(pair => pair.Weight)));
        if (!target.HasDefault)
            scope.Inputs.Enforce(effect);
        return _draft.Define("points", _draft.Names.Take(first.Required("name") + " effect"), "", scope.Number(effect, first));
    }
}
