namespace FinDsl.Statements;

/// <summary>Rows that can be scored without any others.</summary>
/// <param name="Table">The figures.</param>
/// <param name="Places">Where each row was read.</param>
/// <param name="Names">Each row's company name; null where the input gives none.</param>
internal sealed record StatementBatch(StatementTable Table, IReadOnlyList<Place> Places, string?[]? Names)
{
    /// <summary>
    /// How many rows are to be shown and counted. Any further rows of the table are filings' earlier years, which are there only
    /// for <c>prev</c>, series and peers.
    /// </summary>
    public int Count { get; init; } = Table.Count;

    /// <summary>Where each figure came from; null unless the reading tracks origins.</summary>
    public Origins? Origins { get; init; }

    /// <summary>Whether it is of categories alone or a questionnaire, so that a row without a period holds for all its company's.</summary>
    public bool IsStanding { get; init; }

    /// <summary>Which rows are a filing's earlier-year column; null where none is.</summary>
    public bool[]? Comparatives { get; init; }

    /// <summary>A row's company, or where it was read if it has none.</summary>
    public string CompanyAt(int row) => Table.CompanyAt(row) ?? $"{Places[row].File}:{Places[row].Row}";

    /// <summary>The rows to be shown, each linked to its year before.</summary>
    public IEnumerable<Statement> ToStatements()
    {
        var statements = new Statement[Table.Count];
        var columns = Table.Items.Select(item => (item, Table.FindColumn(item)!)).ToArray();
        for (var row = 0; row < Table.Count; row++)
        {
            statements[row] = new() { Company = Table.CompanyAt(row), Name = Names?[row], Period = Table.PeriodAt(row) };
            statements[row].Reserve(columns.Length);
            foreach (var (item, column) in columns)
            {
                if (!double.IsNaN(column[row]))
                    statements[row][item] = column[row];
            }
            foreach (var category in Table.Categories)
                statements[row].SetCategory(category, Table.CategoryAt(row, category));
        }
        for (var row = 0; row < Table.Count; row++)
            statements[row].Previous = Table.Panel.Previous[row] is >= 0 and var earlier ? statements[earlier] : null;
        return statements.Take(Count);
    }
}
