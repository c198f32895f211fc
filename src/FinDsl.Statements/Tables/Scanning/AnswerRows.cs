namespace FinDsl.Statements.Tables;

/// <summary>The rows that have a question's label, and its answers beside it.</summary>
internal static class AnswerRows
{
    /// <summary>Tables are found by their figures, so answers in words become 1 and 0.</summary>
    public static List<SheetRow> AsFigures(List<SheetRow> rows, Reading reading) =>
        reading.Schema.HasQuestions ? rows.ConvertAll(row => AsFigures(row, reading)) : rows;

    /// <summary>Whether a row begins with a question's label or a category's, whatever stands beside it.</summary>
    public static bool Asks(SheetRow row, Reading reading) => row.Filled.Where(column => row[column].IsWords).Take(1)
        .Any(column => reading.IsQuestion(row[column].Text) || reading.IsCategory(row[column].Text));

    /// <summary>Whether a column of labels has a question, and no item of the statements.</summary>
    public static bool AreQuestionnaire(List<SheetRow> rows, int labels, Reading reading)
    {
        var names = rows.Where(row => row[labels].IsWords).Select(row => reading.NameOf(row[labels].Text)).OfType<string>();
        return reading.Schema.HasQuestions && names.Any(reading.Schema.IsQuestion) && names.All(name => Items.PartOf(name) == Part.Facts);
    }

    private static bool IsWord(Cell cell) => cell.Number is null && YesNo.Parse(cell.Text) is not null && char.IsLetter(cell.Text[0]);

    private static SheetRow AsFigures(SheetRow row, Reading reading)
    {
        if (!Array.Exists(row.Cells, IsWord))
            return row;

        // A header has further labels, and "No" may be one of them.
        var labels = row.Filled.Where(column => row[column].IsWords && reading.Knows(row[column].Text)).ToList();
        if (labels is not [var label] || !reading.IsQuestion(row[label].Text))
            return row;
        Cell Figure(Cell cell, int column) => column > label && IsWord(cell) ? Cell.Of(YesNo.Parse(cell.Text)!.Value) : cell;
        return row with { Cells = [.. row.Cells.Select(Figure)] };
    }
}
