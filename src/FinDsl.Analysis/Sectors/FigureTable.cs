using System.Globalization;

namespace FinDsl.Analysis.Sectors;

/// <summary>Reads a table of figures that ships with the tool: CSV with a header and no quotes, under comments that begin with #.</summary>
internal static class FigureTable
{
    /// <summary>Each figure that is not blank, with the first cells of its row and the heading of its column.</summary>
    public static IEnumerable<(string[] Keys, string Column, double Figure)> Read(string resource, int keys)
    {
        using var reader = new StreamReader(typeof(FigureTable).Assembly.GetManifestResourceStream(resource)!);
        var rows = reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !line.StartsWith('#')).Select(line => line.Split(',')).ToList();
        return
            from row in rows.Skip(1)
            from cell in row.Zip(rows[0]).Skip(keys)
            where cell.First.Length > 0
            select (row[..keys], cell.Second, double.Parse(cell.First, CultureInfo.InvariantCulture));
    }
}
