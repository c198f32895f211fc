using FinDsl.Analysis.Html;

namespace FinDsl.Analysis.ValidationPages;

/// <summary>A figure's groups as a picture, with their table beside it. The picture's numbers are those of the table's rows.</summary>
internal static class GroupChart
{
    public const double Width = 400, Height = 170;

    public static Markup Beside(string name, string label, Markup picture, TextTable table) => $"""
        <div class="together"><h3>{name} <span class="faint">{(label == name ? "" : label)}</span></h3>
        <div class="beside"><figure>{picture}</figure>{HtmlTable.Of(table)}</div></div>

        """;

    /// <summary>The same table with its rows numbered from 1.</summary>
    public static TextTable Numbered(TextTable table)
    {
        string[] names = [.. table.Columns[0].Cells.Select((name, row) => $"{row + 1}) {name}")];
        return table with { Columns = [table.Columns[0] with { Cells = names }, .. table.Columns.Skip(1)] };
    }

    public static Axis Shares(IEnumerable<double> shares, string title, Language language) =>
        Axis.Round(0, Math.Max(1.05 * shares.Max(), 0.001), 4, share => language.Number(share, "0.##%"), title);

    /// <summary>In each group, a column of each series.</summary>
    public static Markup Columns(string description, Axis up, params (double Value, bool IsPale)[][] series)
    {
        var groups = series[0].Length;
        var across = new Axis(0, groups, [.. Enumerable.Range(0, groups).Select(group => (group + 0.5, $"{group + 1}"))]);
        var (chart, breadth) = (new Chart(Width, Height, across, up), 0.8 / series.Length);
        var columns =
            from one in series.Index()
            from column in one.Item.Index()
            let left = column.Index + 0.1 + one.Index * breadth
            select chart.Column(left, left + breadth, column.Item.Value, column.Item.IsPale ? "pale" : "");
        return chart.Draw(description, [chart.Grid(), .. columns]);
    }
}
