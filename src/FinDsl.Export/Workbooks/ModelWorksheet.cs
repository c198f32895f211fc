using FinDsl.Interpretation;
using SpreadCheetah;

namespace FinDsl.Export.Workbooks;

/// <summary>Lays a model out: results, inputs, ratios, bands and working, with the value that each formula has now.</summary>
internal sealed class ModelWorksheet
{
    /// <summary>The label and the name come before the periods.</summary>
    public const int LabelColumns = 2;

    /// <summary>The title, the companies and the periods stay in view.</summary>
    public const int HeaderRows = 3;

    private readonly ExportPlan _export;
    private readonly Periods _periods;
    private readonly Language _language;
    private readonly WorkbookRows _rows;
    private readonly Legend _legend;
    private readonly List<Line> _lines = [];
    private readonly Dictionary<int, int> _places = [];
    private readonly Dictionary<int, double[]> _values = [];
    private readonly Evaluation _evaluation;
    private readonly int _legendTop;

    public ModelWorksheet(ExportPlan export, Periods periods, Language language)
    {
        (_export, _periods, _language) = (export, periods, language);
        _evaluation = new(export.Plan, periods.Table, export.IsStrict);
        _rows = new(export, language);
        new ResultRows(export, _rows, language).Add();
        _legend = new(export, language);

        AddHeader();
        for (var section = Section.Result; section < Section.Working; section++)
            Add(section);
        _legendTop = _lines.Count + 1;
        _lines.AddRange(_legend.Lines);
        Add(Section.Working);
    }

    public IReadOnlyList<Line> Lines => _lines;

    public int PeriodCount => _periods.Count;

    private IEnumerable<int> Columns => Enumerable.Range(0, _periods.Count);

    private bool HasQuestions => _rows.All.Any(row => LookOf(row) == Look.InputText);

    public static string Address(int column, int row) => SpreadsheetUtility.GetColumnName(LabelColumns + column + 1) + row;

    private static Look LookOf(Row row) => row switch
    {
        { Category: not null } or { Formula: null, Kind: FigureKind.YesNo } => Look.InputText,
        { Formula: null } => row.Kind == FigureKind.Money ? Look.InputMoney : Look.InputNumber,
        { Words: not null } => Look.Verdict,
        { Section: Section.Result } => Look.Score,
        { Section: Section.Outputs, Kind: FigureKind.Percent } => Look.Percent,
        { Section: Section.Outputs, Kind: FigureKind.Money } => Look.Amount,
        { Section: Section.Outputs } => Look.Output,
        { Section: Section.Working } or { IsCode: true } => Look.Plain,
        { Kind: FigureKind.YesNo } => Look.Answer,
        _ => row.Kind == FigureKind.Money ? Look.Money : Look.Number,
    };

    private void AddHeader()
    {
        var (model, table) = (_export.Model, _periods.Table);
        Line Keys(string label, string name, Func<int, string?> of) =>
            Line.Heading([label, name, .. _periods.TableRows.Select(row => of(row) ?? "")])[^1];

        _lines.Add(Line.Prose(model.Title.In(_language), Look.Title));
        _lines.Add(Keys(_language.Say("Company", "Firma"), "company", table.CompanyAt));
        _lines.Add(Keys(_language.Say("Period", "Okres"), "period", row =>
            _periods.IsBlank ? _language.Say("Year ", "Rok ") + (row + 1) : table.PeriodAt(row).ToString()));
        if (model.Source is { } source)
            _lines.Add(Line.Prose(_language.Say("Source: ", "Źródło: ") + source.In(_language), Look.Aside));
        _lines.Add(Line.Prose(
            _language.Say(
                $"Model {model.Id}, fingerprint {model.Fingerprint}. Fill in the yellow cells, with amounts in złoty. "
                + $"A blank, or text for a number, is unknown, never zero.",
                $"Model {model.Id}, odcisk {model.Fingerprint}. Wypełnij żółte komórki, kwoty w złotych. "
                + $"Pusta komórka lub tekst zamiast liczby to brak danych, nigdy zero.")
            + (HasQuestions ? _language.Say(" Choose answers from their lists.", " Odpowiedzi wybierz z list.") : "")
            + (_export.IsStrict ? _language.Say(" No estimates are used.", " Szacunki są wyłączone.") : ""),
            Look.Aside));
    }

    private void Add(Section section)
    {
        var rows = _rows.All.Where(row => row.Section == section).ToList();
        if (rows.Count > 0)
            _lines.AddRange(Line.Heading(TitleOf(section)));
        foreach (var row in rows)
        {
            _lines.Add(new(EntriesOf(row)) { Input = row.Formula is null ? row : null });
            _places[row.Id] = _lines.Count;
        }
    }

    private string TitleOf(Section section) => section switch
    {
        Section.Result => _language.Say("Result", "Wynik oceny"),
        Section.Outputs => _language.Say("Outputs", "Wielkości wynikowe"),
        Section.Figures => _language.Say("Figures", "Dane"),
        Section.FurtherFigures => _language.Say("Further figures, which may stay blank", "Dane dodatkowe, mogą zostać puste"),
        Section.Peers => _language.Say("Companies of the same sector and year", "Firmy tej samej branży i roku"),
        Section.Ratios => _language.Say("Ratios and points", "Wskaźniki i punkty"),
        Section.Caps => _language.Say("Caps: whether each holds", "Ograniczenia: czy zachodzą"),
        Section.OtherModels => _language.Say("From other models", "Z innych modeli"),
        Section.Amounts => _language.Say("Figures as used", "Wielkości przyjęte do obliczeń"),
        _ => _language.Say("Working", "Obliczenia pomocnicze"),
    };

    // Lazy, because a formula may refer to rows that have no place yet.
    private IEnumerable<Entry> EntriesOf(Row row)
    {
        yield return Entry.Text(row.Label);
        yield return new(row.Name, Look.Aside);
        foreach (var column in Columns)
            yield return new(ValueOf(row, _periods.TableRows[column]), LookOf(row), Resolve(row.Formula, column));
        yield return new(row.Definition, Look.Definition);
    }

    private object? ValueOf(Row row, int tableRow) => row switch
    {
        { Category: { } category } => _periods.Table.CategoryAt(tableRow, category.Name),
        { Words: { } words } => words(node => Values(node)[tableRow]),
        { Formula: null } when _periods.IsBlank => null,
        _ when Values(row.Node)[tableRow] is var number && double.IsFinite(number) =>
            row is { Formula: null, Kind: FigureKind.YesNo } ? AnswerCells.Shown(number, _language) : number + 0.0,
        _ => row.Formula is null ? null : _rows.Unknown,
    };

    private double[] Values(int node) => _values.GetValueOrDefault(node) ?? (_values[node] = _evaluation.Column(node));

    private string? Resolve(string? formula, int column)
    {
        var (earlier, series) = (_periods.EarlierOf(column), _periods.SeriesOf(column));
        return formula is null ? null : References.Resolve(formula, (kind, id) => kind switch
        {
            Reference.Cell => Address(column, _places[id]),
            Reference.Earlier => earlier is { } before ? Address(before, _places[id]) : "NA()",
            Reference.Series => $"{Address(series.First, _places[id])}:{Address(series.Last, _places[id])}",
            _ => _legend.Address(kind, id, _legendTop),
        });
    }
}
