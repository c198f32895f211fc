using Parquet;
using Parquet.Schema;

namespace FinDsl.Export.Rows;

/// <summary>Parquet with nullable string and double columns. Only one row group is in memory at a time.</summary>
internal sealed class ParquetRowWriter : RowWriter
{
    private const int CellsInGroup = 1 << 19;

    private readonly Stream _stream;
    private readonly DataField[] _fields;
    private readonly List<string?>[] _texts;
    private readonly double?[][] _numbers;
    private readonly int _rowsInGroup;
    private int _column;
    private int _row;

    public ParquetRowWriter(Stream stream, IReadOnlyList<Column> columns)
    {
        (_stream, _rowsInGroup) = (stream, Math.Max(1, CellsInGroup / columns.Count));
        _fields = [.. columns.Select(column =>
            new DataField(column.Name, column.Type == CellType.Number ? typeof(double) : typeof(string), isNullable: true))];
        _texts = [.. columns.Select(_ => new List<string?>())];
        _numbers = [.. columns.Select(column => new double?[column.Type == CellType.Number ? _rowsInGroup : 0])];
    }

    // Opened late, so that a run that fails on its first rows writes nothing.
    private ParquetWriter Writer => field ??= ParquetWriter.CreateAsync(new ParquetSchema(_fields), _stream).GetAwaiter().GetResult();

    public override void Text(string? text) => _texts[_column++].Add(text);

    public override void Number(double? number) => _numbers[_column++][_row] = Finite(number);

    public override void EndRow()
    {
        _column = 0;
        if (++_row == _rowsInGroup)
            WriteGroup();
    }

    public override void Complete()
    {
        if (_row > 0)
            WriteGroup();

        // Disposing writes the footer. After a failure it must not happen: what is in a pipe would pass for a whole file.
        Writer.DisposeAsync().Wait();
    }

    private void WriteGroup()
    {
        using var group = Writer.CreateRowGroup();
        foreach (var (index, column) in _fields.Index())
        {
            var writing = _numbers[index] is [_, ..] numbers
                ? group.WriteAsync<double>(column, new ReadOnlyMemory<double?>(numbers, 0, _row))
                : group.WriteAsync(column, _texts[index]);
            writing.GetAwaiter().GetResult();
            _texts[index].Clear();
        }
        _row = 0;
    }
}
