using FinDsl.Analysis.Sectors;
using FinDsl.Plans;

namespace FinDsl.Analysis.Scoring;

/// <summary>What one model lacked in the rows that it could not compute, or not all outputs of.</summary>
internal sealed class Lacks(ModelInfo model)
{
    private readonly List<string> _figures = [.. Benchmarks.InputsOf(model).Select(input => input.Name)];
    private readonly HashSet<Note> _forFigures = [];
    private readonly HashSet<Note> _missingSomewhere = [];
    private HashSet<string>? _neverGiven;
    private SortedSet<string>? _missingEverywhere;
    private bool _hasScores;

    public bool Sector { get; private set; }

    public bool SectorFigures => _forFigures.Count > 0;

    /// <summary>What every row lacks. A blank here and there is no matter for a remedy: its note names the rows.</summary>
    public IReadOnlyCollection<string> Items => _missingSomewhere
        .Where(note => _neverGiven!.Contains(note.Name) && IsAbsentItem(note)).Select(note => note.Name)
        .Union(_hasScores ? [] : _missingEverywhere ?? []).Order(StringComparer.Ordinal).ToList();

    /// <summary>Whether a reason for a missing score says no more than this does.</summary>
    public bool Covers(Note note) => _forFigures.Contains(note)
        || (note.Kind == NoteKind.Missing && (note.Name == CategoryInfo.Sector || Items.Contains(note.Name) || IsWorkedOut(note.Name)));

    public void Add(BatchLacks batch)
    {
        _hasScores |= batch.HasScores;
        _neverGiven ??= [.. batch.NotGiven];
        _neverGiven.IntersectWith(batch.NotGiven);
        _missingSomewhere.UnionWith(batch.Missing);
        foreach (var (notes, lacksFigure) in batch.Reasons)
            Add(notes, lacksFigure);
    }

    private void Add(IReadOnlyList<Note> notes, bool lacksFigure)
    {
        var missing = notes.Where(note => note.Kind == NoteKind.Missing).Select(note => note.Name).ToList();
        Sector |= missing.Contains(CategoryInfo.Sector);

        // A model may hide the lack of sector figures behind a reason of its own, such as too few known ratios.
        _forFigures.UnionWith(notes.Where(note => note.Kind switch
        {
            NoteKind.Missing => _figures.Contains(note.Name),
            NoteKind.Undefined => lacksFigure || (_figures.Count > 0 && IsTooFewPeers(note)),
            _ => false,
        }));

        // Where the sector is unknown, so is the variant, and with it what the row would need.
        if (missing is [CategoryInfo.Sector])
            return;
        _missingEverywhere ??= new(notes.Where(IsAbsentItem).Select(note => note.Name), StringComparer.Ordinal);
        _missingEverywhere.IntersectWith(missing);
    }

    private bool IsTooFewPeers(Note note) => model.Plan.Nodes.Any(node => node.Op == Op.PeerMedian && model.Plan.Notes[node.Note] == note);

    /// <summary>Not the same item's note for the year before, which giving the item would not mend.</summary>
    private bool IsAbsentItem(Note note) => note.Name != CategoryInfo.Sector && !_figures.Contains(note.Name) && !IsWorkedOut(note.Name)
        && (IsOfVariants(note)
            || model.Plan.Nodes.Any(node => node.Op is Op.Input or Op.Is && node.Note >= 0 && model.Plan.Notes[node.Note] == note));

    private bool IsOfVariants(Note note) => note.Kind == NoteKind.Missing && model.Plan.VariantCategory >= 0
        && model.Categories[model.Plan.VariantCategory].Name == note.Name;

    /// <summary>A ratio or points that need not be given: where one is missing, further notes name the items that it comes from.</summary>
    private bool IsWorkedOut(string name) => model.Plan.Nodes.Any(node => node.Op == Op.Otherwise
        && model.Plan.Nodes[node.A] is { Op: Op.Input } given && model.Inputs[given.Ref] is { IsMoney: false } input && input.Name == name);
}
