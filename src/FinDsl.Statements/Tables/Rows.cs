namespace FinDsl.Statements.Tables;

/// <summary>A row that is kept in memory.</summary>
/// <param name="Number">As a spreadsheet counts it.</param>
/// <param name="Cells">Its cells; any past the last are blank.</param>
/// <param name="Fault">Why its cells mean nothing, if they do not.</param>
internal sealed record SheetRow(int Number, Cell[] Cells, LocalText? Fault = null)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : default;

    public IEnumerable<int> Filled => Enumerable.Range(0, Cells.Length).Where(column => !Cells[column].IsBlank);

    public bool HasFigures => Array.Exists(Cells, cell => cell.IsNumeric);

    public string Text => string.Join(' ', Filled.Select(column => Cells[column].Text));
}

/// <summary>Goes once through the rows of a sheet, leaving out the blank ones.</summary>
internal abstract class Rows
{
    public abstract int Number { get; }

    public abstract int Count { get; }

    public abstract LocalText? Fault { get; }

    /// <summary>The separator of a text file, whose rows must be as long as their header; otherwise null.</summary>
    public virtual char? Separator => null;

    public abstract Cell this[int column] { get; }

    public abstract bool MoveNext();

    /// <summary>The text of a column that has few distinct values.</summary>
    public virtual string RepeatedText(int column) => this[column].Text;

    /// <summary>Reads the columns from one on while that is quick. Gives the index of the first that needs a closer look.</summary>
    public virtual int ReadPlain(int[] columns, int from, double[] numbers, char? mark) => from;

    public virtual SheetRow Hold()
    {
        var cells = new Cell[Fault is null ? Count : 0];
        for (var column = 0; column < cells.Length; column++)
            cells[column] = this[column];
        return new(Number, cells, Fault);
    }
}

/// <summary>Rows that come as cells already.</summary>
internal sealed class CellRows(IEnumerable<SheetRow> rows) : Rows
{
    private readonly IEnumerator<SheetRow> _rows = rows.GetEnumerator();

    /// <summary>The separator of the text file that they were taken from.</summary>
    public char? Delimiter { get; init; }

    public override char? Separator => Delimiter;

    public override int Number => _rows.Current.Number;

    public override int Count => _rows.Current.Cells.Length;

    public override LocalText? Fault => _rows.Current.Fault;

    public override Cell this[int column] => _rows.Current[column];

    public override bool MoveNext()
    {
        while (_rows.MoveNext())
        {
            if (Fault is not null || Array.Exists(_rows.Current.Cells, cell => !cell.IsBlank))
                return true;
        }
        return false;
    }

    public override SheetRow Hold() => _rows.Current;
}

/// <summary>A sheet of a workbook, or the whole of another file.</summary>
internal sealed record Sheet(string? Name, Rows Rows);
