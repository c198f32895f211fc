namespace FinDsl.Statements.Columnar;

/// <summary>
/// The statements of a file such as <c>data_0.parquet</c>. Rows that name no company are named after their file, but these belong
/// to its set.
/// </summary>
/// <param name="source">Null for a part with no rows, which writers leave where a worker had none.</param>
/// <param name="file">Its name in messages.</param>
/// <param name="company">The set's name.</param>
internal sealed class NumberedPart(IStatementSource? source, string file, string company) : IStatementSource
{
    private readonly string _companyOfFile = Path.GetFileNameWithoutExtension(file);

    public bool HasPeriods => source?.HasPeriods ?? false;

    public StatementBatch? ReadBatch()
    {
        if (source?.ReadBatch() is not { } batch)
            return null;
        for (var row = 0; row < batch.Table.Count; row++)
        {
            if (batch.Table.CompanyAt(row) == _companyOfFile && HasPeriods)
                batch.Table.SetKey(row, company, batch.Table.PeriodAt(row));
        }
        return batch;
    }
}
