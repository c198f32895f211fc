using System.Text;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Tests;

public class RendererTests
{
    private const string Hostile = "<b>*x*|\e[31m";

    [Fact]
    public void The_sample_has_every_kind_of_block() => Assert.Equal(
        typeof(DocumentBlock).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(DocumentBlock))).Select(type => type.Name).Order(),
        Document("").Select(block => block.GetType().Name).Distinct().Order());

    [Theory]
    [InlineData("text")]
    [InlineData("file")]
    [InlineData("comment")]
    public Task Every_block_is_set(string form) =>
        Verify(Render(Document("words"), StyleOf(form))).UseDirectory("Snapshots").UseParameters(form);

    [Theory]
    [InlineData("text")]
    [InlineData("file")]
    [InlineData("comment")]
    public void No_block_lets_an_escape_sequence_through(string form) =>
        Assert.DoesNotContain('\e', Render(Document(Hostile), StyleOf(form)));

    [Theory]
    [InlineData("file")]
    [InlineData("comment")]
    public void No_block_lets_markup_through(string form) =>
        Assert.DoesNotMatch(@"(?<!\\)<b|(?<!\\)\*x|x\\?\*\|", Render(Document(Hostile), StyleOf(form)));

    [Fact]
    public void A_comment_mentions_nobody() => Assert.DoesNotContain("@all", Render(Document("@all"), MarkdownStyle.Comment));

    [Fact]
    public void A_block_with_nothing_in_it_leaves_no_gap_in_Markdown() =>
        Assert.Equal("a\n\nb\n", Render([new ParagraphBlock("a"), new ListBlock([]), new ParagraphBlock("b")], MarkdownStyle.File));

    private static MarkdownStyle StyleOf(string form) =>
        form switch { "file" => MarkdownStyle.File, "comment" => MarkdownStyle.Comment, _ => null };

    /// <summary>Every kind of block, with the text in each place where a user's words can stand.</summary>
    private static DocumentBlock[] Document(string text) =>
    [
        new TitleBlock([Run.Code("model"), ": ", text], Underline: '='),
        new RemarksBlock([text], Tone.Doubtful, "!"),
        new NamesBlock([("short", text), ("much_longer", text)]),
        new ParagraphBlock(text),
        new ParagraphBlock(text, Tone.Good),
        new HeadingBlock(text),
        new ListBlock([[text, " ", Run.Code("a / b")]]),
        new HeadingBlock("Code"),
        new CodeBlock(["# label", "score = table x {", "  < 1 -> 0", "}"]),
        new HeadingBlock("Table"),
        new TableBlock([new(text, [text, "b"]), new("Count", ["1", "200"]) { AlignsRight = true }], IsIndented: true),
        new ChangesBlock(text, [new(text, text, text)], IsMinor: false),
        new ChangesBlock(text, [new(text, text, null)], IsMinor: true),
        new ValuesBlock(
        [
            new("sales", "1,000", [text]) { Label = text, ContinuesLabel = true },
            new("x", text, ["= a / b", text]) { Label = text },
        ]),
    ];

    private static string Render(DocumentBlock[] document, MarkdownStyle style)
    {
        using var stream = new MemoryStream();
        using (var page = new Page(stream, width: 80, colour: false))
        {
            if (style is null)
                new TextRenderer(page).Render(document);
            else
                new MarkdownRenderer(page, style).Render(document);
        }
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
