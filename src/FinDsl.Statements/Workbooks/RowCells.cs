using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Workbooks;

/// <summary>Gathers a row's cells. Formatting alone can make a sheet thousands of columns wide, so blanks take no room.</summary>
internal sealed class RowCells
{
    private const int MostColumns = 16_384;

    private readonly List<Cell> _cells = [];

    public void Put(int column, Cell cell)
    {
        if (column is < 0 or >= MostColumns)
            throw new DamageException(WorkbookProblems.CellOutsideSheet);
        if (cell.IsBlank)
            return;
        while (_cells.Count <= column)
            _cells.Add(default);
        _cells[column] = cell;
    }

    /// <summary>Gives the row, and begins the next.</summary>
    public Cell[] Take()
    {
        var cells = _cells.ToArray();
        _cells.Clear();
        return cells;
    }
}
