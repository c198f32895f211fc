namespace FinDsl.Downloads;

/// <summary>What differs between the systems' downloads.</summary>
/// <param name="Rid">.NET's runtime identifier.</param>
/// <param name="Launcher">The name of the file to double-click.</param>
/// <param name="IsWindows">Whether it takes a zip, a batch file and CRLF.</param>
internal sealed record Platform(string Rid, string Launcher, bool IsWindows = false)
{
    public string ArchiveExtension => IsWindows ? ".zip" : ".tar.gz";

    public string ProgramExtension => IsWindows ? ".exe" : "";

    public static Platform Of(string rid) => rid switch
    {
        "win-x64" or "win-arm64" => new(rid, "Start FinDsl.cmd", IsWindows: true),
        "linux-x64" or "linux-arm64" => new(rid, "start-findsl.sh"),
        "osx-x64" or "osx-arm64" => new(rid, "Start FinDsl.command"),
        _ => throw new DownloadException(
            $"There is no download for '{rid}'. Name any of win-x64, win-arm64, linux-x64, linux-arm64, osx-x64 and osx-arm64."),
    };
}
