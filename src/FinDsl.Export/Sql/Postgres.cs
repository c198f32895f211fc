namespace FinDsl.Export.Sql;

internal sealed class Postgres() : Dialect("postgres", "PostgreSQL", "double precision")
{
    /// <summary>A number within <see cref="Figures"/>. No cast can be tried without an error, so the text is tested first.</summary>
    private const string Number =
        "^ *[-+]?(0*[1-9][0-9]{0,39}([.][0-9]*)?|0+([.][0-9]{0,40})?|[1-9]([.][0-9]+)?[eE][-+]?0?[0-3]?[0-9]) *$";

    /// <summary>A SELECT can have 1,664, with what it sorts by.</summary>
    public override int MostColumns => 1600;

    public override bool RaisesOnOverflow => true;

    public override Magnitude Figures => Magnitude.Between(-40, 40);

    public override string Source(string table, IReadOnlyList<string> columns) => $"""
        -- A name that the table lacks is found in the outer query, where it is NULL.
        FROM (SELECT{Nulls(columns)}
        ) AS absent
        CROSS JOIN LATERAL (SELECT{List(columns.Select(Name))}
          FROM {table} AS source
        ) AS given
        CROSS JOIN (SELECT {Text(Number)} AS number) AS form
        """;

    public override string Given(string column) => "given." + Name(column);

    public override string Figure(string column) => $"CASE WHEN {AsText(column)} ~ form.number THEN CAST({column} AS {DoubleType}) END";

    public override string Fence(bool isOutermost) => "OFFSET 0";

    public override string Matches(Term text, string pattern) => $"{text} ~ {Text(pattern)}";

    public override string Least(string expression, Term array) => $"(SELECT min({expression}) FROM generate_subscripts({array}, 1) AS i)";

    // Straight to numeric, a double keeps only 15 digits.
    public override string Mean(Term value, string window) =>
        $"CAST(avg(CAST({AsText(value.Text)} AS numeric)) OVER {window} AS {DoubleType})";
}
