using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Workbooks;

/// <summary>XLS, as Excel wrote it up to 2003.</summary>
internal sealed class XlsBook(IExcelDataReader reader, ILookup<(int Sheet, int Row), int>? errors)
{
    private readonly Dictionary<string, NumberFormat> _formats = [];

    public static Book Open(Stream stream, Action<LocalText> warn)
    {
        var errors = XlsErrors.Find(stream);
        stream.Position = 0;
        var reader = OpenReader(stream);
        if (errors is null)
            warn(WorkbookProblems.ErrorsUnseen);
        return new(reader.ResultsCount, new XlsBook(reader, errors).Sheets());
    }

    private static IExcelDataReader OpenReader(Stream stream)
    {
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

    private IEnumerable<BookSheet> Sheets()
    {
        var index = 0;
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
            yield return new(reader.Name, reader.VisibleState is "hidden" or "veryhidden", RowsOf(index++));
    }

    private IEnumerable<SheetRow> RowsOf(int sheet)
    {
        var cells = new RowCells();
        for (var row = 0; reader.Read(); row++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
                cells.Put(column, CellAt(column));
            foreach (var column in errors?[(sheet, row)] ?? [])
                cells.Put(column, Cell.Unknown);
            yield return new(row + 1, cells.Take());
        }
    }

    private Cell CellAt(int column)
    {
        var value = reader.GetValue(column);
        if (value is not double number || reader.GetNumberFormatString(column) is not { } code)
            return Cell.OfValue(value);
        if (!_formats.TryGetValue(code, out var format))
        {
            format = NumberFormat.Of(code);
            _formats.Add(code, format);
        }
        return format.CellOf(number);
    }
}
