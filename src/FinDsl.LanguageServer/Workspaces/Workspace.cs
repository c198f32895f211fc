using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.LanguageServer.Protocol;

namespace FinDsl.LanguageServer.Workspaces;

/// <summary>The editor's folders and open documents. A change is only noted; the work is done when something is asked.</summary>
internal sealed class Workspace(Func<string, IEnumerable<string>> search)
{
    private readonly HashSet<string> _roots = new(FileUri.Paths);
    private readonly Dictionary<string, Document> _documents = new(FileUri.Paths);
    private Dictionary<string, CompiledGroup> _groups = [];
    private List<string>? _found;
    private bool _isDiskRead;
    private int _compiledRevision;

    /// <summary>Whether the editor reports changes on disk. If not, they are looked for whenever a document is opened or saved.</summary>
    public bool IsWatched { get; set; }

    /// <summary>Goes up with every change.</summary>
    public int Revision { get; private set; }

    private IEnumerable<CompiledGroup> Groups
    {
        get
        {
            if (_compiledRevision != Revision)
            {
                if (!_isDiskRead)
                    ReadDisk();
                _groups = Arrange().ToDictionary(
                    files => files.Key, files => CompiledGroup.Compile(files, _groups.GetValueOrDefault(files.Key)));
                _compiledRevision = Revision;
            }
            return _groups.Values;
        }
    }

    public void ChangeFolders(FolderChange change)
    {
        _roots.ExceptWith(change.Removed.Select(folder => FileUri.ToPath(folder.Uri)).OfType<string>());
        _roots.UnionWith(change.Added.Select(folder => FileUri.ToPath(folder.Uri)).OfType<string>());
        SearchAgain();
    }

    public void Open(TextDocumentItem item)
    {
        var name = NameOf(item.Uri);
        var document = _documents.GetValueOrDefault(name) ?? (_documents[name] = new(name, item.Uri));
        (document.Uri, document.Draft) = (item.Uri, new(item.Text, item.Version));
        ReadAgain(searches: !IsWatched);
    }

    public void Change(TextDocument target, IEnumerable<ContentChange> changes)
    {
        if (_documents.GetValueOrDefault(NameOf(target.Uri)) is not { Draft: { } draft } document)
            return;
        document.Draft = new(changes.Aggregate(draft.Text, Apply), target.Version);
        Revision++;
    }

    public void Close(string uri)
    {
        _documents.GetValueOrDefault(NameOf(uri))?.Draft = null;
        ReadAgain(searches: !IsWatched);
    }

    /// <summary>Takes the editor's word of what changed on disk. Most of it is about other kinds of file.</summary>
    public void Notice(IEnumerable<FileEvent> events)
    {
        bool Matters(string path) => path.EndsWith(".fin", StringComparison.OrdinalIgnoreCase)
            || Directory.Exists(path)
            || _documents.Keys.Any(name => FileUri.IsUnder(name, path));
        if (events.Select(change => FileUri.ToPath(change.Uri)).OfType<string>().Any(Matters))
            SearchAgain();
    }

    public void SearchAgain() => ReadAgain(searches: true);

    public CompiledFile? Find(string uri)
    {
        var groups = Groups;
        return _documents.GetValueOrDefault(NameOf(uri)) is { } document
            ? new(uri, document.Tree, groups.First(group => group.Documents.Contains(document)))
            : null;
    }

    /// <summary>What is wrong in each document that is open or inside a workspace folder.</summary>
    public IEnumerable<(Document Document, IEnumerable<Diagnostic> Diagnostics)> Diagnose() =>
        from @group in Groups
        let byFile = @group.Compilation.Diagnostics.ToLookup(diagnostic => diagnostic.Path)
        from document in @group.Documents
        where document.Draft is not null || RootOf(document) is not null
        select (document, byFile[document.Name]);

    public Document? DocumentOf(FinSource source) => _documents.GetValueOrDefault(source.Path);

    public string UriOf(FinSource source) =>
        StandardLibrary.Owns(source) ? FileUri.Of(LibraryCopies.Write(source)) : DocumentOf(source)!.Uri;

    private static string NameOf(string uri) => FileUri.ToPath(uri) ?? uri;

    private static string Apply(string text, ContentChange change)
    {
        if (change.Range is not { } range)
            return change.Text;
        var (start, end) = (range.Start.OffsetIn(text), range.End.OffsetIn(text));
        return string.Concat(text.AsSpan(0, start), change.Text, text.AsSpan(Math.Max(start, end)));
    }

    private static bool StandsAlone(Document document) => !document.IsFile || LibraryCopies.Holds(document.Name);

    private static List<string> IfReadable(Func<IEnumerable<string>> files)
    {
        try
        {
            return [.. files()];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private void ReadAgain(bool searches)
    {
        (_found, _isDiskRead) = (searches ? null : _found, false);
        Revision++;
    }

    private string? RootOf(Document document) =>
        StandsAlone(document) ? null : _roots.Where(root => FileUri.IsUnder(document.Name, root)).MaxBy(root => root.Length);

    private void ReadDisk()
    {
        _found ??= [.. _roots.SelectMany(root => IfReadable(() => search(root)))];
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var besideLooseFiles = _documents.Values.Where(open => open.Draft is not null && !StandsAlone(open) && RootOf(open) is null)
            .Select(open => Path.GetDirectoryName(open.Name)).OfType<string>().Distinct()
            .SelectMany(folder => IfReadable(() => Directory.EnumerateFiles(folder, "*.fin", anyCase)));
        var paths = _found.Concat(besideLooseFiles).ToHashSet(FileUri.Paths);

        foreach (var path in paths)
            _documents.TryAdd(path, new(path, FileUri.Of(path)));
        foreach (var closed in _documents.Values.Where(document => document.Draft is null).ToList())
        {
            if (!paths.Contains(closed.Name) || !closed.ReadFromDisk())
                _documents.Remove(closed.Name);
        }
        _isDiskRead = true;
    }

    private IEnumerable<IGrouping<string, Document>> Arrange()
    {
        var byRoot = _documents.Values.Where(document => !StandsAlone(document)).ToLookup(RootOf);
        var loose = byRoot[null].GroupBy(document => Path.GetDirectoryName(document.Name) ?? "", FileUri.Paths);
        return _documents.Values.Where(StandsAlone).GroupBy(document => document.Name)
            .Concat(_roots.SelectMany(root => Grouping.InWorkspace(root, [.. byRoot[root]])))
            .Concat(loose.SelectMany(files => Grouping.Loose(files.Key, [.. files])));
    }
}
