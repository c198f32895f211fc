namespace FinDsl.Statements.Filings.Esef;

/// <summary>The tags of one file. Its facts may point to contexts and units further on, or in another file of the report.</summary>
internal sealed class TaggedDocument(string file)
{
    public string File => file;

    public List<TaggedFact> Facts { get; } = [];

    public Dictionary<string, FactContext> Contexts { get; } = [];

    /// <summary>The currency of each unit; null for shares, amounts per share and the like.</summary>
    public Dictionary<string, string?> Currencies { get; } = [];

    /// <summary>How many facts of text each context has.</summary>
    public Dictionary<string, int> Texts { get; } = [];

    public string? Name { get; set; }

    public bool IsTagged => Count > 0;

    public int Count => Facts.Count + Contexts.Count + Currencies.Count + Texts.Count;
}

/// <summary>A tagged number.</summary>
/// <param name="Concept">The local name of an IFRS concept. Any other has a prefix and a colon, so that it is never taken for one.</param>
/// <param name="Context">The id of its context.</param>
/// <param name="Unit">The id of its unit.</param>
/// <param name="File">Where it was read.</param>
/// <param name="Line">The line there.</param>
internal sealed record TaggedFact(string Concept, string Context, string Unit, string File, int Line)
{
    /// <summary>With its scale and sign; null where it cannot be read.</summary>
    public decimal? Value { get; init; }

    /// <summary>What it is rounded to, such as 1000.</summary>
    public decimal Precision { get; init; }

    /// <summary>The text of a number that cannot be read.</summary>
    public string? Written { get; init; }

    public bool IsIfrs => !Concept.Contains(':');
}

/// <summary>Whose a fact is, and for when.</summary>
/// <param name="Entity">The LEI.</param>
/// <param name="Period">Null where it has no dates that can be read.</param>
/// <param name="HasDimensions">Whether it is of a part, such as a segment, a component of equity or the parent alone.</param>
internal sealed record FactContext(string Entity, FactPeriod? Period, bool HasDimensions);

/// <summary>The days of a flow, or with no start the day at whose end a balance stands.</summary>
internal sealed record FactPeriod(DateTime? Start, DateTime End)
{
    public int? Days => (End - Start)?.Days + 1;
}
