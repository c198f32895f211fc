using System.IO.Enumeration;
using FinDsl.Statements.Columnar;
using FinDsl.Statements.Files;
using FinDsl.Statements.Filings.Esef;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements;

/// <summary>A file to read, named as in messages.</summary>
internal sealed record InputFile(string Name, Func<Stream> Open)
{
    public const string StandardInput = "-";

    /// <summary>Whether it came with a folder or an archive, where files of other kinds are to be expected.</summary>
    public bool IsFound { get; init; }

    /// <summary>Where it is a folder of a report package, the files in it, which are read together. It is then not opened itself.</summary>
    public IReadOnlyList<InputFile>? Pages { get; init; }

    public bool IsNamedAsXml => Extension is ".xml" or ".xades";

    public bool IsNamedAsTable => TableFile.Extensions.Contains(Extension);

    /// <summary>Whether its name promises statements, so that finding none is a fault even in a folder.</summary>
    public bool IsPromising => IsNamedAsXml || Extension is ".zip" or ".xhtml" or ".xbri" or ".xbrl" || IsNamedAsTable;

    public string Extension => Path.GetExtension(Name).ToLowerInvariant();

    /// <summary>The files that a path stands for: itself, all in a folder and below it, a pattern's matches, or standard input.</summary>
    public static IReadOnlyList<InputFile> At(string path, Reading reading)
    {
        try
        {
            var files = Wildcards.Expand(path).SelectMany(match => Named(match, reading)).Where(file => Fits(file, reading));
            return ReportPackage.Gather([.. files]);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            reading.Report(Loss.File, new(path), Problems.CannotRead(failure));
            return [];
        }
    }

    /// <summary>Hidden files, and those that Excel, Windows and the writers of Parquet folders leave behind.</summary>
    public static bool IsClutter(ReadOnlySpan<char> name) =>
        name is ['.', ..] or ['~', '$', ..] or "Thumbs.db" or "desktop.ini" || DataSet.IsBookkeeping(name);

    /// <summary>Not every reparse point is a link: OneDrive marks its ordinary folders so too.</summary>
    public static bool IsLink(FileSystemInfo entry) => entry.LinkTarget is not null;

    private static bool Fits(InputFile file, Reading reading)
    {
        if (reading.MostBytes is not { } most || new FileInfo(file.Name) is not { Exists: true } onDisk || onDisk.Length <= most)
            return true;
        reading.Report(Loss.File, new(file.Name), FileProblems.OverLimit(most));
        return false;
    }

    private static List<InputFile> Named(string path, Reading reading)
    {
        if (path == StandardInput)
            return [new("stdin", () => reading.StandardInput)];
        if (File.Exists(path))
            return [OnDisk(path)];
        if (!Directory.Exists(path))
        {
            reading.Report(Loss.File, new(path), Wildcards.IsPattern(path) ? Wildcards.NoMatch : Problems.NoSuchFile);
            return [];
        }

        var paths = new List<string>();
        var isWhole = Gather(path, paths, reading);
        if (paths.Count == 0 && isWhole)
            reading.Report(Loss.File, new(path), FileProblems.NothingInside);
        paths.Sort(StringComparer.Ordinal);
        return paths.ConvertAll(file => OnDisk(file) with { IsFound = true });
    }

    private static bool Gather(string folder, List<string> files, Reading reading)
    {
        if (DataSet.IsDeltaTable(folder))
        {
            reading.Report(Loss.File, new(folder), ColumnarProblems.DeltaTable);
            return false;
        }

        try
        {
            var entries = new FileSystemEnumerable<string?>(folder, Visit, new() { AttributesToSkip = 0, IgnoreInaccessible = false });
            var isWhole = true;
            foreach (var inner in entries.OfType<string>().ToList())
                isWhole &= Gather(inner, files, reading);
            return isWhole;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            reading.Report(Loss.File, new(folder), Problems.CannotRead(failure));
            return false;
        }

        // Takes a file, or gives a folder to go into. A link to a folder could lead in a circle.
        string? Visit(ref FileSystemEntry entry)
        {
            if (IsClutter(entry.FileName))
                return null;
            if (entry.IsDirectory)
                return IsLink(entry.ToFileSystemInfo()) ? null : entry.ToSpecifiedFullPath();

            // A pipe or a device has no length, and opening it could wait for ever.
            var path = entry.ToSpecifiedFullPath();
            if (OnDisk(path).IsPromising || entry.Length > 0)
                files.Add(path);
            return null;
        }
    }

    // Excel keeps an open file locked for writing, and the readers have buffers of their own.
    public static InputFile OnDisk(string path) => new(
        path,
        () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan));
}
