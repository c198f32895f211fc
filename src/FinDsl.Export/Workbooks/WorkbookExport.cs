using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace FinDsl.Export.Workbooks;

/// <summary>A model as a workbook of live formulas. Each carries its result too, for viewers that do not calculate.</summary>
internal sealed class WorkbookExport
{
    private const int LabelWidth = 52, NameWidth = 30, PeriodWidth = 20, DefinitionWidth = 70;
    private const int LongestText = 32_767, TallestRow = 409, LineHeight = 15;

    private readonly ModelWorksheet _sheet;
    private readonly Language _language;

    /// <param name="model">What to export.</param>
    /// <param name="statements">What fills the inputs; null for three blank years.</param>
    /// <param name="language">The language of the labels.</param>
    /// <param name="strict">Whether to leave the estimates out.</param>
    /// <exception cref="ExportException">A sheet cannot hold it.</exception>
    public WorkbookExport(ModelInfo model, StatementTable? statements, Language language, bool strict = false) =>
        (_sheet, _language) = (new(new(model, strict, withNotes: true), new(statements), language), language);

    private int Width => ModelWorksheet.LabelColumns + _sheet.PeriodCount + 1;

    public async ValueTask WriteAsync(Stream stream)
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream, new() { WriteCellReferenceAttributes = true });
        var styles = Enum.GetValues<Look>().ToDictionary(look => look, look => book.AddStyle(Looks.StyleOf(look, _language)));
        await book.StartWorksheetAsync("Model", Layout());
        foreach (var line in _sheet.Lines)
        {
            var (number, entries) = (book.NextRowNumber, line.Entries.ToList());
            if (line.IsHeading)
                entries.AddRange(Enumerable.Repeat(new Entry(null, Look.Heading), Width - entries.Count));
            Cell[] cells = [.. entries.Select(entry => CellOf(entry, styles[entry.Look]))];
            await book.AddRowAsync(cells, line.IsProse ? new RowOptions { Height = HeightOf(entries[0]) } : null);
            if (line.IsProse)
                book.MergeCells($"A{number}:{ModelWorksheet.Address(0, number)}");
            if (line.Input is { } input && ValidationOf(input) is { } validation)
            {
                var range = $"{ModelWorksheet.Address(0, number)}:{ModelWorksheet.Address(_sheet.PeriodCount - 1, number)}";
                book.AddDataValidation(range, validation);
            }
        }
        await book.FinishAsync();
    }

    // A row of merged cells is not fitted to its text.
    private static double HeightOf(Entry prose) => prose.Look == Look.Title
        ? 24
        : Math.Min(TallestRow, LineHeight * (1 + ((string)prose.Value!).Length / (LabelWidth + NameWidth + PeriodWidth)));

    private static Cell CellOf(Entry entry, StyleId style) => (entry.Value, entry.Formula) switch
    {
        (double number, null) => new(number, style),
        (double number, { } formula) => new(new Formula(formula), number, style),
        (var text, null) => new(TextOf(text) is { Length: > 0 } words ? words : null, style),
        (var text, { } formula) => new(new Formula(formula), TextOf(text), style),
    };

    private static string? TextOf(object? value) =>
        value is string text ? XlsxText.Escape(text.Length > LongestText ? text[..(LongestText - 1)] + "…" : text) : null;

    private WorksheetOptions Layout()
    {
        var options = new WorksheetOptions { FrozenRows = ModelWorksheet.HeaderRows, FrozenColumns = 1, ShowGridlines = false };
        for (var column = 1; column < Width; column++)
            options.Column(column).Width = column switch { 1 => LabelWidth, 2 => NameWidth, _ => PeriodWidth };
        options.Column(Width).Width = DefinitionWidth;
        return options;
    }

    private DataValidation? ValidationOf(Row input)
    {
        if (input.Category is { } category)
            return DataValidation.TryCreateListValues(category.Values.Select(value => value.Name), true, out var list) ? list : null;
        if (input.Kind == FigureKind.YesNo)
            return DataValidation.ListValues([AnswerCells.Word(true, _language), AnswerCells.Word(false, _language)]);

        var number = DataValidation.DecimalBetween(-1e300, 1e300);
        number.ErrorType = ValidationErrorType.Warning;
        number.ErrorMessage =
            _language.Say("This is not a number, so it counts as unknown.", "To nie jest liczba, więc oznacza brak danych.");
        return number;
    }
}
