using System.Text;
using System.Text.RegularExpressions;

namespace FinDsl.Export.Sql;

/// <summary>
/// Subqueries, each adding columns to the one inside it. A column goes in the first layer where all that it reads is ready.
/// Layer 0 is the table's own figures.
/// </summary>
/// <param name="dialect">The engine.</param>
/// <param name="results">The columns of the whole query, whose names are never free.</param>
/// <param name="reserved">Further names to keep, until they are released.</param>
internal sealed partial class Layers(Dialect dialect, IReadOnlyList<string> results, IEnumerable<string> reserved)
{
    /// <summary>PostgreSQL cuts a name at 63 bytes, and a letter can take three.</summary>
    private const int LongestNameInBytes = 54;

    /// <summary>A longer expression is not written twice, which keeps the query's size in step with the model's.</summary>
    private const int LongestRepeated = 60;

    private readonly HashSet<string> _names = new(results.Concat(reserved), StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _taken = new(results, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Term> _parts = [];
    private readonly List<List<(string Text, string? Comment)>> _layers = [[]];

    /// <summary>What the columns that have no name in the model are named after.</summary>
    public string Stem { get; set; } = "";

    /// <summary>A column of the innermost layer, under a name that is reserved or came from <see cref="FreeName"/>.</summary>
    public Term Read(string name, Term value) => Put(0, name, dialect.AsDouble(value), null);

    public Term Add(string name, Term value, string? comment = null) => AddReserved(FreeName(name), value, comment);

    public Term AddReserved(string name, Term value, string? comment = null) =>
        Put(value.Layer + 1, name, dialect.AsDouble(value), comment);

    public Term Column(Term value) =>
        value.IsColumn ? value : _parts.GetValueOrDefault(value.Text) ?? (_parts[value.Text] = Add(Stem + "_part", value));

    /// <summary>The value in a form that may be written several times.</summary>
    public Term Brief(Term value) => value.Text.Length <= LongestRepeated && !_parts.ContainsKey(value.Text) ? value : Column(value);

    /// <summary>DuckDB does not tell names apart by case, and ClickHouse lets an alias hide a column.</summary>
    public string FreeName(string wanted)
    {
        var stem = NotInNames().Replace(wanted, "_").Replace("__", "_").TrimEnd('_');
        stem = Dialect.Cut(stem, LongestNameInBytes);
        var name = stem;
        for (var count = 2; !_names.Add(name); count++)
            name = $"{stem}_{count}";
        return name;
    }

    /// <summary>Frees reserved names, unless a column already has them.</summary>
    public void Release(IEnumerable<string> names) => _names.ExceptWith(names.Where(name => !_taken.Contains(name)));

    /// <summary>The FROM clause of the outermost SELECT.</summary>
    public string From(string source)
    {
        var text = new StringBuilder();
        for (var layer = _layers.Count - 1; layer >= 0; layer--)
        {
            text.Append(layer > 0 ? "FROM (SELECT *,\n" : $"FROM ({dialect.Preamble}SELECT\n");
            text.AppendJoin(",\n", _layers[layer].Select(column =>
                (column.Comment is null ? "" : $"  {Dialect.Comment(column.Comment)}\n") + "  " + column.Text.Replace("\n", "\n  ")));
            text.Append('\n');
        }

        text.Append(source).Append('\n');
        for (var layer = 0; layer < _layers.Count; layer++)
            text.Append(dialect.Fence(isOutermost: layer == _layers.Count - 1)).Append(") AS step_").Append(layer).Append('\n');
        return text.ToString();
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}_]+")]
    private static partial Regex NotInNames();

    private Term Put(int layer, string name, Term value, string? comment)
    {
        if (layer > dialect.MostLayers)
        {
            throw TooLarge(new(
                $"its definitions build on one another more than {dialect.MostLayers} deep",
                $"łańcuch definicji, które korzystają jedna z drugiej, jest dłuższy niż {dialect.MostLayers}"));
        }
        if (_names.Count > dialect.MostColumns)
            throw TooLarge(new($"it needs more than {dialect.MostColumns} columns", $"potrzebuje ponad {dialect.MostColumns} kolumn"));
        if (layer == _layers.Count)
            _layers.Add([]);

        _taken.Add(name);
        var quoted = dialect.Name(name);
        _layers[layer].Add((value.Text == quoted ? quoted : $"{value} AS {quoted}", comment));
        return new(quoted, Layer: layer) { Size = value.Size, IsColumn = true, IsNeverNull = value.IsNeverNull };
    }

    private ExportException TooLarge(LocalText why) => new(
        $"The model is too large for one query in {dialect.Title}: {why}.",
        $"Model jest za duży na jedno zapytanie w {dialect.Title}: {why}.");
}
