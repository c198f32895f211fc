using System.Xml.Linq;

namespace FinDsl.Downloads;

/// <summary>A NuGet package in the machine's cache, and what it says of its authors and its licence.</summary>
internal sealed class Package
{
    /// <summary>These give only a link to their licence.</summary>
    private static readonly Dictionary<string, string> LinkedLicences = new() { ["K4os.Compression.LZ4"] = "MIT" };

    private readonly string _folder;
    private readonly XElement _manifest;

    private Package(string folder) => (_folder, _manifest) = (folder, XElement.Load(Directory.GetFiles(folder, "*.nuspec").Single()));

    public string Id => Field("id")!.Value;

    public string Version => Field("version")!.Value;

    public string Owners => Field("copyright")?.Value ?? $"By {Field("authors")?.Value}";

    public string? Source => Field("repository")?.Attribute("url")?.Value ?? Field("projectUrl")?.Value;

    /// <summary>An SPDX expression, or null where the package gives none.</summary>
    public string? Licence => Field("license") is { } licence && licence.Attribute("type")?.Value == "expression"
        ? licence.Value
        : LinkedLicences.GetValueOrDefault(Id);

    /// <summary>The licences and notices that it carries as files.</summary>
    public IEnumerable<string> LegalFiles => Directory.GetDirectories(_folder).Where(IsLegal).Append(_folder)
        .SelectMany(Directory.GetFiles).Where(IsLegal).Order(StringComparer.Ordinal);

    /// <param name="name">As <c>Id/Version</c>.</param>
    /// <param name="caches">The folders that NuGet restores from.</param>
    public static Package Find(string name, IEnumerable<string> caches) => new(
        caches.Select(cache => Path.Join(cache, name.ToLowerInvariant())).FirstOrDefault(Directory.Exists)
            ?? throw new DownloadException($"{name} is not in NuGet's cache, so its licence cannot be read."));

    private static bool IsLegal(string path) =>
        Path.GetFileName(path).ToUpperInvariant() is var name && (name.Contains("LICENSE") || name.Contains("NOTICE"));

    private XElement? Field(string name) => _manifest.Descendants().FirstOrDefault(element => element.Name.LocalName == name);
}
