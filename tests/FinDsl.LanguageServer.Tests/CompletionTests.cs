using System.Text.Json.Nodes;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Examples;
using FinDsl.Compiler.Parsing;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.LanguageServer.Tests;

public class CompletionTests(RunningServer server) : EditorTest(server)
{
    private const string Rated = "input late: yes_no model m {\n score = 1\n zones { < 1 -> bad >= 1 -> good }\n"
        + " cap slow at bad when late \"Slow\"\n";

    [Theory]
    [InlineData("total_as", "total_assets")]
    [InlineData("zapasy", "inventory")]
    [InlineData("Środki", "cash")]
    [InlineData("srodki_pien", "cash")]
    [InlineData("kapital wl", "equity")]
    [InlineData("zysk n", "net_profit")]
    [InlineData("gotowka", "cash")]
    [InlineData("aktywa obr", "current_assets")]
    [InlineData("zobowiazania krotkoterminowe", "short_term_liabilities")]
    public void An_item_is_found_by_its_name_or_label(string typed, string name)
    {
        var text = Open($"model m {{\n  score = sales / {typed}|");
        var item = Items().MinBy(item => (string)item["sortText"], StringComparer.Ordinal);

        Assert.Equal($"model m {{\n  score = sales / {name}", Apply(text, new JsonArray(item["textEdit"].DeepClone())));
        Assert.StartsWith(typed, (string)item["filterText"]);
    }

    [Theory]
    [InlineData("|", "model input", "score sales")]
    [InlineData("model m {\n  ratio r = 1\n  |\n}", "score zones example otherwise", "model sales")]
    [InlineData("model m { variant sector is trade {\n|", "score points", "title example")]
    [InlineData("model m {\n  ratio own = 1\n  score = 2 * (|\n}\nmodel n { ratio other = 1 }", "own sales avg if", "other ratio")]
    [InlineData("model m {\n  ratio own = 1\n  ratio r = |\n  score = r\n}", "own", "r")]
    [InlineData("model m { ratio own = 1 score = own }\nratio r = |", "sales", "own")]
    [InlineData("model m extends altman_z_prime {\n  score = |", "X1", "")]
    [InlineData("model m { variant sector is trade { ratio a = 1 } variant sector is services { ratio b = 1 score = | } }", "b", "a")]
    [InlineData("function f(days, usual) = days / |", "usual", "")]
    [InlineData("model own { score = 1 }\nmodel m extends |", "own altman_z_prime", "m sales")]
    [InlineData("ratio r = if sector is not |", "trade", "sales")]
    [InlineData("model m { variant |", "sector", "sales")]
    [InlineData("model m { variant sector is trade, usl|", "services", "trade")]
    [InlineData("model m { fitted on |", "trade", "sales")]
    [InlineData("model m { purpose |", "check", "sales")]
    [InlineData("model m { basis |", "partial", "sales")]
    [InlineData("input i \"Label\": |", "money number", "sales")]
    [InlineData("input i: money derive |", "sales", "money")]
    [InlineData("model m { zones { < 1 -> bad: |", "distress", "sales")]
    [InlineData("model m { ratio r = 1 example \"e\" {\n given |", "r sales", "avg zone")]
    [InlineData("model m { example \"e\" {\n given sales = 1\n |", "given expect", "sales")]
    [InlineData("model m { example \"e\" {\n given sector = |", "trade", "sales")]
    [InlineData("model m { score = 1 zones { < 1 -> bad >= 1 -> good }\n example \"e\" { expect zone = | } }", "bad good", "sales")]
    [InlineData("model m { example \"e\" { expect status = |", "not_computable", "sales")]
    [InlineData("input i: |", "yes_no", "sales")]
    [InlineData("condition c = roa > 0 otherwise |", "yes no", "zone poznanski")]
    [InlineData("ratio r = if sector not in (trade, |", "services", "sales")]
    [InlineData("points p = table sector { |", "trade", "sales else")]
    [InlineData("points p = table sector { trade -> 1\n|", "services else unknown", "trade sales ratio")]
    [InlineData("points p = table sector { trade -> 1  services, |", "production", "trade services else")]
    [InlineData("points p = table sector { trade -> 2 * |", "roa table", "services")]
    [InlineData("points p = table sector { trade -> max(1, |", "roa", "services")]
    [InlineData("points p = table roa { < 0 -> table sector { trade -> 1 |", "services", "roa")]
    [InlineData("points p = table roa { < 0 -> table sector { trade -> 1  else -> 2 }\n|", "unknown", "services else")]
    [InlineData(Rated + "cap c at |", "bad good", "sales")]
    [InlineData(Rated + "cap c at bad when |", "late score poznanski", "zone m")]
    [InlineData(Rated + "condition c = |", "zone", "bad")]
    [InlineData(Rated + "condition c = zone is |", "bad good", "sales")]
    [InlineData(Rated + "ratio pd = table zone { bad -> 5%\n|", "good", "bad")]
    [InlineData(Rated + "output |", "late roa", "sector")]
    [InlineData(Rated + "output roa as |", "percent", "roa")]
    [InlineData(Rated + "output roa as percent, |", "late", "percent")]
    [InlineData(Rated + "ratio r = poznanski.|", "score zone signal X1", "sales")]
    [InlineData(Rated + "ratio r = poznanski.s|\n}", "score signal", "sales")]
    [InlineData(Rated + "ratio r = table poznanski.signal { |", "safe distress", "bad")]
    [InlineData(Rated + "}\nmodel n { score = if m.zone is |", "bad good", "sales")]
    [InlineData(Rated + "example \"e\" { given late = |", "yes no unknown", "sales")]
    [InlineData(Rated + "example \"e\" { given poznanski.|", "score", "zone")]
    [InlineData(Rated + "example \"e\" { expect note = |", "capped:slow missing", "sales")]
    [InlineData(Rated + "example \"e\" { expect note = capped:|", "slow", "sales")]
    public void Only_what_fits_is_offered(string marked, string offered, string withheld)
    {
        Open(marked);
        var labels = Items().Select(item => (string)item["label"]).ToList();

        Assert.All(offered.Split(' '), name => Assert.Contains(name, labels));
        Assert.Empty(labels.Intersect(withheld.Split(' ')));
    }

