using System.Runtime.CompilerServices;

namespace FinDsl.Statements.Tables;

/// <summary>The figures of the row being read: first its cells as numbers in złoty, then the items that are worked out of them.</summary>
internal sealed class RowFigures
{
    private readonly Layout _layout;
    private readonly DecimalMark _mark;
    private readonly Dictionary<string, int> _slots = [];
    private readonly (bool IsMoney, bool IsPercent, double Factor)[] _kinds;
    private readonly (int Slot, int[][] Sums)[] _sums;
    private readonly int[] _scaled;
    private readonly int[] _lines;
    private readonly int[] _losses;
    private readonly int[] _answers;
    private readonly RowUnits? _rowUnits;
    private readonly int _unitSlot = -1;
    private double[] _values;

    /// <summary>The cells of the row that say that their figure is unknown, and what the formats of others divide them by.</summary>
    private readonly List<int> _unknown = [];
    private readonly Dictionary<int, double> _divisors = [];

    /// <param name="layout">The table.</param>
    /// <param name="unstated">The unit of the amounts for which the table states none.</param>
    /// <param name="mark">The file's decimal mark.</param>
    /// <param name="reading">The run.</param>
    public RowFigures(Layout layout, Unit? unstated, DecimalMark mark, Reading reading)
    {
        (_layout, _mark) = (layout, mark);
        var cells = layout.Sources.SelectMany(source => source.Sums.SelectMany(sum => sum).Select(line => (Line: line, source.Item)))
            .DistinctBy(cell => cell.Line).OrderBy(cell => cell.Line).ToList();
        _lines = [.. cells.Select(cell => cell.Line)];
        _values = new double[_lines.Length];
        _rowUnits = layout.Keys.Units.Length > 0 && reading.Unit is null ? new(layout) : null;
        _losses = [.. Enumerable.Range(0, _lines.Length).Where(slot => layout.Losses.Contains(_lines[slot]))];
        _answers = [.. Enumerable.Range(0, _lines.Length).Where(slot => reading.Schema.IsQuestion(cells[slot].Item))];
        _kinds = [.. cells.Select(cell => KindOf(layout.Block.Labels[cell.Line], cell.Item, unstated, reading))];
        _scaled = [.. Enumerable.Range(0, _lines.Length).Where(slot => _kinds[slot].Factor != 1)];

        foreach (var source in layout.Sources.Where(source => source.Sums is [[_]]))
            _slots[source.Item] = Array.IndexOf(_lines, source.Sums[0][0]);
        int[] SlotsOf(int[] sum) => Array.ConvertAll(sum, line => Array.IndexOf(_lines, line));
        _sums = [.. layout.Sources.Where(source => source.Sums is not [[_]])
            .Select(source => (Add(source.Item), source.Sums.Select(SlotsOf).ToArray()))];
        if (_rowUnits is null)
            return;

        // Sizes stay out of the table's units, since each row has its own.
        _unitSlot = Add(Filings.Forms.RoundingUnit);
        Units.UnionWith(_rowUnits.Sampled.Select(unit => unit with { Size = 1 }));
    }

    public IReadOnlyDictionary<string, int> Slots => _slots;

    /// <summary>The unit of each column of amounts; null where none is stated.</summary>
    public HashSet<Unit?> Units { get; } = [];

    /// <summary>Slot -1 is an item that the table lacks.</summary>
    public double this[int slot]
    {
        get => slot < 0 ? double.NaN : _values[slot];
        set => _values[slot] = value;
    }

    public int SlotOf(string item) => _slots.GetValueOrDefault(item, -1);

    /// <summary>The item's slot, made if the table has no line for it. Such a slot is unknown at the start of each row.</summary>
    public int Add(string item)
    {
        if (_slots.TryAdd(item, _values.Length))
            Array.Resize(ref _values, _values.Length + 1);
        return _slots[item];
    }

