using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Columnar;

/// <summary>The rows of a part of a table, followed by the columns that only its folders give.</summary>
internal sealed class PartitionedRows(Rows rows, IReadOnlyList<Partition> partitions) : Rows
{
    private Cell[] _keys = [];
    private Cell[] _values = [];
    private int? _headerLength;
    private bool _isHeader;

    public override int Number => rows.Number;

    public override int Count => OwnCount + _keys.Length;

    public override LocalText? Fault => rows.Fault;

    public override char? Separator => rows.Separator;

    /// <summary>A row of text keeps its length, so that a wrong one is still noticed. Any other may leave out its last blanks.</summary>
    private int OwnCount => Separator is null ? Math.Max(rows.Count, _headerLength ?? 0) : rows.Count;

    public override Cell this[int column] =>
        column < OwnCount ? rows[column] : (_isHeader ? _keys : _values).ElementAtOrDefault(column - OwnCount);

    public override bool MoveNext()
    {
        if (!rows.MoveNext())
            return false;

        // JSON gives a wider header, which has no number, where a new key appears.
        _isHeader = _headerLength is null || rows.Number == 0;
        if (_isHeader)
            ReadHeader();
        return true;
    }

    /// <summary>Some writers keep a partition's column in the file too.</summary>
    private void ReadHeader()
    {
        var headings = rows.Hold().Cells.Select(cell => cell.Text).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var added = partitions.Where(partition => !headings.Contains(partition.Key)).ToList();
        _keys = [.. added.Select(partition => Cell.Of(partition.Key))];
        _values = [.. added.Select(partition => Cell.Of(partition.Value))];
        _headerLength = rows.Count;
    }
}
