namespace FinDsl.Statements.Tables;

/// <summary>The rows of a sheet that have been taken into memory so far.</summary>
/// <param name="source">The sheet's rows.</param>
/// <param name="first">A row that was taken from it already.</param>
internal sealed class HeldRows(Rows source, SheetRow? first)
{
    private long _cells;

    public List<SheetRow> Rows { get; } = first is null ? [] : [first];

    public bool HasEnded { get; private set; }

    /// <summary>Why the rows stopped early, if they did.</summary>
    public UnreadableException? Failure { get; private set; }

    public void Load(int count)
    {
        while (Rows.Count < count && MoveNext())
        {
            Rows.Add(source.Hold());
            _cells += Rows[^1].Cells.Length;
            if (_cells > SheetScanner.MostCellsHeld)
                throw new UnreadableException(Problems.TooManyCells(SheetScanner.MostCellsHeld));
        }
    }

    /// <summary>Goes on to the source's next row, without holding it.</summary>
    public bool MoveNext()
    {
        try
        {
            HasEnded = HasEnded || !source.MoveNext();
        }
        catch (UnreadableException failure)
        {
            (Failure, HasEnded) = (failure, true);
        }
        return !HasEnded;
    }
}
