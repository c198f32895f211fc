using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace FinDsl.Export.Rows;

/// <summary>A workbook with a frozen, filtered header. Rows that one sheet cannot hold go on in the next.</summary>
internal sealed class XlsxWriter(Stream stream, IReadOnlyList<Column> columns, Language language, int rowsInSheet = XlsxWriter.MostRows)
    : RowWriter
{
    // Excel's limits.
    private const int MostRows = 1_048_576;
    private const int MostColumns = 16_384;
    private const int LongestText = 32_767;

    // A sheet states its widths before its rows, so this many are held back and measured.
    private const int MeasuredRows = 1000;

    private readonly List<XlsxValue[]> _heldBack = [];
    private readonly StyledCell[] _cells = new StyledCell[columns.Count];
    private readonly XlsxValue[] _row = columns.Count <= MostColumns
        ? new XlsxValue[columns.Count]
        : throw new ExportException(
            $"A sheet holds {MostColumns} columns, and there are {columns.Count}. Write CSV or Parquet instead.",
            $"Arkusz mieści {MostColumns} kolumny, a jest ich {columns.Count}. Zapisz wynik jako CSV albo Parquet.");
    private XlsxColumn[]? _layout;
    private int _column;
    private int _sheets;

    // A cell's address is optional in the format, but not every reader knows that.
    private static SpreadCheetahOptions Options => new()
    {
        WriteCellReferenceAttributes = true,
        PreserveStringWhitespace = true,
        CompressionLevel = SpreadCheetahCompressionLevel.Optimal,
    };

    private Spreadsheet Book => field ??= Spreadsheet.CreateNewAsync(stream, Options).Wait();

    private XlsxStyles Styles => field ??= new(Book);

    public override void Text(string? text) => Verdict(text, Signal.None);

    public override void Number(double? number) => _row[_column++] = new(null, Finite(number), Signal.None);

    public override void Output(OutputInfo output, double? value)
    {
        if (output.Kind == FigureKind.YesNo)
            base.Output(output, value);
        else
            _row[_column++] = new(null, Finite(value), Signal.None, output.Kind);
    }

    public override void Verdict(string? word, Signal signal)
    {
        if (word is { Length: > LongestText })
        {
            throw new ExportException(
                $"A cell of a workbook holds {LongestText} characters, and a value of {columns[_column].Name} has {word.Length}. "
                + "Write CSV or Parquet instead.",
                $"Komórka skoroszytu mieści {LongestText} znaków, a wartość w kolumnie {columns[_column].Name} ma ich {word.Length}. "
                + $"Zapisz wynik jako CSV albo Parquet.");
        }
        _row[_column++] = new(word, null, signal);
    }

    public override void EndRow()
    {
        _column = 0;
        if (_layout is not null)
        {
            WriteRow(_row, _layout);
            return;
        }

        _heldBack.Add([.. _row]);
        if (_heldBack.Count == MeasuredRows)
            WriteHeldBack();
    }

    public override void Complete()
    {
        if (_layout is null)
            WriteHeldBack();
        Book.FinishAsync().Wait();
        Book.Dispose();
    }

    private void WriteHeldBack()
    {
        _layout = [.. columns.Select((column, index) => XlsxColumn.Fitting(column, [.. _heldBack.Select(row => row[index])]))];
        StartSheet(_layout);
        foreach (var row in _heldBack)
            WriteRow(row, _layout);
        _heldBack.Clear();
    }

    private void WriteRow(XlsxValue[] row, XlsxColumn[] layout)
    {
        if (Book.NextRowNumber > rowsInSheet)
            StartSheet(layout);
        for (var i = 0; i < row.Length; i++)
        {
            _cells[i] = row[i] switch
            {
                { Number: { } number } => new(number, Styles.Number(layout[i].DecimalsOf(row[i]), row[i].Kind)),
                { Text: { Length: > 0 } text } => new(XlsxText.Escape(text), Styles.Text(row[i].Signal)),
                _ => new((string?)null, null),
            };
        }
        Book.AddRowAsync(_cells).Wait();
    }

    private void StartSheet(XlsxColumn[] layout)
    {
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = columns.TakeWhile(column => column.Name is "company" or "period").Count() is > 0 and var keys ? keys : null,
            AutoFilter = new($"A1:{SpreadsheetUtility.GetColumnName(columns.Count)}1"),
        };
        foreach (var (index, column) in layout.Index())
            options.Column(index + 1).Width = column.Width;

        Book.StartWorksheetAsync(language.Say("Results", "Wyniki") + (++_sheets == 1 ? "" : $" {_sheets}"), options).Wait();
        StyledCell[] header = [.. columns.Select(column => new StyledCell(XlsxText.Escape(column.Name), Styles.Header))];
        Book.AddRowAsync(header).Wait();
    }
}
