using System.Globalization;
using System.Xml;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Workbooks;

/// <summary>Reads the sheets of an XLSX workbook, a row at a time.</summary>
/// <param name="package">The workbook.</param>
/// <param name="texts">The strings that its cells share.</param>
/// <param name="styles">How its numbers are shown.</param>
/// <param name="unsaved">Hears of each formula that has no value.</param>
/// <param name="awaitsCalculation">Whether the program that wrote it asks Excel to work out every formula on opening it.</param>
internal sealed class XlsxSheets(Package package, List<string> texts, CellStyles styles, UnsavedFormulas unsaved, bool awaitsCalculation)
{
    public IEnumerable<SheetRow> RowsOf(string sheet, string part)
    {
        package.Verify(part);
        using var xml = package.OpenXml(part);
        var (cells, number) = (new RowCells(), 0);
        while (xml.Read())
        {
            if (!xml.IsElement("sheetData"))
                continue;
            var depth = xml.Depth;
            while (xml.NextChild(depth))
            {
                number = xml.Integer("r") ?? number + 1;
                ReadRow(xml, sheet, number, cells);
                yield return new(number, cells.Take());
            }
        }
        unsaved.Say();
    }

    /// <summary>The column of a reference such as AB12, from 0.</summary>
    private static int ColumnOf(string reference)
    {
        var column = 0;
        foreach (var letter in reference)
        {
            if (char.IsAsciiLetter(letter))
                column = checked(column * 26 + char.ToUpperInvariant(letter) - 'A' + 1);
        }
        return column - 1;
    }

    private static StoredCell ReadCell(XmlReader xml)
    {
        var (cell, depth) = (new StoredCell(xml["t"], xml.Integer("s") ?? 0), xml.Depth);
        while (xml.NextChild(depth))
        {
            cell = xml.LocalName switch
            {
                "f" => cell with { IsFormula = true },
                "v" => cell with { Value = xml.ReadText() },
                "is" => cell with { Type = "inlineStr", Value = xml.ReadRuns() },
                _ => cell,
            };
        }
        return cell;
    }

    private void ReadRow(XmlReader xml, string sheet, int number, RowCells cells)
    {
        var (column, depth) = (-1, xml.Depth);
        while (xml.NextChild(depth))
        {
            if (xml.LocalName != "c")
                continue;
            column = xml["r"] is { Length: > 0 } reference ? ColumnOf(reference) : column + 1;
            var stored = ReadCell(xml);
            var isUnsaved = stored.IsFormula && !HasResult(stored);
            cells.Put(column, isUnsaved ? Cell.Unknown : CellOf(stored));
            if (isUnsaved)
                unsaved.Add(sheet, number, column);
        }
    }

    /// <summary>Only a formula of text can give nothing. Programs that work out no formulas, such as XlsxWriter, save 0 for each.</summary>
    private bool HasResult(StoredCell formula) => formula.Value switch
    {
        null => false,
        "" => formula.Type is "str" or "inlineStr",
        "0" or "0.0" => !awaitsCalculation || formula.Type is "s" or "b",
        _ => true,
    };

    private Cell CellOf(StoredCell cell) => cell switch
    {
        { Type: "e" } => Cell.Unknown,
        { Value: null or "" } => default,
        { Type: "s" } => Cell.Of(texts[int.Parse(cell.Value, CultureInfo.InvariantCulture)]),
        { Type: "inlineStr" } => Cell.Of(cell.Value),
        { Type: "str" } => Cell.Of(SpreadsheetXml.Unescape(cell.Value)),
        { Type: "b" } => Cell.OfValue(cell.Value.Trim() is "1" or "true"),
        { Type: "d" } => Cell.Of(cell.Value.Split('T')[0] is { Length: > 0 } day ? day : cell.Value),
        _ when double.TryParse(cell.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
            styles.CellOf(number, cell.Style),
        _ => Cell.Of(cell.Value),
    };

    private readonly record struct StoredCell(string? Type, int Style, string? Value = null, bool IsFormula = false);
}
