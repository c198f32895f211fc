using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Parsing;
using FinDsl.Plans;

namespace FinDsl.LanguageServer.Tests;

/// <summary>The words in the TextMate grammar against the compiler's own lists, in both directions.</summary>
public partial class GrammarTests
{
    private const string BuiltinScope = "support.function.fin";

    private static readonly List<(string Scope, string Match)> Rules =
        [.. RulesIn(JsonNode.Parse(File.ReadAllText(Repository.PathOf("src/vscode/fin.tmLanguage.json"))))];

    [Fact]
    public void Its_functions_are_the_built_in_ones() => Assert.Equal(
        Builtin.All.Select(builtin => builtin.Name).Order(), WordsOf(Rules.Single(rule => rule.Scope == BuiltinScope).Match).Order());

    [Fact]
    public void Its_keywords_are_those_of_the_lexicon_and_the_names_that_need_no_declaration() => Assert.Equal(
        Lexicon.All.Union(["yes", "no", "zone"]).Order(),
        Rules.Where(rule => rule.Scope != BuiltinScope).SelectMany(rule => WordsOf(rule.Match)).Distinct().Order());

    [Fact]
    public void It_takes_no_joining_word_for_a_declared_name()
    {
        var refused = Rules.SelectMany(rule => RefusedNames().Matches(rule.Match)).ToList();

        Assert.NotEmpty(refused);
        Assert.All(refused, list => Assert.Equal(Lexicon.Joiners.Order(), WordsOf(list.Value).Order()));
    }

    private static IEnumerable<(string, string)> RulesIn(JsonNode node) => node switch
    {
        JsonObject rule when rule["match"] is { } match => [((string)rule["name"], (string)match)],
        JsonObject group => group.SelectMany(entry => RulesIn(entry.Value)),
        JsonArray patterns => patterns.SelectMany(RulesIn),
        _ => [],
    };

    private static IEnumerable<string> WordsOf(string pattern) =>
        Word().Matches(EscapeOrClass().Replace(pattern, " ")).Select(word => word.Value);

    [GeneratedRegex(@"\\.|\[(\\.|[^\]])*\]")]
    private static partial Regex EscapeOrClass();

    [GeneratedRegex(@"[A-Za-z]\w*")]
    private static partial Regex Word();

    [GeneratedRegex(@"\(\?!\(\?:[^)]*\)")]
    private static partial Regex RefusedNames();
}
