using System.Globalization;
using System.Text;
using System.Xml;

namespace FinDsl.Statements.Workbooks;

/// <summary>Steps through the XML of a workbook. Names are matched without their namespace, in which Strict XLSX differs.</summary>
internal static class SpreadsheetXml
{
    public static bool IsElement(this XmlReader xml, string name) => xml.NodeType == XmlNodeType.Element && xml.LocalName == name;

    public static bool IsTrue(this XmlReader xml, string attribute) => xml[attribute]?.Trim().ToLowerInvariant() is "1" or "true";

    public static int? Integer(this XmlReader xml, string attribute) =>
        xml[attribute] is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    /// <summary>The value of an attribute with any prefix.</summary>
    public static string? Prefixed(this XmlReader xml, string attribute)
    {
        string? value = null;
        while (xml.MoveToNextAttribute())
            value = xml.LocalName == attribute && xml.Prefix is not ("" or "xmlns") ? xml.Value : value;
        xml.MoveToElement();
        return value;
    }

    /// <summary>Moves to the next child of the element at a depth, from its start or from within it. False at its end.</summary>
    public static bool NextChild(this XmlReader xml, int depth)
    {
        if (xml.Depth == depth && xml.IsEmptyElement)
            return false;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1)
                return true;
        }
        return false;
    }

    /// <summary>The text inside an element.</summary>
    public static string ReadText(this XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return "";
        var (text, depth) = ("", xml.Depth);
        while (xml.Read() && xml.Depth > depth)
            text += xml.Value;
        return text;
    }

    /// <summary>The text of a string, whole or in runs of several fonts. Its phonetic guides are left out.</summary>
    public static string ReadRuns(this XmlReader xml)
    {
        var (text, depth) = (new StringBuilder(), xml.Depth);
        while (xml.NextChild(depth))
        {
            if (xml.LocalName == "t")
                text.Append(xml.ReadText());
            else if (xml.LocalName == "r")
                AppendRun(xml, text);
        }
        return Unescape(text.ToString());
    }

    /// <summary>A character that XML cannot hold is written as in <c>_x000D_</c>.</summary>
    public static string Unescape(string text) => text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;

    private static void AppendRun(XmlReader xml, StringBuilder text)
    {
        var depth = xml.Depth;
        while (xml.NextChild(depth))
        {
            if (xml.LocalName == "t")
                text.Append(xml.ReadText());
        }
    }
}
