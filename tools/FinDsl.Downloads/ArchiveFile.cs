using System.Text;

namespace FinDsl.Downloads;

/// <param name="Name">Its path below the archive's top folder, with forward slashes.</param>
/// <param name="Open">Gives its content.</param>
/// <param name="IsProgram">Whether it may be executed. The disk cannot say, since Windows keeps no such mark.</param>
internal sealed record ArchiveFile(string Name, Func<Stream> Open, bool IsProgram = false)
{
    public static ArchiveFile Copy(string name, string file) => new(name, () => File.OpenRead(file));

    /// <summary>In UTF-8, with the system's line ends.</summary>
    public static ArchiveFile Text(string name, string text, Platform platform) =>
        new(name, () => new MemoryStream(Encoding.UTF8.GetBytes(text.ReplaceLineEndings(platform.IsWindows ? "\r\n" : "\n"))));
}
