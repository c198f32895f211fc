namespace FinDsl.Export.Sql;

/// <summary>Only what reads other rows needs a current version; the rest is also understood by 18.16.</summary>
internal sealed class ClickHouse() : Dialect("clickhouse", "ClickHouse", "Nullable(Float64)")
{
    /// <summary>
    /// Its groups spell a number without the padding, plus sign and leading zeros that the engine's own reader rejects or misreads.
    /// For any other text they are empty: 18.16 would read "." and "e5" as zero.
    /// </summary>
    private const string Number = @"(?s)^\s*(?:[+]|(-))?0*([0-9]+[.]?[0-9]*|[.][0-9]+)(?:([eE][-+]?)0*([0-9]+))?\s*$|^.+";

    /// <summary>The setting max_subquery_depth is 100 by default.</summary>
    public override int MostLayers => 90;

    public override bool HasThreeValuedLogic => false;

    /// <summary>In 18.16 coalesce gives NULL whenever one of its arguments is a constant NULL.</summary>
    public override string Coalesce => "ifNull";

    public override string Preamble => $"WITH {Text(Number)} AS \"plain number\"\n";

    /// <summary>
    /// A column that only branches of CASE use is left to short-circuit evaluation, whose cost multiplies with each layer of them:
    /// a curve of a curve took minutes. A setting would stop that too, but 18.16 refuses one that it does not know.
    /// </summary>
    public override string Closing => "-- This keeps every row. It has each column computed once.\nWHERE NOT ignore(*)\n";

    public override string WindowCaution =>
        "Run it on the Distributed table. As a view on each shard it sees only that shard's rows, and gives wrong scores with no error "
        + "unless those that it needs together are on one shard. ClickHouse 18.16 cannot run it: it has no window functions.";

    public override string Name(string name) => $"\"{name.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    public override string Text(string text) => base.Text(text.Replace("\\", "\\\\"));

    // In 18.16 ifNull refuses a constant of a nullable type.
    public override Term AsFallback(Term constant) => constant.Constant is null
        ? constant with { Text = $"materialize({constant})", Level = Tightness.Primary, IsColumn = false }
        : constant;

    public override string Source(string table, IReadOnlyList<string> columns) => $"""
        FROM (SELECT *, 1 AS "every row" FROM {table}) AS given
        -- A name is looked up on the left first, so this makes NULL only of a column that the table lacks.
        ANY LEFT JOIN (SELECT 1 AS "every row",{Nulls(columns, "nullIf('', '')")}
        ) AS absent USING "every row"
        """;

    public override string Figure(string column)
    {
        var ofText = $"toFloat64OrNull(replaceRegexpOne({AsText(column)}, \"plain number\", {Text(@"\1\2\3\4")}))";
        var value = $"if(toTypeName({column}) LIKE '%String%',\n    {ofText},\n    CAST({column} AS {DoubleType}))";
        return $"CASE\n  WHEN isFinite({value})\n  THEN {value}\nEND";
    }

    public override string Fence(bool isOutermost) => isOutermost ? $"LIMIT {long.MaxValue}" : "";

    public override string AsText(string value) => $"toString({value})";

    // A DateTime has a zone of its own: the column's, or else the server's.
    public override string AsIsoText(string column) => AsText(column);

    public override string NextDay(Term date) => AsText($"toDate32OrZero({date}) + 1");

    public override string AsInteger(string digits) => $"toInt32OrZero({digits})";

    public override string IsFinite(Term value) => $"isFinite({value})";

    public override string Matches(Term text, string pattern) => $"match({text}, {Text(pattern)})";

    public override string FirstDay(string year, string month) => $"(toInt32(makeDate32({year}, {month}, 1)) + 719162)";

    public override string Gather(Term value, string window) => $"groupArray({value}) OVER {window}";

    // groupArray skips NULL, but not a tuple that holds it.
    public override string ValueAt(Term value, Term place, string window) =>
        $"tupleElement(arrayElement(groupArray(tuple(toNullable({value}))) OVER {window}, {place}), 1)";

    public override string Least(string expression, Term array) => $"arrayMin(i -> {expression}, arrayEnumerate({array}))";

    // Over a window with NULLs, sumKahan of 26.7 gives wrong sums.
    public override string Mean(Term value, string window) =>
        $"sumKahan(ifNull({value}, 0)) OVER {window} / count({value}) OVER {window}";
}
