using FinDsl.Statements.Tables;
using Parquet;

namespace FinDsl.Statements.Columnar;

/// <summary>Parquet, a row group at a time. Rows are numbered as if the names were a first row.</summary>
internal sealed class ParquetFile
{
    public const int MostCellsInGroup = 200_000_000;

    private const string Form = "Parquet";

    /// <summary>It is no number, period or company's name, so it rejects its row wherever it is used.</summary>
    private static readonly Cell Unreadable = Cell.Of("<unreadable \uFFFD>");

    private readonly string _file;
    private readonly Reading _reading;
    private readonly ParquetReader _reader;
    private readonly List<ParquetColumn> _columns;
    private readonly HashSet<string> _failed = [];

    private ParquetFile(string file, Stream stream, Reading reading)
    {
        (_file, _reading) = (file, reading);
        _reader = ParquetReader.CreateAsync(stream, leaveStreamOpen: true).GetAwaiter().GetResult();
        _columns = ParquetColumn.AllOf(_reader);
    }

    public bool HasRows => _reader.RowGroups.Any(group => group.RowCount > 0);

    public static ParquetFile Open(string file, Stream stream, Reading reading) =>
        Damage.Guard(Form, () => new ParquetFile(file, stream, reading));

    public Rows ReadRows() => new CellRows(Damage.Guard(Form, Read()));

    private IEnumerable<SheetRow> Read()
    {
        var number = 1;
        yield return new(number, [.. _columns.Select(column => Cell.Of(column.Name))]);
        foreach (var group in _reader.RowGroups.Where(group => group.RowCount > 0))
        {
            if (group.RowCount > MostCellsInGroup / Math.Max(_columns.Count, 1))
                throw new UnreadableException(Problems.TooManyCells(MostCellsInGroup));

            var columns = _columns.ConvertAll(column => CellsOf(column, group));
            for (var row = 0; row < group.RowCount; row++)
            {
                var cells = new Cell[columns.Count];
                for (var column = 0; column < cells.Length; column++)
                    cells[column] = columns[column](row);
                yield return new(++number, cells);
            }
        }
    }

    /// <summary>A column that cannot be read costs the file only if it is named as an input or a key.</summary>
    private Func<int, Cell> CellsOf(ParquetColumn column, ParquetRowGroupReader group)
    {
        try
        {
            return column.Read(group);
        }
        catch (Exception failure) when (!OutOfMemory.Caused(failure))
        {
            var problem = ColumnarProblems.UnreadableColumn(column.Name, failure);
            if (LabelMap.MeaningOf(_reading.Map.Find(column.Name) ?? column.Name, _reading.Schema) is { Length: > 0 })
                throw new UnreadableException(problem);
            if (_failed.Add(column.Name))
                _reading.Report(Loss.None, new(_file), problem);
            return _ => Unreadable;
        }
    }
}
