namespace FinDsl.Statements.Tables;

/// <summary>One row of a long table, without its keys.</summary>
/// <param name="Line">The index of its label in <see cref="LongStatements.Lines"/>.</param>
/// <param name="Row">Its number in the sheet.</param>
/// <param name="Number">NaN where the cell is blank, or is kept as it was written.</param>
internal readonly record struct LongFigure(int Line, int Row, double Number);

/// <summary>The figures that share a company and a period, in the sheet's order.</summary>
internal sealed record LongStatement(string[] Keys, List<LongFigure> Figures)
{
    public int Row => Figures[0].Row;
}

/// <summary>Gathers the rows of a long table into statements as they go by, keeping sixteen bytes of each.</summary>
internal sealed class LongStatements(LongHeader header, List<int> keys, DecimalMark mark, Reading reading)
{
    private readonly Dictionary<string, LongStatement> _byKeys = [];
    private readonly Dictionary<(string Part, string Item, string Unit), int> _lineIndexes = [];
    private readonly Dictionary<int, Cell> _written = [];
    private readonly List<bool> _isQuestion = [];
    private readonly int _unit = header.Unit, _part = header.Part;
    private readonly bool[] _isCarried = [.. keys.Select(key => LongHeader.Identifies(header.Row[key].Text, reading))];
    private readonly int[] _valueColumn = [header.Value];
    private readonly double[] _number = new double[1];
    private LongStatement? _last;

    public IEnumerable<LongStatement> All => _byKeys.Values;

    /// <summary>Each distinct label, with the statement that it stands in.</summary>
    public List<(string Part, string Label)> Lines { get; } = [];

    public List<SheetRow> BrokenLines { get; } = [];

    public Cell CellOf(LongFigure figure) => double.IsNaN(figure.Number) ? _written.GetValueOrDefault(figure.Row) : Cell.Of(figure.Number);

    /// <summary>Takes the row that a sheet is at.</summary>
    public void Add(Rows row)
    {
        if (row.Fault is not null)
        {
            BrokenLines.Add(row.Hold());
            return;
        }

        var item = row.RepeatedText(header.Item);
        var isHeader = item == header.Row[header.Item].Text && row[header.Value].Text == header.Row[header.Value].Text;
        var isRemark = item.Length == 0 && row.Count == 1;
        if (isHeader || isRemark)
            return;
        var line = LineOf(row, item);
        StatementOf(row).Figures.Add(new(line, row.Number, NumberOf(row, _isQuestion[line])));
    }

    private LongStatement StatementOf(Rows row)
    {
        // A pivot table names a company or a period only where it changes.
        var texts = new string[keys.Count];
        var isAbove = _last is not null;
        for (var index = 0; index < texts.Length; index++)
        {
            texts[index] = row.RepeatedText(keys[index]);
            isAbove &= !_isCarried[index] || texts[index].Length == 0;
            if (isAbove && _isCarried[index])
                texts[index] = _last!.Keys[index];
        }
        if (_last is not null && texts.AsSpan().SequenceEqual(_last.Keys))
            return _last;

        // Statements mostly have as many figures as the one before.
        var key = string.Join('\n', texts);
        if (!_byKeys.TryGetValue(key, out var statement))
            _byKeys[key] = statement = new(texts, new(Math.Min(_last?.Figures.Count ?? 0, 100)));
        _last = statement;
        return statement;
    }

    private int LineOf(Rows row, string item)
    {
        var (part, unit) = (_part < 0 ? "" : row.RepeatedText(_part), _unit < 0 ? "" : row.RepeatedText(_unit));
        if (_lineIndexes.TryGetValue((part, item, unit), out var line))
            return line;
        Lines.Add((part, unit == "%" || Unit.In(unit) is not null ? $"{item} ({unit})" : item));
        _isQuestion.Add(reading.IsQuestion(item));
        return _lineIndexes[(part, item, unit)] = Lines.Count - 1;
    }

    private double NumberOf(Rows row, bool isAnswer)
    {
        var isCut = row.Separator is not null && IsLongerThanHeader(row);
        if (!isCut && !isAnswer && row.ReadPlain(_valueColumn, 0, _number, mark.Mark) == 1)
            return _number[0];

        // An unquoted separator cuts a figure in two. The whole row then stands for it, and is no number.
        var cell = isCut ? Cell.Of(string.Join(row.Separator!.Value, row.Hold().Cells.Select(piece => piece.Text))) : row[header.Value];
        var isPlain = cell is { IsShare: false, HiddenThousands: 0 } && (cell.Number is not null || mark.Mark is not null);
        var number = isAnswer ? YesNo.Read(cell) ?? double.NaN : isPlain ? mark.Peek(cell) : double.NaN;
        if (double.IsNaN(number) && !cell.IsBlank)
            _written[row.Number] = cell;
        return number;
    }

    private bool IsLongerThanHeader(Rows row)
    {
        for (var column = header.Row.Cells.Length; column < row.Count; column++)
        {
            if (!row[column].IsBlank)
                return true;
        }
        return false;
    }
}
