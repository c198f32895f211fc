using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace FinDsl.LanguageServer.Tests;

public partial class RenameTests(RunningServer server) : EditorTest(server)
{
    /// <summary>Each <c>«name»</c> must be found and renamed from any of them, and nothing else.</summary>
    [Theory]
    [InlineData("ratio «x» = 1 function f(x) = x + 1 ratio y = f(«x») model m { ratio x = 2 score = x + y } # x")]
    [InlineData("ratio x = 1 function f(«x») = «x» + 1 function g(x) = x")]
    [InlineData("function «x»(a) = a ratio x = «x»(1)")]
    [InlineData("model m { ratio «roa» = 1 score = «roa» } model n { score = roa }")]
    [InlineData("model m { ratio «w» = 0.5 score = weighted(«w»: 1, 0.5: 2) example \"w\" { given «w» = 0.5 expect «w» = 0.5 } }")]
    [InlineData("model m { ratio «x» = 1 score = «x» variant sector is trade { ratio «x» = 2 } } model c extends m { ratio «x» = 3 }")]
    [InlineData("model m { score = «x» variant sector is trade { ratio «x» = 1 } variant sector is services { ratio «x» = 2 } }")]
    [InlineData("model m { variant sector is trade { ratio «x» = 1 score = «x» } "
        + "variant sector is services { ratio x = 2 score = x } }")]
    [InlineData("ratio «x» = 1 model m { score = «x» } model c extends m { ratio «x» = 2 } model other { ratio x = 3 score = x }")]
    [InlineData("model «m» { score = 1 } model c extends «m» { ratio m = 1 score = m }")]
    [InlineData("model «springate» extends springate { } model c extends «springate» { }")]
    [InlineData("category «k» { a b } model m { score = if «k» is a then 1 else 0 variant «k» is b { score = 2 } }")]
    [InlineData("category k { «a» b } category j { a } ratio a = if k is not «a» or j is a then 1 else 0 "
        + "model m { score = a variant k is «a», b { score = 2 } example \"e\" { given k = [b, «a»] expect score = 2 } }")]
    [InlineData("model m { score = 1 zones { < 0 -> «z» 0 .. 2 -> y > 2 -> «z» } "
        + "variant sector is trade { zones { < 0 -> «z» >= 0 -> y } } "
        + "example \"e\" { given score = 5 expect zone = «z» } } model n { score = 1 zones { < 0 -> z >= 0 -> y } }")]
    [InlineData("model m { score = 1 caution «c» when score > 1 \"t\" } model n extends m { caution «c» when score > 2 \"t\" }")]
    [InlineData("model m { ratio «x» = 1 score = «x» } "
        + "model n { ratio x = m.«x» score = x example \"e\" { given m.«x» = 2 expect x = 2 } }")]
    [InlineData("model m { ratio «x» = 1 score = «x» + nothing } model n { score = m.«x» }")]
    [InlineData("model «m» { score = 1 zones { < 0 -> y >= 0 -> z } } model n { score = «m».score + table «m».zone { y -> 1 z -> 2 } }")]
    [InlineData("model m { score = 1 zones { < 0 -> «z» >= 0 -> y } cap c at «z» when roa < 0 \"t\" "
        + "ratio r = table zone { «z» -> 1 else -> count(zone is «z», zone in (y, «z»)) } } model n { score = count(m.zone is «z») }")]
    [InlineData("model m { score = 1 zones { < 0 -> «z» >= 0 -> y } cap c at «z» when yes \"t\" } "
        + "model n extends m { zones { < 2 -> «z» >= 2 -> y } }")]
    [InlineData("model m { score = 1 zones { < 0 -> z >= 0 -> y } ratio c = 1 cap «c» at z when c > 0 \"t\" "
        + "example \"e\" { expect note = capped:«c» } }")]
    [InlineData("model m { score = 1 caution «c» when yes \"t\" } "
        + "model n { score = m.score example \"e\" { expect note = caution:m.«c» } }")]
    [InlineData("input «i»: yes_no model m { score = count(«i») example \"e\" { expect note = missing:«i» } }")]
    [InlineData("ratio «x» = 1 model m { score = 1 output «x» as percent } model n extends m { ratio «x» = 2 }")]
    [InlineData("ratio «top» = 5 ratio r = curve roa { 0 -> 0 «top» -> «top» }")]
    [InlineData("input «i»: money derive sales input j: money derive «i» estimate «i» ratio broken = (")]
    public void References_and_rename_follow_the_scopes(string marked)
    {
        var names = Marked().Matches(marked);
        foreach (Match name in names)
        {
            var text = Open(Marked().Replace(marked.Insert(name.Index, "|"), "$1"));
            var references = Client.Result("textDocument/references", Cursor).AsArray();

            Assert.Equal(Marked().Replace(marked, "nowa"), Apply(text, Edits("nowa")));
            Assert.Equal(names.Count, references.Count);
            Assert.All(references, at => Assert.Equal(name.Groups[1].Value, Covered((string)at["uri"], at["range"])));
        }
    }

