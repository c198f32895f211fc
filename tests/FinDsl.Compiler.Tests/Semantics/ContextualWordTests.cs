using System.Text.RegularExpressions;
using FinDsl.Compiler.Formatting;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Tests;

/// <summary>No word is reserved, so a file written before a keyword came keeps its meaning.</summary>
public partial class ContextualWordTests
{
    /// <summary>
    /// Uses only the first release's grammar. WORD stands wherever a name can, and before each kind of declaration. The score is
    /// 3 + 3 + 6 + 2 + 3 + 1 + 3 + 3 = 24.
    /// </summary>
    private const string Values = """
        input WORD : number in >= 0
        function WORD ( WORD ) = 2 * WORD
        ratio a "A" = WORD
        ratio b = if WORD > 1 and not WORD < 0 then WORD else WORD
        model WORD {
          ratio c = WORD ( WORD ) otherwise WORD
          title "T"
          ratio d = WORD - 1 norm > 1
          input e : number derive WORD estimate WORD
          points f = table WORD - 1 { < -1 -> 5 - 1 .. 2 -> 1 > 2 -> 7 } * WORD / WORD
          caution WORD when 1 > WORD "C"
          ratio g = WORD
          score = a + b + c + d + e + f + g + WORD
          zones { < -1 -> low - 1 .. 2 -> middle > 2 -> WORD }
          source "S"
          example "E" { given WORD = 3 expect WORD = 3 expect score = 24.00 expect zone = WORD }
        }
        model child extends WORD { }
        """;

    private const string Categories = """
        category WORD { first WORD last }
        category other { WORD "W" second }
        model m {
          ratio a = if WORD is not first and other is WORD then 1 else 0
          score = 0
          variant WORD is last , WORD { score = a + 1 }
          source "S"
          example "E" { given WORD = last given other = WORD expect score = 2.00 }
        }
        """;

    private static readonly string[] Words =
        "curve cap output condition zone yes no count at as percent note purpose check signal in yes_no missing mln tak fitted".Split(' ');

    public static TheoryData<string> Names => [.. Words];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_value_a_function_a_zone_or_a_model_may_have_a_new_keyword_for_its_name(string word) => Check(Values, word);

    [Theory]
    [MemberData(nameof(Names))]
    public void So_may_a_category_and_its_values(string word) => Check(Categories, word);

    // In an example it has always meant that a figure is left out.
    [Fact]
    public void A_value_may_be_named_unknown() => Check(Values.Replace("expect zone = WORD", ""), "unknown");

    [Theory]
    [InlineData(" ")]
    [InlineData("\n")]
    public void A_row_may_start_with_a_currency(string gap) => Assert.Empty(Fin.Compile($$"""
        category currency { PLN EUR USD }
        model m {
          source "S"
          score = table currency { EUR -> 4{{gap}}PLN -> 1{{gap}}USD -> 3 }
          example "E" { given currency = PLN  expect score = 1.00 }
        }
        """).Diagnostics);

    private static void Check(string template, string word)
    {
        var random = new Random(1);
        var scattered = Enumerable.Range(0, 12).Select(_ => Gap().Replace(template, _ => random.Next(3) == 0 ? "\n" : " "));
        var oneLine = Gap().Replace(template, " ");
        string[] layouts = [template, oneLine, oneLine.Replace("WORD", "\nWORD"), oneLine.Replace("WORD", "WORD\n"), .. scattered];

        Assert.All(layouts.Select(layout => layout.Replace("WORD", word)), text =>
        {
            Assert.Empty(Fin.Compile(text).Diagnostics);
            Assert.Empty(Fin.Compile(Formatter.Format(SyntaxTree.Parse(new("a.fin", text)))).Diagnostics);
        });
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Gap();
}
