using FinDsl.Analysis.Scoring;
using FinDsl.Export.Rows;
using FinDsl.Models;
using FinDsl.Statements;

namespace FinDsl.Cli.Figures;

/// <summary>Statements for programs, in the clean form that every command reads back.</summary>
internal sealed class FigureRows
{
    /// <summary>The library's models that came after 1.0, in that order. Their inputs go last, so no stored column moves.</summary>
    private static readonly string[] LaterModels = ["beneish", "piotroski", "zmijewski", "capital_loss", "undertaking_in_difficulty"];

    private readonly StatementBatch _batch;

    /// <summary>The columns after the keys. A category has no input.</summary>
    private readonly List<(string Name, InputInfo? Input)> _fields;

    public FigureRows(StatementBatch batch, ChosenModels chosen)
    {
        static int Arrival(IModel model) =>
            Array.IndexOf(LaterModels, model.Info.Id) is >= 0 and var place && model == Library.Models.Find(model.Info.Id) ? place : -1;
        var first = new Schema(chosen.Vocabulary, [.. chosen.Models.Where(model => Arrival(model) < 0)]);
        var all = new Schema(chosen.Vocabulary, [.. chosen.Models.OrderBy(Arrival)]);

        // The period gives the year again, so that needs a column only where the input has one.
        var givesYears = batch.Table.FindColumn(PeriodYear.Name) is not null;
        IEnumerable<(string Name, InputInfo? Input)> fields =
        [
            (CategoryInfo.Sector, null),
            .. first.Inputs.Where(input => !PeriodYear.Is(input)).Select(Field),
            .. first.Categories.Where(category => !LegalForms.IsStandard(category)).Select(Field),
            .. all.Categories.Select(Field),
            .. all.Inputs.Where(input => !PeriodYear.Is(input)).Select(Field),
            .. all.Inputs.Where(input => givesYears && PeriodYear.Is(input)).Select(Field),
        ];
        (_batch, _fields) = (batch, [.. fields.DistinctBy(field => (field.Name, field.Input is null))]);
    }

    public IReadOnlyList<Column> Columns =>
    [
        new("company"),
        new("name"),
        new("period"),
        .. _fields.Select(one => new Column(one.Name, TypeOf(one.Input))),
    ];

    public void Write(RowWriter rows)
    {
        var table = _batch.Table;
        var cells = _fields.ConvertAll(field => (field.Name, field.Input, Figures: table.FindColumn(field.Name)));
        for (var row = 0; row < _batch.Count; row++)
        {
            rows.Text(table.CompanyAt(row));
            rows.Text(_batch.Names?[row]);
            rows.Text(table.PeriodAt(row) is { IsKnown: true } period ? period.ToString() : null);
            foreach (var (name, input, figures) in cells)
            {
                if (input is null)
                    rows.Text(table.CategoryAt(row, name));
                else if (input.IsYesNo)
                    rows.Boolean(figures?[row] switch { 1 => true, 0 => false, _ => null });
                else
                    rows.Number(figures?[row]);
            }
            rows.EndRow();
        }
    }

    private static CellType TypeOf(InputInfo? input) => input is null ? CellType.Text : input.IsYesNo ? CellType.Boolean : CellType.Number;

    private static (string, InputInfo?) Field(InputInfo input) => (input.Name, input);

    private static (string, InputInfo?) Field(CategoryInfo category) => (category.Name, null);
}
