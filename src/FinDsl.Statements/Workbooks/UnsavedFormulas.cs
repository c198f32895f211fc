using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Workbooks;

/// <summary>Warns, once for a workbook, of the first formulas that have no saved value.</summary>
internal sealed class UnsavedFormulas(Action<LocalText> warn)
{
    private const int MostNamed = 3;

    private readonly List<string> _cells = [];
    private bool _isSaid;

    public void Add(string sheet, int row, int column)
    {
        if (_isSaid)
            return;
        _cells.Add($"{sheet}!{Cell.Letters(column)}{row}");
        if (_cells.Count == MostNamed)
            Say();
    }

    /// <summary>Called at the end of each sheet, since the next may never be read.</summary>
    public void Say()
    {
        if (_isSaid || _cells.Count == 0)
            return;
        _isSaid = true;
        warn(WorkbookProblems.UnsavedFormulas(string.Join(", ", _cells)));
    }
}
