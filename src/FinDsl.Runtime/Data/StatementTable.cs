namespace FinDsl;

/// <summary>Many statements as columns, which is how models read them. Fill it first; after that many threads may read it.</summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(Json.TableConverter))]
#endif
public sealed class StatementTable
{
    /// <summary>
    /// Columns are padded to a multiple of this, so that the interpreter works on whole vectors and whole words of row bits.
    /// </summary>
    internal const int RowsPerWord = 64;

    private readonly Dictionary<string, double[]> _columns = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string?[]> _categories = new(StringComparer.Ordinal);
    private readonly List<CodedColumn> _codes = [];
    private string?[]? _companies;
    private Period[]? _periods;
    private int[]? _links;
    private Panel? _panel;

    /// <summary>A table with this many rows, in which everything is unknown.</summary>
    public StatementTable(int count)
    {
        if (count < 0)
            throw new ArgumentOutOfRangeException(nameof(count));
        Count = count;
    }

    /// <summary>A table over columns that are filled already. One of figures may be longer than the rows, if the rest is NaN.</summary>
    internal StatementTable(
        int count, string?[]? companies, Period[]? periods, Dictionary<string, double[]> columns, Dictionary<string, string?[]> categories)
        : this(count) => (_companies, _periods, _columns, _categories) = (companies, periods, columns, categories);

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    /// <summary>The names of the inputs that have a column.</summary>
    public IReadOnlyCollection<string> Items => _columns.Keys;

    internal IReadOnlyCollection<string> Categories => _categories.Keys;

    /// <summary>Whether its periods only put the rows in order, as an example's do, and so give no <c>period_year</c>.</summary>
    internal bool HasInventedPeriods { get; init; }

    /// <summary>
    /// Whether a reader has checked its categories against all the models of a run. A value that one model does not list is then truly
    /// another value, and no slip.
    /// </summary>
    internal bool HasCheckedCategories { get; init; }

    /// <summary>Where it is a slice of a larger table, among whose rows its peers are. Else null.</summary>
    internal SlicePlace? Place { get; private init; }

    internal int PaddedCount => Padded(Count);

    internal Panel Panel => _panel ??= new(Count, _companies, _periods, FindCategory(CategoryInfo.Sector), _links);

    /// <summary>
    /// A table with a row for each statement, in order. Earlier years that they link to, and that are not among them,
    /// follow as further rows.
    /// </summary>
    public static StatementTable From(IEnumerable<Statement> statements)
    {
        var rows = Guard.NotNull(statements).Select(statement => Guard.NotNull(statement, nameof(statements))).ToList();
        var rowOf = new Dictionary<Statement, int>();
        for (var row = 0; row < rows.Count; row++)
            rowOf[rows[row]] = row;
        for (var row = 0; row < rows.Count; row++)
        {
            if (rows[row].Previous is { } earlier && !rowOf.TryGetValue(earlier, out _))
            {
                rowOf[earlier] = rows.Count;
                rows.Add(earlier);
            }
        }

        var table = new StatementTable(rows.Count) { _links = [.. rows.Select(row => row.Previous is { } earlier ? rowOf[earlier] : -1)] };
        for (var row = 0; row < rows.Count; row++)
        {
            table.SetKey(row, rows[row].Company, rows[row].Period);
            foreach (var item in rows[row].Items)
                table.Column(item.Key)[row] = item.Value;
            foreach (var category in rows[row].Categories)
                table.SetCategory(row, category.Key, category.Value);
        }
        return table;
    }

    /// <summary>An input's column, to read or fill. NaN is unknown, and a new column is all unknown.</summary>
    /// <remarks>Asking for a column that is not in <see cref="Items"/> adds it, which counts as filling the table.</remarks>
    public Span<double> Column(string item)
    {
        if (!_columns.TryGetValue(item, out var column))
            _columns[item] = column = Arrays.Filled(PaddedCount, double.NaN);
        return column.AsSpan(0, Count);
    }

