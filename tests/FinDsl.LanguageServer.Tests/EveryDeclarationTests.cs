using FinDsl.Compiler;
using FinDsl.Compiler.Comparison;
using FinDsl.Compiler.Formatting;
using FinDsl.Compiler.Parsing;
using FinDsl.Compiler.Syntax;

namespace FinDsl.LanguageServer.Tests;

/// <summary>
/// A switch over declarations or expressions throws at a kind that it does not name. These tests make a new kind join the sample,
/// and take the sample through each of those switches.
/// </summary>
public class EveryDeclarationTests(RunningServer server) : EditorTest(server)
{
    private const string Sample = """
        category size { small "Small" large "Large" }
        input staff "Staff": number in >= 0 derive 7 estimate 7
        function scaled(x) = 7 * x

        model every {
          title "Every declaration"
          source "A test"
          note "A note"
          basis adapted
          purpose check
          fitted on trade
          higher is better
          amount base = sales - 7 PLN
          ratio share = if size is small then -scaled(base / sales) else (staff + 7) otherwise undefined "None"
          ratio smooth = curve share { 0 -> 7  1 -> 0 } + table size { small -> 7  large -> 0 }
          points grade = table smooth { < 7 -> 0  >= 7 -> 1 }
          caution few when staff < 7 "Few"
          score = grade + 7
          variant size is large { points grade = 7 }
          zones { < 7 -> bad  >= 7 -> good }
          condition small_staff = staff < 7
          cap few at bad when small_staff or staff = 7 "Few"
          amount limit = table zone { good -> base  bad -> 7 PLN }
          output limit, share as percent
          example "One" { given grade = 0  expect score = 7 }
        }

        model child extends every { lower is better }
        """;

    private static readonly SyntaxTree Tree = SyntaxTree.Parse(new("a.fin", Sample));
    private static readonly List<SyntaxNode> Nodes = [.. Tree.Declarations.SelectMany(NodesOf)];

    [Fact]
    public void The_sample_has_every_keyword_and_every_kind_of_node()
    {
        var kinds = typeof(SyntaxNode).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(SyntaxNode)) && !type.IsAbstract);
        var starts = Nodes.OfType<Declaration>().Select(declaration => declaration.At.Text.Split(' ')[0]);

        Assert.Empty(Compile(Sample).Diagnostics);
        Assert.Empty(DeclarationKeyword.All.Select(keyword => keyword.Word).Except(starts));
        Assert.Empty(kinds.Except([typeof(BrokenMember), typeof(SkippedText), .. Nodes.Select(node => node.GetType())]));
    }

    [Fact]
    public void It_is_formatted() => Assert.NotNull(Formatter.Format(Tree));

    [Fact]
    public void A_change_in_each_formula_is_found()
    {
        var changes = Difference.Between(Compile(Sample), Compile(Sample.Replace('7', '8'))).Changes;
        var withFormulas = Nodes.OfType<Member>().Where(member => member.Formulas.Count > 0);

        Assert.Empty(withFormulas.Select(member => member.Name.Text).Except(changes.Select(change => change.Member ?? "score")));
    }

    [Fact]
    public void Each_member_is_in_the_outline_and_has_a_hover() => Assert.All(Nodes.OfType<Member>(), member =>
    {
        Open(Sample.Insert(member.Name.At.Start, "|"));

        Assert.Contains($"\"name\":\"{member.Name.Text}\"", Client.Result("textDocument/documentSymbol", Cursor).ToJsonString());
        Assert.Contains(member.Name.Text, (string)Client.Result("textDocument/hover", Cursor)["contents"]["value"]);
    });

    private static Compilation Compile(string text) => FinCompiler.Compile([new FinSource("a.fin", text)]);

    private static IEnumerable<SyntaxNode> NodesOf(SyntaxNode node)
    {
        IEnumerable<SyntaxNode> inner = node switch
        {
            ModelSyntax model => model.Body,
            VariantSyntax variant => variant.Body,
            Member member => member.Formulas.OfType<Expression>(),
            Expression formula => formula.Parts(),
            _ => [],
        };
        return inner.SelectMany(NodesOf).Prepend(node);
    }
}
