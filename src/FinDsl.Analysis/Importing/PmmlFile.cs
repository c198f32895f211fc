using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>Reads a PMML document that nobody vouches for: no DTD, nothing fetched, and limits before it is held whole.</summary>
internal static partial class PmmlFile
{
    public const int MostMegabytes = 16, MostDepth = 100, MostChildren = 10_000;

    private const int MostBytes = MostMegabytes * 1024 * 1024;

    private static readonly string[] OtherParts = ["Header", "MiningBuildTask", "DataDictionary", "TransformationDictionary"];

    /// <summary>The one model of the file. Its parent is the document's root.</summary>
    public static XElement ModelIn(Stream stream)
    {
        var root = Parse(BytesOf(stream));
        if (root.Name.LocalName != "PMML")
        {
            throw new PmmlException(
                root, $"This is not PMML: it starts with <{root.Name.LocalName}>.",
                $"To nie PMML: zaczyna się od <{root.Name.LocalName}>.");
        }
        if (root.Required("version") is var version && !KnownVersion().IsMatch(version))
        {
            throw new PmmlException(
                root, $"PMML {version} is not supported, only 4.1 to 4.4.", $"Import nie obsługuje PMML {version}, tylko wersje 4.1–4.4.");
        }

        if (root.DescendantsAndSelf().FirstOrDefault(IsCrowded) is { } crowded)
        {
            throw new PmmlException(
                crowded,
                $"{crowded.Name.LocalName} has over {MostChildren} elements in it.",
                $"{crowded.Name.LocalName} zawiera ponad {MostChildren} elementów.");
        }

        var models = root.Parts().Where(part => !OtherParts.Contains(part.Name.LocalName)).ToList();
        if (models.Find(model => model.Name.LocalName is not ("Scorecard" or "RegressionModel")) is { } other)
        {
            throw new PmmlException(
                other,
                $"{other.Name.LocalName} is not supported. import reads a Scorecard, and a linear or two-class logistic RegressionModel.",
                $"Import nie obsługuje elementu {other.Name.LocalName}. Czyta Scorecard oraz RegressionModel: "
                    + $"liniowy albo logistyczny o dwóch klasach.");
        }
        return models switch
        {
            [] => throw PmmlException.Lacks(root, "Scorecard / RegressionModel"),
            [var only] => only.Flag("isScorable", true) ? only : throw PmmlException.UnsupportedValue(only, "isScorable"),
            _ => throw new PmmlException(
                models[1],
                $"The file has {models.Count} models. Save each in a file of its own.",
                $"Plik ma kilka modeli ({models.Count}). Zapisz każdy w osobnym pliku."),
        };
    }

    private static bool IsCrowded(XElement element) =>
        element.Name.LocalName != "InlineTable" && element.Elements().Skip(MostChildren).Any();

    private static byte[] BytesOf(Stream stream)
    {
        var bytes = new byte[MostBytes + 1];
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return count <= MostBytes
            ? bytes[..count]
            : throw new PmmlException(0, new($"The file is over {MostMegabytes} MB.", $"Plik ma ponad {MostMegabytes} MB."));
    }

    private static XElement Parse(byte[] bytes)
    {
        // SAS writes in the code page of its session.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            CheckDepth(bytes);
            using var reader = Open(bytes);
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException) when (bytes.AsSpan().IndexOf("<!DOCTYPE"u8) >= 0)
        {
            throw new PmmlException(0, new(
                "The file has a DTD (<!DOCTYPE>), which is never read. PMML needs none: remove it.",
                "Plik zawiera DTD (<!DOCTYPE>), którego program nie czyta. PMML go nie potrzebuje: usuń je."));
        }
        catch (XmlException fault)
        {
            throw new PmmlException(fault.LineNumber, new(
                $"This is not well-formed XML: {fault.Message}", $"To nie jest poprawny XML. Komunikat systemu: „{fault.Message}”"));
        }
    }

    private static void CheckDepth(byte[] bytes)
    {
        using var reader = Open(bytes);
        while (reader.Read())
        {
            if (reader.Depth <= MostDepth)
                continue;
            throw new PmmlException(((IXmlLineInfo)reader).LineNumber, new(
                $"Elements are nested more than {MostDepth} deep.", $"Elementy są zagnieżdżone na ponad {MostDepth} poziomów."));
        }
    }

    private static XmlReader Open(byte[] bytes) => XmlReader.Create(
        new MemoryStream(bytes), new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreComments = true });

    [GeneratedRegex(@"^4\.[1-4](\.[0-9]+)?$")]
    private static partial Regex KnownVersion();
}
