using System.IO.Compression;
using System.Xml;
using FinDsl.Statements.Files;

namespace FinDsl.Statements.Workbooks;

/// <summary>The ZIP file of an XLSX or XLSB workbook, and which of its parts is which.</summary>
internal sealed class Package
{
    private const int MostMegabytesUnpacked = 2048;

    /// <summary>The texts of all cells are held in memory.</summary>
    private const int MostMegabytesOfText = 256;

    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Relationship> _ofBook;

    /// <param name="stream">It must seek, and stays the caller's.</param>
    public Package(Stream stream)
    {
        foreach (var entry in new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true).Entries)
            _parts.TryAdd(entry.FullName.Replace('\\', '/').TrimStart('/'), entry);
        if (_parts.ContainsKey("content.xml"))
            throw new UnreadableException(Problems.OpenDocument);

        CheckSize();
        BookPart = FindBook() ?? throw new UnreadableException(Problems.NotATable);
        _ofBook = RelationshipsOf(BookPart);
    }

    public string BookPart { get; }

    public bool IsBinary => BookPart.EndsWith(".bin", StringComparison.OrdinalIgnoreCase);

    public string? StylesPart => PartOfKind("styles");

    public string? TextsPart => PartOfKind("sharedStrings");

    /// <summary>The part of a sheet of cells; null for a chart or a sheet of macros.</summary>
    public string? SheetPart(string? id) => _ofBook.Find(related => related.Id == id) switch
    {
        null => throw new DamageException(WorkbookProblems.SheetNotPlaced(id)),
        { Kind: "worksheet" } sheet => sheet.Part,
        _ => null,
    };

    /// <summary>The part's checksum is tested when its end is read.</summary>
    public Stream Open(string part) =>
        _parts.TryGetValue(part, out var entry) ? new CheckedEntry(entry) : throw new DamageException(WorkbookProblems.MissingPart(part));

    /// <summary>A sheet's rows go out as they are read, so its checksum is tested before the first.</summary>
    public void Verify(string part)
    {
        using var stream = Open(part);
        stream.CopyTo(Stream.Null);
    }

    public XmlReader OpenXml(string part) =>
        XmlReader.Create(Open(part), new() { CloseInput = true, CheckCharacters = false, IgnoreComments = true });

    /// <summary>A target is relative to the folder of the part that names it, unless it begins with a slash.</summary>
    private static string Resolve(string folder, string target)
    {
        var address = new Uri(new Uri("package://root/" + folder), target.Replace('\\', '/'));
        return Uri.UnescapeDataString(address.AbsolutePath).TrimStart('/');
    }

    private void CheckSize()
    {
        if (_parts.Values.Sum(part => part.Length) >> 20 > MostMegabytesUnpacked)
            throw new UnreadableException(Problems.TableTooLarge(MostMegabytesUnpacked));
        var held = _parts.Where(part => !part.Key.Contains("worksheets/") && !part.Key.Contains("media/"));
        if (held.Sum(part => part.Value.Length) >> 20 > MostMegabytesOfText)
            throw new UnreadableException(Problems.TableTooLarge(MostMegabytesOfText));
    }

    /// <summary>The main part of a Word or PowerPoint file is named in the same way, but lies in another folder.</summary>
    private string? FindBook()
    {
        var main = RelationshipsOf("").Find(related => related.Kind == "officeDocument")?.Part;
        var isOfExcel = main is not null && (main.StartsWith("xl/", StringComparison.OrdinalIgnoreCase) || main.Contains("workbook"));
        string[] candidates = isOfExcel ? [main!, "xl/workbook.xml"] : ["xl/workbook.xml", "xl/workbook.bin"];
        return Array.Find(candidates, _parts.ContainsKey);
    }

    /// <summary>Some programs name a part that they do not write, or write it under its usual name without naming it.</summary>
    private string? PartOfKind(string kind)
    {
        var part = _ofBook.Find(related => related.Kind == kind)?.Part ?? $"xl/{kind}{Path.GetExtension(BookPart)}";
        return _parts.ContainsKey(part) ? part : null;
    }

    private List<Relationship> RelationshipsOf(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var list = $"{folder}_rels/{part[folder.Length..]}.rels";
        var relationships = new List<Relationship>();
        if (!_parts.ContainsKey(list))
            return relationships;

        using var xml = OpenXml(list);
        while (xml.Read())
        {
            var isInner = xml.IsElement("Relationship") && xml["TargetMode"] != "External";
            if (isInner && xml["Type"] is { } type && xml["Target"] is { } target)
                relationships.Add(new(xml["Id"], type[(type.LastIndexOf('/') + 1)..], Resolve(folder, target)));
        }
        return relationships;
    }

    /// <summary>Its kind is the last word of its type, which is the same in Strict and in ordinary workbooks.</summary>
    private sealed record Relationship(string? Id, string Kind, string Part);
}
