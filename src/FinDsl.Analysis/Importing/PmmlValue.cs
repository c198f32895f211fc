namespace FinDsl.Analysis.Importing;

/// <summary>
/// What a field or an expression of PMML comes to. The language has no text, so text is kept as a fork until it is tested.
/// </summary>
internal abstract record PmmlValue;

internal enum FixedKind
{
    Text,
    Number,
    Truth,

    /// <summary>A text that the file never mentions.</summary>
    Unlisted,
    Missing,

    /// <summary>It leaves the whole model without a result. Its text says why.</summary>
    Invalid,
}

/// <summary>A value that is known at import.</summary>
internal sealed record FixedValue(FixedKind Kind, string Text = "") : PmmlValue
{
    public static FixedValue Missing { get; } = new(FixedKind.Missing);

    public bool IsMissing => Kind == FixedKind.Missing;

    public static FixedValue Of(double number) => new(FixedKind.Number, Plans.Numerals.RoundTrip(number));

    public static FixedValue Of(bool? truth) => truth is null ? Missing : new(FixedKind.Truth, truth.Value ? "true" : "false");

    /// <summary>A text of the file as a value of a data type; with none, of the type that it looks like.</summary>
    public static FixedValue Of(string? text, string? dataType) => dataType switch
    {
        _ when text is null => Missing,
        "string" => new(FixedKind.Text, text),
        "boolean" when PmmlElements.Truth(text) is { } truth => Of(truth),
        _ when PmmlElements.Parse(text) is not null => new(FixedKind.Number, text),
        not null when text.Trim() is "" or "NaN" => Missing,
        _ => new(FixedKind.Text, text),
    };

    /// <summary>Whether it is what the file writes so. Numbers are equal as numbers, so 1 is 1.0.</summary>
    public bool Is(string written) => Kind switch
    {
        FixedKind.Text => Text.Trim() == written.Trim(),
        FixedKind.Number => PmmlElements.Parse(Text) == PmmlElements.Parse(written),
        FixedKind.Truth => PmmlElements.Truth(Text) == PmmlElements.Truth(written),
        _ => false,
    };
}

/// <summary>A choice of values by one key: a category's name, a number or a condition.</summary>
internal sealed record Fork(FinFormula Key, ForkKind Kind, IReadOnlyList<ForkArm> Arms, PmmlValue IfUnknown) : PmmlValue
{
    public static Fork OnCondition(FinFormula condition, PmmlValue yes, PmmlValue no) =>
        new(condition, ForkKind.Condition, [new("yes", yes), new("no", no)], FixedValue.Missing);

    public IEnumerable<PmmlValue> Ends =>
        Arms.Select(arm => arm.Value).Append(IfUnknown).SelectMany(value => value is Fork inner ? inner.Ends : [value]);
}

internal enum ForkKind
{
    Category,
    Ranges,
    Condition,
}

/// <summary>One way of a fork: for a category's value, for yes or no, or for a stretch of numbers.</summary>
internal sealed record ForkArm(string Name, PmmlValue Value, NumberSpan Span = default);
