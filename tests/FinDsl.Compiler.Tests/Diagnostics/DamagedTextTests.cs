using System.Text;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Tests;

public class DamagedTextTests
{
    private static readonly string[] Scraps =
    [
        .. "{ } ( ) [ ] , : .. -> - + * / < > = \" \\ # % 0 0,5 1e999 999999999999999999999 0.00000000000000000000000001 – „ \0 \uD800 \r \n".Split(' '),
        .. "model variant example zones score table if then else not is otherwise extends function input ratio category sector given expect".Split(' '),
        .. "prev( benchmark( weighted( sector_score X1 roa PLN unknown rounded to undefined".Split(' '),
        .. "condition cap at when output as percent curve zone yes no yes_no in note count(".Split(' '),
        .. "BB- missing mln . m.score poznanski.zone".Split(' '),
    ];

    [Theory(Timeout = 240_000)]
    [InlineData(1)]
    [InlineData(2)]
    public Task No_text_crashes_or_hangs_the_compiler_and_the_tree_loses_none_of_it(int seed) => Task.Run(() =>
    {
        var random = new Random(seed);
        var models = new RandomModels(seed);
        var library = StandardLibrary.Trees.Select(tree => tree.Source.Text).ToList();
        var policy = File.ReadAllText(Repository.PathOf("samples/policy/policy.fin"));
        var outcomes = new HashSet<bool>();
        for (var trial = 0; trial < 1200; trial++)
        {
            var whole = (trial % 4) switch
            {
                0 => library[random.Next(library.Count)],
                1 => policy,
                _ => RandomModels.Declarations + models.Model("m"),
            };
            var text = Damage(whole, random);
            try
            {
                var compilation = Fin.Compile(text);
                outcomes.Add(compilation.HasErrors);
                Assert.All(compilation.Diagnostics, slip => Assert.NotNull(slip.ToString() + slip.SourceLine + slip.EndColumn));
                Assert.Equal(Visible(text), Visible(string.Concat(compilation.Trees[0].Tokens.Select(token => token.At.Text))));
                Assert.All(compilation.Tests, report => Assert.NotNull(report.Unreached));
                if (!compilation.HasErrors)
                    Assert.All(compilation.Models.Append(compilation.Models.Vocabulary.Checks), model =>
                        Assert.NotNull(model.Explain(new Statement())));
            }
            catch (Exception exception)
            {
                Assert.Fail($"{exception}\n{text}");
            }
        }
        Assert.Equal(2, outcomes.Count);
    });

    [Theory]
    [InlineData("(", ")")]
    [InlineData("-", "")]
    [InlineData("abs(", ")")]
    [InlineData("if roa > 0 then 1 else ", "")]
    [InlineData("table ", " { < 0 -> 1 >= 0 -> 2 }")]
    [InlineData("table roa { < 0 -> 1 >= 0 -> ", " }")]
    [InlineData("table sector { trade -> 1 else -> ", " }")]
    [InlineData("curve roa { 0 -> 1 1 -> 2 unknown -> ", " }")]
    public void Nesting_is_allowed_to_100_and_refused_past_it(string open, string close)
    {
        string Nest(int depth) =>
            $"model m {{ score = {string.Concat(Enumerable.Repeat(open, depth))}roa{string.Concat(Enumerable.Repeat(close, depth))} }}";

        Assert.Empty(OnSmallStack(() => Fin.Compile(Nest(100))).Errors());
        Assert.Equal("FIN0006", Assert.Single(Fin.Compile(Nest(101)).Errors()).Id);
        Assert.Equal("FIN0006", Assert.Single(OnSmallStack(() => Fin.Compile(Nest(30_000))).Errors()).Id);
    }

    [Theory]
    [InlineData("f{0}(x) + f{0}(x)")]
    [InlineData("f{0}(x + x)")]
    public void A_function_that_doubles_at_each_level_is_refused(string body)
    {
        var functions = Enumerable.Range(0, 60).Select(level => $"function f{level + 1}(x) = {body.Replace("{0}", $"{level}")}\n");

        Assert.Equal("FIN0006",
            Assert.Single(Fin.Compile($"function f0(x) = x\n{string.Concat(functions)} model m {{ score = f60(roa) }}").Errors()).Id);
    }

    [Fact]
    public void Long_sums_and_long_chains_of_definitions_need_no_deep_stack()
    {
        var chain = string.Concat(Enumerable.Range(0, 15_000).Select(link => $"ratio v{link} = v{link + 1} + 1\n"));
        var sum = string.Join(" + ", Enumerable.Repeat("roa", 15_000));

        var verdict = OnSmallStack(() => Fin.Model($"model m {{ {chain} ratio v15000 = {sum} score = v0 }}")
            .Explain(Fin.Statement("net_profit=1 total_assets=1")).Verdict);

        Assert.Equal(30_000, verdict.Score);
    }

    [Fact]
    public void A_file_over_a_megabyte_is_refused()
    {
        using var folder = new TempFolder();

        var compilation = FinCompiler.Compile(FinSource.Read(folder.Write("big.fin", new string('#', 1024 * 1024 + 1))));

        Assert.Equal("FIN0006", Assert.Single(compilation.Diagnostics).Id);
    }

    [Theory]
    [InlineData(65001, true, "\n")]
    [InlineData(65001, false, "\r\n")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\r")]
    [InlineData(1201, true, "\n")]
    [InlineData(1250, false, "\r")]
    public void Encodings_and_line_ends_make_no_difference(int codePage, bool withMark, string lineEnd)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var encoding = Encoding.GetEncoding(codePage);
        var text = "# „Zażółć”\nmodel m {\n  title \"Gęślą jaźń ŚŹĄ\"\n  ratio zbędny\u00A0= 1\n  score = 1\n}".Replace("\n", lineEnd);

        var compilation = FinCompiler.Compile(
            FinSource.Read("m.fin", new MemoryStream([.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)])));

        Assert.Equal("Gęślą jaźń ŚŹĄ", compilation.Models[0].Info.Title.English);
        Assert.StartsWith("m.fin(4,9): warning FIN0901: Nothing uses 'zbędny'", compilation.Diagnostics[^1].ToString());
    }

    private static string Visible(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));

    private static T OnSmallStack<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        new Thread(() => task.RunSynchronously(), 512 * 1024).Start();
        return task.GetAwaiter().GetResult();
    }

    private static string Damage(string text, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var tokens = SyntaxTree.Parse(new("m.fin", text)).Tokens;
            if (tokens.Count == 0)
                break;
            var (at, other) = (tokens[random.Next(tokens.Count)].At, tokens[random.Next(tokens.Count)].At);
            text = random.Next(8) switch
            {
                0 => text[..random.Next(text.Length)],
                1 => text[..at.Start] + text[at.End..],
                2 => text[..at.Start] + text[other.End..],
                3 => text.Insert(random.Next(text.Length), Scraps[random.Next(Scraps.Length)]),
                4 or 5 => text[..at.Start] + other.Text + text[at.End..],
                _ => $"{text[..at.Start]} {Scraps[random.Next(Scraps.Length)]} {text[at.End..]}",
            };
        }
        return text;
    }
}
