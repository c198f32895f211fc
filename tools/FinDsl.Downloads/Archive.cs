using System.Formats.Tar;
using System.IO.Compression;

namespace FinDsl.Downloads;

/// <summary>Writes a zip or a tar.gz, by the file's extension, whole or not at all.</summary>
internal static class Archive
{
    private const UnixFileMode Readable = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;
    private const UnixFileMode Executable = Readable | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    public static void Write(string path, string topFolder, IEnumerable<ArchiveFile> files)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        Action<Stream, IEnumerable<ArchiveFile>> pack = Path.GetExtension(path) == ".zip" ? Zip : Tar;
        var draft = path + ".partial";
        try
        {
            using (var stream = File.Create(draft))
                pack(stream, files.Select(file => file with { Name = $"{topFolder}/{file.Name}" }));
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static void Zip(Stream stream, IEnumerable<ArchiveFile> files)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create);
        foreach (var file in files)
        {
            using var content = file.Open();
            using var entry = zip.CreateEntry(file.Name).Open();
            content.CopyTo(entry);
        }
    }

    private static void Tar(Stream stream, IEnumerable<ArchiveFile> files)
    {
        using var gzip = new GZipStream(stream, CompressionLevel.Optimal);
        using var tar = new TarWriter(gzip);
        foreach (var file in files)
        {
            using var content = file.Open();
            var mode = file.IsProgram ? Executable : Readable;
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, file.Name) { DataStream = content, Mode = mode });
        }
    }
}
