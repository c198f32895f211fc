using System.Text.RegularExpressions;
using FinDsl.Compiler.Comparison;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Tests;

public class MutationTests
{
    private const string Child = "model child extends m { ratio v1 = a + 1 variant sector is finance { score = limited(shared) - c } }";

    /// <summary>Small enough for every single edit to be tried, with each kind of declaration and of reference.</summary>
    private const string Policy = """
        model mid {
          fitted on trade
          score = table second.zone { safe -> 3  grey -> a  distress -> 0  unknown -> 1 }
          zones { < 1 -> low: distress  1 .. 2 -> grey  > 2 -> high: safe }
          cap c1 at low when sued "One"
          cap c2 at low when b > 1 "Two"
        }
        model m {
          higher is better
          ratio v1 = curve a { 0 -> 1  1 -> 3  2 -> 0 }
          condition test = mid.zone is low or owes
          score = table b { < 0 -> v1  0 .. 1 -> 2 * a  > 1 -> table sector { trade, finance -> 3  else -> 1 } }
          zones { < 1 -> distress  1 .. 2 -> grey  > 2 -> safe }
          cap c1 at grey when test "One"
          cap c2 at grey when a > 1 "Two"
          cap c3 at distress when second.X1 > 3 and b > 0 "Three"
          variant sector is services { cap c2 at distress when sued otherwise no "Two" }
          ratio pd = table zone { safe -> 0.5  grey -> 1  distress -> 2 }
          amount limit = if zone in (safe, grey) then 2 * k else 0
          output pd as percent, limit, test
        }
        model child extends m { cap c3 at grey when mid.signal is grey "Three" }
        model far { score = m.pd + mid.score }
        """;

