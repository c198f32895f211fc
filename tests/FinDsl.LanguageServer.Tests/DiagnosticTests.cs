using System.Text;

namespace FinDsl.LanguageServer.Tests;

public class DiagnosticTests(RunningServer server) : EditorTest(server)
{
    private const string User = """model m { source "s" score = shared }""", Shared = "ratio shared = 1";

    [Theory]
    [InlineData("a.fin", "\n")]
    [InlineData("file:///absent/za%C5%BC%20100%25%23/a.fin", "\r\n")]
    [InlineData("untitled:Untitled-1", "\r")]
    [InlineData("file:///C%3A/Modele%20bank%C3%B3w/a.fin", "\r\n")]
    public void Edits_and_ranges_count_UTF16_units(string name, string end)
    {
        var uri = UriOf(name);
        Open($"model m {{{end}source \"😀ż\" score = roaa{end}}}", uri);
        Assert.Equal("roaa", Covered(uri, Assert.Single(Diagnostics(uri))["range"]));

        var range = new { start = new { line = 1, character = 24 }, end = new { line = 1, character = 999 } };
        var contentChanges = new[] { new { range, text = "" } };
        Client.Notify("textDocument/didChange", new { textDocument = new { uri, version = 2 }, contentChanges });
        Assert.Empty(Diagnostics(uri));
        Assert.Equal(2, (int)Client.Published[uri]["version"]);
    }

    [Fact]
    public void An_edit_shows_in_other_files_until_it_is_dropped()
    {
        Save("deep/user.fin", User);
        Save("a.fin", Shared);
        Open("ratio other = 1");
        Assert.Equal("FIN0101", Codes("deep/user.fin"));

        Close("a.fin");
        Assert.Equal("", Codes("deep/user.fin"));
    }

    [Theory]
    [InlineData("""model c extends p { example "e" { expect score = 1 } }""")]
    [InlineData("""model c { source "s" score = p.score example "e" { expect score = 1 } }""")]
    [InlineData("""model b { source "s" score = p.score } model c { source "s" score = b.score example "e" { expect score = 1 } }""")]
    public void An_edit_of_a_model_runs_the_examples_of_those_that_extend_or_read_it(string dependant)
    {
        Save("child.fin", dependant);
        Open("""model p { source "s" score = 1 }""");
        Assert.Equal("", Codes("child.fin"));

        var contentChanges = new[] { new { text = """model p { source "s" score = 2 }""" } };
        Client.Notify("textDocument/didChange", new { textDocument = new { uri = UriOf("a.fin"), version = 2 }, contentChanges });
        Assert.Equal("FIN0401", Codes("child.fin"));
    }

    [Fact]
    public void What_is_deleted_or_closed_loses_its_diagnostics()
    {
        Save("old/user.fin", User);
        Open(User, "untitled:1");
        Assert.Equal(("FIN0101", "FIN0101"), (Codes("old/user.fin"), Codes("untitled:1")));

        Directory.Delete(PathOf("old"), recursive: true);
        Touch("old");
        Assert.Equal("", Codes("old/user.fin"));
        Close("untitled:1");
        Assert.Equal("", Codes("untitled:1"));
    }

    [Fact]
    public void Copies_in_sibling_folders_are_compiled_apart_and_the_rest_together()
    {
        Save("review/before/m.fin", User);
        Save("review/after/m.fin", User);
        Save("review/after/deep/shared.fin", Shared);
        Save("review/notes/n.fin", "ratio one = two");
        Save("other/two.fin", "ratio two = 2");
        Save("other/twice.fin", "ratio again = 2");
        Save("other/twice_too.fin", "ratio again = 2");

        string[] files = ["review/before/m.fin", "review/after/m.fin", "review/notes/n.fin", "other/twice_too.fin"];
        Assert.Equal(["FIN0101", "", "", "FIN0102"], files.Select(Codes));
    }

    [Fact]
    public void With_no_workspace_a_file_sees_its_neighbours_but_not_its_copy()
    {
        LeaveWorkspace();
        Save("shared.fin", Shared + " ratio wrong = nothing");
        Save("b copy.fin", "ratio b = 1");
        Open(User);
        Open("ratio b = 1", "b.fin");

        Assert.Equal(("", "", ""), (Codes(), Codes("b.fin"), Codes("shared.fin")));
    }

    [Fact]
    public void Closed_files_are_read_in_their_encodings()
    {
        File.WriteAllBytes(PathOf("ansi.fin"), [.. "ratio d"u8, 0xB3, .. "ug = 1"u8]);
        File.WriteAllText(PathOf("wide.fin"), "ratio żółć = 1", Encoding.Unicode);
        Open("ratio both = d|ług + żółć");

        Assert.Equal("", Codes());
        var refusal = Client.Ask("textDocument/rename", new { textDocument = Document, position = Position, newName = "debt" });
        Assert.Contains("ansi.fin is not in UTF-8", (string)refusal["error"]["message"]);
    }

    [Fact]
    public void Half_of_a_surrogate_pair_does_not_lose_the_document()
    {
        Client.Write(Client.Frame("""
            {"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:2","text":"# \ud83d\nratio r = x"}}}
            """));

        Assert.Equal("FIN0101", Codes("untitled:2"));
        Close("untitled:2");
    }

    [Fact]
    public void A_document_past_the_limit_is_refused()
    {
        Open(new string('#', 1024 * 1024 + 1) + "|");

        Assert.Equal("FIN0006", Codes());
        Assert.Null(Client.Result("textDocument/hover", Cursor));
    }

    [Theory]
    [InlineData("|salse / total_assets", "sales / total_assets")]
    [InlineData("0,|717 * roa", "0.717 * roa")]
    [InlineData("2 |× roa", "2 * roa")]
    [InlineData("|1,2 × roa – 0,5", "1.2 * roa - 0.5")]
    [InlineData("table roa { <= 45 -> 1  |>= 46 -> 0 }", "table roa rounded to 1 { <= 45 -> 1  >= 46 -> 0 }")]
    public void A_quick_fix_mends_the_slip(string formula, string mended)
    {
        var text = Open("ratio r = " + formula);
        var range = new { start = Position, end = Position };
        var actions = Client.Result("textDocument/codeAction", new { textDocument = Document, range, context = new { } });

        Assert.Equal("ratio r = " + mended, Apply(text, actions.AsArray()[^1]["edit"]["changes"][UriOf("a.fin")]));
    }

    [Fact]
    public void Every_request_is_answered_wherever_the_typing_stops()
    {
        var whole = File.ReadAllText(Repository.PathOf("samples/review/after/policy.fin"));
        for (var cut = 0; cut < whole.Length; cut += 13)
        {
            Open(whole[..cut] + "|" + (cut % 2 == 0 ? "" : whole[Math.Min(whole.Length, cut + 20)..]));
            foreach (var method in new[] { "completion", "hover", "definition", "references", "documentSymbol", "formatting" })
                Client.Result("textDocument/" + method, Cursor);
        }
        Assert.Empty(Client.Others);
    }
}
