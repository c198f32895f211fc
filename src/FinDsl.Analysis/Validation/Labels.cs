namespace FinDsl.Analysis.Validation;

/// <summary>Reads the column that says which companies failed, and counts what it holds.</summary>
internal sealed class Labels(string column)
{
    public string Column => column;

    public long Failed { get; private set; }

    public long Survived { get; private set; }

    public long Blank { get; private set; }

    /// <summary>Those of a table's first rows that have a label.</summary>
    public List<(int Row, bool Failed)> Read(StatementTable table, int count)
    {
        var labels = table.FindColumn(column);
        var rows = new List<(int Row, bool Failed)>(count);
        for (var row = 0; labels is not null && row < count; row++)
        {
            if (!double.IsNaN(labels[row]))
                rows.Add((row, labels[row] == 1));
        }

        var failed = rows.Count(row => row.Failed);
        (Failed, Survived, Blank) = (Failed + failed, Survived + rows.Count - failed, Blank + count - rows.Count);
        return rows;
    }
}
