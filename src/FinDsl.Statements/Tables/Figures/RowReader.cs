namespace FinDsl.Statements.Tables;

/// <summary>Reads rows of one layout into batches. It keeps nothing from row to row but what it has warned of.</summary>
internal sealed class RowReader
{
    /// <summary>Few enough that a batch's columns stay in cache and off the large object heap.</summary>
    public const int BatchRows = 2048;

    private const string RoundingUnit = "rounding_unit", PeriodDays = "period_days";

    private readonly string _file;
    private readonly Layout _layout;
    private readonly Reading _reading;
    private readonly RowKeys _keys;
    private readonly RowFigures _figures;
    private readonly Signs _signs;
    private readonly ImpliedItems _completion;
    private readonly double _unit;
    private readonly int _unitSlot, _daysSlot, _bankSlot, _outcomeSlot, _width;
    private readonly string _where;
    private readonly bool _wantsForms;

    // The batch being read. An item that no model reads is checked, but has nowhere to go.
    private readonly (string Item, int Slot, double[] Values)[] _items;
    private readonly string?[][] _categories;
    private readonly string?[] _companies, _names, _sectors, _sections;
    private readonly Period[] _periods;
    private readonly Place[] _places;
    private Origins? _origins;
    private bool _warnedOfPeriod, _warnedOfSigns, _warnedOfDates, _warnedOfForm;

    public RowReader(string file, Layout layout, Unit? unstated, DecimalMark mark, Reading reading, bool keepsClues = false)
    {
        (_file, _layout, _reading, _where) = (file, layout, reading, layout.Block.PlaceOf(file).File);
        (_keys, _figures) = (new(layout, file, reading), new(layout, unstated, mark, reading));
        (_signs, _completion) = (new(layout, _figures), new(layout, _figures));
        _wantsForms = reading.WantsLegalForms();
        _unit = _figures.Units.Max(unit => unit?.Size) ?? 1;
        _unitSlot = _unit > 1 ? _figures.Add(RoundingUnit) : -1;
        _daysSlot = layout.Keys.Period >= 0 ? _figures.Add(PeriodDays) : -1;
        (_bankSlot, _outcomeSlot) = (_figures.SlotOf(Items.Bank), layout.Keys.Outcome >= 0 ? _figures.Add(reading.Outcome!) : -1);
        _width = layout.Block.Labels.Select(label => label.Text.Length).ToList().FindLastIndex(length => length > 0) + 1;

        var size = layout.Block.Rest is null ? Math.Min(BatchRows, layout.Block.Rows.Count) : BatchRows;
        _items = [.. _figures.Slots.Where(item => Items.IsClue(item.Key) ? keepsClues : reading.Keeps(item.Key))
            .Select(item => (item.Key, item.Value, new double[size]))];
        _categories = [.. layout.Keys.Categories.Select(_ => new string?[size])];
        (_companies, _names, _sectors, _periods, _places) =
            (new string?[size], new string?[size], new string?[size], new Period[size], new Place[size]);
        _sections = new string?[size];
    }

    public IReadOnlyCollection<Unit?> Units => _figures.Units;

    public IReadOnlyList<string> Turned => _signs.Turned;

    /// <summary>The rows read since the last batch was taken.</summary>
    public int Count { get; private set; }

    /// <summary>Reads the current row. Gives the finding that leaves it out, if one does.</summary>
    public Finding? Read(Rows rows)
    {
        var line = -1;
        if ((rows.Fault ?? Ragged(rows) ?? _keys.Read(rows, out line) ?? _figures.Read(rows, out line)) is { } problem)
            return new(Loss.Row, _layout.Block.PlaceOf(_file, rows.Number, line), problem);

        if (_keys.IsTotal)
            return new(Loss.None, _layout.Block.PlaceOf(_file, rows.Number, -1), Problems.TotalRow);
        if (_signs.Apply() && !_warnedOfSigns)
            _warnedOfSigns = Warn(rows, -1, Problems.NegativeCostsInRow);
        if (_keys.Period.Period is { IsKnown: true, Year: null } && !_warnedOfPeriod)
            _warnedOfPeriod = Warn(rows, _layout.Keys.Period, Problems.NotAYear(_keys.Period.Period));
        if (_keys.StrangeForm is var (formLine, form) && !_warnedOfForm)
            _warnedOfForm = !_wantsForms || Warn(rows, formLine, Problems.NotALegalForm(form));
        _completion.Apply();
        FillIn(_unitSlot, _unit);
        FillIn(_daysSlot, _keys.Period.Days ?? double.NaN);
        FillIn(_outcomeSlot, _keys.Outcome);
        Keep(rows.Number);
        return null;
    }

