namespace FinDsl.LanguageServer.Tests;

public sealed class PolishServer() : RunningServer("pl-PL");

public class PolishTests(PolishServer server) : EditorTest(server), IClassFixture<PolishServer>
{
    [Theory]
    [InlineData("pl", "Nie ma")]
    [InlineData("PL-pl", "Nie ma")]
    [InlineData("pl_PL.UTF-8", "Nie ma")]
    [InlineData("plt", "There is no")]
    [InlineData("de", "There is no")]
    [InlineData(null, "There is no")]
    public void The_locale_chooses_the_language(string? locale, string start)
    {
        using var client = new Client();
        var textDocument = new { uri = "untitled:1", text = "ratio r = nothing" };
        client.Start(new { locale });
        client.Notify("textDocument/didOpen", new { textDocument });
        client.Result("textDocument/documentSymbol", new { textDocument });

        Assert.StartsWith(start, (string)client.Published[textDocument.uri]["diagnostics"][0]["message"]);
    }

    [Fact]
    public void Quick_fixes_are_in_Polish()
    {
        Open("ratio r = |0,5 × roa");
        var range = new { start = Position, end = Position };
        var actions = Client.Result("textDocument/codeAction", new { textDocument = Document, range }).AsArray();

        Assert.Equal(
            ["Wpisz 0.5", "Popraw w tym pliku wszystkie przecinki dziesiętne i wklejone znaki (2)"],
            actions.Select(action => (string)action["title"]));
        Assert.Equal((string)Diagnostics()[0]["message"], (string)actions[0]["diagnostics"][0]["message"]);
    }

    [Theory]
    [InlineData("amount a = |total_assets", "**Aktywa razem** · Total assets", "Kwota w złotych.", "Pozycja w sprawozdaniu:")]
    [InlineData("amount a = |net_profit", "`F lub G`")]
    [InlineData("model |m { source \"A bank\" pl \"Bank\" }", "Źródło: Bank")]
    [InlineData("model m { zones { < 1 -> |a: grey >= 1 -> b } }", "strefa z sygnałem „szara strefa”")]
    [InlineData("function f(x) = |x", "parametr tej funkcji")]
    public void Hover_is_in_Polish(string marked, params string[] parts)
    {
        Open(marked);

        Assert.All(parts, part => Assert.Contains(part, (string)Client.Result("textDocument/hover", Cursor)["contents"]["value"]));
    }

    [Fact]
    public void Completion_and_the_outline_put_the_Polish_label_first()
    {
        Open("ratio r \"Return\" pl \"Zwrot\" = total_assets|");
        var item = Client.Result("textDocument/completion", Cursor)["items"][0];

        Assert.Equal("Aktywa razem · Total assets", (string)item["detail"]);
        Assert.Contains("Kwota w złotych.", (string)item["documentation"]["value"]);
        Assert.Equal("Zwrot", (string)Client.Result("textDocument/documentSymbol", Cursor)[0]["detail"]);
    }

    [Theory]
    [InlineData("ratio r = |abs(1)", "b", "Nazwa 'abs' należy do języka, więc nie można jej zmienić.")]
    [InlineData("ratio |a = 1 ratio b = 2", "b", "Nie można zmienić nazwy 'a' na 'b': ta nazwa jest już zajęta.")]
    [InlineData("ratio |a = 1 ratio b = roa", "roa", "nazwa 'roa' w wierszu 1 pliku a.fin znaczyłaby co innego.")]
    [InlineData("ratio |a = 1\nratio b = a +", "c", "Najpierw popraw błąd w wierszu 2: tam też występuje 'a'.")]
    public void A_rename_is_refused_in_Polish(string marked, string newName, string reason)
    {
        Open(marked);
        var refusal = Client.Ask("textDocument/rename", new { textDocument = Document, position = Position, newName });

        Assert.EndsWith(reason, (string)refusal["error"]["message"]);
    }
}
