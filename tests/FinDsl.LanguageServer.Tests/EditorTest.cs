using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace FinDsl.LanguageServer.Tests;

/// <summary>One server for all the tests of a class.</summary>
public class RunningServer : IDisposable
{
    /// <summary>All the newer forms that the server has, as VS Code announces them.</summary>
    private static readonly object Capabilities = new
    {
        textDocument = new
        {
            documentSymbol = new { hierarchicalDocumentSymbolSupport = true, symbolKind = new { valueSet = Enumerable.Range(1, 26) } },
            codeAction = new { codeActionLiteralSupport = new { codeActionKind = new { valueSet = new[] { "quickfix" } } } },
            rename = new { prepareSupport = true },
            hover = new { contentFormat = new[] { "markdown", "plaintext" } },
            completion = new
            {
                completionItem = new { documentationFormat = new[] { "markdown", "plaintext" }, labelDetailsSupport = true },
                completionItemKind = new { valueSet = Enumerable.Range(1, 25) },
            },
        },
    };

    public RunningServer()
        : this("en-GB")
    {
    }

    protected RunningServer(string locale) => Client.Start(new { rootUri = (string)null, locale, capabilities = Capabilities });

    public Client Client { get; } = new();

    public void Dispose()
    {
        Client.Dispose();
        GC.SuppressFinalize(this);
    }
}

/// <summary>Each test has a workspace folder of its own. In a text, <c>|</c> is the cursor.</summary>
public abstract partial class EditorTest : IClassFixture<RunningServer>, IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Dictionary<string, string> _open = [];

    protected EditorTest(RunningServer server)
    {
        Client = server.Client;
        ChangeFolders(added: [new { uri = UriOf("") }], removed: []);
    }

    protected Client Client { get; }

    protected object Document { get; private set; }

    protected object Position { get; private set; }

    protected object Cursor => new { textDocument = Document, position = Position };

    public void Dispose()
    {
        foreach (var uri in _open.Keys)
            Client.Notify("textDocument/didClose", new { textDocument = new { uri } });
        LeaveWorkspace();
        Client.Result("textDocument/documentSymbol", new { textDocument = new { uri = "untitled:none" } });
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static int OffsetOf(string text, JsonNode position) =>
        LineStart().Matches(text)[(int)position["line"]].Index + (int)position["character"];

    protected static string Apply(string text, JsonNode edits) => edits.AsArray()
        .Select(edit => (Start: OffsetOf(text, edit["range"]["start"]), End: OffsetOf(text, edit["range"]["end"]), Text: edit["newText"]))
        .OrderByDescending(edit => edit.Start)
        .Aggregate(text, (done, edit) => done[..edit.Start] + edit.Text + done[edit.End..]);

    protected string UriOf(string name) => name.Contains(':') ? name : new Uri(PathOf(name)).AbsoluteUri;

    protected string PathOf(string name) => Path.Combine(_folder.Path, name);

    protected string TextOf(string uri) => _open.GetValueOrDefault(uri) ?? File.ReadAllText(new Uri(uri).LocalPath);

    protected string Covered(string uri, JsonNode range) =>
        TextOf(uri)[OffsetOf(TextOf(uri), range["start"])..OffsetOf(TextOf(uri), range["end"])];

    protected void LeaveWorkspace() => ChangeFolders(added: [], removed: [new { uri = UriOf("") }]);

    protected void Save(string name, string text)
    {
        _folder.Write(name, text);
        Touch(name);
    }

    protected void Touch(string name) =>
        Client.Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = UriOf(name), type = 2 } } });

    protected string Open(string marked, string name = "a.fin")
    {
        var (uri, text) = (UriOf(name), marked.Replace("|", ""));
        var cursor = Math.Max(0, marked.IndexOf('|'));
        var starts = LineStart().Matches(text[..cursor]);
        (Document, Position) = (new { uri }, new { line = starts.Count - 1, character = cursor - starts[^1].Index });
        Client.Notify("textDocument/didOpen", new { textDocument = new { uri, languageId = "fin", version = 1, text } });
        return _open[uri] = text;
    }

    protected void Close(string name)
    {
        _open.Remove(UriOf(name));
        Client.Notify("textDocument/didClose", new { textDocument = new { uri = UriOf(name) } });
    }

    /// <summary>What the editor now shows for a file. The server answers in order, so any request flushes what is due.</summary>
    protected JsonArray Diagnostics(string name = "a.fin")
    {
        Client.Result("textDocument/documentSymbol", new { textDocument = new { uri = UriOf(name) } });
        Assert.Empty(Client.Others);
        return Client.Published.GetValueOrDefault(UriOf(name))?["diagnostics"].AsArray() ?? [];
    }

    protected string Codes(string name = "a.fin") => string.Join(" ", Diagnostics(name).Select(slip => slip["code"]));

    [GeneratedRegex(@"\A|(?<=\n)|(?<=\r)(?!\n)")]
    private static partial Regex LineStart();

    private void ChangeFolders(object[] added, object[] removed) =>
        Client.Notify("workspace/didChangeWorkspaceFolders", new { @event = new { added, removed } });
}
