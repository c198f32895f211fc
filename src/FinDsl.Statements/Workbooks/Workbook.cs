using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Workbooks;

/// <summary>A workbook in any of its forms. Each sheet is read before the next is asked for.</summary>
internal sealed record Book(int SheetCount, IEnumerable<BookSheet> Sheets);

/// <summary>A sheet whose rows are read only when they are gone through.</summary>
internal sealed record BookSheet(string Name, bool IsHidden, IEnumerable<SheetRow> Rows);

/// <summary>XLSX, XLSM, XLSB and XLS. A formula gives the value that was saved with it, and no macro runs.</summary>
internal static class Workbook
{
    private const string Form = "Excel";

    public static TableSource Open(string file, Stream stream, Reading reading)
    {
        var book = BookOf(file, stream, reading);
        var sheets = Damage.Guard(Form, Chosen(book, reading));
        return new(file, sheets, isOneSheet: reading.Sheets.Count == 1 || book.SheetCount == 1, reading);
    }

    public static Book BookOf(string file, Stream stream, Reading reading) => Damage.Guard(Form, () =>
    {
        // Files that one program wrote get the same warning, so it is said once for them all.
        void Warn(LocalText warning) => reading.Hear(new(Loss.None, new(file), warning) { IsCommon = true });
        var isZip = stream.ReadByte() == 'P';
        stream.Position = 0;
        if (!isZip)
            return XlsBook.Open(stream, Warn);

        var package = new Package(stream);
        return package.IsBinary ? XlsbBook.Open(package) : XlsxBook.Open(package, new UnsavedFormulas(Warn));
    });

    private static IEnumerable<Sheet> Chosen(Book book, Reading reading)
    {
        var (chosen, names) = (reading.Sheets, new List<string>());
        foreach (var sheet in book.Sheets)
        {
            names.Add(sheet.Name);
            reading.SheetNames?.Invoke(sheet.Name);
            if (chosen.Count == 0 ? !sheet.IsHidden : chosen.Any(name => AreAlike(name, sheet.Name)))
                yield return new(sheet.Name, new CellRows(Damage.Guard(Form, sheet.Rows)));
        }
        if (chosen.FirstOrDefault(name => !names.Exists(known => AreAlike(name, known))) is { } absent)
            throw new UnreadableException(Problems.NoSuchSheet(absent, names));
    }

    private static bool AreAlike(string name, string other) => Folding.Fold(name).Trim() == Folding.Fold(other).Trim();
}