    /// <summary>Gives the reason, and the line, where a cell cannot be read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LocalText? Read(Rows rows, out int line)
    {
        _unknown.Clear();
        _divisors.Clear();
        var next = rows.ReadPlain(_lines, 0, _values, _mark.Mark);
        while (next < _lines.Length)
        {
            line = _lines[next];
            if (!_answers.Contains(next) && ReadCell(rows[line], next) is { } problem)
                return problem;
            next = rows.ReadPlain(_lines, next + 1, _values, _mark.Mark);
        }
        foreach (var slot in _answers)
        {
            line = _lines[slot];
            if (YesNo.Read(rows[line]) is not { } answer)
                return Problems.NotAnAnswer(rows[line].Text);
            _values[slot] = answer;
        }

        foreach (var slot in _scaled)
            Scale(slot, _kinds[slot].Factor);
        foreach (var slot in _losses)
            _values[slot] = 0 - Math.Abs(_values[slot]);
        _values.AsSpan(_lines.Length).Fill(double.NaN);
        if (_rowUnits is not null && ScaleToUnitOfRow(rows, out line) is { } notUnit)
            return notUnit;
        foreach (var (slot, sums) in _sums)
        {
            for (var index = 0; index < sums.Length && double.IsNaN(_values[slot]); index++)
                _values[slot] = Sum(sums[index]);
        }
        line = -1;
        return null;
    }

    /// <summary>The lines that the row's figure for an item is from; none if it was worked out.</summary>
    public int[] LinesOf(string item) => _layout.Sources.Find(source => source.Item == item)?.Sums
        .Select(sum => Array.FindAll(sum, line => !double.IsNaN(_values[Array.IndexOf(_lines, line)])))
        .FirstOrDefault(sum => sum.Length > 0) ?? [];

    private LocalText? ScaleToUnitOfRow(Rows rows, out int line)
    {
        if (_rowUnits!.SizeOf(rows, out line) is not { } size)
            return Problems.NotAUnit(rows[line].Text);

        // Where a label or a title states a multiple too, it has been applied.
        for (var slot = 0; slot < _lines.Length && size > 1; slot++)
        {
            if (_kinds[slot] is { IsMoney: true, Factor: 1 } && slot != _unitSlot)
                Scale(slot, size);
        }
        if (size > 1 && double.IsNaN(_values[_unitSlot]))
            _values[_unitSlot] = size;
        return null;
    }

    /// <summary>A title's unit is that of the figures as they are shown, and a format may show fewer digits than are stored.</summary>
    private void Scale(int slot, double size) =>
        _values[slot] = Unit.Scale(_values[slot], _divisors.TryGetValue(slot, out var divisor) ? Math.Max(1, size / divisor) : size);

    private LocalText? ReadCell(Cell cell, int slot)
    {
        if (_mark.Read(cell, out _values[slot], out var isPercentage, _kinds[slot].IsMoney) is { } problem)
            return problem;
        if (double.IsNaN(_values[slot]) && !cell.IsBlank)
            _unknown.Add(slot);
        if (cell.HiddenThousands > 0 && _kinds[slot].IsMoney)
            _divisors[slot] = Math.Pow(1000, cell.HiddenThousands);
        if (!isPercentage)
            return null;

        // The factor of a label with a per cent sign is for the cells that have none.
        var (isMoney, isPercent, factor) = _kinds[slot];
        _values[slot] = isPercent || factor != 1 ? Unit.Scale(_values[slot], 100) : _values[slot];
        return isMoney ? Problems.PercentageOfMoney(cell.Text) : null;
    }

    /// <summary>Forms leave a line with nothing in it blank, so a blank part adds nothing. An unknown one spoils the sum.</summary>
    private double Sum(int[] slots)
    {
        var sum = double.NaN;
        foreach (var slot in slots)
        {
            if (_unknown.Contains(slot))
                return double.NaN;
            if (!double.IsNaN(_values[slot]))
                sum = double.IsNaN(sum) ? _values[slot] : Math.Round(sum + _values[slot], 4);
        }
        return sum;
    }

    private (bool, bool, double) KindOf(Label label, string item, Unit? unstated, Reading reading)
    {
        if (reading.Schema.IsQuestion(item) || (reading.Schema.OwnerOf(label.Text) == item && !reading.Schema.FindInput(item)!.IsMoney))
            return (false, false, 1);

        var isPercent = item.EndsWith("_percent", StringComparison.Ordinal);
        if (item != Items.ProfitInCashFlow && reading.Schema.FindInput(item) is not { IsMoney: true })
            return (false, isPercent, !isPercent && label.Text.Contains('%') ? 0.01 : 1);

        var unit = reading.Unit is { } size ? new(size) : (label.Text == item ? null : Unit.In(label.Text)) ?? label.Unit
            ?? (_rowUnits?.StatesSizes == true ? null : unstated);
        if (unit is not null || _rowUnits is null)
            Units.Add(unit);
        return (true, false, unit?.Size ?? 1);
    }
}
