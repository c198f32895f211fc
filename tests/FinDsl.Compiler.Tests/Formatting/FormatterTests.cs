using System.Text;
using FinDsl.Compiler.Formatting;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Tests;

public class FormatterTests
{
    private static readonly string[] Spaces = [" ", "  ", "\t", "\n", "\n\n\n", " \n    ", "\u00A0"];

    public static TheoryData<string> Layouts =>
        [.. File.ReadAllText(Repository.PathOf("tests/FinDsl.Compiler.Tests/Formatting/layouts.txt")).Split("---\n")];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void The_layout_is(string expected)
    {
        Assert.Equal(expected, Format(expected));
        if (!expected.Contains('#'))
            Assert.Equal(expected, Format(string.Join(" ", Tokens(expected, comments: false))));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData(" \n\n", "")]
    [InlineData("\n\n  # alone  ", "# alone\n")]
    [InlineData("ratio a=1\r\nratio b=-a*-2", "ratio a = 1\r\nratio b = -a * -2\r\n")]
    [InlineData("ratio a=b+ # one\nc+ # two\nd", "ratio a = b # one\n  + c # two\n  + d\n")]
    [InlineData("ratio a = max(0 ,5)", "ratio a = max(0, 5)\n")]
    [InlineData("ratio a=table zone{BB-,B+->1}", "ratio a = table zone {\n  BB-, B+ -> 1\n}\n")]
    [InlineData("model m{cap c at B- when zone is B+ \"C\"}", "model m {\n  cap c at B- when zone is B+ \"C\"\n}\n")]
    public void Text_becomes(string text, string expected) => Assert.Equal(expected, Format(text));

    [Theory]
    [InlineData("model m { score = 1 + }")]
    [InlineData("ratio a = 0,5")]
    [InlineData("ratio a = 2 × b")]
    [InlineData("model m {")]
    public void A_file_with_syntax_errors_is_not_formatted(string text) => Assert.Null(Format(text));

    [Fact]
    public void A_layout_that_would_turn_a_name_into_a_keyword_is_refused() => Assert.Null(Format("ratio a \"A\" = score = 1"));

    [Fact]
    public void White_space_between_tokens_makes_no_difference()
    {
        var random = new Random(1);
        foreach (var text in Texts(seed: 1))
        {
            var tokens = Tokens(text, comments: false);
            var scattered = string.Concat(tokens.Select(token => token + Spaces[random.Next(Spaces.Length)]));
            Assert.Equal(Format(string.Join(" ", tokens)) ?? "refused", Format(scattered));
        }
    }

    [Theory]
    [InlineData(2, 0.02)]
    [InlineData(3, 0.5)]
    public void Comments_anywhere_are_kept_with_every_token_and_a_second_run_changes_nothing(int seed, double density)
    {
        var random = new Random(seed);
        foreach (var text in Texts(seed))
        {
            var commented = new StringBuilder();
            foreach (var token in Tokens(text, comments: false).Prepend(""))
            {
                commented.Append(token).Append(Spaces[random.Next(Spaces.Length)]);
                while (random.NextDouble() < density)
                    commented.Append("# \" } ").Append(commented.Length).Append('\n').Append(Spaces[random.Next(Spaces.Length)]);
            }

            var formatted = Format(commented.ToString());
            Assert.Equal(Tokens(text, comments: false), Tokens(formatted, comments: false));
            Assert.Equal(Tokens(commented.ToString(), comments: true), Tokens(formatted, comments: true));
            Assert.Equal(formatted, Format(formatted));
            Assert.DoesNotContain(" \n", formatted);
        }
    }

    [Fact]
    public void Formatted_models_compile_to_the_same_plan()
    {
        var random = new RandomModels(4);
        var text = RandomModels.Declarations + string.Concat(Enumerable.Range(0, 60).Select(index => random.Model($"m{index}")));

        static IEnumerable<string> Plans(string text) =>
            Fin.Compile(text).Models.Select(model => FinDsl.Plans.PlanWriter.Write(model.Info));
        Assert.Equal(Plans(text), Plans(Format(text)));
    }

    private static string Format(string text) => Formatter.Format(SyntaxTree.Parse(new("a.fin", text)));

    private static List<string> Tokens(string text, bool comments) =>
        [.. SyntaxTree.Parse(new("a.fin", text)).Tokens.Where(token => token.Kind == TokenKind.Comment == comments)
            .Select(token => token.At.Text)];

    private static IEnumerable<string> Texts(int seed)
    {
        var random = new RandomModels(seed);
        return Enumerable.Range(0, 40).Select(_ => RandomModels.Declarations + random.Model("m"))
            .Concat(Directory.GetFiles(Repository.PathOf("models.fin"), "*.fin").Order().Select(File.ReadAllText));
    }
}
