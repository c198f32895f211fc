namespace FinDsl.Export.Workbooks;

internal enum Look
{
    Text,
    Title,
    Heading,
    ColumnHeading,
    Aside,
    Definition,
    Score,
    Percent,
    Amount,
    Output,
    Verdict,
    Number,
    Money,
    Plain,

    /// <summary>1 or 0, shown as yes or no.</summary>
    Answer,
    InputNumber,
    InputMoney,
    InputText,
    BandValue,
    Limit,
}

/// <summary>A cell of the sheet.</summary>
/// <param name="Value">A number, a text or null; for a formula, its result.</param>
/// <param name="Look">Its style.</param>
/// <param name="Formula">Without the sign of equality.</param>
internal readonly record struct Entry(object? Value, Look Look, string? Formula = null)
{
    public static Entry Text(string text) => new(text, Look.Text);
}

/// <summary>A row of the sheet, as it is written.</summary>
internal sealed record Line(IEnumerable<Entry> Entries)
{
    /// <summary>Whether its one cell runs across the first columns.</summary>
    public bool IsProse { get; init; }

    /// <summary>Whether its fill runs across the whole sheet.</summary>
    public bool IsHeading { get; init; }

    /// <summary>The row whose cells the user fills in, if it is one.</summary>
    public Row? Input { get; init; }

    public static Line Prose(string text, Look look = Look.Text) => new([new(text, look)]) { IsProse = true };

    /// <summary>A heading and the blank line above it.</summary>
    public static Line[] Heading(params string[] texts) =>
    [
        new([]),
        new([.. texts.Select((text, column) => new Entry(text, column < ModelWorksheet.LabelColumns ? Look.Heading : Look.ColumnHeading))])
        {
            IsHeading = true,
        },
    ];
}
