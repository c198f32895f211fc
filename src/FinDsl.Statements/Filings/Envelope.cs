using FinDsl.Statements.Files;
using FinDsl.Statements.Filings.Esef;
using FinDsl.Statements.Filings.Xml;

namespace FinDsl.Statements.Filings;

/// <summary>Finds the filings in a file, however they are wrapped. Where there is none, it says what the file is instead.</summary>
internal sealed class Envelope(string file, bool tracksOrigins, Allowance allowance)
{
    private readonly List<Filing> _filings = [];
    private UnreadableException? _instead;
    private bool _isSigned;

    public static IReadOnlyList<Filing> Open(string file, Stream xml, bool tracksOrigins, Allowance allowance)
    {
        if (xml is { CanSeek: true, Length: > InputLimits.FileBytes })
            throw new UnreadableException(FileProblems.TooLarge);
        var envelope = new Envelope(file, tracksOrigins, allowance);
        var root = envelope.Search(xml);
        return envelope._filings.Count > 0 ? envelope._filings : throw envelope.Refusal(root);
    }

    /// <summary>The same for a binary (CAdES) signature.</summary>
    public static IReadOnlyList<Filing> OpenSigned(string file, Stream signature, bool tracksOrigins, Allowance allowance)
    {
        var envelope = new Envelope(file, tracksOrigins, allowance);
        envelope.TakeOutOfSignature(signature);
        return envelope._filings.Count > 0
            ? envelope._filings
            : throw envelope._instead ?? new(FileProblems.BinarySignature) { IsCompanion = true };
    }

    /// <summary>Pages saved as spreadsheets often start with a table, or lack their outer elements.</summary>
    private static bool IsWebPage(string root) =>
        root.ToLowerInvariant() is "html" or "head" or "meta" or "style" or "body" or "div" or "table";

    private UnreadableException Refusal(string? root) => _instead ?? root switch
    {
        null => new(FilingProblems.CutShort),
        "Signature" or "Signatures" or "XAdESSignatures" when _isSigned => new(FilingProblems.DetachedSignature) { IsCompanion = true },
        "Workbook" => new(FilingProblems.XmlSpreadsheet) { IsForeign = true },
        "schema" or "linkbase" or "catalog" or "taxonomyPackage" => new(EsefProblems.Taxonomy) { IsCompanion = true },
        _ when root.Contains("Bank") => new(FilingProblems.OtherSchema(root)),
        _ => new(FilingProblems.OtherXml(root)) { IsForeign = true },
    };

    /// <returns>The name of the root element.</returns>
    private string? Search(Stream stream)
    {
        using var xml = new XmlScanner(stream);
        string? root = null;
        while (xml.NextChild())
        {
            root ??= xml.NameText;
            if (!TagReader.IsRoot(root) && (xml.HasPageType || IsWebPage(root)))
            {
                _instead ??= new(FilingProblems.WebPage) { IsForeign = true };
                break;
            }
            Search(xml);
        }
        return root;
    }

    private void Search(XmlScanner xml)
    {
        var depth = xml.Depth;
        Visit(xml);
        while (xml.Depth >= depth)
        {
            if (xml.NextChild())
                Visit(xml);
        }
    }

    /// <summary>Looks at the element just entered. A filing is read to its end, and any other element stays open.</summary>
    private void Visit(XmlScanner xml)
    {
        var name = xml.NameText;
        if (FilingReader.IsRoot(name))
        {
            _filings.Add(FilingReader.Read(xml, file, tracksOrigins));
            return;
        }

        if (TagReader.IsRoot(name))
        {
            ReadReport(xml);
            return;
        }

        _isSigned |= name == "Signature";
        if (name == "KodSprawozdania")
            _instead = new(FilingProblems.OtherSchema(xml.Text()));
        else if (name is "Object" or "DaneZalacznika" or "TrescDokumentu")
            Decode(xml);
    }

    private void ReadReport(XmlScanner xml)
    {
        var document = TagReader.Read(xml, file);
        if (document.IsTagged)
            _filings.Add(EsefReport.Read([document], tracksOrigins));
        else
            _instead ??= EsefReport.Untagged(file);
    }

    private void Decode(XmlScanner xml)
    {
        using var text = new Base64Text(xml);
        try
        {
            Unwrap(text);
        }
        catch (UnreadableException foreign) when (foreign.IsForeign)
        {
            _instead ??= foreign;
        }
    }

    private void Unwrap(Stream stream)
    {
        var content = Content.Of(stream);
        if (content.Kind == ContentKind.Xml)
            allowance.Inside(() => SearchInner(content.Stream));
        else if (content.Kind == ContentKind.Zip)
            allowance.Inside(() => Unpack(content.Stream));
        else if (content.Kind == ContentKind.BinarySignature)
            TakeOutOfSignature(content.Stream);
        else if (content.Kind == ContentKind.Pdf)
            _instead ??= new(FilingProblems.WrappedPdf) { IsCompanion = true };
    }

    private void TakeOutOfSignature(Stream signature)
    {
        using var document = SignedContent.Open(signature);
        if (document is not null)
            allowance.Inside(() => Unwrap(document));
    }

    private void SearchInner(Stream stream)
    {
        if (Search(stream) is { } root && _filings.Count == 0)
            _instead ??= Refusal(root);
    }

    private void Unpack(Stream stream)
    {
        using var copy = Archive.Spool(stream);
        using var archive = new Archive(copy);
        foreach (var entry in archive.IsDocument ? [] : archive.Files(file, allowance))
        {
            if (entry.Pages is { } pages)
            {
                _filings.AddRange(ReportPackage.Read(pages, tracksOrigins));
                continue;
            }
            using var inner = entry.Open();
            Unwrap(inner);
        }
    }
}
