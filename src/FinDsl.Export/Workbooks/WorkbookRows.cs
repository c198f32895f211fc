using FinDsl.Plans;
using static FinDsl.Export.Workbooks.CellFormula;

namespace FinDsl.Export.Workbooks;

/// <summary>Turns each node of a plan into an expression, and each input and named value into a row.</summary>
internal sealed class WorkbookRows
{
    /// <summary>
    /// A larger expression gets a row of its own. One operation on such operands stays far inside Excel's limits of 8,192 characters
    /// and 64 nested functions.
    /// </summary>
    private const int LongestInline = 700, DeepestInline = 20;

    private const int LongestRepeated = 80;

    private readonly ExportPlan _export;
    private readonly Language _language;
    private readonly CellOperations _operations;
    private readonly RowCaptions _captions;
    private readonly List<Row> _rows = [];
    private readonly Dictionary<int, CellFormula> _expressions = [];
    private readonly Dictionary<int, CellFormula> _categories = [];
    private readonly Dictionary<int, CellFormula> _figures = [];
    private readonly Dictionary<string, int> _parts = [];
    private readonly HashSet<Row> _unnamed = [];

    public WorkbookRows(ExportPlan export, Language language)
    {
        (_export, _language) = (export, language);
        _operations = new(Brief);
        _captions = new(export, language);
        foreach (var category in export.Categories)
            _categories[category] = Cell(AddCategory(Plan.Categories[category]), isCertain: true);
        foreach (var index in export.Needed.Where(index => Plan.Nodes[index].Op == Op.Input).DistinctBy(index => Plan.Nodes[index].Ref))
            _figures[Plan.Nodes[index].Ref] = AddFigure(index);
        foreach (var index in export.Needed)
        {
            _expressions[index] = Translate(index, Plan.Nodes[index]);
            Keep(index);
        }
    }

    public IReadOnlyList<Row> All => _rows;

    /// <summary>What a cell shows in place of a number that is unknown.</summary>
    public string Unknown => _language.Say("not computable", "nie do obliczenia");

    private Plan Plan => _export.Plan;

    public CellFormula this[int node] => _expressions[node];

