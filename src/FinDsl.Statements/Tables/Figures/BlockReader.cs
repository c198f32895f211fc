namespace FinDsl.Statements.Tables;

/// <summary>Goes through the rows of a block, those in memory and then the rest, and gives them in batches.</summary>
internal sealed class BlockReader(Layout layout, RowReader reader, Reading reading)
{
    /// <summary>Whether there was a row, sound or not.</summary>
    public bool HasRows { get; private set; }

    /// <summary>The header of another table, too far down to have been seen at the start, at which the rows ended.</summary>
    public SheetRow? NextHeader { get; private set; }

    /// <summary>Why the rows stopped early, if they did. Those before it are sound.</summary>
    public UnreadableException? Failure { get; private set; }

    public IEnumerable<StatementBatch> Batches()
    {
        foreach (var rows in (Rows?[])[new CellRows(layout.Block.Rows), layout.Block.Rest])
        {
            while (rows is not null && Fill(rows))
                yield return reader.Take();
        }
        if (reader.Count > 0)
            yield return reader.Take();
    }

    /// <summary>Reads until a batch is full, which gives true, or until the table ends.</summary>
    private bool Fill(Rows rows)
    {
        try
        {
            while (reader.Count < RowReader.BatchRows && NextHeader is null && rows.MoveNext())
            {
                HasRows = true;
                reader.Begin();
                if (reader.Read(rows) is { } rejection)
                    Reject(rows.Hold(), rejection, mayBeHeader: rows == layout.Block.Rest && !layout.Block.IsTall);
            }
        }
        catch (UnreadableException failure)
        {
            Failure = failure;
            return false;
        }
        return reader.Count == RowReader.BatchRows;
    }

    private void Reject(SheetRow row, Finding rejection, bool mayBeHeader)
    {
        if (!mayBeHeader || !HeaderSearch.IsHeader(row, reading))
            reading.Hear(IsNote(row) ? new(Loss.None, rejection.Place with { Column = null }, Problems.Note(row.Text)) : rejection);
        else if (!row.Cells.Select(cell => cell.Text).SequenceEqual(layout.Block.Labels.Select(label => label.Text)))
            NextHeader = row;
    }

    /// <summary>A sentence on a row of its own, such as a source or a footnote.</summary>
    private bool IsNote(SheetRow row) =>
        layout.Block is { IsTall: false, Labels.Count: > 1 } && row.Filled.ToList() is [0] && row[0].IsWords && row[0].Text.Contains(' ');
}
