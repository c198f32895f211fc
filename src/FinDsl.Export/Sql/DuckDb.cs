namespace FinDsl.Export.Sql;

internal sealed class DuckDb() : Dialect("duckdb", "DuckDB", "double")
{
    public override bool NamesIgnoreCase => true;

    public override string Source(string table, IReadOnlyList<string> columns) => $"""
        FROM (
          SELECT * FROM {table}
          -- No rows: it makes NULL of a column that the table lacks.
          UNION ALL BY NAME SELECT{Nulls(columns)}
          WHERE false
        ) AS given
        """;

    // The cast reads "+-1" as -1. The test of the type spares a column of numbers from being turned into text.
    public override string Figure(string column) => $"""
        CASE
          WHEN typeof({column}) = 'VARCHAR' AND {AsText(column)} LIKE '%+-%' THEN NULL
          WHEN isfinite(TRY_CAST({column} AS double)) THEN TRY_CAST({column} AS double)
        END
        """;

    public override string Fence(bool isOutermost) => isOutermost ? "OFFSET 0" : "";

    public override string AsIsoText(string column) => $"""
        CASE
          WHEN typeof({column}) = 'TIMESTAMP WITH TIME ZONE'
          THEN {AsText($"make_timestamp(epoch_us(TRY_CAST({column} AS timestamptz)))")} || 'Z'
          ELSE {AsText(column)}
        END
        """;

    public override string NextDay(Term date) => AsText($"TRY_CAST({date} AS date) + 1");

    public override string Matches(Term text, string pattern) => $"regexp_matches({text}, {Text(pattern)})";

    public override string Least(string expression, Term array) => $"list_min([{expression} FOR i IN generate_series(1, len({array}))])";

    public override string Mean(Term value, string window) => $"favg({value}) OVER {window}";
}
