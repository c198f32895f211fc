namespace FinDsl.Statements.Filings;

/// <summary>One year's values of <see cref="Forms.Items"/>, in the filing's currency; NaN where unknown.</summary>
internal sealed class YearFigures(bool tracksOrigins)
{
    public double[] Values { get; } = Arrays.Filled(Forms.Items.Count, double.NaN);

    public Origin?[]? Origins { get; } = tracksOrigins ? new Origin?[Forms.Items.Count] : null;

    public void Set(string item, double? value, string file, string element)
    {
        if (value is not { } known)
            return;
        Values[Forms.IndexOf(item)] = known;
        Origins?[Forms.IndexOf(item)] = new(file, Label: element);
    }
}

/// <summary>What one e-sprawozdanie or ESEF report says.</summary>
/// <param name="File">Where it was read.</param>
/// <param name="Filer">Whose it is.</param>
/// <param name="Start">The first day of its period, where it gives one.</param>
/// <param name="End">The last day of its period.</param>
/// <param name="Year">The figures for that period.</param>
/// <param name="YearBefore">The comparative column, unless that has only zeros.</param>
/// <param name="Warnings">What its user must hear of.</param>
internal sealed record Filing(
    string File, Filer Filer, DateTime? Start, DateTime End, YearFigures Year, YearFigures? YearBefore, IReadOnlyList<LocalText> Warnings)
{
    public const string Zloty = "PLN";

    public string Currency { get; init; } = Zloty;

    /// <summary>The last day of the comparative column, which only an ESEF report states.</summary>
    public DateTime? EndBefore { get; init; }
}

/// <summary>The company that made a filing. <c>Pkd</c> is its first code of activity.</summary>
internal sealed record Filer(string? Name = null, string? Nip = null, string? Krs = null, string? Pkd = null)
{
    /// <summary>What an ESEF report calls its company. Null for any other filing.</summary>
    public string? Lei { get; init; }

    /// <summary>A concept in its report that shows it to be a bank or an insurer.</summary>
    public string? FinanceConcept { get; init; }
}
