using System.Globalization;

namespace FinDsl.Compiler.Tests;

public class SemanticCaseTests
{
    internal static readonly List<string> Formulas = [.. SemanticCase.All.Select(row => row.Formula).Distinct()];

    private static readonly Lazy<IReadOnlyDictionary<string, Engines>> Models = new(() => Engines.Of(
        SemanticCase.Declarations + string.Concat(Formulas.Select((formula, index) => SemanticCase.Model($"case{index}", formula)))));

    public static TheoryData<string, string, string> Cases()
    {
        var cases = new TheoryData<string, string, string>();
        foreach (var row in SemanticCase.All)
            cases.Add(row.Formula, row.Figures, row.Expected);
        return cases;
    }

    /// <summary>The plans of the cases whose result is a number.</summary>
    internal static IEnumerable<Plans.Plan> ScoredPlans() => SemanticCase.All.Where(row => row.Expected[0] is '-' or (>= '0' and <= '9'))
        .Select(row => Models.Value[$"case{Formulas.IndexOf(row.Formula)}"].Interpreted.Info.Plan);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_engine_gives_the_stated_result(string formula, string figures, string expected)
    {
        var engines = Models.Value[$"case{Formulas.IndexOf(formula)}"];
        var (statement, strict) = (Fin.Statement(figures.Replace("strict", "")), figures.Contains("strict"));

        var verdict = engines.Interpreted.Evaluate(statement, strict);

        var words = expected.Split(' ').ToList();
        if (double.TryParse(words[0], CultureInfo.InvariantCulture, out var score))
        {
            Assert.Equal(score, verdict.Score.Value, 1e-12);
            Assert.Equal(double.IsNegative(score), double.IsNegative(verdict.Score.Value));
            words.RemoveAt(0);
        }
        else
        {
            Assert.Null(verdict.Score);
        }
        Assert.Equal(words, new[] { verdict.Zone?.Name, verdict.Status.Keyword() }.OfType<string>()
            .Concat(verdict.Notes.Select(note => note.ToString()))
            .Concat(verdict.Outputs.Select(output => FormattableString.Invariant($"{output.Key}={output.Value}"))));
        Assert.Equal(Outcome.Of(verdict), Outcome.Of(engines.Batch.Evaluate(statement, strict)));
        Assert.Equal(Outcome.Of(verdict), engines.FromStatement(statement, strict));
        var (typed, explanation) = engines.FromInput(statement, strict);
        Assert.Equal(Outcome.Of(explanation.Verdict), typed);
    }
}
