using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;

namespace FinDsl.LanguageServer;

/// <summary>Keeps the editor's diagnostics up to date. They are sent when they differ, and for each version of a draft.</summary>
internal sealed class Publisher(Connection connection, Workspace workspace)
{
    private Dictionary<string, (Draft? Draft, Problem[] Problems)> _shown = [];
    private int _revision;

    public async Task PublishAsync()
    {
        if (_revision == workspace.Revision)
            return;
        _revision = workspace.Revision;

        var earlier = _shown;
        _shown = workspace.Diagnose().ToDictionary(
            found => found.Document.Uri,
            found => (found.Document.Draft, found.Diagnostics.Select(slip => Problem.Of(slip, connection.Language)).ToArray()));

        // These go first: the editor may take an old and a new spelling of a URI for one file.
        foreach (var (uri, _) in earlier.Where(entry => !_shown.ContainsKey(entry.Key)))
            await SendAsync(uri, null, []);
        foreach (var (uri, (draft, problems)) in _shown)
        {
            var before = earlier.GetValueOrDefault(uri);
            if (!ReferenceEquals(draft, before.Draft) || !problems.SequenceEqual(before.Problems ?? []))
                await SendAsync(uri, draft?.Version, problems);
        }
    }

    private ValueTask SendAsync(string uri, int? version, Problem[] problems)
    {
        var parameters = new Dictionary<string, object?> { ["uri"] = uri, ["diagnostics"] = problems };
        if (version is not null)
            parameters["version"] = version;
        return connection.NotifyAsync("textDocument/publishDiagnostics", parameters);
    }
}
