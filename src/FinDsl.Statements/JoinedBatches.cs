namespace FinDsl.Statements;

/// <summary>
/// Joins the batches of one long list as they are read. Were they held until the end and copied then, the table would be in memory twice.
/// </summary>
internal sealed class JoinedBatches
{
    /// <summary>Room over the number of rows that is foreseen, since rows differ in length.</summary>
    private const double Margin = 1.04;

    /// <summary>About as many rows as are parsed ahead of the one being read.</summary>
    private const int RowsAhead = 16_384;

    private readonly StatementBatch _first;

    /// <summary>Whether the first batch is one that a list could go on from.</summary>
    private readonly bool _isOpen;

    private readonly Dictionary<string, double[]> _columns;
    private readonly Dictionary<string, string?[]> _categories = [];
    private string?[] _companies = [];
    private string?[]? _names;
    private Period[] _periods = [];
    private int[] _numbers = [];
    private Origins? _origins;
    private int _count;

    /// <summary>The copying of the latest batch. Fresh memory is slow to touch, so another core does it while the next is read.</summary>
    private Task _appending = Task.CompletedTask;

    /// <summary>A place in the file from which the length of rows is measured.</summary>
    private (int Rows, double Share)? _mark;

    public JoinedBatches(StatementBatch first)
    {
        (_first, _names) = (first, first.Names is null ? null : []);
        _isOpen = first.Count == Tables.RowReader.BatchRows && IsPlain(first, first.Places[0].File);
        _columns = first.Table.Items.ToDictionary(item => item, _ => Array.Empty<double>());
    }

    /// <summary>Whether a batch is of the same list: in the same file, under the same header.</summary>
    public bool Continues(StatementBatch batch) => _isOpen && batch.Count > 0 && IsPlain(batch, _first.Places[0].File)
        && batch.IsStanding == _first.IsStanding && (batch.Names is null) == (_names is null)
        && batch.Table.Items.SequenceEqual(_first.Table.Items);

    /// <param name="batch">One that <see cref="Continues"/> the list.</param>
    /// <param name="shareRead">How much of the file has been read, where that is known.</param>
    public void Add(StatementBatch batch, double? shareRead)
    {
        _appending.GetAwaiter().GetResult();
        var needed = Math.Max(_count, _first.Count) + batch.Count;
        if (needed > _numbers.Length)
            Resize((int)Math.Clamp(Foreseen(needed, shareRead), 1.25 * needed, Math.Min(Array.MaxLength, 16.0 * needed)));
        if (_mark is null && needed >= RowsAhead && shareRead is { } share)
            _mark = (needed, share);
        if (_count == 0)
            Append(_first);
        _appending = Task.Run(() => Append(batch));
    }

    public StatementBatch Whole()
    {
        _appending.GetAwaiter().GetResult();
        if (_count == 0)
            return _first;

        var padded = StatementTable.Padded(_count);
        foreach (var item in _columns.Keys.ToList())
        {
            if (_columns[item].Length < padded || _columns[item].Length > 1.25 * padded)
                _columns[item] = Resized(_columns[item], padded);
            _columns[item].AsSpan(_count).Fill(double.NaN);
        }
        var categories = _categories.ToDictionary(category => category.Key, category => category.Value[.._count]);
        var table = new StatementTable(_count, _companies, _periods, _columns, categories) { HasCheckedCategories = true };
        var places = new ListPlaces(_first.Places[0].File, _numbers, _count);
        return new(table, places, _names) { Origins = _origins, IsStanding = _first.IsStanding };
    }

    private static bool IsPlain(StatementBatch batch, string file) => batch.Comparatives is null && batch.Count == batch.Table.Count
        && batch.Places.All(place => place == new Place(file, place.Row));

    /// <summary>The file is read well ahead of its rows, so their length is told from the way between two places.</summary>
    private double Foreseen(int rows, double? shareRead) => (_mark, shareRead) switch
    {
        (var (earlier, before), { } share) when share > before =>
            Margin * (rows + (1 - share) * (rows - earlier) / (share - before)) + RowsAhead,
        (null, { } share) => rows / share,
        _ => 2.0 * rows,
    };

    /// <summary>What is not filled yet is not cleared either, and so takes no memory.</summary>
    private double[] Resized(double[] column, int length)
    {
        var resized = Arrays.Uninitialized<double>(length);
        column.AsSpan(0, _count).CopyTo(resized);
        return resized;
    }

    private void Resize(int length)
    {
        foreach (var item in _columns.Keys.ToList())
            _columns[item] = Resized(_columns[item], length);
        foreach (var (name, values) in _categories.ToList())
        {
            _categories[name] = new string?[length];
            values.AsSpan(0, _count).CopyTo(_categories[name]);
        }
        Array.Resize(ref _companies, length);
        Array.Resize(ref _periods, length);
        Array.Resize(ref _numbers, length);
        if (_names is not null)
            Array.Resize(ref _names, length);
    }

    private void Append(StatementBatch batch)
    {
        var table = batch.Table;
        foreach (var (item, column) in _columns)
            table.Column(item).CopyTo(column.AsSpan(_count));
        foreach (var name in table.Categories)
        {
            if (!_categories.TryGetValue(name, out var values))
                _categories[name] = values = new string?[_numbers.Length];
            table.FindCategory(name).AsSpan(0, table.Count).CopyTo(values.AsSpan(_count));
        }
        for (var row = 0; row < table.Count; row++)
        {
            (_companies[_count + row], _periods[_count + row]) = (table.CompanyAt(row), table.PeriodAt(row));
            _numbers[_count + row] = batch.Places[row].Row;
        }
        batch.Names?.CopyTo(_names!, _count);
        if (batch.Origins is { } origins)
            (_origins ??= new()).Append(origins, _count);
        _count += table.Count;
    }
}
