using System.Xml.Linq;

namespace FinDsl.Package.Tests;

/// <summary>The archives of the checkout as it is now, made once by the documented command.</summary>
public sealed class Downloads : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Lazy<string> _archives = new(Make);
    private readonly Lazy<WinePrefix> _windows;

    // Lazy, because a fixture is made even where all its tests are skipped.
    public Downloads() => _windows = new(() => new(NewFolder("wine"), ArchiveOf("win-x64", ".zip")));

    public WinePrefix Windows => _windows.Value;

    public string NewFolder(string name) => Directory.CreateDirectory(Path.Join(_folder.Path, name)).FullName;

    /// <summary>Unpacks with the system's own tar, and gives the archive's one top folder.</summary>
    public string Untar(string rid, string name)
    {
        var folder = NewFolder(name);
        new Shell(folder).Succeed("tar", "-xzf", ArchiveOf(rid, ".tar.gz"));
        return Assert.Single(Directory.GetFileSystemEntries(folder));
    }

    public void Dispose()
    {
        if (_windows.IsValueCreated)
            Windows.Dispose();
        _folder.Dispose();
    }

    private static string Make()
    {
        new Shell(Repository.Root).Succeed("dotnet", "run", "--project", "tools/FinDsl.Downloads", "win-x64", "linux-x64", "osx-arm64");
        return Repository.PathOf("artifacts/downloads");
    }

    private string ArchiveOf(string rid, string extension)
    {
        var version = XDocument.Load(Repository.PathOf("Directory.Build.props")).Descendants("Version").Single().Value;
        return Path.Join(_archives.Value, $"findsl-{version}-{rid}{extension}");
    }
}

[CollectionDefinition(nameof(Downloads))]
public sealed class SharedDownloads : ICollectionFixture<Downloads>;
