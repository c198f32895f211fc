using System.Text.Json.Nodes;

namespace FinDsl.LanguageServer.Tests;

/// <summary>An editor that announces little gets the protocol's oldest forms.</summary>
public sealed class PlainClientTests : IDisposable
{
    private const string Uri = "untitled:one";
    private const string Text = """
        model one {
          source "Invented"
          ratio turn "A *starred* label" = sales * 2 / total_assets
          score = turn
          zones { < 1 -> distress  >= 1 -> safe }
        }
        """;

    private static readonly object Document = new { uri = Uri };

    private readonly Client _client = new();

    public void Dispose() => _client.Dispose();

    [Fact]
    public void Providers_carry_no_options_that_were_not_announced()
    {
        var server = Start(new { }, Text);

        Assert.True((bool)server["renameProvider"]);
        Assert.False((bool)server["codeActionProvider"]);
        Assert.Null(server["executeCommandProvider"]);
    }

    [Fact]
    public void Symbols_come_as_a_flat_list_of_old_kinds()
    {
        Start(new { }, Text);

        var symbols = _client.Result("textDocument/documentSymbol", new { textDocument = Document }).AsArray();

        Assert.Equal(
            ["/one", "one/turn", "one/score", "one/zones", "zones/distress", "zones/safe"],
            symbols.Select(symbol => $"{symbol["containerName"]}/{symbol["name"]}"));
        Assert.All(symbols, symbol => Assert.Equal(Uri, (string)symbol["location"]["uri"]));
        Assert.All(symbols, symbol => Assert.InRange((int)symbol["kind"], 1, 18));
    }

    [Fact]
    public void Hover_and_completion_come_as_plain_text()
    {
        Start(new { }, Text);
        var cursor = new { textDocument = Document, position = new { line = 3, character = 13 } };

        var hover = _client.Result("textDocument/hover", cursor)["contents"];
        var offer = _client.Result("textDocument/completion", cursor)["items"][0];

        Assert.Equal("plaintext", (string)hover["kind"]);
        Assert.Equal("A *starred* label\n\nratio turn = sales * 2 / total_assets\n\nA pure number.", (string)hover["value"]);
        Assert.Equal(hover.ToJsonString(), offer["documentation"].ToJsonString());
        Assert.Null(offer["labelDetails"]);
    }

    [Fact]
    public void A_quick_fix_is_a_command_that_asks_for_its_edit()
    {
        var server = Start(new { workspace = new { applyEdit = true } }, Text.Replace("* 2", "* 2,5"));

        var command = Assert.Single(Fixes());
        _client.Result("workspace/executeCommand", command);

        Assert.Equal((string)server["executeCommandProvider"]["commands"][0], (string)command["command"]);
        Assert.Null(command["edit"]);
        var request = Assert.Single(_client.Others, message => (string)message["method"] == "workspace/applyEdit");
        Assert.Contains(".", (string)request["params"]["edit"]["changes"][Uri][0]["newText"]);
    }

    [Fact]
    public void An_editor_that_can_apply_no_edit_is_offered_no_fix()
    {
        Start(new { }, Text.Replace("* 2", "* 2,5"));

        Assert.Empty(Fixes());
    }

    private JsonArray Fixes()
    {
        var range = new { start = new { line = 2, character = 0 }, end = new { line = 3, character = 0 } };
        return _client.Result("textDocument/codeAction", new { textDocument = Document, range }).AsArray();
    }

    private JsonNode Start(object capabilities, string text)
    {
        var server = _client.Result("initialize", new { capabilities })["capabilities"];
        _client.Notify("textDocument/didOpen", new { textDocument = new { uri = Uri, text } });
        return server;
    }
}
