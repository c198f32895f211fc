namespace FinDsl.Downloads;

/// <summary>The folder that credits other people's code. It is made from what was published, so a new library is never left out.</summary>
internal static class Notices
{
    private const string Folder = "licences";

    public static IEnumerable<ArchiveFile> Of(IReadOnlyList<Package> packages, Platform platform)
    {
        var entries = packages.OrderBy(package => package.Id, StringComparer.OrdinalIgnoreCase).Select(Entry);
        var list = File.ReadAllText(Checkout.Content("THIRD-PARTY-NOTICES.txt")) + string.Concat(entries);
        var texts = packages.Select(TextOfLicence).OfType<string>().Distinct()
            .Select(file => ArchiveFile.Text($"{Folder}/{Path.GetFileName(file)}", File.ReadAllText(file), platform));
        var carried = packages.SelectMany(package => package.LegalFiles
            .Select(file => ArchiveFile.Copy($"{Folder}/{package.Id}/{Path.GetFileName(file)}", file)));
        return [ArchiveFile.Text($"{Folder}/THIRD-PARTY-NOTICES.txt", list, platform), .. texts, .. carried];
    }

    private static string Entry(Package package) => $"""

        {package.Id} {package.Version}
          {package.Owners}
          Licence: {package.Licence ?? $"in the folder {package.Id}"}
          Source: {package.Source ?? "not stated"}

        """;

    /// <summary>Null where the package has terms of its own, in a file. Someone must read a new licence before it ships.</summary>
    private static string? TextOfLicence(Package package)
    {
        if (package.Licence is null)
            return package.LegalFiles.Any() ? null : throw new DownloadException($"{package.Id} states no licence.");

        var file = Checkout.Content(Path.Join(Folder, package.Licence + ".txt"));
        return File.Exists(file) ? file : throw new DownloadException($"{package.Id} is under {package.Licence}. Put its text in {file}.");
    }
}
