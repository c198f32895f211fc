using System.Globalization;

namespace FinDsl.Export.Rows;

/// <summary>
/// Parquet with nullable string, double and boolean columns. A column has one type, so a mixed one is text, as in CSV.
/// Only one row group is in memory at a time.
/// </summary>
internal sealed class ParquetRowWriter(Stream stream, IReadOnlyList<Column> columns) : RowWriter
{
    private const int MostRowsInGroup = 1 << 18, MostCellsInGroup = 1 << 21;

    private readonly ParquetPages _file = new(stream);
    private readonly ColumnChunk[] _chunks = [.. columns.Select(column => new ColumnChunk(column))];
    private readonly int _rowsInGroup = Math.Clamp(MostCellsInGroup / columns.Count, 1, MostRowsInGroup);
    private readonly List<Thrift> _groups = [];
    private long _rowsWritten;
    private int _column;
    private int _row;

    public override void Text(string? text)
    {
        if (text is null)
            Blank();
        else
            _chunks[_column++].Add(text);
    }

    public override void Number(double? number)
    {
        if (Finite(number) is not { } known)
            Blank();
        else if (_chunks[_column].Type == CellType.Number)
            _chunks[_column++].Add(known);
        else
            Text(known.ToString(CultureInfo.InvariantCulture));
    }

    public override void Boolean(bool? holds)
    {
        if (holds is { } known && _chunks[_column].Type == CellType.Boolean)
            _chunks[_column++].Add(known);
        else
            base.Boolean(holds);
    }

    public override void Blank() => _chunks[_column++].AddBlank(_row);

    public override void EndRow()
    {
        _column = 0;
        if (++_row == _rowsInGroup)
            WriteGroup();
    }

    public override void WriteRows(List<ColumnCells> columns, int count)
    {
        for (var start = 0; start < count;)
        {
            var (first, length) = (_row, Math.Min(count - start, _rowsInGroup - _row));
            for (var column = 0; column < columns.Count; column++)
                Add(column, columns[column], start..(start + length), first);
            (_column, _row, start) = (0, first + length, start + length);
            if (_row == _rowsInGroup)
                WriteGroup();
        }
    }

    /// <summary>Without the footer, what a failed run left in a pipe cannot pass for a whole file.</summary>
    public override void Complete()
    {
        if (_row > 0)
            WriteGroup();
        Thrift[] schema = [new Thrift().With(4, "root").With(5, _chunks.Length), .. _chunks.Select(chunk => chunk.Describe())];
        _file.WriteFooter(new Thrift().With(1, 1).With(2, schema).With(3, _rowsWritten).With(4, _groups).With(6, "FinDsl"));
    }

    /// <summary>Adds some of a column's cells, as the rows of the group from <paramref name="first"/>.</summary>
    private void Add(int column, ColumnCells cells, Range rows, int first)
    {
        switch (cells)
        {
            case NumberCells numbers when _chunks[column].Type == CellType.Number:
                _chunks[column].Add(numbers.Numbers.AsSpan(rows), first);
                break;
            case WordCells words:
                _chunks[column].Add(words.Codes.AsSpan(rows), words.Words, first);
                break;
            default:
                for (var row = rows.Start.Value; row < rows.End.Value; row++)
                {
                    (_column, _row) = (column, first + row - rows.Start.Value);
                    cells.WriteTo(this, row);
                }
                break;
        }
    }

    private void WriteGroup()
    {
        var start = _file.Position;
        var chunks = Array.ConvertAll(_chunks, chunk => chunk.Write(_file, _row));
        _groups.Add(new Thrift().With(1, chunks).With(2, _file.Position - start).With(3, (long)_row));
        (_rowsWritten, _row) = (_rowsWritten + _row, 0);
    }
}
