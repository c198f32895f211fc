namespace FinDsl.Testing;

/// <summary>Where the browser is, if anywhere, and how to start it.</summary>
internal static class InstalledChromium
{
    public static readonly string Program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => new[] { Path.Join(folder, "chromium"), Path.Join(folder, "chromium-browser") })
        .FirstOrDefault(File.Exists);

    /// <summary>They keep it off the network. It refuses to start as root with its sandbox.</summary>
    public static string[] QuietFlags =>
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
    ];
}