    /// <summary>Says whose figures a row holds, and for when. A row with no company is a company of its own.</summary>
    public void SetKey(int row, string? company, Period period)
    {
        (_companies ??= new string?[Count])[row] = company;
        (_periods ??= new Period[Count])[row] = period;
        _panel = null;
    }

    /// <summary>Sets a row's value of a category, such as <c>sector</c>; null is unknown.</summary>
    public void SetCategory(int row, string category, string? value)
    {
        if (!_categories.TryGetValue(category, out var column))
            _categories[category] = column = new string?[Count];
        column[row] = value is "" ? null : value;
        _codes.Clear();
        if (category == CategoryInfo.Sector)
            _panel = null;
    }

    /// <summary>A row's company.</summary>
    public string? CompanyAt(int row) => _companies?[row];

    /// <summary>A row's period.</summary>
    public Period PeriodAt(int row) => _periods?[row] ?? default;

    /// <summary>A row's value of a category.</summary>
    public string? CategoryAt(int row, string category) => FindCategory(category)?[row];

    internal static int Padded(int count) => (count + RowsPerWord - 1) / RowsPerWord * RowsPerWord;

    /// <summary>A column whose padding is unknown, and whose rows the caller must fill.</summary>
    internal static double[] ColumnToFill(int count)
    {
        var column = Arrays.Uninitialized<double>(Padded(count));
        column.AsSpan(count).Fill(double.NaN);
        return column;
    }

    /// <summary>A copy of some rows, in the order given, with these items or with all.</summary>
    internal StatementTable Copy(SlicePlace place, HashSet<string>? items)
    {
        var rows = place.Rows;
        double[] Figures(double[] column)
        {
            var copy = ColumnToFill(rows.Length);
            for (var row = 0; row < rows.Length; row++)
                copy[row] = column[rows[row]];
            return copy;
        }
        T[]? Picked<T>(T[]? column) => column is null ? null : Array.ConvertAll(rows, row => column[row]);

        var columns = _columns.Where(column => items?.Contains(column.Key) != false)
            .ToDictionary(column => column.Key, column => Figures(column.Value));
        var categories = _categories.ToDictionary(column => column.Key, column => Picked(column.Value)!);
        return new(rows.Length, Picked(_companies), Picked(_periods), columns, categories)
        {
            HasCheckedCategories = HasCheckedCategories,
            Place = place,
        };
    }

    /// <summary>Each row's code in a category.</summary>
    internal long[] CodesOf(CategoryInfo category) => Coded(category).Codes;

    /// <summary>The rows whose text is none of a category's values. Their code is that of unknown.</summary>
    internal IReadOnlyList<int> StrayRows(CategoryInfo category) => HasCheckedCategories ? [] : Coded(category).StrayRows;

    internal double[]? FindColumn(string item) => _columns.TryGetValue(item, out var column) ? column : null;

    internal string?[]? FindCategory(string category) => _categories.TryGetValue(category, out var column) ? column : null;

    /// <summary>Models that read a category alike share one column.</summary>
    private CodedColumn Coded(CategoryInfo category)
    {
        lock (_codes)
        {
            if (_codes.Find(known => known.Category.HasCodesOf(category)) is { } found)
                return found;

            var column = new CodedColumn(category, new long[PaddedCount], []);
            var values = FindCategory(category.Name);
            for (var row = 0; values is not null && row < values.Length; row++)
            {
                var code = HasCheckedCategories ? category.CodeOfName(values[row]) : category.CodeOf(values[row]);
                if (code == CategoryInfo.Unlisted && !HasCheckedCategories)
                    column.StrayRows.Add(row);
                else
                    column.Codes[row] = code;
            }
            _codes.Add(column);
            return column;
        }
    }

    private sealed record CodedColumn(CategoryInfo Category, long[] Codes, List<int> StrayRows);
}
