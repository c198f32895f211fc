using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.LanguageServer.Tests;

internal sealed class NodeFactAttribute : FactAttribute
{
    public NodeFactAttribute() => Skip = Repository.IsCi || Directory.Exists(Repository.PathOf("src/vscode/node_modules"))
        ? null
        : "Needs the extension's modules: npm ci --prefix src/vscode";
}

public partial class ExtensionTests
{
    private static readonly JsonObject Snippets =
        JsonNode.Parse(File.ReadAllText(Repository.PathOf("src/vscode/snippets.json"))).AsObject();

    public static TheoryData<string> SnippetNames => [.. Snippets.Select(snippet => snippet.Key)];

    [NodeFact]
    public void The_grammar_reads_the_library_as_the_compiler_does()
    {
        var files = Directory.GetFiles(Repository.PathOf("models.fin"), "*.fin");
        Assert.NotEmpty(files);
        files = [.. files, Repository.PathOf("samples/policy/policy.fin")];
        foreach (var (file, scopes) in files.Zip(Tokenize(files)))
        {
            var tree = SyntaxTree.Parse(FinSource.Read(file));
            var roles = Roles(tree.Declarations).ToDictionary();
            Assert.All(tree.Tokens, token => Assert.Matches(
                roles.GetValueOrDefault(token.At.Start) ?? token.Kind switch
                {
                    TokenKind.Comment => "^comment",
                    TokenKind.String => "^string",
                    TokenKind.Number => "^constant.numeric",
                    TokenKind.Name => "^(?!source|invalid|string|comment)",
                    _ => "^(keyword.operator|punctuation)",
                },
                Assert.Single(scopes[token.At.Start..token.At.End].Where(scope => !scope.Contains("escape")).Distinct())));
        }
    }

    [NodeFact]
    public void A_word_is_coloured_by_its_place()
    {
        (string Line, string Scope)[] cases =
        [
            ("ratio |płynność2 = 1", "variable.other.constant"),
            ("ratio r = |source / |points otherwise |title", "variable.other"),
            ("< 1 -> reject: |distress", "constant.language"),
            ("variant sector is |trade, |services {", "variable.other.enummember"),
            ("|cap late at C when x \"T\" |output pd |condition c = 1", "storage.type"),
            ("cap late |at C when x \"T\" output pd |as |percent", "keyword.other"),
            ("cap late at |C when zone in (|A, |B) and table zone { |A, |B -> 1  |C -> 2 }", "variable.other.enummember"),
            ("A -> |equity  B -> |poznanski|.|score * |cap or |output", "variable.other"),
            ("A -> |table x { |else -> 1  |unknown -> |undefined \"U\" }", "keyword.control"),
            ("condition c = |zone is A otherwise |no", "variable.language"),
            ("input arrears: |yes_no", "support.type"),
            ("score = |0,717 * x", "invalid.illegal.decimal-comma"),
            ("score = 2 |× x", "invalid.illegal.pasted"),
            ("title \"never closed", ""),
            ("score = |if a |then 1 |else |undefined \"# no\"", "keyword.control"),
            ("|1..|2 |30% |1_000.5", "constant.numeric"),
            .. Builtin.All.Select(builtin => ($"|{builtin.Name}(x)", "support.function")),
        ];
        using var folder = new TempFolder();
        var marked = string.Join("\n", cases.Select(entry => entry.Line));
        var scopes = Tokenize(folder.Write("a.fin", marked.Replace("|", "")))[0];

        Assert.Equal(
            cases.SelectMany(entry => Enumerable.Repeat(entry.Scope + ".fin", entry.Line.Count('|'))),
            marked.Index().Where(letter => letter.Item == '|').Select((mark, earlier) => scopes[mark.Index - earlier]));
    }

    [NodeFact]
    public void The_client_finds_the_tool_or_says_what_to_do()
    {
        using var home = new TempFolder();
        Assert.Contains("findsl was not found on the PATH", Node("activate.cjs", "", home.Path));
        Assert.Contains("There is no program at \"~/absent\"", Node("activate.cjs", "~/absent", home.Path));

        var tool = Path.GetFullPath(home.Write(".dotnet/tools/findsl", ""));
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(tool, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        Assert.Equal($"started {tool} lsp\n", Node("activate.cjs", "", home.Path));
        Assert.Equal($"started {tool} lsp\n", Node("activate.cjs", "~/.dotnet/tools/findsl", home.Path));
    }

    [Theory]
    [MemberData(nameof(SnippetNames))]
    public void A_snippet_compiles_with_its_defaults(string name)
    {
        var text = string.Join("\n", Snippets[name]["body"].AsArray());
        while (Placeholder().IsMatch(text))
            text = Placeholder().Replace(text, "${default}");
        var file = (string)Snippets[name]["prefix"] switch
        {
            "zones" or "variant" or "example" => $"model m {{ source \"s\" score = current_ratio\n{text} }}",
            "cap" or "output" => $"model m {{ source \"s\" score = roa zones {{ < 0 -> distress >= 0 -> safe }}\n{text} }}",
            "weighted" or "if" => "ratio r = " + text,
            _ => text,
        };

        Assert.Empty(FinCompiler.Compile([new FinSource("a.fin", file)]).Diagnostics);
    }

    /// <summary>What the parser knows of some words, by where they start.</summary>
    private static IEnumerable<(int Start, string Scope)> Roles(IEnumerable<object> nodes) => nodes.SelectMany(RolesIn);

    private static IEnumerable<(int Start, string Scope)> RolesIn(object node) => node switch
    {
        ModelSyntax model => [(model.At.Start, "^storage.type"), (model.Name.At.Start, "^entity.name.type"), .. Roles(model.Body)],
        VariantSyntax variant => [(variant.At.Start, "^storage.type"), .. Roles(variant.Body)],
        ValueSyntax value => [(value.At.Start, "^storage.type"), .. Roles([value.Formula])],
        FunctionSyntax function => [(function.Name.At.Start, "^entity.name.function"), .. Roles([function.Body])],
        About about => [(about.At.Start, "^keyword")],
        Declaration declaration => [(declaration.At.Start, "^storage.type")],
        NameSyntax name => [(name.At.Start, "^variable")],
        CallSyntax call => [(call.At.Start, "function"), .. Roles(call.Parts())],
        IfSyntax or TableSyntax or AnswerTableSyntax or CurveSyntax =>
            [(((Expression)node).At.Start, "^keyword.control"), .. Roles(((Expression)node).Parts())],
        _ => Roles(((Expression)node).Parts()),
    };

    private static string[][] Tokenize(params string[] files) => JsonSerializer.Deserialize<string[][]>(Node("tokenize.cjs", files));

    private static string Node(string script, params string[] arguments)
    {
        var path = Repository.PathOf("tests/FinDsl.LanguageServer.Tests/" + script);
        using var node = Process.Start(new ProcessStartInfo("node", [path, .. arguments]) { RedirectStandardOutput = true });
        var output = node.StandardOutput.ReadToEnd();
        node.WaitForExit();
        Assert.Equal(0, node.ExitCode);
        return output;
    }

    [GeneratedRegex(@"\$\{\d+:(?<default>[^${}]*)\}|\$\{\d+\|(?<default>[^,|]*)[^}]*\}|\$\d+")]
    private static partial Regex Placeholder();
}
