using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;
using StreamJsonRpc.Protocol;

namespace FinDsl.LanguageServer;

/// <summary>The server from <c>initialize</c> to <c>exit</c>. Messages are handled in order, so nothing needs a lock.</summary>
internal sealed class Server(Connection connection, Workspace workspace)
{
    private const string Edit = "textDocument/didChange";

    private static readonly LocalText FirstRequest =
        new("The first request must be 'initialize'.", "Pierwszym żądaniem musi być 'initialize'.");
    private static readonly LocalText SecondStart = new("The server is already initialized.", "Serwer jest już uruchomiony.");

    private readonly Requests _requests = new(workspace);
    private readonly Publisher _publisher = new(connection, workspace);
    private ClientForms _forms = new(client: null);
    private bool _isInitialized, _isShutDown;

    /// <summary>Serves one editor, and says whether it asked for a shutdown before it left.</summary>
    /// <param name="input">What the editor sends.</param>
    /// <param name="output">Takes the protocol and nothing else.</param>
    /// <param name="search">Finds the <c>.fin</c> files under a folder, as the other commands do.</param>
    public static bool Run(Stream input, Stream output, Func<string, IEnumerable<string>> search) =>
        RunAsync(input, output, new(search)).GetAwaiter().GetResult();

    private static async Task<bool> RunAsync(Stream input, Stream output, Workspace workspace)
    {
        await using var connection = new Connection(input, output);
        return await new Server(connection, workspace).ServeAsync();
    }

    private async Task<bool> ServeAsync()
    {
        while (await connection.ReadAsync() is { Method: not "exit" } message)
        {
            // A run of edits is compiled once, at its end.
            if (message.Method != Edit)
                await PublishAsync();
            await HandleAsync(message);
            connection.Release(message);
            if (message.Method != "initialize" && (message.Method != Edit || !connection.IsBehind))
                await PublishAsync();
        }
        return _isShutDown;
    }

    private async Task HandleAsync(JsonRpcRequest message)
    {
        try
        {
            if (message.IsResponseExpected)
                await connection.AnswerAsync(message.RequestId, await AnswerAsync(message));
            else if (_isInitialized && !_isShutDown)
                await NoteAsync(message);
        }
        catch (Exception failure)
        {
            await (message.IsResponseExpected ? connection.RefuseAsync(message.RequestId, Reason(failure)) : LogAsync(failure));
        }
    }

    private async Task<object?> AnswerAsync(JsonRpcRequest request)
    {
        if (_isShutDown)
            throw new RequestException(new("The server is shut down.", "Serwer został wyłączony."), JsonRpcErrorCode.InvalidRequest);
        if (request.Method == "initialize")
            return Initialize(request);
        if (!_isInitialized)
            throw new RequestException(FirstRequest, RequestException.NotInitialized);
        switch (request.Method)
        {
            case "shutdown":
                _isShutDown = true;
                return null;
            case "workspace/executeCommand":
                await connection.AskAsync("workspace/applyEdit", new() { ["edit"] = FixIn(request) });
                return null;
            default:
                return _requests.Answer(request, _forms, connection.Language);
        }
    }

    private static WorkspaceEdit FixIn(JsonRpcRequest request) =>
        request.Get<string>("command") == ClientForms.ApplyFix && request.Get<WorkspaceEdit[]>("arguments") is [var edit]
            ? edit
            : throw new RequestException(new("There is no such command.", "Nie ma takiego polecenia."), JsonRpcErrorCode.InvalidParams);

    private object Initialize(JsonRpcRequest request)
    {
        if (_isInitialized)
            throw new RequestException(SecondStart, JsonRpcErrorCode.InvalidRequest);

        connection.Language = LanguageOf(request.Find<string>("locale"));
        var root = request.Find<string>("rootUri") ?? (request.Find<string>("rootPath") is { } path ? FileUri.Of(path) : null);
        var folders = request.Find<WorkspaceFolder[]>("workspaceFolders") is [_, ..] given ? given : root is null ? [] : [new(root)];
        var capabilities = request.Find<ClientCapabilities>("capabilities");
        _forms = new(capabilities);
        workspace.IsWatched = capabilities is { Workspace.DidChangeWatchedFiles.DynamicRegistration: true };
        workspace.ChangeFolders(new(folders, []));
        _isInitialized = true;
        var version = typeof(Server).Assembly.GetName().Version!.ToString(3);
        return new { _forms.Capabilities, ServerInfo = new { Name = "findsl", Version = version } };
    }

    private async Task NoteAsync(JsonRpcRequest notification)
    {
        switch (notification.Method)
        {
            case "initialized" when workspace.IsWatched:
                await WatchAsync();
                break;
            case "textDocument/didOpen":
                workspace.Open(notification.Get<TextDocumentItem>("textDocument"));
                break;
            case Edit:
                workspace.Change(notification.Get<TextDocument>("textDocument"), notification.Get<ContentChange[]>("contentChanges"));
                break;
            case "textDocument/didClose":
                workspace.Close(notification.Get<TextDocument>("textDocument").Uri);
                break;
            case "textDocument/didSave" when !workspace.IsWatched:
                workspace.SearchAgain();
                break;
            case "workspace/didChangeWatchedFiles":
                workspace.Notice(notification.Get<FileEvent[]>("changes"));
                break;
            case "workspace/didChangeWorkspaceFolders":
                workspace.ChangeFolders(notification.Get<FolderChange>("event"));
                break;
        }
    }

    private ValueTask WatchAsync()
    {
        // A folder that is moved or deleted is reported alone, without its files.
        const int CreatedOrDeleted = 1 | 4;
        object[] watchers = [new { GlobPattern = "**/*.fin" }, new { GlobPattern = "**/*", Kind = CreatedOrDeleted }];
        var registration = new { Id = "files", Method = "workspace/didChangeWatchedFiles", RegisterOptions = new { Watchers = watchers } };
        return connection.AskAsync("client/registerCapability", new() { ["registrations"] = new[] { registration } });
    }

    private async Task PublishAsync()
    {
        try
        {
            await _publisher.PublishAsync();
        }
        catch (Exception failure)
        {
            await LogAsync(failure);
        }
    }

    private ValueTask LogAsync(Exception failure) =>
        connection.NotifyAsync("window/logMessage", new() { ["type"] = 1, ["message"] = Reason(failure).Text.In(connection.Language) });

    private static RequestException Reason(Exception failure) => failure switch
    {
        RequestException refusal => refusal,
        IOException or UnauthorizedAccessException => new(LocalText.Verbatim(failure.Message)),
        _ => new(
            new(
                $"This is a fault in findsl. Please report it: {failure.GetType().Name}: {failure.Message}",
                $"To usterka programu findsl. Prosimy ją zgłosić: {failure.GetType().Name}: {failure.Message}"),
            JsonRpcErrorCode.InternalError),
    };

    /// <summary>Editors that pass on the system's locale write <c>pl_PL.UTF-8</c>.</summary>
    private static Language LanguageOf(string? locale) =>
        string.Equals(locale?.Split('-', '_', '.')[0], "pl", StringComparison.OrdinalIgnoreCase) ? Language.Polish : Language.English;
}
