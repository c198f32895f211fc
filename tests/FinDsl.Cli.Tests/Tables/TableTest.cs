using System.Globalization;
using System.Text.Json;
using SpreadCheetah;

namespace FinDsl.Cli.Tests.Tables;

public abstract class TableTest : CommandTest
{
    protected Outcome Read(string table, params string[] more) => ReadFile(Write("firm.csv", table), more);

    protected Outcome ReadFile(string path, params string[] more) => Run(["statements", path, "--format", "jsonl", .. more]);

    /// <summary>All that is known of each statement, as "period item=value …".</summary>
    protected static string[] Figures(Outcome outcome) =>
    [
        .. outcome.Rows.Select(row => string.Join(
            ' ',
            row.EnumerateObject().Where(cell => cell.Value.ValueKind != JsonValueKind.Null && cell.Name is not ("company" or "name"))
                .Select(cell => cell.Name == "period" ? cell.Value.ToString() : $"{cell.Name}={cell.Value}"))),
    ];

    /// <summary>The first statement has these figures and no others, in any order.</summary>
    protected static void AssertFigures(string expected, Outcome outcome)
    {
        Assert.True(outcome.Code == 0, outcome.Error);
        Assert.Equal(
            expected.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries).Order(), Figures(outcome)[0].Split(' ').Order());
    }

    /// <summary>
    /// A workbook whose sheets are given as text with semicolons. Plain numbers and ISO dates become such cells, and ⏎ breaks a line.
    /// </summary>
    protected async Task<string> WriteWorkbook(params (string Name, string Text)[] sheets)
    {
        await using var file = File.Create(PathOf("firm.xlsx"));
        await using var book = await Spreadsheet.CreateNewAsync(file);
        foreach (var (name, text) in sheets)
        {
            await book.StartWorksheetAsync(name);
            foreach (var line in text.Split('\n'))
                await book.AddRowAsync(line.Split(';').Select(CellOf).ToArray());
        }
        await book.FinishAsync();
        return file.Name;
    }

    private static DataCell CellOf(string text) =>
        text.Length == 0 ? default
        : text[^1] != '.' && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? new DataCell(number)
        : DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var date) ? new DataCell(date)
        : new DataCell(text.Replace('⏎', '\n'));
}
