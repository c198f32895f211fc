using System.Text.Json.Nodes;

namespace FinDsl.LanguageServer.Tests;

public sealed class ProtocolTests : IDisposable
{
    private static readonly object Unknown = new { textDocument = new { uri = "untitled:x" }, position = new { line = 0, character = 0 } };

    private readonly Client _client = new();

    public void Dispose() => _client.Dispose();

    [Fact]
    public void Requests_are_refused_before_initialize_and_after_shutdown()
    {
        Assert.Equal(-32002, Code(_client.Ask("textDocument/hover", Unknown)));
        Assert.True((bool)_client.Result("initialize", new { capabilities = new { } })["capabilities"]["hoverProvider"]);
        Assert.Equal(-32600, Code(_client.Ask("initialize", new { capabilities = new { } })));
        Assert.Null(_client.Result("shutdown"));
        Assert.Equal(-32600, Code(_client.Ask("textDocument/hover", Unknown)));

        _client.Notify("exit");
        Assert.True(_client.HasEndedByItself());
        Assert.True(_client.End() is (true, []));
    }

    [Fact]
    public void Exit_without_shutdown_is_told_apart()
    {
        _client.Notify("exit");

        Assert.True(_client.HasEndedByItself());
        Assert.True(_client.End() is (false, []));
    }

    [Fact]
    public void All_that_came_before_the_end_of_the_input_is_answered()
    {
        _client.Write(Client.Frame("""{"jsonrpc":"2.0","id":"ż","method":"initialize","params":{}}""") + "Content-Length: 90\r\n\r\n{");
        var (wasShutDown, unread) = _client.End();

        Assert.Equal((false, "ż"), (wasShutDown, (string)Assert.Single(unread)["id"]));
    }

    [Fact]
    public void A_malformed_header_stops_the_server()
    {
        _client.Write("Content-Length: many\r\n\r\n{}");

        Assert.Contains("not the Language Server Protocol", Assert.Throws<IOException>(() => _client.End()).Message);
    }

    [Fact]
    public void Malformed_messages_are_answered_and_the_server_goes_on()
    {
        _client.Start(new { capabilities = new { } });
        _client.Write(Client.Frame("{\"jsonrpc\":") + Client.Frame("[1]") + Client.Frame("{}"));
        _client.Notify("textDocument/didOpen", new { textDocument = 7 });
        _client.Notify("$/cancelRequest", new { id = 99 });
        _client.Notify("textDocument/didOpen", new { textDocument = new { uri = "untitled:open", text = "" } });

        Assert.Equal(-32601, Code(_client.Ask("textDocument/levitate", Unknown)));
        Assert.Equal(-32602, Code(_client.Ask("textDocument/hover")));
        Assert.Equal(-32602, Code(_client.Ask("textDocument/hover", new { textDocument = new { uri = (string)null } })));
        Assert.Equal(-32602, Code(_client.Ask("textDocument/hover", new { textDocument = new { uri = "untitled:open" }, position = 1 })));
        Assert.Null(_client.Result("textDocument/hover", Unknown));
        Assert.Equal(-32700, Code(_client.Others[0]));
        Assert.All(_client.Others[..3], refusal => Assert.True(refusal.AsObject().ContainsKey("id") && Code(refusal) is -32700 or -32600));
        Assert.Contains("'textDocument' is malformed", (string)Assert.Single(_client.Others[3..])["params"]["message"]);
    }

    [Fact]
    public void The_samples_open_clean_and_are_watched()
    {
        var capabilities = new { workspace = new { didChangeWatchedFiles = new { dynamicRegistration = true } } };
        _client.Start(new { rootUri = new Uri(Repository.PathOf("samples")).AbsoluteUri, capabilities });
        _client.Write(Client.Frame("""{"jsonrpc":"2.0","id":1,"result":null}"""));
        var policy = new { uri = new Uri(Repository.PathOf("samples/review/after/policy.fin")).AbsoluteUri };

        Assert.NotEmpty(_client.Result("textDocument/documentSymbol", new { textDocument = policy }).AsArray());
        Assert.Empty(_client.Published);
        Assert.Equal("client/registerCapability", (string)Assert.Single(_client.Others)["method"]);
    }

    private static int Code(JsonNode response) => (int)response["error"]["code"];
}
