using System.Text;
using System.Text.Unicode;

namespace FinDsl.Export.Sql;

/// <summary>What one engine writes in its own way. The defaults are what DuckDB and PostgreSQL share.</summary>
internal abstract class Dialect(string keyword, string title, string doubleType)
{
    public static IReadOnlyList<Dialect> All { get; } = [new DuckDb(), new Postgres(), new ClickHouse()];

    /// <summary>As <c>--to</c> names it.</summary>
    public string Keyword => keyword;

    public string Title => title;

    public string DoubleType => doubleType;

    public virtual int MostLayers => 200;

    public virtual int MostColumns => int.MaxValue;

    /// <summary>Whether overflow and underflow are errors, where IEEE 754 has infinity and zero.</summary>
    public virtual bool RaisesOnOverflow => false;

    /// <summary>Whether <c>NULL AND false</c> is false in every version that the SQL is for.</summary>
    public virtual bool HasThreeValuedLogic => true;

    public virtual bool NamesIgnoreCase => false;

    /// <summary>The engine drops the rest of a longer name.</summary>
    public virtual int LongestNameInBytes => int.MaxValue;

    /// <summary>What stands before the innermost SELECT, for <see cref="Figure"/> to use.</summary>
    public virtual string Preamble => "";

    /// <summary>What follows the FROM clause of the outermost SELECT.</summary>
    public virtual string Closing => "";

    /// <summary>What the comment says of a query that reads other rows, beside which rows those are.</summary>
    public virtual string? WindowCaution => null;

    public virtual string Coalesce => "coalesce";

    public virtual Magnitude Figures => Magnitude.AnyDouble;

    /// <summary>A line break would end the comment, and some clients split a script at every semicolon.</summary>
    public static string Comment(string text) =>
        ("-- " + string.Concat(text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c == ';' ? ',' : c))).TrimEnd();

    /// <summary>The whole letters of a name that fit in so many bytes of UTF-8.</summary>
    public static string Cut(string name, int bytes)
    {
        Utf8.FromUtf16(name, new byte[Math.Min(bytes, Encoding.UTF8.GetByteCount(name))], out var length, out _);
        return name[..length];
    }

    public virtual string Name(string name) => $"\"{name.Replace("\"", "\"\"")}\"";

    public virtual string Text(string text) => $"'{text.Replace("'", "''")}'";

    public Term AsDouble(Term value) => value.IsExact
        ? value with { Text = $"CAST({value} AS {doubleType})", Level = Tightness.Primary, IsExact = false, Constant = null }
        : value;

    /// <summary>An expression that is the same in every row, in a form that <see cref="Coalesce"/> can fall back on.</summary>
    public virtual Term AsFallback(Term constant) => constant;

    /// <summary>The FROM clause that gives these columns of a table, with NULL for those that it lacks.</summary>
    public abstract string Source(string table, IReadOnlyList<string> columns);

    /// <summary>A column of that clause.</summary>
    public virtual string Given(string column) => Name(column);

    /// <summary>A column of any type as a finite double, or NULL.</summary>
    public abstract string Figure(string column);

    /// <summary>
    /// What ends a subquery so that the planner does not copy its expressions into each place that uses them. Even a planner that keeps
    /// the layers apart would push a filter on the result down through them, and it would grow at each.
    /// </summary>
    public abstract string Fence(bool isOutermost);

    public virtual string AsText(string value) => $"CAST({value} AS text)";

    /// <summary>
    /// A column of any type as text, with dates in ISO form whatever the session's settings. An instant that has no zone of its own is
    /// in UTC, and ends in Z.
    /// </summary>
    public abstract string AsIsoText(string column);

    /// <summary>The day after an ISO date, as ISO text.</summary>
    public abstract string NextDay(Term date);

    public virtual string AsInteger(string digits) => $"CAST({digits} AS integer)";

    public virtual string IsFinite(Term value) => $"isfinite({value})";

    public abstract string Matches(Term text, string pattern);

    /// <summary>A count of days, above zero, for the first of a month.</summary>
    public virtual string FirstDay(string year, string month) => $"(make_date({year}, {month}, 1) - DATE '0001-01-01')";

    public virtual string Gather(Term value, string window) => $"array_agg({value}) OVER {window}";

    /// <summary>The value in the window's row at a place from 1; NULL for place 0.</summary>
    public virtual string ValueAt(Term value, Term place, string window) => $"nth_value({value}, nullif({place}, 0)) OVER {window}";

    /// <summary>The least value of an expression, in which <c>i</c> runs over the places of an array.</summary>
    public abstract string Least(string expression, Term array);

    /// <summary>A mean whose error does not grow with the number of rows.</summary>
    public abstract string Mean(Term value, string window);

    protected string Nulls(IEnumerable<string> columns, string value = "NULL") =>
        List(columns.Select(column => $"{value} AS {Name(column)}"));

    /// <summary>Items parted by commas, on indented lines of their own.</summary>
    protected static string List(IEnumerable<string> items) =>
        string.Concat(Paragraph.Lines(items, ",", 110).Select(line => "\n    " + line));
}
