using System.Runtime.CompilerServices;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>Where a difference was met.</summary>
/// <param name="Model">The model being compared; null for the top level.</param>
/// <param name="Variant">The category value; empty for the base, null for the model as a whole.</param>
/// <param name="Matters">Whether results there differ by way of it.</param>
internal readonly record struct Sighting(ModelPair? Model, string? Variant, bool Matters)
{
    /// <summary>The model that it is in, where that is one that <see cref="Model"/> reads. The variant is then that model's.</summary>
    public ModelPair? Source { get; init; }

    /// <summary>The qualified names that lead there.</summary>
    public IReadOnlyList<string> Through { get; init; } = [];
}

/// <summary>
/// Makes one change of all the sightings of a difference. It belongs to whoever met it first, so the top level must be compared
/// before the models, a parent before its children, and a model before those that read it.
/// </summary>
internal sealed class ChangeLog
{
    private readonly Dictionary<Key, LoggedChange> _entries = [];

    public bool RenamesResults => _entries.Keys.Any(key => key.Sentence.Touches == Touches.NameInResults);

    /// <summary>Whether the two versions may read different figures from one table.</summary>
    public bool ReadsDifferently { get; set; }

    /// <returns>Whether the sentence accounts for a difference in results.</returns>
    public bool Add(Edit edit, Sighting sighting)
    {
        var (sentence, home) = (edit.Sentence, sighting.Source ?? sighting.Model);
        ReadsDifferently |= sentence.Touches == Touches.Reading;
        var key = new Key(edit.Old, edit.New, sentence);
        if (!_entries.TryGetValue(key, out var entry))
            _entries[key] = entry = new(home, edit.Member, sentence, (edit.New ?? edit.Old)!.At.Start);
        if (entry.Owner == home && sighting.Variant is { } variant)
            entry.Variants.Add(variant);

        var accounts = sighting.Matters && sentence.Touches is Touches.Computation or Touches.Reading;
        entry.Matters |= accounts || (sighting.Model is null && sentence.Touches is Touches.Norm or Touches.Reading);
        if (sighting.Model is not { } model)
            return accounts;
        if (accounts)
            entry.Reaches.Add((model.Id, sighting.Through));

        // Of another model's names, only those in its cautions come into the reader's results.
        var isShown = sighting.Source is null || (edit.New ?? edit.Old) is CautionSyntax or ModelSyntax;
        if (sentence.Touches == Touches.NameInResults && isShown)
            entry.RenamesIn.Add(model.Id);
        return accounts;
    }

    /// <returns>Whether any of them accounts for a difference in results.</returns>
    public bool Add(IEnumerable<Edit> edits, Sighting sighting) => edits.Select(edit => Add(edit, sighting)).ToList().Contains(true);

    /// <summary>A table is read once for all models, so a change in that reaches each that reads the name, whoever declares it.</summary>
    /// <returns>Whether any such change reaches the model.</returns>
    public bool ReachByReading(string model, ICollection<string> names)
    {
        var entries = _entries.Values
            .Where(entry => entry is { Owner: null, Sentence.Touches: Touches.Reading } && names.Contains(entry.Member!)).ToList();
        entries.ForEach(entry => entry.Reaches.Add((model, [])));
        return entries.Count > 0;
    }

    /// <summary>The top level first, then model by model, each in the order written.</summary>
    public List<Change> Changes() =>
    [
        .. from entry in _entries.Values
           orderby entry.Owner?.Id is not null, entry.Owner?.Order, entry.Position
           group entry by (entry.Owner, entry.Member, entry.Sentence, entry.Kind) into same
           let variants = VariantsInWords(same.Key.Owner, [.. same.SelectMany(entry => entry.Variants)])
           let routes = same.SelectMany(entry => entry.Reaches).GroupBy(route => route.Model)
               .ToDictionary(routes => routes.Key, routes => routes.OrderBy(route => route.Through.Count).First().Through)
           let reaches = routes.Keys.OrderBy(id => id, StringComparer.Ordinal)
           select new Change(same.Key.Kind, same.Key.Owner?.Id, variants, same.Key.Member, same.Key.Sentence.Text, [.. reaches])
           {
               Through = routes.Where(route => route.Value.Count > 0).ToDictionary(route => route.Key, route => route.Value),
               RenamesIn = [.. same.SelectMany(entry => entry.RenamesIn).Distinct()],
           },
    ];

    private static LocalText? VariantsInWords(ModelPair? model, HashSet<string> met)
    {
        if (model is null || met.Count == 0)
            return null;
        var hasBase = met.Contains("");
        var named = model.Variants.Union(met.Where(value => value != "")).Where(value => met.Contains(value) != hasBase).ToList();
        if (named.Count == 0)
            return null;
        var list = Diagnostics.Words.And(named);
        return hasBase ? new($"except {list}", $"oprócz {list}") : list;
    }

    private readonly record struct Key(Declaration? Old, Declaration? New, Sentence Sentence)
    {
        public bool Equals(Key other) => ReferenceEquals(Old, other.Old) && ReferenceEquals(New, other.New) && Sentence == other.Sentence;

        public override int GetHashCode() => (RuntimeHelpers.GetHashCode(New ?? Old), Sentence).GetHashCode();
    }

    private sealed record LoggedChange(ModelPair? Owner, string? Member, Sentence Sentence, int Position)
    {
        public HashSet<string> Variants { get; } = [];

        public List<(string Model, IReadOnlyList<string> Through)> Reaches { get; } = [];

        public HashSet<string> RenamesIn { get; } = [];

        public bool Matters { get; set; }

        public ChangeKind Kind => Matters ? ChangeKind.Results : Sentence.Touches switch
        {
            Touches.Name or Touches.NameInResults => ChangeKind.Rename,
            Touches.Wording => ChangeKind.Wording,
            _ => ChangeKind.Structure,
        };
    }
}
