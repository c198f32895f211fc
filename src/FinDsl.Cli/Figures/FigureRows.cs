using FinDsl.Export.Rows;
using FinDsl.Statements;

namespace FinDsl.Cli.Figures;

/// <summary>Statements for programs, in the clean form that every command reads back.</summary>
internal static class FigureRows
{
    public static IReadOnlyList<Column> Columns(Schema schema) =>
    [
        new("company"),
        new("name"),
        new("period"),
        new(CategoryInfo.Sector),
        .. schema.Inputs.Select(input => new Column(input.Name, CellType.Number)),
        .. OtherCategories(schema).Select(category => new Column(category)),
    ];

    public static void Write(RowWriter rows, StatementBatch batch, Schema schema)
    {
        var table = batch.Table;
        var columns = schema.Inputs.Select(input => table.FindColumn(input.Name)).ToArray();
        var categories = OtherCategories(schema).ToArray();
        for (var row = 0; row < batch.Count; row++)
        {
            rows.Text(table.CompanyAt(row));
            rows.Text(batch.Names?[row]);
            rows.Text(table.PeriodAt(row) is { IsKnown: true } period ? period.ToString() : null);
            rows.Text(table.CategoryAt(row, CategoryInfo.Sector));
            foreach (var column in columns)
                rows.Number(column is null || double.IsNaN(column[row]) ? null : column[row]);
            foreach (var category in categories)
                rows.Text(table.CategoryAt(row, category));
            rows.EndRow();
        }
    }

    private static IEnumerable<string> OtherCategories(Schema schema) =>
        schema.Categories.Select(category => category.Name).Where(name => name != CategoryInfo.Sector);
}