    [Theory]
    [InlineData("ratio |r = 1 ratio s = sector_r", "ratio q = 1 ratio s = sector_q")]
    [InlineData("ratio |r = 1 input sector_r: number ratio s = benchmark(r)", "ratio q = 1 input sector_q: number ratio s = benchmark(q)")]
    [InlineData("model m { score = 1 zones { < 0 -> y >= 0 -> |safe } }", "model m { score = 1 zones { < 0 -> y >= 0 -> q: safe } }")]
    public void What_a_name_implies_is_kept(string marked, string renamed) => Assert.Equal(renamed, Apply(Open(marked), Edits("q")));

    [Fact]
    public void A_rename_reaches_closed_files_but_not_a_copy()
    {
        Save("after/user.fin", "# ż\r\nratio y = x");
        Save("before/x.fin", "ratio x = 1 ratio z = x");
        Open("ratio |x = 1", "after/x.fin");
        var changes = Rename("q")["result"]["changes"].AsObject();

        Assert.Equal(["# ż\r\nratio y = q", "ratio q = 1"], changes.Select(file => Apply(TextOf(file.Key), file.Value)));
    }

    [Theory]
    [InlineData("ratio r = |roa", "q", "a name of the library")]
    [InlineData("model m extends altman_z_prime { ratio |X1 = 1 }", "q", "a name of the library")]
    [InlineData("model m { score = 1 variant sector is |trade { } }", "q", "a name of the library")]
    [InlineData("model m { score = roa variant sector is trade { ratio |roa = 1 } }", "q", "a name of the library")]
    [InlineData("ratio r = |abs(1)", "q", "part of the language")]
    [InlineData("model m { |score = 1 }", "q", "part of the language")]
    [InlineData("ratio |r = 1", "2x", "is not a name")]
    [InlineData("ratio |r = 1", "a b", "is not a name")]
    [InlineData("ratio |r = 1", "a.b", "is not a name")]
    [InlineData("model m { score = poznanski.|X1 }", "q", "a name of the library")]
    [InlineData("model m { score = 1 zones { < 0 -> y >= 0 -> z } condition c = |zone is y }", "q", "part of the language")]
    [InlineData("model m { ratio |r = 1 score = r output r }", "status", "Every result has a column 'status'")]
    [InlineData("condition |c = roa > 0 condition d = c otherwise no", "no", "would mean something else")]
    [InlineData("model m { ratio |r = 1 score = r } model n { score = (m.r }", "q", "Mend the error on line 1 first")]
    [InlineData("ratio |r = 1", "", "is not a name")]
    [InlineData("ratio |r = 1 ratio s = 2", "s", "that name is taken")]
    [InlineData("ratio |r = 1 ratio s = roa", "roa", "'roa' on line 1 of a.fin would mean something else")]
    [InlineData("ratio |r = 1 model m { ratio s = 2 score = r + s }", "s", "would mean something else")]
    [InlineData("ratio r = 1 function f(|x) = x + r", "r", "would mean something else")]
    [InlineData("function |f(a, b) = a ratio r = max(1, 2)", "max", "would mean something else")]
    [InlineData("model m { ratio x = 1 score = x } model c extends m { ratio |y = 2 }", "x", "would mean something else")]
    [InlineData("model m { score = 1 zones { < 0 -> |y >= 0 -> z } }", "z", "would mean something else")]
    [InlineData("model m { score = 1 zones { < 0 -> y >= 0 -> |z } }", "safe", "would give other results")]
    [InlineData("ratio |r = 1 input sector_r: number function f(x) = benchmark(x) model m { score = f(r) }", "q", "other results")]
    [InlineData("ratio |r = 1 ratio s = r - 1 ratio t = r (", "q", "Mend the error on line 1 first")]
    [InlineData("ratio |r = 1 ratio s = r - 1", "not", "it would cause an error")]
    public void A_rename_that_would_change_a_meaning_is_refused(string marked, string newName, string reason)
    {
        Open(marked);

        Assert.Contains(reason, (string)Rename(newName)["error"]?["message"]);
    }

    [GeneratedRegex("«(.*?)»")]
    private static partial Regex Marked();

    private JsonNode Rename(string newName) =>
        Client.Ask("textDocument/rename", new { textDocument = Document, position = Position, newName });

    private JsonNode Edits(string newName)
    {
        var response = Rename(newName);
        Assert.Null((string)response["error"]?["message"]);
        return response["result"]["changes"][UriOf("a.fin")];
    }
}
