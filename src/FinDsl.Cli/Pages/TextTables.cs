using FinDsl.Analysis;

namespace FinDsl.Cli.Pages;

internal static class TextTables
{
    /// <summary>Under its title. One that is too wide for the page goes on below, with its first column again.</summary>
    public static void Table(this Page page, TextTable table)
    {
        GridColumn[] columns =
        [
            .. table.Columns.Select(column =>
                new GridColumn(column.Heading, [.. column.Cells.Select(cell => new Phrase(cell))]) { AlignsRight = !column.IsWords }),
        ];
        page.Heading(table.Title);
        page.InParts(columns[..1], columns[1..]);
    }

    public static void InParts(this Page page, GridColumn[] keys, GridColumn[] others)
    {
        foreach (var (index, part) in Grid.SideBySide(page, keys, others).Index())
        {
            if (index > 0)
                page.Line();
            new Grid(part).WriteTo(page);
        }
    }
}
