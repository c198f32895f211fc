namespace FinDsl.Analysis.Html;

/// <summary>A column of a table: its heading, what it shows of a row, and the class of its cells, such as <c>number</c>.</summary>
internal sealed record HtmlColumn<T>(string Heading, Func<T, Markup> Cell, string? Style = null);

internal static class HtmlTable
{
    /// <summary>Without its title.</summary>
    public static Markup Of(TextTable table)
    {
        var columns = table.Columns.Select(column =>
            new HtmlColumn<int>(column.Heading, row => $"{column.Cells[row]}", column.IsWords ? null : "number"));
        return Of(Enumerable.Range(0, table.RowCount), [.. columns]);
    }

    public static Markup Titled(TextTable table) => $"<div class=\"together\"><h3>{table.Title}</h3>{Of(table)}</div>";

    /// <summary>A table whose first column names the rows; nothing where there are no rows.</summary>
    public static Markup Of<T>(IEnumerable<T> rows, params IReadOnlyList<HtmlColumn<T>> columns)
    {
        Markup Style(HtmlColumn<T> column) => Markup.When(column.Style is not null, $" class=\"{column.Style}\"");
        Markup Cells(T row) => Markup.Each(columns.Skip(1), column => $"<td{Style(column)}>{column.Cell(row)}</td>");
        var head = Markup.Each(columns, column => $"<th scope=\"col\"{Style(column)}>{column.Heading}</th>");
        var body = Markup.Each(rows, row => $"<tr><th{Style(columns[0])}>{columns[0].Cell(row)}</th>{Cells(row)}</tr>\n");
        return Markup.When(
            !body.IsEmpty, $"<div class=\"scroll\"><table><thead><tr>{head}</tr></thead>\n<tbody>{body}</tbody></table></div>\n");
    }
}