    /// <summary>Tokens that can stand for one another.</summary>
    private static readonly string[][] Kin =
    [
        ["0", "1", "2", "3", "0.5", "50%", "0.3", "30%", "1.0"], ["+", "-", "*", "/"], ["<", "<=", ">", ">=", "=", "!="], ["and", "or"],
        ["a", "b", "c", "shared", "v1", "v2", "x"], ["m", "n", "k"], ["derive", "estimate"], ["trade", "services", "production", "finance"],
        ["min", "max", "mean", "mean_known", "count_known"], ["abs", "ln", "sqrt", "limited", "prev", "avg", "series_max", "peer_max"],
        ["low", "high", "grey", "distress", "safe"], ["owes", "sued", "test", "watch", "yes", "no"], ["c1", "c2", "c3"],
        ["pd", "limit", "watch"], ["higher", "lower"], ["second.score", "second.X1", "mid.score", "m.score", "m.pd", "m.v1"],
        ["second.zone", "second.signal", "mid.zone", "mid.signal", "zone"],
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
        (@"(?m)^  (cap|output|caution) .*$", ""),
        (@"(?m)^(  cap .*\n)(  cap .*\n)", "$2$1"),
        (@"(?m)^  cap (\w+)(.*)$", "$0\n  cap also_$1$2"),
        (@"(?<=output )(\w+)(?: as percent)?, (\w+)", "$2, $1"),
        (@"(?<=output .*), \w+| as percent|  unknown -> \d", ""),
        (@"(\w+ -> \w[\w.]*)  (\w+ -> \w[\w.]*)(?=  | })", "$2  $1"),
        (@"trade, finance -> (\w+)(?=  )", "finance -> $1  trade -> $1"),
        (@"else ->", "services, production ->"),
        (@"(?<=curve .*)  [\d.]+ -> \d(?=  )", ""),
        (@"cap (\w+) at (\w+) when ([^\n""]*)", "condition named_$1 = $3 cap $1 at $2 when named_$1 "),
        (@"when ([^\n""]*) (and|or) ([^\n""]*)", "when $3 $2 $1 "),
        (@"second\.X1", "(c + b)"),
        (@"owes: yes_no", "owes: yes_no derive a > 1"),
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
                var (calledSame, seenToDiffer) = Check(text, old, mutant, table);
                (same, different) = (same + calledSame, different + seenToDiffer);
            }
        }

        Assert.True(same > 50 && different > 50, $"Too few of a kind: {same} called the same, {different} seen to differ.");
    }

    [Fact]
    public void No_single_edit_of_a_policy_is_passed_over()
    {
        var text = RandomModels.Declarations + Policy;
        var (old, models) = (Fin.Compile(text), new RandomModels(3));
        var table = Table([.. Enumerable.Range(0, 6).SelectMany(_ => models.Statements(100))]);
        Assert.Empty(old.Errors());

        var rewritten = Rewrites.SelectMany(
            rewrite => Regex.Matches(text, rewrite.Pattern), (rewrite, match) => Apply(text, match, rewrite));
        var swapped =
            from token in SyntaxTree.Parse(new("", text)).Tokens
            from kin in Kin.Where(kin => kin.Contains(token.At.Text))
            select text[..token.At.Start] + kin[(Array.IndexOf(kin, token.At.Text) + 1) % kin.Length] + text[token.At.End..];
        var counts = rewritten.Concat(swapped).Select(mutant => Check(text, old, mutant, table)).ToList();

        var (same, different) = (counts.Sum(count => count.Same), counts.Sum(count => count.Different));
        Assert.True(same > 200 && different > 200, $"Too few of a kind: {same} called the same, {different} seen to differ.");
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

    /// <returns>How many models were called the same, and how many were seen to differ.</returns>
    private static (int Same, int Different) Check(string text, Compilation old, string mutant, StatementTable table)
    {
        if (old.HasErrors || Fin.Compile(mutant) is not { HasErrors: false } @new)
            return default;

        var (difference, same, different) = (Difference.Between(old, @new), 0, 0);
        foreach (var model in difference.Models.Where(model => model is { Old: not null, New: not null }))
        {
            var hasNewNames = difference.Only([model]).RenamesResults;
            var witness = Witness(model, old.Models[model.Old.Info.Id], @new.Models[model.Id], table, hasNewNames);
            var isExplained = difference.Changes.Any(change => change.Reaches.Contains(model.Id));
            Assert.True(model.CanDiffer || witness is null, $"{model.Id} is called the same, but {witness}\n{text}\n{mutant}");
            Assert.True(model.CanDiffer == isExplained, $"The changes do not bear out the verdict on {model.Id}\n{text}\n{mutant}");
            var hasSameFingerprint = model.Old?.Info.Fingerprint == model.New?.Info.Fingerprint;
            if (model.CanDiffer || !difference.RenamesResults)
                Assert.True(model.CanDiffer != hasSameFingerprint, $"The fingerprint of {model.Id} is at odds with diff\n{text}\n{mutant}");
            same += model.CanDiffer ? 0 : 1;
            different += witness is null ? 0 : 1;
        }
        var isVague = difference.Changes.Any(change => change.Text.English.Contains("what its formulas refer to"));
        Assert.False(isVague, $"No cause is named\n{text}\n{mutant}");
        return (same, different);
    }

    private static string Apply(string text, Match match, (string Pattern, string Replacement) rewrite) =>
        text[..match.Index] + match.Result(rewrite.Replacement) + text[(match.Index + match.Length)..];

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
        string[] names = ["v1", "shared", "a", "limited", "x", "low", "odd", "child", "second", "X1", "large", "c1", "pd", "limit", "test"];
        if (random.Next(8) == 0)
            return Regex.Replace(text, $@"\b{Pick(names)}\b", "renamed");

        var rewrite = Pick([.. Rewrites.Where(one => Regex.IsMatch(text, one.Pattern))]);
        if (random.Next(2) == 0)
            return Apply(text, Pick(Regex.Matches(text, rewrite.Pattern)), rewrite);

        var at = Pick([.. SyntaxTree.Parse(new("", text)).Tokens.Where(token => Kin.Any(kin => kin.Contains(token.At.Text)))]).At;
        return text[..at.Start] + Pick(Kin.First(kin => kin.Contains(at.Text))) + text[at.End..];
    }

    /// <summary>A row on which the two versions are seen to differ, or null.</summary>
    private static string Witness(ModelPair model, IModel old, IModel @new, StatementTable table, bool hasNewNames)
    {
        static bool Differ(double? was, double? now) =>
            was.HasValue != now.HasValue || Math.Abs((was - now) ?? 0) > 1e-9 * Math.Max(1, Math.Abs(was ?? 0));
        string Names(Verdict verdict) => string.Join(" ", verdict.Notes.Where(note => note.Kind is NoteKind.Caution or NoteKind.Capped)
            .Select(note => hasNewNames ? $"{note.Kind}" : $"{note}").Order().Append(hasNewNames ? "" : verdict.Variant));
        if (model.Outputs.Any(output => output.Old is null || output.New is null || (output.Old.Name != output.New.Name && !hasNewNames)))
            return "it has other outputs";
        foreach (var strict in new[] { false, true })
        {
            var (before, after) = (old.Evaluate(table, strict), @new.Evaluate(table, strict));
            for (var row = 0; row < table.Count; row++)
            {
                var (was, now) = (before[row], after[row]);
                var isRenamed = hasNewNames && model.RenamedZones.Contains((was.Zone?.Name, now.Zone?.Name));
                if ((was.Zone?.Name != now.Zone?.Name && !isRenamed)
                    || (was.Status, was.Signal, Names(was)) != (now.Status, now.Signal, Names(now))
                    || Differ(was.Score, now.Score)
                    || model.Outputs.Any(output => Differ(was.Outputs[output.Old.Name], now.Outputs[output.New.Name])))
                {
                    return $"row {row} was {was} and is {now}";
                }
            }
        }
        return null;
    }
}
