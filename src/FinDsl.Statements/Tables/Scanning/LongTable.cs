namespace FinDsl.Statements.Tables;

/// <summary>
/// Turns a table with a row for each figure into blocks. Statements with the same lines share one, so labels are read once.
/// </summary>
internal sealed class LongTable
{
    /// <summary>A statement's lines are looked for in this many of the longer lists of lines.</summary>
    private const int MostShapesTried = 50;

    private readonly Sheet _sheet;
    private readonly LongHeader _header;
    private readonly DecimalMark _mark;
    private readonly Reading _reading;
    private readonly List<int> _keys;
    private readonly LongStatements _statements;

    public LongTable(Sheet sheet, LongHeader header, DecimalMark mark, Reading reading)
    {
        (_sheet, _header, _mark, _reading) = (sheet, header, mark, reading);
        _keys = header.Keys(reading);
        _statements = new(header, _keys, mark, reading);
    }

    public List<SheetBlock> Blocks(HeldRows held)
    {
        var (titles, head) = (held.Rows[.._header.At], held.Rows[(_header.At + 1)..]);
        _mark.Settle(head.Select(row => row[_header.Value]));
        for (var rows = new CellRows(head) { Delimiter = _sheet.Rows.Separator }; rows.MoveNext();)
            _statements.Add(rows);
        while (held.MoveNext())
            _statements.Add(_sheet.Rows);

        var blocks = Shapes().ConvertAll(shape => Turn(shape, titles));
        blocks.FirstOrDefault()?.BrokenLines.AddRange(_statements.BrokenLines);
        return blocks;
    }

    /// <summary>
    /// The place of each of a statement's lines among those of a shape; null where they are not all there, in that order.
    /// </summary>
    private static int[]? PlacesOf(LongStatement statement, Shape shape)
    {
        var places = new int[statement.Figures.Count];
        for (int index = 0, from = 0; index < places.Length; index++)
        {
            places[index] = shape.Lines.IndexOf(statement.Figures[index].Line, shape.IsUnordered ? 0 : from);
            if (places[index] < 0)
                return null;
            from = places[index] + 1;
        }
        return places;
    }

    /// <summary>Whether a shape has all of a statement's lines, each in the sense that it has in the statement.</summary>
    private static bool Fits(LongStatement statement, Sense[] senses, Shape shape) =>
        PlacesOf(statement, shape) is { } places && places.Select(place => shape.Senses[place]).SequenceEqual(senses);

    private List<Shape> Shapes()
    {
        // A name of the clean form means the same wherever it stands, and an unknown label gives nothing.
        var isFree = _statements.Lines.ConvertAll(line => line.Part.Length == 0 && _reading.CleanName(line.Label) is not null);
        var isIdle = _statements.Lines.ConvertAll(line => line.Part.Length == 0 && !_reading.Knows(line.Label));
        var hasNamesOnly = isFree.Zip(isIdle).All(line => line.First || line.Second);
        var unordered = new Shape([.. Enumerable.Range(0, isFree.Count)], IsUnordered: true);

        var (shapes, senses) = (new List<Shape>(), new LongSenses(_statements.Lines, _reading));
        var byLines = new Dictionary<string, Shape>();
        Shape ShapeOf(LongStatement statement, List<int> lines)
        {
            var key = string.Join(' ', lines);
            if (byLines.TryGetValue(key, out var known))
                return known;

            var own = senses.Of(lines);
            if (shapes.Take(MostShapesTried).Concat(shapes.TakeLast(1)).FirstOrDefault(other => Fits(statement, own, other)) is { } longer)
                return longer;
            shapes.Add(new(lines, IsUnordered: false) { Senses = own });
            return byLines[key] = shapes[^1];
        }

        foreach (var statement in _statements.All.OrderByDescending(statement => statement.Figures.Count))
        {
            var lines = statement.Figures.ConvertAll(figure => figure.Line);
            var shape = hasNamesOnly && lines.Distinct().Count() == lines.Count ? unordered : ShapeOf(statement, lines);
            shape.Statements.Add(statement);
        }

        shapes.Add(unordered);
        shapes.ForEach(shape => shape.Statements.Sort((a, b) => a.Row.CompareTo(b.Row)));
        return [.. shapes.Where(shape => shape.Statements.Count > 0).OrderBy(shape => shape.Statements[0].Row)];
    }

