using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>A constant and weighted terms, written as a person would: a term to a line, each with its own sign.</summary>
internal sealed class TermSum(double constant, XElement at)
{
    private readonly List<(double Weight, FinFormula Value)> _terms = [];

    public void Add(double weight, FinFormula value) => _terms.Add((weight, value));

    public FinFormula Written()
    {
        List<string> parts = constant != 0 || _terms.Count == 0 ? [FinNumbers.Formula(constant, at).Text] : [];
        foreach (var (weight, value) in _terms)
        {
            var factor = Math.Abs(weight) == 1 ? "" : FinNumbers.Formula(Math.Abs(weight), at).Text + " * ";
            var sign = parts.Count == 0 ? (weight < 0 ? "-" : "") : (weight < 0 ? "- " : "+ ");
            parts.Add(sign + factor + value.In(FormulaLevel.Product));
        }
        var isShort = parts.Sum(part => part.Length + 1) < 70;
        var failure = FinFormula.FailureOf(_terms.Select(term => term.Value));
        return new(string.Join(isShort ? ' ' : '\n', parts), FormulaLevel.Sum) { Failure = failure };
    }
}

/// <summary>A model's score: a sum, and the function that makes the score of it.</summary>
internal sealed record ImportedScore(TermSum Sum, Func<FinFormula, FinFormula> Link)
{
    /// <summary>Null where the file does not tell.</summary>
    public bool? HigherIsBetter { get; init; }

    /// <summary>The class whose probability the score is, and the other; null unless the model classifies.</summary>
    public (string Scored, string Other)? Classes { get; init; }
}
