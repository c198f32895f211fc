using System.Globalization;
using SpreadCheetah;

namespace FinDsl.Testing;

internal static class TextWorkbook
{
    /// <summary>
    /// A workbook whose sheets are given as text with semicolons. Plain numbers and ISO dates become such cells, and ⏎ breaks a line.
    /// </summary>
    public static async Task<string> Write(string path, params (string Name, string Text)[] sheets)
    {
        await using var file = File.Create(path);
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
