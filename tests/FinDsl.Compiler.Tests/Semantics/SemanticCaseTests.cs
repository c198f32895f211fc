using System.Globalization;

namespace FinDsl.Compiler.Tests;

public class SemanticCaseTests
{
    private const string Declarations = """
        input a: number  input b: number  input c: number
        input m: money  input n: money  input k: money
        input guessed: number derive a estimate b
        input ranged: number in 1 .. 6 derive 2

        """;

    private static readonly string[][] Rows =
    [
        .. File.ReadLines(Repository.PathOf("tests/FinDsl.Compiler.Tests/Semantics/cases.txt"))
            .Where(line => line.Length > 0 && line[0] != '#')
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries)),
    ];

    internal static readonly List<string> Formulas = [.. Rows.Select(row => row[0]).Distinct()];

    private static readonly Lazy<IReadOnlyDictionary<string, Engines>> Models = new(() => Engines.Of(Declarations + string.Concat(
        Formulas.Select((formula, index) => $"model case{index} {{ {(formula.Contains("score =") ? "" : "score = ")}{formula} }}\n"))));

    public static TheoryData<string, string, string> Cases()
    {
        var cases = new TheoryData<string, string, string>();
        foreach (var row in Rows)
            cases.Add(row[0], row[1], row[2]);
        return cases;
    }

    /// <summary>The plans of the cases whose result is a number.</summary>
    internal static IEnumerable<Plans.Plan> ScoredPlans() => Rows.Where(row => row[2][0] is '-' or (>= '0' and <= '9'))
        .Select(row => Models.Value[$"case{Formulas.IndexOf(row[0])}"].Interpreted.Info.Plan);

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
            .Concat(verdict.Notes.Select(note => note.ToString())));
        Assert.Equal(Outcome.Of(verdict), Outcome.Of(engines.Batch.Evaluate(statement, strict)));
        Assert.Equal(Outcome.Of(verdict), engines.FromStatement(statement, strict));
        var (typed, explanation) = engines.FromInput(statement, strict);
        Assert.Equal(Outcome.Of(explanation.Verdict), typed);
    }
}
