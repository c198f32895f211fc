using System.IO.Compression;
using FinDsl.Statements.Filings.Esef;

namespace FinDsl.Statements.Files;

/// <summary>A ZIP archive. Its entries are read as streams and never unpacked under their own names.</summary>
internal sealed class Archive : IDisposable
{
    private const int MostInMemory = 8 << 20;

    private readonly Stream _stream;
    private readonly ZipArchive _zip;

    /// <param name="stream">It must seek, and stays the caller's.</param>
    public Archive(Stream stream)
    {
        _stream = stream;
        _zip = new(stream, ZipArchiveMode.Read, leaveOpen: true);
    }

    /// <summary>XLSX, XLSB, ODS and their kin are ZIP files too.</summary>
    public bool IsDocument =>
        Has("[Content_Types].xml") || Has("xl/workbook.xml") || Has("xl/workbook.bin") || (Has("mimetype") && Has("content.xml"));

    /// <summary>A copy that can seek, in memory if it is small and otherwise in a temporary file.</summary>
    public static Stream Spool(Stream stream)
    {
        Stream copy = new MemoryStream();
        try
        {
            var buffer = new byte[16 * 1024];
            while (stream.Read(buffer) is > 0 and var count)
            {
                if (copy.Position + count > InputLimits.FileBytes)
                    throw new UnreadableException(FileProblems.TooLarge);
                if (copy is MemoryStream { Length: > MostInMemory } memory)
                {
                    copy = new FileStream(
                        Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose);
                    memory.WriteTo(copy);
                }
                copy.Write(buffer, 0, count);
            }
            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    /// <summary>The files, by name as in a folder. An archive that unpacks too far is refused before any is read.</summary>
    public IReadOnlyList<InputFile> Files(string name, Allowance allowance)
    {
        allowance.Unpack(_stream.Length, _zip.Entries.Sum(entry => (double)(ulong)entry.Length));
        return ReportPackage.Gather(
        [
            .. _zip.Entries
                .Select(entry => (Entry: entry, Path: entry.FullName.Replace('\\', '/')))
                .Where(file => !file.Path.EndsWith('/') && !InputFile.IsClutter(Path.GetFileName(file.Path)))
                .OrderBy(file => file.Path, StringComparer.Ordinal)
                .Select(file => new InputFile($"{name}/{file.Path}", () => Open(file.Entry)) { IsFound = true }),
        ]);
    }

    public void Dispose() => _zip.Dispose();

    private static CheckedEntry Open(ZipArchiveEntry entry) => entry switch
    {
        { IsEncrypted: true } => throw new UnreadableException(FileProblems.Encrypted),
        { Length: > InputLimits.FileBytes } => throw new UnreadableException(FileProblems.TooLarge),
        _ => new(entry),
    };

    private bool Has(string entry) => _zip.GetEntry(entry) is not null;
}
