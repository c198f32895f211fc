namespace FinDsl.Downloads;

/// <summary>What a download holds. The program's hundreds of files are in bin, so that the launcher is easy to find.</summary>
internal static class Layout
{
    // Without it, an older Notepad shows Polish letters in the system's code page.
    private const string ByteOrderMark = "\uFEFF";

    public static IEnumerable<ArchiveFile> Of(PublishedProgram program, Platform platform) =>
    [
        Launcher(platform),
        ArchiveFile.Text("README.txt", ByteOrderMark + File.ReadAllText(Checkout.Content("README.txt")), platform),
        .. Samples(),
        .. Notices.Of(program.Packages, platform),
        .. Directory.GetFiles(program.Folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Select(file => InBin(file, program, platform)),
    ];

    private static ArchiveFile Launcher(Platform platform)
    {
        var script = File.ReadAllText(Checkout.Content(platform.IsWindows ? "start.cmd" : "start.sh"));
        return ArchiveFile.Text(platform.Launcher, script, platform) with { IsProgram = true };
    }

    /// <summary>They are listed by name, so that a client's statements left in that folder never ship.</summary>
    private static IEnumerable<ArchiveFile> Samples() =>
        File.ReadLines(Checkout.Content("samples.txt")).Select(name => ArchiveFile.Copy(name, Path.Join(Checkout.Root, name)));

    private static ArchiveFile InBin(string file, PublishedProgram program, Platform platform)
    {
        // The host has the name of its library inside it, so it may be renamed. A macOS signature does not cover the file's name.
        var published = Path.GetRelativePath(program.Folder, file).Replace(Path.DirectorySeparatorChar, '/');
        var name = published == PublishedProgram.Project + platform.ProgramExtension ? "findsl" + platform.ProgramExtension : published;
        return ArchiveFile.Copy($"bin/{name}", file) with { IsProgram = !Path.HasExtension(name) };
    }
}
