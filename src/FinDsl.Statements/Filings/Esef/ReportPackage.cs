using FinDsl.Statements.Files;
using FinDsl.Statements.Filings.Xml;

namespace FinDsl.Statements.Filings.Esef;

/// <summary>A report package, zipped or unpacked: META-INF, the pages under <c>reports</c>, and a taxonomy, which is not read.</summary>
internal static class ReportPackage
{
    private const string Manifests = "META-INF";
    private const string Reports = "reports";

    /// <summary>The same files without those that only serve a package's report, and with the pages of each folder as one.</summary>
    public static List<InputFile> Gather(List<InputFile> files)
    {
        foreach (var file in files)
        {
            if (file.Name.Contains(Manifests, StringComparison.Ordinal))
                return GatherPackages(files);
        }
        return files;
    }

    /// <summary>Reads the pages of one folder. They may be one report, or each its own, as in two languages.</summary>
    public static IReadOnlyList<Filing> Read(IReadOnlyList<InputFile> pages, bool tracksOrigins)
    {
        var documents = pages.Select(ReadPage).OfType<TaggedDocument>().Where(document => document.IsTagged).ToList();
        if (documents.Count == 0)
            throw EsefReport.Untagged(pages[0].Name);

        // The files of one report belong in a folder under "reports", and never repeat an id.
        var ids = documents.SelectMany(document => document.Contexts.Keys).ToList();
        var mayBeApart = Path.GetFileName(FolderOf(pages[0].Name)) == Reports || ids.Distinct().Count() < ids.Count;
        return mayBeApart && documents.TrueForAll(StandsAlone)
            ? documents.ConvertAll(document => EsefReport.Read([document], tracksOrigins))
            : [EsefReport.Read(documents, tracksOrigins)];
    }

    private static bool StandsAlone(TaggedDocument document) =>
        document.Facts.Count > 0 && document.Facts.TrueForAll(fact => document.Contexts.ContainsKey(fact.Context));

    private static TaggedDocument? ReadPage(InputFile page)
    {
        try
        {
            using var stream = page.Open();
            using var xml = new XmlScanner(Content.Of(stream).Stream);
            if (!xml.NextChild())
                throw new UnreadableException(FileProblems.NotXml);
            var document = TagReader.Read(xml, page.Name);

            // An archive's checksum is only tested at the end of its file.
            while (xml.NextChild())
                xml.Skip();
            return document;
        }
        catch (UnreadableException failure)
        {
            return failure.IsForeign ? null : throw new UnreadableException(failure.Reason) { File = page.Name, Line = failure.Line };
        }
    }

    private static List<InputFile> GatherPackages(List<InputFile> files)
    {
        var roots = files.Where(IsManifest).Select(file => FolderOf(FolderOf(file.Name))).ToHashSet();
        var taxonomies = files.Where(file => file.Extension == ".xsd").Select(file => FolderOf(file.Name)).Except(roots).ToHashSet();

        // Anything else, such as a table that was put beside the report, is read as it would be anywhere.
        bool IsIn(string part, InputFile file) =>
            FoldersOf(file).Any(folder => Path.GetFileName(folder) == part && roots.Contains(FolderOf(folder)));
        bool IsPage(InputFile file) => file.Extension is ".xhtml" or ".html" or ".htm" && IsIn(Reports, file);
        bool IsTaxonomy(InputFile file) =>
            file.Extension is ".xsd" or ".xml" && FoldersOf(file).Any(roots.Contains)
            && FoldersOf(file).TakeWhile(folder => !roots.Contains(folder)).Any(taxonomies.Contains);
        bool Serves(InputFile file) => IsIn(Manifests, file) || IsTaxonomy(file) || (IsDecoration(file) && IsIn(Reports, file));

        return
        [
            .. files.Where(file => !Serves(file))
                .GroupBy(file => IsPage(file) ? FolderOf(file.Name) : file.Name)
                .SelectMany(same => IsPage(same.First()) && same.Count() > 1
                    ? [same.First() with { Name = same.Key, Pages = [.. same] }]
                    : same.AsEnumerable()),
        ];
    }

    private static bool IsManifest(InputFile file) =>
        file.IsFound && Path.GetFileName(FolderOf(file.Name)) == Manifests
        && Path.GetFileName(file.Name) is "taxonomyPackage.xml" or "reportPackage.json" or "catalog.xml";

    private static bool IsDecoration(InputFile file) =>
        file.Extension is ".css" or ".js" or ".png" or ".jpg" or ".jpeg" or ".gif" or ".svg" or ".ttf" or ".otf" or ".woff" or ".woff2";

    /// <summary>From the file's own folder outwards.</summary>
    private static IEnumerable<string> FoldersOf(InputFile file)
    {
        for (var folder = FolderOf(file.Name); folder.Length > 0; folder = FolderOf(folder))
            yield return folder;
    }

    /// <summary>Path.GetDirectoryName would respell an archive's slashes on Windows.</summary>
    private static string FolderOf(string name) => name[..Math.Max(0, name.AsSpan().LastIndexOfAny('/', Path.DirectorySeparatorChar))];
}
