namespace FinDsl.Statements.Tables;

/// <summary>The names, labels and aliases of a schema by their keys.</summary>
internal sealed class LabelIndex
{
    private const int MostRemembered = 20_000;

    private readonly Dictionary<string, string> _names = [];

    /// <summary>The search for tables asks about the same cells many times.</summary>
    private readonly Dictionary<string, List<Meaning>> _remembered = [];

    private readonly Schema _schema;

    public LabelIndex(Schema schema)
    {
        _schema = schema;
        foreach (var (name, labels) in KeyColumns.Labels)
            Add(name, labels);

        // A heading that speaks of a year is the period's. This input goes by its exact name alone.
        foreach (var input in schema.Inputs.Where(input => !PeriodYear.Is(input)))
            Add(input.Name, WordingsOf(input));
        foreach (var category in schema.Categories)
            Add(category.Name, [category.Name]);
        if (schema.HasLegalForms)
            Add(LegalForms.Category, ["forma prawna", "forma organizacyjno-prawna"]);
    }

    public static IEnumerable<string> WordingsOf(InputInfo input) =>
        [input.Name, input.Label.English, input.Label.Polish, .. input.Aliases];

    public string? Find(string label) =>
        _names.GetValueOrDefault(LabelKey.Of(label)) ?? _names.GetValueOrDefault(LabelKey.WithoutTotal(label));

    /// <summary>All that a label may give wherever it stands, the surest first.</summary>
    public List<Meaning> MeaningsOf(string label)
    {
        if (_remembered.TryGetValue(label, out var meanings))
            return meanings;
        if (_remembered.Count == MostRemembered)
            _remembered.Clear();

        meanings = InOneLanguage(label);
        if (meanings.Count == 0 && TwoLanguages.Split(label) is ({ } polish, { } english))
            meanings = InOneLanguage(polish) is { Count: > 0 } known ? known : InOneLanguage(english);
        return _remembered[label] = meanings;
    }

    /// <summary>The item whose label is a slip or two away. It is only ever suggested.</summary>
    public string? Nearest(string label) =>
        LabelKey.Of(label) is { Length: >= 5 } key && Spelling.Closest(key, _names.Keys, key.Length < 12 ? 1 : 2) is { } near
            ? _names[near]
            : null;

    private List<Meaning> InOneLanguage(string label)
    {
        var meanings = Stated(label);
        return meanings.Count == 0 && LossLabel.OppositeOf(label, other => Stated(other).FirstOrDefault()) is { } opposite
            && !_schema.IsQuestion(opposite.Name)
            ? [opposite with { IsLoss = true }]
            : meanings;
    }

    private List<Meaning> Stated(string label) => Find(label) switch
    {
        null => [.. Wordings.Anywhere(label).Where(meaning => meaning.Name is not null)],

        // "Przychody ogółem" has a meaning of its own, and is not "Przychody".
        "total_revenue" => [new("total_revenue", Rank.Labelled)],
        var name => [new(name, Rank.Labelled), .. Wordings.Anywhere(label).Where(meaning => meaning is { Rank: Rank.StandIn })],
    };

    private void Add(string name, IEnumerable<string> labels)
    {
        foreach (var key in labels.Select(LabelKey.Of).Where(key => key.Length > 0))
            _names.TryAdd(key, name);
    }
}