    private SheetBlock Turn(Shape shape, List<SheetRow> titles)
    {
        var (labels, labelOfPlace) = LabelsOf(shape, Unit.In(_header.Row[_header.Value].Text) ?? Titles.UnitOf(titles, null));
        var hasPeriods = _keys.Select(key => _header.Row[key].Text).Any(text => _reading.IsPeriod(text) || KeyColumns.IsDate(text));
        var titled = hasPeriods ? null : Titles.PeriodOf(titles, _sheet.Name);
        if (titled is not null)
            labels.Add(new(KeyColumns.Period, _header.Row.Number));

        SheetRow RowOf(LongStatement statement)
        {
            var cells = new Cell[labels.Count];
            for (var key = 0; key < _keys.Count; key++)
                cells[key] = Cell.Of(statement.Keys[key]);
            foreach (var (figure, place) in statement.Figures.Zip(PlacesOf(statement, shape)!))
                cells[labelOfPlace[place]] = _statements.CellOf(figure);
            if (titled is not null)
                cells[^1] = Cell.Of(titled.ToString());
            return new(statement.Row, cells);
        }

        var byRow = shape.Statements.ToDictionary(statement => statement.Row);
        (int, int, string) PlaceInSheet(int row, int label)
        {
            var index = Array.IndexOf(PlacesOf(byRow[row], shape)!, Array.IndexOf(labelOfPlace, label));
            var column = label < _keys.Count ? _keys[label] : _header.Value;
            return (index < 0 ? row : byRow[row].Figures[index].Row, column, _header.Row[column].Text);
        }

        var rows = shape.Statements.Select(RowOf);
        return new(_sheet.Name, Titles.LinesOf(titles), labels, [.. rows.Take(SheetScanner.HeadRows)])
        {
            Headings = new Dictionary<int, string>(),
            Rest = shape.Statements.Count > SheetScanner.HeadRows ? new CellRows(rows.Skip(SheetScanner.HeadRows)) : null,
            Separator = _sheet.Rows.Separator,
            Scattered = PlaceInSheet,
        };
    }

    /// <summary>The keys, then each line, with a heading wherever the statement that the lines stand in changes.</summary>
    private (List<Label> Labels, int[] LabelOfPlace) LabelsOf(Shape shape, Unit? unit)
    {
        var (numbers, hasFigures) = (new int[shape.Lines.Count], new bool[shape.Lines.Count]);
        foreach (var statement in shape.Statements)
        {
            foreach (var (figure, place) in statement.Figures.Zip(PlacesOf(statement, shape)!))
            {
                numbers[place] = numbers[place] == 0 ? figure.Row : numbers[place];
                hasFigures[place] |= !_statements.CellOf(figure).IsBlank;
            }
        }

        var labels = _keys.ConvertAll(key => new Label(HeadingOf(key), shape.Statements[0].Row));
        var (labelOfPlace, lastPart) = (new int[numbers.Length], "");
        for (var place = 0; place < numbers.Length; place++)
        {
            var (part, text) = _statements.Lines[shape.Lines[place]];
            if (part.Length > 0 && part != lastPart)
                labels.Add(new(part, numbers[place]) { IsHeading = true });
            (labelOfPlace[place], lastPart) = (labels.Count, part);
            labels.Add(new(text, numbers[place]) { IsHeading = !hasFigures[place], Unit = unit });
        }
        return (labels, labelOfPlace);
    }

    /// <summary>A name is the id where the table has no other.</summary>
    private string HeadingOf(int key)
    {
        bool IsName(int column) => _reading.NameOf(_header.Row[column].Text) is KeyColumns.Firm or KeyColumns.Name;
        var id = _keys.Where(column => IsName(column) || _reading.IsCompany(_header.Row[column].Text)).OrderBy(IsName).FirstOrDefault(-1);
        return key == id && IsName(key) ? KeyColumns.Company : _header.Row[key].Text;
    }

    /// <summary>A list of lines, and the statements that have those or some of them.</summary>
    private sealed record Shape(List<int> Lines, bool IsUnordered)
    {
        public Sense[] Senses { get; init; } = [];

        public List<LongStatement> Statements { get; } = [];
    }
}
