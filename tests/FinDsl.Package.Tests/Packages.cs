namespace FinDsl.Package.Tests;

/// <summary>A fresh clone of the checkout's last commit, packed once, and the means to use its packages from elsewhere.</summary>
public sealed class Packages : IDisposable
{
    // No cache or feed holds this version, so a consumer cannot get an earlier pack.
    public const string LibraryVersion = "0.0.0-test";

    private readonly TempFolder _folder = new();
    private readonly Lazy<Shell> _clone;

    // Lazy, because a fixture is made even where all its tests are skipped.
    public Packages() => _clone = new(CloneAndPack);

    public Shell Clone => _clone.Value;

    public string Feed => Path.Combine(Clone.Folder, "artifacts", "packages");

    /// <summary>The arguments of the README's first <c>dotnet</c> command that begins with these.</summary>
    public static string[] Documented(Shell clone, string beginning) =>
        File.ReadLines(Path.Combine(clone.Folder, "README.md"))
            .First(line => line.StartsWith($"dotnet {beginning} ", StringComparison.Ordinal))
            .Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries)[1..];

    public string Read(string file) => File.ReadAllText(Path.Combine(Clone.Folder, file));

    public string Write(string name, string text) => _folder.Write(name, text);

    public Shell NewFolder(string name) => new(Directory.CreateDirectory(PathOf(name)).FullName);

    public Shell CopySample(string sample, string name)
    {
        foreach (var file in Directory.GetFiles(Path.Combine(Clone.Folder, "samples", sample)))
            Write($"{name}/{Path.GetFileName(file)}", File.ReadAllText(file));
        return UseFeed(name);
    }

    /// <summary>Gives a project the packages beside the machine's own sources. It reads the machine's cache, but adds nothing.</summary>
    public Shell UseFeed(string name)
    {
        var machineCache = Clone.Succeed("dotnet", "nuget", "locals", "global-packages", "--list").Split(": ", 2)[1].Trim();
        Write($"{name}/Directory.Build.targets", $"""
            <Project>
              <PropertyGroup>
                <RestoreAdditionalProjectSources>{Feed}</RestoreAdditionalProjectSources>
                <RestoreFallbackFolders>{machineCache}</RestoreFallbackFolders>
                <RestorePackagesPath>{PathOf("cache")}</RestorePackagesPath>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Update="FinDsl;FinDsl.Compiler;FinDsl.Models;FinDsl.Statements" Version="[{LibraryVersion}]" />
              </ItemGroup>
            </Project>
            """);
        return NewFolder(name);
    }

    public void Dispose()
    {
        // Git makes its objects read-only, which stops Windows from deleting them.
        foreach (var file in Directory.EnumerateFiles(_folder.Path, "pack-*", SearchOption.AllDirectories))
            File.SetAttributes(file, FileAttributes.Normal);
        _folder.Dispose();
    }

    private string PathOf(string name) => Path.Combine(_folder.Path, name);

    private Shell CloneAndPack()
    {
        var clone = NewFolder("clone");
        clone.Succeed("git", "clone", "--depth", "1", new Uri(Repository.Root).AbsoluteUri, ".");
        clone.Succeed("dotnet", Documented(clone, "pack"));

        var libraries = Directory.GetDirectories(Path.Combine(clone.Folder, "src"), "FinDsl.*")
            .Select(Path.GetFileName)
            .Where(name => name != "FinDsl.Cli")
            .Select(name => $"""<Project Path="src/{name}/{name}.csproj" />""");
        var solution = Write("clone/Libraries.slnx", $"<Solution>{string.Concat(libraries)}</Solution>");
        clone.Succeed("dotnet", "pack", solution, $"-p:PackageVersion={LibraryVersion}");
        return clone;
    }
}

[CollectionDefinition(nameof(Packages))]
public sealed class SharedPackages : ICollectionFixture<Packages>;