    [Theory]
    [InlineData("ratio r = 1 # sal|")]
    [InlineData("ratio r \"sal|\" = 1")]
    [InlineData("ratio r \"sal|")]
    [InlineData("ratio |")]
    [InlineData("ratio r = 0.5|")]
    [InlineData("ratio r = 0.|")]
    [InlineData("model m { score = nothing.|")]
    [InlineData("ratio r = 1 norm > |")]
    [InlineData("points p = table roa { < |")]
    public void Nothing_is_offered_in_texts_numbers_and_new_names(string marked)
    {
        Open(marked);

        Assert.Empty(Items());
    }

    [Fact]
    public void A_policy_is_answered_for_at_each_step_of_typing_it()
    {
        var policy = File.ReadAllText(Repository.PathOf("samples/policy/policy.fin"));
        var tokens = SyntaxTree.Parse(new("a.fin", policy)).Tokens.Where(token => token.Kind != TokenKind.Comment);

        Assert.All(tokens.Where((_, place) => place % 3 == 0), token =>
        {
            Open(policy[..token.At.End] + " |");
            Assert.NotNull(Items());
            Assert.Null(Client.Ask("textDocument/references", Cursor)["error"]);
        });
    }

    [Fact]
    public void The_keywords_offered_are_those_of_the_compiler()
    {
        string[] places =
        [
            "|", "model m |", "model m {\n|", "model m { basis |", "model m { fitted |", "model m { higher is |",
            "model m { purpose |", "model m { zones rounded |", "model m { zones { < 1 -> bad: |",
            "input i: |", "input i \"I\" |", "caution c |", "ratio r = |", "ratio r = 1 |",
            "model m { cap c |", "model m { output r |", "model m { output r as |",
            "model m { example \"e\" { expect |", "model m { example \"e\" { expect score = 1 |",
            "model m { example \"e\" { expect status = |", "model m { example \"e\" { given sales = |",
        ];
        string[] namesInExamples = ["zone", "status", ExampleChecker.Unknown, .. ExampleChecker.Answers, .. ExampleChecker.Statuses];

        Assert.Equal(
            Lexicon.All.Union(namesInExamples).Order(),
            places.SelectMany(place => Offered(place, kind: 14)).SelectMany(phrase => phrase.Split(' ')).Distinct().Order());
    }

    [Fact]
    public void The_functions_offered_are_the_built_in_and_the_standard_ones() => Assert.Equal(
        Builtin.All.Select(builtin => builtin.Name).Union(StandardLibrary.TopLevel.Scope.Symbols
            .Where(symbol => symbol.Syntax is FunctionSyntax).Select(symbol => symbol.Name)).Order(),
        Offered("ratio r = |", kind: 3).Order());

    private List<string> Offered(string marked, int kind)
    {
        Open(marked);
        return [.. Items().Where(item => (int)item["kind"] == kind).Select(item => (string)item["label"])];
    }

    private JsonArray Items() => Client.Result("textDocument/completion", Cursor)["items"].AsArray();
}
