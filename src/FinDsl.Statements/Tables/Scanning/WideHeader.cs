namespace FinDsl.Statements.Tables;

/// <summary>The header of a table whose items go across the top.</summary>
internal static class WideHeader
{
    /// <summary>Whether a row is labels with no figures, of which two mean something, or one does and has a figure under it.</summary>
    /// <remarks>Without an item, it must head companies and their categories.</remarks>
    public static bool Is(SheetRow row, SheetRow? next, Reading reading)
    {
        if (row.HasFigures)
            return false;

        var names = row.Filled.Select(column => (Column: column, Name: reading.NameOf(row[column].Text) ?? ""))
            .Where(cell => cell.Name.Length > 0).ToList();
        var items = names.FindAll(cell => reading.Schema.FindInput(cell.Name) is not null);
        if (items.Count == 0)
        {
            var hasCompanies = names.Exists(cell => reading.IsCompany(row[cell.Column].Text));
            var hasCategories = names.Exists(cell => cell.Name == KeyColumns.Pkd || reading.Schema.FindCategory(cell.Name) is not null);
            var hasFacts = next is not null && hasCompanies && hasCategories && names.Count * 2 > row.Filled.Count();

            // A category with its value beside it, and nothing under it, ends a questionnaire.
            var isLastLine = next is null && hasCategories && names.Count == 1 && row.Filled.Count() > 1;
            return (hasFacts || (names.Count > 0 && reading.Overrides.Items.Count > 0 && !isLastLine))
                && next?.Filled.Any(column => reading.Knows(next[column].Text)) != true;
        }

        // "AKTYWA" and "PASYWA" side by side, over their periods or their lines, are headings.
        if (next is { HasFigures: false } && PeriodHeader.PeriodsIn(next).Count > 1 && items.TrueForAll(item => next[item.Column].IsBlank))
            return false;
        var overLines = next is not null && items.TrueForAll(item => next[item.Column].IsWords)
            && items.Exists(item => reading.Knows(next[item.Column].Text)) && next.Filled.Any(column => next[column].IsNumeric);
        if (overLines || names.Count > 1 || next is null)
            return !overLines;

        var under = next[items[0].Column];
        var isAnswer = under.IsWords && YesNo.Parse(under.Text) is not null && reading.Schema.IsQuestion(items[0].Name);
        return next.Fault is null && (isAnswer || (under.IsNumeric && !IsLine(row, next)));
    }

    /// <summary>Whether a row is all names of the clean form, which settles it without the index of labels.</summary>
    public static bool IsClean(SheetRow row, Reading reading) =>
        row.Cells.Length > 1 && Array.TrueForAll(row.Cells, cell => reading.CleanName(cell.Text) is not null);

    /// <summary>Such headings need no item or company beside them. One alone may still be a line among other lines.</summary>
    public static bool HasExactHeadings(SheetRow row, SheetRow? next, Reading reading)
    {
        var owned = row.Filled.Where(column => reading.Schema.OwnerOf(row[column].Text) is not null).ToList();
        var startsWithFigure = owned.Exists(column => row[column].IsNumeric) && !IsClean(row, reading);
        if (next is null || owned.Count == 0 || startsWithFigure)
            return false;
        return owned.Count > 1 || IsClean(row, reading) || (!row.HasFigures && reading.CleanName(next[owned[0]].Text) is null);
    }

    /// <summary>Whether a row adds a second level of labels, or their units, to the header above it.</summary>
    public static bool Continues(SheetRow row, SheetRow? next, Reading reading) =>
        row.Fault is null && next is not null
        && !Array.Exists(row.Cells, cell => cell.IsNumeric && cell.Text.Any(char.IsAsciiDigit))
        && (AreUnits(row) || Is(row, next, reading));

    /// <summary>The lowest label of a column wins. A cell that is merged downwards has its text in the upper row.</summary>
    public static List<Label> Labels(IReadOnlyList<SheetRow> header, Unit? unit, Reading reading)
    {
        var labels = new List<Label>();
        for (var column = 0; column < header.Max(row => row.Cells.Length); column++)
        {
            var texts = header.Select(row => row[column].Text).Where(text => text.Length > 0).Distinct().ToList();
            var text = texts switch
            {
                [] => "",
                [.., var upper, var lower] when LabelKey.Of(lower).Length == 0 => $"{upper} ({lower})",
                [.., var upper, var lower] when reading.Knows($"{upper} {lower}") => $"{upper} {lower}",
                _ => texts[^1],
            };
            labels.Add(new(text, column) { Unit = unit });
        }

        // The corner cell may hold nothing but the unit.
        return labels[0].Text.Length > 0 && reading.CleanName(labels[0].Text) is null && !reading.Knows(labels[0].Text)
            && Unit.In(labels[0].Text) is { } corner ? labels.ConvertAll(label => label with { Unit = corner }) : labels;
    }

    /// <summary>A dash beside units marks a column that has none.</summary>
    private static bool AreUnits(SheetRow row) => Array.TrueForAll(row.Cells, cell => cell.Text is "" or "-" or "%" || IsUnit(cell.Text));

    private static bool IsUnit(string text) => LabelKey.Of(text).Length == 0 && (text.Contains('%') || Unit.In(text) is not null);

    /// <summary>A heading such as "AKTYWA" in the column of numbers, with a numbered line under it.</summary>
    private static bool IsLine(SheetRow row, SheetRow next) => row.Filled.Count() == 1 && next.Filled.Any(column => next[column].IsWords);
}
