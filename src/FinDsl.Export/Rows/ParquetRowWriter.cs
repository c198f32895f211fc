using System.Globalization;
using Parquet;
using Parquet.Schema;

namespace FinDsl.Export.Rows;

/// <summary>
/// Parquet with nullable string, double and boolean columns. A column has one type, so a mixed one is text, as in CSV.
/// Only one row group is in memory at a time.
/// </summary>
internal sealed class ParquetRowWriter : RowWriter
{
    private const int CellsInGroup = 1 << 19;

    private readonly Stream _stream;
    private readonly DataField[] _fields;
    private readonly List<string?>[] _texts;
    private readonly double?[][] _numbers;
    private readonly bool?[][] _booleans;
    private readonly int _rowsInGroup;
    private int _column;
    private int _row;

    public ParquetRowWriter(Stream stream, IReadOnlyList<Column> columns)
    {
        (_stream, _rowsInGroup) = (stream, Math.Max(1, CellsInGroup / columns.Count));
        _fields = [.. columns.Select(column => new DataField(column.Name, TypeOf(column), isNullable: true))];
        _texts = [.. columns.Select(_ => new List<string?>())];
        _numbers = [.. columns.Select(column => new double?[column.Type == CellType.Number ? _rowsInGroup : 0])];
        _booleans = [.. columns.Select(column => new bool?[column.Type == CellType.Boolean ? _rowsInGroup : 0])];
    }

    // Opened late, so that a run that fails on its first rows writes nothing.
    private ParquetWriter Writer => field ??= ParquetWriter.CreateAsync(new ParquetSchema(_fields), _stream).GetAwaiter().GetResult();

    public override void Text(string? text) => _texts[_column++].Add(text);

    public override void Number(double? number)
    {
        if (_numbers[_column].Length > 0)
            _numbers[_column++][_row] = Finite(number);
        else
            Text(Finite(number)?.ToString(CultureInfo.InvariantCulture));
    }

    public override void Boolean(bool? holds)
    {
        if (_booleans[_column].Length > 0)
            _booleans[_column++][_row] = holds;
        else
            base.Boolean(holds);
    }

    public override void Blank()
    {
        if (_booleans[_column].Length > 0)
            Boolean(null);
        else
            Number(null);
    }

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

    private static Type TypeOf(Column column) => column.Type switch
    {
        CellType.Number => typeof(double),
        CellType.Boolean => typeof(bool),
        _ => typeof(string),
    };

    private void WriteGroup()
    {
        using var group = Writer.CreateRowGroup();
        foreach (var (index, column) in _fields.Index())
        {
            var writing = (_numbers[index], _booleans[index]) switch
            {
                ([_, ..] numbers, _) => group.WriteAsync<double>(column, new ReadOnlyMemory<double?>(numbers, 0, _row)),
                (_, [_, ..] booleans) => group.WriteAsync<bool>(column, new ReadOnlyMemory<bool?>(booleans, 0, _row)),
                _ => group.WriteAsync(column, _texts[index]),
            };
            writing.GetAwaiter().GetResult();
            _texts[index].Clear();
        }
        _row = 0;
    }
}
