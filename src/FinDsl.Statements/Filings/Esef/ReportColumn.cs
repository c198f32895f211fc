namespace FinDsl.Statements.Filings.Esef;

/// <summary>The amounts of one period, by concept, and the items that they make.</summary>
internal sealed class ReportColumn
{
    private readonly Dictionary<string, TaggedAmount> _amounts = [];

    public ReportColumn(IEnumerable<TaggedFact> facts)
    {
        Facts = [.. facts];
        foreach (var same in Facts.GroupBy(fact => fact.Concept))
            _amounts[same.Key] = Settle([.. same]);

        var precisions = Facts.Where(fact => Concepts.Used.Contains(fact.Concept) && fact.Precision > 0).GroupBy(fact => fact.Precision);
        RoundingUnit = Math.Max(1, precisions.MaxBy(same => (same.Count(), same.Key))?.Key ?? 1);
    }

    public List<TaggedFact> Facts { get; }

    /// <summary>The facts that are tagged more than once, and differently.</summary>
    public List<(TaggedFact One, TaggedFact Other)> Conflicts { get; } = [];

    /// <summary>What most of the amounts are rounded to. Like a filing's, it is never less than 1.</summary>
    public decimal RoundingUnit { get; }

    /// <summary>The value of a concept or an item; null where it is untagged or unknown.</summary>
    public decimal? this[string name]
    {
        get => _amounts.GetValueOrDefault(name)?.Value;
        set => _amounts[name] = _amounts[name] with { Value = value };
    }

    public bool Has(string name) => _amounts.ContainsKey(name);

    /// <summary>Null where a term that it needs is untagged or unknown.</summary>
    public decimal? Sum(IReadOnlyList<ConceptTerm> terms) => Add(terms)?.Value;

    /// <summary>Works out the items. One whose concept is tagged but unknown stays so: another formula would be a guess at it.</summary>
    public YearFigures ToFigures(string currency, bool tracksOrigins)
    {
        var figures = new YearFigures(tracksOrigins);
        foreach (var formula in Concepts.Formulas)
        {
            if (Has(formula.Item) || !Applies(formula) || Add(formula.Terms) is not { } amount)
                continue;
            _amounts[formula.Item] = amount;
            if (amount.Value is not { } value)
                continue;

            var index = Forms.IndexOf(formula.Item);
            figures.Values[index] = (double)(value == 0 ? 0 : value);
            figures.Origins?[index] = amount.OriginIn(currency, formula.IsNearest);
        }
        return figures;
    }

    /// <summary>A figure may be repeated with less precision, as in a summary in millions, and is then no other figure.</summary>
    private static bool Agree(TaggedFact finest, TaggedFact other) => finest.Value == other.Value
        || (other.Precision > finest.Precision && Math.Abs(finest.Value!.Value - other.Value!.Value) <= other.Precision / 2);

    private TaggedAmount Settle(List<TaggedFact> same)
    {
        var finest = same.MinBy(fact => fact.Precision)!;
        if (same.Exists(fact => fact.Value is null))
            return new(null, [(finest, false)]);
        if (same.Find(fact => !Agree(finest, fact)) is not { } other)
            return new(finest.Value, [(finest, false)]);
        Conflicts.Add((finest, other));
        return new(null, [(finest, false)]);
    }

    private bool Applies(ConceptFormula formula) =>
        !formula.Unless.Any(Has) && (formula.If is not { } sum || (this[sum.Total] is { } total && total == Sum(sum.Terms)));

    private TaggedAmount? Add(IReadOnlyList<ConceptTerm> terms)
    {
        var tagged = terms.Where(term => Has(term.Name)).ToList();
        if (tagged.Count == 0 || terms.Any(term => !term.IsOptional && !Has(term.Name)))
            return null;

        decimal? sum = 0;
        var parts = new List<(TaggedFact, bool)>();
        foreach (var term in tagged)
        {
            var amount = _amounts[term.Name];
            sum += term.IsSubtracted ? -amount.Value : amount.Value;
            parts.AddRange(amount.Parts.Select(part => (part.Fact, part.IsSubtracted != term.IsSubtracted)));
        }
        return new(sum, parts);
    }

    /// <summary>A value, or null where it is tagged but unknown, and the facts that it comes from.</summary>
    private sealed record TaggedAmount(decimal? Value, List<(TaggedFact Fact, bool IsSubtracted)> Parts)
    {
        public Origin OriginIn(string currency, bool isNearest)
        {
            var terms = Parts.Select((part, index) => (part.IsSubtracted ? " - " : index > 0 ? " + " : "") + part.Fact.Concept);
            var other = currency == Filing.Zloty ? null : currency;
            var label = (isNearest ? "~" : "") + string.Concat(terms) + (other is null ? "" : $" ({other})");
            return new(Parts[0].Fact.File, Label: label) { Line = Parts[0].Fact.Line, Currency = other };
        }
    }
}
