namespace FinDsl.Export.Sql;

/// <summary>Only what reads other rows needs a current version; the rest is also understood by 18.16.</summary>
internal sealed class ClickHouse() : Dialect("clickhouse", "ClickHouse", "Nullable(Float64)")
{
    /// <summary>The setting max_subquery_depth is 100 by default.</summary>
    public override int MostLayers => 90;

    public override bool HasThreeValuedLogic => false;

    /// <summary>In 18.16 coalesce gives NULL whenever one of its arguments is a constant NULL.</summary>
    public override string Coalesce => "ifNull";

    public override string Name(string name) => $"\"{name.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    public override string Text(string text) => base.Text(text.Replace("\\", "\\\\"));

    public override string Source(string table, IReadOnlyList<string> columns) => $"""
        FROM (SELECT *, 1 AS "every row" FROM {table}) AS given
        -- A name is looked up on the left first, so this makes NULL only of a column that the table lacks.
        ANY LEFT JOIN (SELECT 1 AS "every row",{Nulls(columns, "nullIf('', '')")}
        ) AS absent USING "every row"
        """;

    public override string Figure(string column) =>
        $"CASE WHEN isFinite(CAST({column} AS {DoubleType})) THEN CAST({column} AS {DoubleType}) END";

    public override string Fence(bool isOutermost) => isOutermost ? $"LIMIT {long.MaxValue}" : "";

    public override string AsText(string value) => $"toString({value})";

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
