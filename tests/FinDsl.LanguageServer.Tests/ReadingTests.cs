using System.Text.Json.Nodes;
using FinDsl.Compiler.Binding;
using FinDsl.Plans;

namespace FinDsl.LanguageServer.Tests;

public class ReadingTests(RunningServer server) : EditorTest(server)
{
    [Theory]
    [InlineData("ratio r = 1 + (|total_assets /", "**Total assets** · Aktywa razem", "derive total_equity_and_liabilities", "Money")]
    [InlineData("amount a = |trade_receivables", "estimate short_term_receivables", "Bilans (Mala): `Aktywa_B_II_A`")]
    [InlineData("amount a = |net_profit", "RZiS (Mikro): `F or G`")]
    [InlineData("amount a = |equity", "ESEF: `EquityAttributableToOwnersOfParent`, else")]
    [InlineData("ratio r \"A *b*\" pl \"Ż\" = ebit / sales ratio s = r|", @"**A \*b\*** · Ż", "ratio r = ebit / sales", "A pure number")]
    [InlineData("model m { ratio x = 1 score = |x variant sector is trade { ratio x = 2 } }", "ratio x = 1", "ratio x = 2")]
    [InlineData("input late: yes_no condition c = not |late", "input late: yes_no", "yes, no or unknown")]
    [InlineData("model m { score = 1 zones { < 1 -> B >= 1 -> A } cap |c at B when roa < 0 \"Loss\" }", "**Loss**", "no better than `B`")]
    [InlineData("model m { score = 1 zones { < 1 -> B \"BB-\" >= 1 -> A } cap c at |B when roa < 0 \"Loss\" }", "**BB-**")]
    [InlineData("model m { score = |altman_z_prime.X1 }", "model altman_z_prime", "Source")]
    [InlineData("model m { score = altman_z_prime.|X1 }", "ratio X1 =")]
    [InlineData("model m { fitted on |trade }", "Handel")]
    public void Hover_says_what_a_name_is(string marked, params string[] parts)
    {
        Open(marked);

        Assert.All(parts, part => Assert.Contains(part, Hover()));
    }

    [Fact]
    public void Every_built_in_function_is_explained() => Assert.All(Builtin.All, builtin =>
    {
        Open($"ratio r = |{builtin.Name}(1)");
        Assert.EndsWith(".", Hover());
    });

    [Fact]
    public void A_definition_is_found_in_a_closed_file()
    {
        Save("parent.fin", "model p {\r\n  ratio x = 1\r\n  score = x\r\n}");
        Open("ratio x = 2 model c extends p { score = 2 * |x }");
        var place = Definition();

        Assert.Equal((UriOf("parent.fin"), 1), ((string)place["uri"], (int)place["range"]["start"]["line"]));
    }

    [Fact]
    public void So_is_the_value_of_another_model()
    {
        Save("other.fin", "model p {\n  ratio x = 1\n  score = x\n}");
        Open("ratio x = 2 model c { score = p.|x }");
        var place = Definition();

        Assert.Equal((UriOf("other.fin"), 1), ((string)place["uri"], (int)place["range"]["start"]["line"]));
    }

    [Fact]
    public void A_library_name_opens_a_copy_that_can_be_browsed_but_not_renamed()
    {
        Open("model m extends |altman_z_prime { }");
        var place = Definition();
        var uri = (string)place["uri"];
        Assert.Equal("altman_z_prime", Covered(uri, place["range"]));

        Open(TextOf(uri).Replace("ratio X1", "ratio |X1"), uri);
        Assert.Empty(Diagnostics(uri));
        Assert.Equal(uri, (string)Definition()["uri"]);
        Assert.Contains("library", (string)Client.Ask("textDocument/prepareRename", Cursor)["error"]["message"]);
    }

    [Fact]
    public void The_outline_nests_and_outlives_a_slip()
    {
        static string Spell(JsonNode symbols) => string.Join(", ", symbols.AsArray().Select(symbol =>
            symbol["name"] + (symbol["children"].AsArray().Count > 0 ? $" ({Spell(symbol["children"])})" : "")));
        Open("input i: money\nmodel m {\n ratio r = 1 +\n variant sector is trade { score = 1 }\n"
            + " zones { < 1 -> a >= 1 -> b }\n cap c at a when r > 1 \"C\"\n output r\n example \"\" { }");

        Assert.Equal(
            "i, m (r, sector is trade (score), zones (a, b), c, output, example)",
            Spell(Client.Result("textDocument/documentSymbol", Cursor)));
    }

    [Theory]
    [InlineData("model m{\r\nscore=1+2 # ż\r\n}", "model m {\r\n  score = 1 + 2 # ż\r\n}\r\n")]
    [InlineData("model m{ score=1+", "model m{ score=1+")]
    public void Formatting_gives_the_one_layout_unless_there_is_a_syntax_error(string text, string formatted) =>
        Assert.Equal(formatted, Apply(Open(text), Client.Result("textDocument/formatting", Cursor)));

    private string Hover() => (string)Client.Result("textDocument/hover", Cursor)["contents"]["value"];

    private JsonNode Definition() => Assert.Single(Client.Result("textDocument/definition", Cursor).AsArray());
}