    /// <summary>Numbers the row that is about to be read, in a table that names no company.</summary>
    public void Begin() => _keys.Begin();

    public StatementBatch Take()
    {
        var columns = _items.ToDictionary(item => item.Item, item => Padded(item.Values));
        var table = new StatementTable(Count, _companies[..Count], _periods[..Count], columns, []) { HasCheckedCategories = true };
        for (var row = 0; row < Count; row++)
        {
            for (var index = 0; index < _categories.Length; index++)
                table.SetCategory(row, _layout.Keys.Categories[index].Category.Name, _categories[index][row]);
            if (_sectors[row] is { } implied && table.CategoryAt(row, CategoryInfo.Sector) is null)
                table.SetCategory(row, CategoryInfo.Sector, implied);
            if (_sections[row] is { } section)
                table.SetCategory(row, Pkd.SectionCategory, section);
        }

        if (!_layout.IsClean && InterimDates.Measure(table) && !_warnedOfDates)
        {
            _warnedOfDates = true;
            _reading.Report(Loss.None, _layout.Block.PlaceOf(_file), Problems.InterimDates);
        }

        var batch = new StatementBatch(table, _places[..Count], _layout.Keys.Name < 0 ? null : _names[..Count])
        {
            Origins = _origins,
            IsStanding = _layout.Sources.Count == 0 || _layout.IsQuestionnaire,
        };
        (Count, _origins) = (0, null);
        return batch;
    }

    private double[] Padded(double[] values)
    {
        var column = StatementTable.ColumnToFill(Count);
        values.AsSpan(0, Count).CopyTo(column);
        return column;
    }

    /// <summary>Cells too many or too few in a text file have moved under other labels.</summary>
    private LocalText? Ragged(Rows rows)
    {
        var headings = _layout.Block.Labels.Count;
        if (rows.Count == headings || _layout.Block is not { Separator: not null, IsTall: false })
            return null;

        // A row that ends in an empty cell looks the same shifted by one as with a separator at its end.
        var isPadded = rows.Count >= _width && Enumerable.Range(_width, rows.Count - _width).All(column => rows[column].IsBlank)
            && (rows.Count < headings || _layout.Block.Separator != ',' || IsAlwaysPadded(rows.Count));
        return isPadded ? null : Problems.Ragged(rows.Count, headings);
    }

    private bool IsAlwaysPadded(int count) => _layout.Sample.Mostly(row => _layout.Block.Rows[row].Cells.Length == count);

    private void FillIn(int slot, double value)
    {
        if (slot >= 0 && double.IsNaN(_figures[slot]))
            _figures[slot] = value;
    }

    private bool Warn(Rows rows, int line, LocalText message)
    {
        _reading.Report(Loss.None, _layout.Block.PlaceOf(_file, rows.Number, line), message);
        return true;
    }

    private void Keep(int number)
    {
        var row = Count++;

        // A company's years share its strings.
        _companies[row] = row > 0 && _companies[row - 1] == _keys.Company ? _companies[row - 1] : _keys.Company;
        _names[row] = row > 0 && _names[row - 1] == _keys.Name ? _names[row - 1] : _keys.Name;
        _periods[row] = _keys.Period.Period;
        _places[row] = _layout.Block.IsTall ? _layout.Block.PlaceOf(_file, number, -1) : new(_where, number);
        _sectors[row] = _keys.SectorOfPkd ?? (Math.Abs(_figures[_bankSlot]) > 0 ? "finance" : null);
        _sections[row] = _keys.SectionOfPkd;
        for (var index = 0; index < _categories.Length; index++)
            _categories[index][row] = _keys.Categories[index];
        foreach (var (_, slot, values) in _items)
            values[row] = _figures[slot];
        if (_reading.TracksOrigins && (_layout.Block.Rest is null || _reading.Traces(_keys.Company)))
            KeepOrigins(row, number);
    }

    private void KeepOrigins(int row, int number)
    {
        _origins ??= new();
        foreach (var (item, _, _) in _items.Where(item => !double.IsNaN(item.Values[row])))
            _origins[row, item] = _figures.LinesOf(item) is { Length: > 0 } lines ? _layout.Block.OriginOf(_file, number, lines)
                : new(_file);
        if (_keys.SectorOfPkd is not null)
            _origins[row, CategoryInfo.Sector] = _layout.Block.OriginOf(_file, number, [_layout.Keys.Pkd]);
        foreach (var (line, category) in _layout.Keys.Categories.Where((_, index) => _keys.Categories[index] is not ""))
            _origins[row, category.Name] = _layout.Block.OriginOf(_file, number, [line]);
    }
}
