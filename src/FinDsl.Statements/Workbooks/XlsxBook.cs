using System.Xml;

namespace FinDsl.Statements.Workbooks;

/// <summary>
/// XLSX and XLSM, Strict or not. ExcelDataReader is not used for them, since it gives an error value and a formula with no saved
/// value as blanks, which a sum would take for zero.
/// </summary>
internal static class XlsxBook
{
    public static Book Open(Package package, UnsavedFormulas unsaved)
    {
        var listed = new List<(string Name, bool IsHidden, string Part)>();
        var (countsFrom1904, awaitsCalculation) = (false, false);
        using var xml = package.OpenXml(package.BookPart);
        while (xml.Read())
        {
            if (xml.IsElement("workbookPr"))
                countsFrom1904 |= xml.IsTrue("date1904");
            else if (xml.IsElement("calcPr"))
                awaitsCalculation = xml.IsTrue("fullCalcOnLoad");
            else if (xml.IsElement("sheet") && package.SheetPart(xml.Prefixed("id")) is { } part)
                listed.Add((SpreadsheetXml.Unescape(xml["name"] ?? ""), IsHidden(xml["state"]), part));
        }

        var reader = new XlsxSheets(package, Texts(package), Styles(package, countsFrom1904), unsaved, awaitsCalculation);
        return new(listed.Count, listed.Select(sheet => new BookSheet(sheet.Name, sheet.IsHidden, reader.RowsOf(sheet.Name, sheet.Part))));
    }

    private static bool IsHidden(string? state) => state?.ToLowerInvariant() is "hidden" or "veryhidden";

    private static List<string> Texts(Package package)
    {
        var texts = new List<string>();
        if (package.TextsPart is not { } part)
            return texts;

        using var xml = package.OpenXml(part);
        while (xml.Read())
        {
            if (xml.IsElement("si"))
                texts.Add(xml.ReadRuns());
        }
        return texts;
    }

    private static CellStyles Styles(Package package, bool countsFrom1904)
    {
        var (codes, formatOfStyle) = (new Dictionary<int, string>(), new List<int>());
        if (package.StylesPart is { } part)
        {
            using var xml = package.OpenXml(part);
            while (xml.Read())
            {
                if (xml.IsElement("numFmts"))
                    ReadCodes(xml, codes);
                else if (xml.IsElement("cellXfs"))
                    ReadStyles(xml, formatOfStyle);
            }
        }
        return new(formatOfStyle, codes, countsFrom1904);
    }

    private static void ReadCodes(XmlReader xml, Dictionary<int, string> codes)
    {
        var depth = xml.Depth;
        while (xml.NextChild(depth))
        {
            if (xml.Integer("numFmtId") is { } id && xml["formatCode"] is { } code)
                codes[id] = code;
        }
    }

    private static void ReadStyles(XmlReader xml, List<int> formatOfStyle)
    {
        var depth = xml.Depth;
        while (xml.NextChild(depth))
            formatOfStyle.Add(xml.Integer("numFmtId") ?? 0);
    }
}
