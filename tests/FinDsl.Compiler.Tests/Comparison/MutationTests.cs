using System.Text.RegularExpressions;
using FinDsl.Compiler.Comparison;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Tests;

public class MutationTests
{
    private const string Child = "model child extends m { ratio v1 = a + 1 variant sector is finance { score = limited(shared) - c } }";

    /// <summary>Tokens that can stand for one another.</summary>
    private static readonly string[][] Kin =
    [
        ["0", "1", "2", "3", "0.5", "50%", "0.3", "30%", "1.0"], ["+", "-", "*", "/"], ["<", "<=", ">", ">=", "=", "!="], ["and", "or"],
        ["a", "b", "c", "shared", "v1", "v2", "x"], ["m", "n", "k"], ["derive", "estimate"], ["trade", "services", "production", "finance"],
        ["min", "max", "mean", "mean_known", "count_known"], ["abs", "ln", "sqrt", "limited", "prev", "avg", "series_max", "peer_max"],
        ["low", "high", "grey", "distress", "safe"],
    ];

    private static readonly (string Pattern, string Replacement)[] Rewrites =
    [
        (@"\(([\w.%]+) ([-+*/]|otherwise) ([\w.%]+)\)", "($3 $2 $1)"),
        (@"\((\([^()]*\)) ([-+*/]|and|or) (\([^()]*\))\)", "($3 $2 $1)"),
        (@"\(([^()]*[-+*/][^()]*)\)", " $1 "),
        (@"(?<=[-+*/] )([abc])\b", "($1 + b - b)"),
        (@"(?<=[-+*/] )([abc])\b", "(1 * --$1)"),
        (@"\bshared\b(?! =)", "(m / n)"),
        (@"(?m)^  (variant|zones|score|fitted).*$", ""),
        (@" rounded to 1| estimate \w+| in -2 \.\. 3|fitted on trade", ""),
        (@"(?<=model m \{)", " ratio shared = k / n "),
        (@"(?<=model m \{)", " input c: number derive a / b "),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Models_that_are_called_the_same_give_the_same_results(int seed)
    {
        var (models, random) = (new RandomModels(seed), new Random(seed));
        var (same, different) = (0, 0);
        for (var round = 0; round < 30; round++)
        {
            var text = RandomModels.Declarations + models.Model("m") + Child;
            var (old, table) = (Fin.Compile(text), Table(models.Statements(150)));
            foreach (var mutant in Enumerable.Range(0, 12).Select(_ => Mutate(text, random)).Where(mutant => mutant != text))
            {
                if (Fin.Compile(mutant) is not { HasErrors: false } @new || old.HasErrors)
                    continue;
                var difference = Difference.Between(old, @new);
                foreach (var model in difference.Models.Where(model => model is { Old: not null, New: not null }))
                {
                    var witness = Witness(model, old.Models[model.Old.Info.Id], @new.Models[model.Id], table, difference.RenamesResults);
                    var isExplained = difference.Changes.Any(change => change.Reaches.Contains(model.Id));
                    Assert.True(model.CanDiffer || witness is null, $"{model.Id} is called the same, but {witness}\n{text}\n{mutant}");
                    Assert.True(model.CanDiffer == isExplained, $"The changes do not bear out the verdict on {model.Id}\n{text}\n{mutant}");
                    same += model.CanDiffer ? 0 : 1;
                    different += witness is null ? 0 : 1;
                }
            }
        }

        Assert.True(same > 50 && different > 50, $"Too few of a kind: {same} called the same, {different} seen to differ.");
    }

    [Fact]
    public void Sides_in_another_order_are_called_different_exactly_where_a_result_differs()
    {
        string[] sides = ["a > 0", "b > 0", "e > 0"];
        string[] figures = ["", "=0", "=1"];
        var table = StatementTable.From(
        [
            .. from a in figures from b in figures from e in figures from c in figures
               select Fin.Statement(string.Join(" ", new[] { "a" + a, "b" + b, "e" + e, "c" + c }.Where(figure => figure.Length > 1))),
        ]);
        var orders = from x in sides from y in sides.Except([x]) select new[] { x, y, sides.Except([x, y]).Single() };
        foreach (var junction in new[] { " and ", " or " })
        {
            var versions = orders.Select(order => Fin.Compile(
                "input a: number input b: number input c: number input e: number estimate c\n"
                + $"model m {{ score = if {string.Join(junction, order)} then 1 else 0 }}")).ToList();
            foreach (var (old, @new) in versions.SelectMany(_ => versions, (old, @new) => (old, @new)))
            {
                var model = Difference.Between(old, @new).Models.Single();
                Assert.Equal(Witness(model, old.Models["m"], @new.Models["m"], table, hasNewNames: false) is not null, model.CanDiffer);
            }
        }
    }

    // Figures near overflow are left out: there the order of a sum's terms matters, and the comparison takes it for no change.
    private static StatementTable Table(List<Statement> statements)
    {
        var table = StatementTable.From(statements);
        foreach (var item in table.Items)
            table.Column(item).Replace(1e200, 7);
        return table;
    }

    private static string Mutate(string text, Random random)
    {
        T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
        if (random.Next(8) == 0)
            return Regex.Replace(text, $@"\b{Pick(["v1", "shared", "a", "limited", "x", "low", "odd", "child"])}\b", "renamed");

        var (pattern, replacement) = Pick(Rewrites);
        if (random.Next(2) == 0 && Regex.Matches(text, pattern) is { Count: > 0 } matches && Pick(matches) is var match)
            return text[..match.Index] + match.Result(replacement) + text[(match.Index + match.Length)..];

        var at = Pick([.. SyntaxTree.Parse(new("", text)).Tokens.Where(token => Kin.Any(kin => kin.Contains(token.At.Text)))]).At;
        return text[..at.Start] + Pick(Kin.First(kin => kin.Contains(at.Text))) + text[at.End..];
    }

    /// <summary>A row on which the two versions are seen to differ, or null.</summary>
    private static string Witness(ModelPair model, IModel old, IModel @new, StatementTable table, bool hasNewNames)
    {
        string Names(Verdict verdict) => string.Join(" ", verdict.Notes.Where(note => note.Kind == NoteKind.Caution)
            .Select(note => hasNewNames ? "caution" : note.Name).Order().Append(hasNewNames ? "" : verdict.Variant));
        foreach (var strict in new[] { false, true })
        {
            var (before, after) = (old.Evaluate(table, strict), @new.Evaluate(table, strict));
            for (var row = 0; row < table.Count; row++)
            {
                var (was, now) = (before[row], after[row]);
                var isRenamed = hasNewNames && model.RenamedZones.Contains((was.Zone?.Name, now.Zone?.Name));
                if ((was.Zone?.Name != now.Zone?.Name && !isRenamed)
                    || (was.Status, was.Signal, Names(was)) != (now.Status, now.Signal, Names(now))
                    || Math.Abs((was.Score - now.Score) ?? 0) > 1e-9 * Math.Max(1, Math.Abs(was.Score ?? 0)))
                {
                    return $"row {row} was {was} and is {now}";
                }
            }
        }
        return null;
    }
}
