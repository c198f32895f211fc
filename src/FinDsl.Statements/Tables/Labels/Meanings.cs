namespace FinDsl.Statements.Tables;

/// <summary>What a label means by itself, wherever it stands.</summary>
internal static class Meanings
{
    public static string? NameOf(this Reading reading, string label) =>
        reading.Map.Find(label) ?? reading.CleanName(label) ?? reading.Schema.Labels.MeaningsOf(label).FirstOrDefault()?.Name;

    /// <summary>The label, if it is a name of the clean form.</summary>
    public static string? CleanName(this Reading reading, string label) =>
        label.Equals(reading.Outcome, StringComparison.OrdinalIgnoreCase) ? reading.Outcome
        : reading.Schema.OwnerOf(label) is { } owner ? owner
        : KeyColumns.Names.Contains(label) || reading.Schema.Has(label) ? label
        : null;

    public static bool Knows(this Reading reading, string label) => reading.NameOf(label) is not null;

    public static bool IsItem(this Reading reading, string label) =>
        reading.NameOf(label) is { } name && reading.Schema.FindInput(name) is { } input && !PeriodYear.Is(input);

    /// <summary>Whether it is a <c>yes_no</c> input.</summary>
    public static bool IsQuestion(this Reading reading, string label) =>
        reading.Schema.HasQuestions && reading.Schema.IsQuestion(reading.NameOf(label));

    public static bool IsCategory(this Reading reading, string label) =>
        reading.NameOf(label) is { } name && reading.Schema.FindCategory(name) is not null;

    public static bool IsPeriod(this Reading reading, string label) => reading.NameOf(label) is KeyColumns.Period or KeyColumns.Year;

    public static bool IsCompany(this Reading reading, string label) =>
        reading.NameOf(label) is KeyColumns.Company or KeyColumns.Id or KeyColumns.Firm or KeyColumns.TaxNumber;

    /// <summary>Whether it is a key or a category.</summary>
    public static bool IsKey(this Reading reading, string label) =>
        reading.NameOf(label) is { } name && (KeyColumns.Includes(name) || reading.Schema.FindCategory(name) is not null);

    public static bool IsKeyRow(this Reading reading, SheetRow row) => row.Filled.Take(1).Any(column => reading.IsKey(row[column].Text));
}
