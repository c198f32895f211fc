namespace FinDsl.Export.Sql;

internal sealed class Postgres() : Dialect("postgres", "PostgreSQL", "double precision")
{
    /// <summary>
    /// The usual ways to write a number that is surely within <see cref="Figures"/>, and every way to write zero. No cast can be tried
    /// without an error, so the text is tested first.
    /// </summary>
    private const string Usual = @"^[ \t-\r]*[-+]?(0*[1-9][0-9]{0,39}([.][0-9]*)?|0+[.][0-9]{0,40}|[1-9]([.][0-9]+)?[eE][-+]?0?[0-3]?[0-9]"
        + @"|(0+[.]?|0*[.]0+)([eE][-+]?[0-9]+)?)[ \t-\r]*$";

    /// <summary>Any other number. Up to <see cref="LongestNumber"/> characters it fits a numeric, whose size can be tested.</summary>
    private const string Number = @"^[ \t-\r]*[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?0*[0-9]{1,4})?[ \t-\r]*$";

    private const int LongestNumber = 1000;

    /// <summary>A SELECT can have 1,664, with what it sorts by.</summary>
    public override int MostColumns => 1600;

    public override int LongestNameInBytes => 63;

    public override bool RaisesOnOverflow => true;

    public override Magnitude Figures => Magnitude.Between(-40, 40);

    public override string Source(string table, IReadOnlyList<string> columns) => $"""
        -- A name that the table lacks is found in the outer query, where it is NULL.
        FROM (SELECT{Nulls(columns)}
        ) AS absent
        CROSS JOIN LATERAL (SELECT{List(columns.Select(Name))}
          FROM {table} AS source
        ) AS given
        CROSS JOIN (SELECT
            {Text(Usual)} AS usual,
            {Text(Number)} AS number,
            numrange(1e-40, 1e40) AS sizes
        ) AS form
        """;

    public override string Given(string column) => "given." + Name(column);

    public override string Figure(string column) => $"""
        CASE
          WHEN {AsText(column)} ~ form.usual THEN CAST({column} AS {DoubleType})
          WHEN {AsText(column)} !~ form.number OR length({AsText(column)}) > {LongestNumber} THEN NULL
          WHEN abs(CAST({AsText(column)} AS numeric)) <@ form.sizes THEN CAST({column} AS {DoubleType})
        END
        """;

    // A cast to text follows DateStyle, and JSON does not. The coalesce turns a domain into its base type.
    public override string AsIsoText(string column) => $"""
        CASE
          WHEN pg_typeof(coalesce({column}, NULL)) = CAST('timestamptz' AS regtype)
          THEN ({ThroughJson($"CAST({ThroughJson(column)} AS timestamptz) AT TIME ZONE 'UTC'")}) || 'Z'
          ELSE {ThroughJson(column)}
        END
        """;

    public override string NextDay(Term date) => ThroughJson($"CAST({date} AS date) + 1");

    public override string Fence(bool isOutermost) => "OFFSET 0";

    public override string Matches(Term text, string pattern) => $"{text} ~ {Text(pattern)}";

    public override string Least(string expression, Term array) => $"(SELECT min({expression}) FROM generate_subscripts({array}, 1) AS i)";

    // Straight to numeric, a double keeps only 15 digits.
    public override string Mean(Term value, string window) =>
        $"CAST(avg(CAST({AsText(value.Text)} AS numeric)) OVER {window} AS {DoubleType})";

    private static string ThroughJson(string value) => $"to_jsonb({value}) #>> '{{}}'";
}
