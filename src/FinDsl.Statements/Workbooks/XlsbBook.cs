using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Workbooks;

/// <summary>XLSB: the parts of XLSX, with binary records in place of XML.</summary>
internal sealed class XlsbBook(Package package, List<string> texts, CellStyles styles)
{
    private const int StyleBits = 0xFFFFFF;

    public static Book Open(Package package)
    {
        var listed = new List<(string Name, bool IsHidden, string? Part)>();
        var countsFrom1904 = false;
        using var records = new XlsbRecords(package.Open(package.BookPart));
        while (records.MoveNext())
        {
            if (records.Kind == XlsbRecord.BookProperties)
                countsFrom1904 = (records.ReadInt32() & 1) != 0;
            else if (records.Kind == XlsbRecord.Sheet)
                listed.Add(ReadSheet(records, package));
        }

        listed.RemoveAll(sheet => sheet.Part is null);
        var book = new XlsbBook(package, Texts(package), Styles(package, countsFrom1904));
        return new(listed.Count, listed.Select(sheet => new BookSheet(sheet.Name, sheet.IsHidden, book.RowsOf(sheet.Part!))));
    }

    private static (string Name, bool IsHidden, string? Part) ReadSheet(XlsbRecords record, Package package)
    {
        var isHidden = record.ReadInt32() != 0;
        record.Skip(sizeof(int));
        var part = package.SheetPart(record.ReadText());
        return (record.ReadText(), isHidden, part);
    }

    private static List<string> Texts(Package package)
    {
        var texts = new List<string>();
        if (package.TextsPart is not { } part)
            return texts;

        using var records = new XlsbRecords(package.Open(part));
        while (records.MoveNext())
        {
            if (records.Kind == XlsbRecord.SharedTextItem)
                texts.Add(records.ReadRichText());
        }
        return texts;
    }

    private static CellStyles Styles(Package package, bool countsFrom1904)
    {
        var (codes, formatOfStyle, isOfCells) = (new Dictionary<int, string>(), new List<int>(), false);
        using var records = new XlsbRecords(package.StylesPart is { } part ? package.Open(part) : Stream.Null);
        while (records.MoveNext())
        {
            switch (records.Kind)
            {
                case XlsbRecord.Format:
                    var id = records.ReadUInt16();
                    codes[id] = records.ReadText();
                    break;
                case XlsbRecord.BeginCellStyles or XlsbRecord.EndCellStyles:
                    isOfCells = records.Kind == XlsbRecord.BeginCellStyles;
                    break;
                case XlsbRecord.Style when isOfCells:
                    records.Skip(sizeof(ushort));
                    formatOfStyle.Add(records.ReadUInt16());
                    break;
            }
        }
        return new(formatOfStyle, codes, countsFrom1904);
    }

    private IEnumerable<SheetRow> RowsOf(string part)
    {
        package.Verify(part);
        using var records = new XlsbRecords(package.Open(part));
        var (cells, number, column) = (new RowCells(), 0, -1);
        while (records.MoveNext())
        {
            switch (records.Kind)
            {
                case XlsbRecord.Row:
                    if (number > 0)
                        yield return new(number, cells.Take());
                    (number, column) = (records.ReadInt32() + 1, -1);
                    break;
                case (>= XlsbRecord.Blank and <= XlsbRecord.ErrorFormula) or XlsbRecord.RichText:
                    column = records.ReadInt32();
                    cells.Put(column, ReadCell(records, records.Kind));
                    break;
                case >= XlsbRecord.ShortBlank and <= XlsbRecord.ShortSharedText:
                    column++;
                    cells.Put(column, ReadCell(records, XlsbRecord.Blank + (records.Kind - XlsbRecord.ShortBlank)));
                    break;
            }
        }
        if (number > 0)
            yield return new(number, cells.Take());
    }

    private Cell ReadCell(XlsbRecords record, XlsbRecord kind)
    {
        var style = record.ReadInt32() & StyleBits;
        return kind switch
        {
            XlsbRecord.PackedNumber => styles.CellOf(record.ReadPackedNumber(), style),
            XlsbRecord.Number or XlsbRecord.NumberFormula => styles.CellOf(record.ReadDouble(), style),
            XlsbRecord.Text or XlsbRecord.TextFormula => Cell.Of(record.ReadText()),
            XlsbRecord.RichText => Cell.Of(record.ReadRichText()),
            XlsbRecord.SharedText => Cell.Of(texts[record.ReadInt32()]),
            XlsbRecord.Truth or XlsbRecord.TruthFormula => Cell.OfValue(record.ReadByte() != 0),
            XlsbRecord.Error or XlsbRecord.ErrorFormula => Cell.Unknown,
            _ => default,
        };
    }
}
