namespace FinDsl.Statements.Tables;

/// <summary>The meanings that the user gives to labels. An empty name leaves the label's line out.</summary>
internal sealed class LabelMap
{
    private readonly List<MappedLabel> _meanings = [];
    private readonly HashSet<MappedLabel> _used = [];

    /// <summary>The labels, as given, that no line has had so far.</summary>
    public IEnumerable<string> Unmatched => _meanings.Except(_used).Select(meaning => meaning.Label);

    /// <summary>A meaning as the schema spells it; null where it is none.</summary>
    public static string? MeaningOf(string name, Schema schema) =>
        name.Length == 0 || KeyColumns.Names.Contains(name) ? name : schema.FindCategory(name)?.Name ?? schema.FindInput(name)?.Name;

    /// <summary>A label that is given with its numbering matches that line alone.</summary>
    public void Add(string label, string name) =>
        _meanings.Add(new(label, WordsOf(label), LabelKey.IsNumbered(label) ? null : LabelKey.Of(label), name));

    public string? Find(string label) => MeaningFor(label)?.Name;

    /// <summary>The same, for the label of a line of a table.</summary>
    public string? Use(string label)
    {
        if (MeaningFor(label) is not { } meaning)
            return null;
        _used.Add(meaning);
        return meaning.Name;
    }

    private MappedLabel? MeaningFor(string label)
    {
        if (_meanings.Count == 0 || label.Length == 0)
            return null;
        var (words, key) = (WordsOf(label), LabelKey.Of(label));
        return _meanings.Find(meaning => meaning.Words == words) ?? _meanings.Find(meaning => key.Length > 0 && meaning.Key == key);
    }

    private static string WordsOf(string label) => string.Join(' ', Folding.Words(Folding.Fold(label)));

    private sealed record MappedLabel(string Label, string Words, string? Key, string Name);
}
