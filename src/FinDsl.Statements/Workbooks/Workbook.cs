using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Workbooks;

/// <summary>XLSX, XLSM and XLS. A formula gives the value that was saved with it, and no macro runs.</summary>
internal static class Workbook
{
    public const int MostMegabytesUnpacked = 2048;

    /// <summary>The texts of all cells are held in memory.</summary>
    private const int MostMegabytesOfText = 256;

    private const string Form = "Excel";

    public static TableSource Open(string file, Stream stream, Reading reading)
    {
        var book = Damage.Guard(Form, () => OpenBook(stream));
        var sheets = Damage.Guard(Form, Sheets(book, reading.Sheets));
        return new(file, sheets, isOneSheet: reading.Sheets.Count == 1 || book.ResultsCount == 1, reading);
    }

    private static IExcelDataReader OpenBook(Stream stream)
    {
        if (stream.ReadByte() == 'P')
            CheckPackage(stream);
        stream.Position = 0;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true, FallbackEncoding = Encoding.GetEncoding(1250) });
        }
        catch (InvalidPasswordException)
        {
            throw new UnreadableException(Problems.Password);
        }
    }

    private static void CheckPackage(Stream stream)
    {
        using var package = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (package.GetEntry("content.xml") is not null)
            throw new UnreadableException(Problems.OpenDocument);
        if (!package.Entries.Any(part => part.FullName.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase)))
            throw new UnreadableException(Problems.NotATable);
        if (package.Entries.Sum(part => part.Length) >> 20 > MostMegabytesUnpacked)
            throw new UnreadableException(Problems.TableTooLarge(MostMegabytesUnpacked));
        var held = package.Entries.Where(part => !part.FullName.Contains("worksheets/") && !part.FullName.Contains("media/"));
        if (held.Sum(part => part.Length) >> 20 > MostMegabytesOfText)
            throw new UnreadableException(Problems.TableTooLarge(MostMegabytesOfText));
    }

    private static IEnumerable<Sheet> Sheets(IExcelDataReader book, IReadOnlyList<string> chosen)
    {
        var names = new List<string>();
        for (var more = book.ResultsCount > 0; more; more = book.NextResult())
        {
            names.Add(book.Name);
            var isHidden = book.VisibleState is "hidden" or "veryhidden";
            if (chosen.Count == 0 ? !isHidden : chosen.Any(name => AreAlike(name, book.Name)))
                yield return new(book.Name, new CellRows(Damage.Guard(Form, RowsOf(book))));
        }
        if (chosen.FirstOrDefault(name => !names.Exists(known => AreAlike(name, known))) is { } absent)
            throw new UnreadableException(Problems.NoSuchSheet(absent, names));
    }

    private static bool AreAlike(string name, string other) => LabelKey.Fold(name).Trim() == LabelKey.Fold(other).Trim();

    private static IEnumerable<SheetRow> RowsOf(IExcelDataReader book)
    {
        for (var number = 1; book.Read(); number++)
        {
            // Formatting alone can make a sheet thousands of columns wide.
            var width = book.FieldCount;
            while (width > 0 && book.IsDBNull(width - 1))
                width--;
            var cells = new Cell[width];
            for (var column = 0; column < width; column++)
            {
                var value = book.GetValue(column);
                cells[column] = value is double figure ? Formatted(figure, book.GetNumberFormatString(column)) : Cell.OfValue(value);
            }
            yield return new(number, cells);
        }
    }

    /// <summary>A format such as 0000000000 keeps the leading zeros of a KRS number; a quoted per cent sign only decorates.</summary>
    private static Cell Formatted(double figure, string? format) => format switch
    {
        ['0', '0', '0', '0', ..] when !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(figure) =>
            Cell.Of(figure, shown: figure.ToString(format, System.Globalization.CultureInfo.InvariantCulture)),
        not null when format.IndexOf('%') is > 0 and var at =>
            Cell.Of(figure, isPercentage: format[at - 1] != '\\' && format.AsSpan(0, at).Count('"') % 2 == 0),
        _ => Cell.Of(figure),
    };
}