    public static string Quote(string text) => $"\"{text.Replace("\"", "\"\"")}\"";

    public Row Add(Func<int, Row> withId)
    {
        _rows.Add(withId(_rows.Count));
        return _rows[^1];
    }

    /// <summary>A node's value as one cell, in a new row unless it has one.</summary>
    public CellFormula Stored(int index)
    {
        if (this[index].Row is null)
            _expressions[index] = Store(index, this[index]);
        return this[index];
    }

    /// <summary>How deep the brackets of a formula go.</summary>
    private static int Depth(string text)
    {
        var (depth, deepest) = (0, 0);
        foreach (var character in text)
        {
            depth += character switch { '(' => 1, ')' => -1, _ => 0 };
            deepest = Math.Max(deepest, depth);
        }
        return deepest;
    }

    private CellFormula Brief(int index) => this[index].Guarded.Length > LongestRepeated ? Stored(index) : this[index];

    private CellFormula Store(int index, CellFormula value)
    {
        var stem = _export.Stem(index);
        var number = value.IsCondition ? Call($"IF({value},1,0)", value) : value;
        var row = Add(id => new(id, index) { Formula = number.Or(Quote(Unknown)) });
        row.Name = _export.IsFlag(index) ? stem : NextPartOf(stem);
        row.Label = _export.IsFlag(index) ? _language.Say("1 where it rests on an estimate", "1, gdy opiera się na szacunku")
            : value.IsCondition ? _language.Say("Condition, 1 where it holds", "Warunek, 1 gdy spełniony")
            : _language.Say("Step", "Krok");
        _unnamed.Add(row);

        var cell = Cell(row, value.IsCertain);
        return value.IsCondition ? cell with { Text = cell.Text + "=1", Level = Tightness.Comparison, IsCondition = true } : cell;
    }

    private string NextPartOf(string stem)
    {
        _parts[stem] = _parts.GetValueOrDefault(stem) + 1;
        return $"{stem} #{_parts[stem]}";
    }

    private Row AddCategory(CategoryInfo category) => Add(id => new(id, -1)
    {
        Section = Section.Figures,
        Label = category.Name == CategoryInfo.Sector ? _language.Say("Sector", "Branża") : category.Name,
        Name = category.Name,
        Definition = _captions.Values(category),
        Category = category,
    });

    private CellFormula AddFigure(int index)
    {
        var input = Plan.Inputs[Plan.Nodes[index].Ref];
        var section = input.Role switch
        {
            InputRole.Required => Section.Figures,
            InputRole.Benchmark => Section.Peers,
            _ => Section.FurtherFigures,
        };
        var row = AddInput(index, section, input.Label.In(_language), input.Name, input.IsMoney);
        if (!input.IsYesNo)
            return Cell(row);

        row.Kind = FigureKind.YesNo;
        row.Definition = _language.Say("yes, no", "tak, nie");
        var answer = Store(index, AnswerCells.Read(Cell(row)));
        answer.Row!.Label = row.Label + _language.Say(", 1 for yes", ", 1 gdy tak");
        _unnamed.Remove(answer.Row);
        return answer;
    }

    private Row AddInput(int index, Section section, string label, string name, bool isMoney) =>
        Add(id => new(id, index) { Section = section, Label = label, Name = name, Kind = isMoney ? FigureKind.Money : FigureKind.Number });

    private CellFormula Translate(int index, Node node) => node.Op switch
    {
        Op.Number => Number(node.Number),
        Op.Unknown => Call("NA()") with { MayFail = true },
        Op.Input => _figures[node.Ref],
        Op.Named or Op.Quiet or Op.Estimate => this[node.A],
        Op.Table => Table(node.Ref, Stored(node.A)),
        Op.Previous => Earlier(index, Reference.Earlier.To(Stored(node.A).Row!.Id)),
        Op.SeriesMin or Op.SeriesMax => OverSeries(node.Op, Reference.Series.To(Stored(node.A).Row!.Id)),
        Op.PeerMin or Op.PeerMax or Op.PeerMean or Op.PeerMedian => OfPeers(index, node),
        Op.Is => Is(_categories[node.Ref], Plan.Categories[node.Ref].Values[(int)node.Number - 1]),
        Op.InCase => CellOperations.Certain(
            $"OR({string.Join(',', _export.ValuesOf(Plan.Cases[node.Ref]).Select(value => Has(_categories[_export.Variants], value)))})"),
        _ when _export.WholeNumbers.AreCompared(node) => CellOperations.CompareExactly(node.Op, this[node.A], this[node.B]),
        _ => _operations.Apply(node, operand => this[operand]),
    };

    private static string Has(CellFormula category, CategoryValue value) => $"TRIM({category})={Quote(value.Name)}";

    private static CellFormula Is(CellFormula category, CategoryValue value) =>
        Call($"IF(TRIM({category})=\"\",NA(),{Has(category, value)})") with { MayFail = true, IsCondition = true };

    private CellFormula Table(int table, CellFormula x) => Call(
        Plan.Tables[table].Count == 1
            ? Reference.Values.To(table)
            : $"INDEX({Reference.Values.To(table)},1+SUMPRODUCT(--({x}>{Reference.Limits.To(table)})))",
        x);

    // A row of its own, which a column with no earlier year can fill differently.
    private CellFormula Earlier(int index, string cell) => Store(index, new(cell, Tightness.Primary, [cell], false));

    private static CellFormula OverSeries(Op op, string cells) =>
        Call($"IF(COUNT({cells})>0,{(op == Op.SeriesMin ? "MIN" : "MAX")}({cells}),NA())") with { MayFail = true };

    private CellFormula OfPeers(int index, Node node)
    {
        var named = Plan.Nodes[node.A].Op == Op.Named ? Plan.Names[Plan.Nodes[node.A].Ref] : null;
        var what = index >= _export.Model.Plan.Nodes.Length
            ? _language.Say("1 if a peer's figure is an estimate", "1, gdy wielkość innej firmy jest szacunkiem")
            : node.Op switch
            {
                Op.PeerMin => _language.Say("Lowest", "Minimum"),
                Op.PeerMax => _language.Say("Highest", "Maksimum"),
                Op.PeerMean => _language.Say("Mean", "Średnia"),
                Op.PeerMedian => _language.Say("Median", "Mediana"),
                var op => throw op.Missing(),
            } + (named is null ? "" : ": " + named.Label.In(_language));
        var cell = Cell(AddInput(index, Section.Peers, what, _export.Stem(index), named?.IsMoney == true));
        if (node.Op is Op.PeerMean or Op.PeerMedian)
            return cell;

        // The company is one of its peers, also after its own figure is changed.
        return Call($"{(node.Op == Op.PeerMin ? "MIN" : "MAX")}({cell},{this[node.A].Or(cell.Text)})", cell);
    }

    private void Keep(int index)
    {
        var (node, text) = (Plan.Nodes[index], this[index].Guarded);
        var longest = _export.IsShared(index) ? LongestRepeated : LongestInline;
        if (node.Op == Op.Named && !_export.IsPlainInput(node))
            Name(index, Plan.Names[node.Ref]);
        else if (_export.IsFlag(index) || text.Length > longest || Depth(text) > DeepestInline)
            Stored(index);
    }

    private void Name(int index, ValueName name)
    {
        if (this[index].Row is not { } row || !_unnamed.Contains(row))
        {
            _expressions[index] = Store(index, this[index]);
            row = this[index].Row!;
        }
        _unnamed.Remove(row);

        var isTaken = _rows.Exists(other => other.Formula is null && other.Name == name.Name);
        row.Name = isTaken ? name.Name + _language.Say(" (as used)", " (przyjęte)") : name.Name;
        _captions.Describe(row, index, name);
    }
}
