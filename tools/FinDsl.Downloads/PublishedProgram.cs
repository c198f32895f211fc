using System.Diagnostics;
using System.Text.Json.Nodes;

namespace FinDsl.Downloads;

/// <summary>The tool as <c>dotnet publish</c> leaves it, with its own .NET.</summary>
/// <param name="Folder">Its files.</param>
/// <param name="Version">The tool's own.</param>
/// <param name="Packages">Those that gave it files, .NET's runtime packs among them.</param>
internal sealed record PublishedProgram(string Folder, string Version, IReadOnlyList<Package> Packages)
{
    public const string Project = "FinDsl.Cli";

    /// <summary>Apart from the projects' own obj folders, where a restore for another system would spoil the next build.</summary>
    private static string Build => Path.Join(Checkout.Root, "artifacts", "downloads-build");

    public static PublishedProgram For(Platform platform)
    {
        // Publishing removes nothing, and a library that the tool has dropped must not ship.
        var folder = Path.Join(Build, "publish", platform.Rid);
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        Publish(platform, folder);

        var libraries = Section(Path.Join(folder, $"{Project}.deps.json"), "libraries");
        var caches = Section(Path.Join(Build, "obj", Project, "project.assets.json"), "packageFolders").Select(cache => cache.Key);
        var packages = libraries.Where(library => (string?)library.Value?["type"] is "package" or "runtimepack")
            .Select(library => Package.Find(library.Key.Replace("runtimepack.", ""), caches));
        var version = libraries.Select(library => library.Key.Split('/')).Single(name => name[0] == Project)[1];
        return new(folder, version, [.. packages]);
    }

    /// <remarks>The project itself asks for ReadyToRun. It is a folder, because a single file does not start under Wine 8.</remarks>
    private static void Publish(Platform platform, string folder)
    {
        string[] arguments =
        [
            "publish", Path.Join("src", Project), "--runtime", platform.Rid, "--self-contained",
            "--artifacts-path", Build, "--output", folder, "--verbosity", "quiet", "--nologo",

            // The symbols would otherwise name the folders of whoever built them.
            $"-property:PathMap={Checkout.Root}=/findsl",
        ];
        using var dotnet = Process.Start(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = Checkout.Root })!;
        dotnet.WaitForExit();
        if (dotnet.ExitCode != 0)
            throw new DownloadException($"Publishing for {platform.Rid} failed, so its archive was not written.");
    }

    private static JsonObject Section(string file, string name) => JsonNode.Parse(File.ReadAllText(file))![name]!.AsObject();
}
