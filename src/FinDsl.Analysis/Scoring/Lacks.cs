using FinDsl.Analysis.Sectors;
using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Analysis.Scoring;

/// <summary>What one model lacked in the rows that it could not compute, or not all outputs of.</summary>
internal sealed class Lacks(ModelInfo model)
{
    private readonly List<string> _figures = [.. Benchmarks.InputsOf(model).Select(input => input.Name)];
    private readonly HashSet<Note> _forFigures = [];
    private readonly HashSet<Note> _missingSomewhere = [];
    private readonly HashSet<string> _neverGiven = MayLackInPart(model)
        ? [.. model.Inputs.Select(input => input.Name), .. model.Categories.Select(category => category.Name)]
        : [];
    private SortedSet<string>? _missingEverywhere;
    private bool _hasScores;

    public bool Sector { get; private set; }

    public bool SectorFigures => _forFigures.Count > 0;

    /// <summary>What every row lacks. A blank here and there is no matter for a remedy: its note names the rows.</summary>
    public IReadOnlyCollection<string> Items => _missingSomewhere
        .Where(note => _neverGiven.Contains(note.Name) && IsAbsentItem(note)).Select(note => note.Name)
        .Union(_hasScores ? [] : _missingEverywhere ?? []).Order(StringComparer.Ordinal).ToList();

    /// <summary>Whether a reason for a missing score says no more than this does.</summary>
    public bool Covers(Note note) => _forFigures.Contains(note)
        || (note.Kind == NoteKind.Missing && (note.Name == CategoryInfo.Sector || Items.Contains(note.Name) || IsWorkedOut(note.Name)));

    public void Add(ScoreTable results, ScoredBatch batch)
    {
        var statuses = results.Statuses.AsSpan(0, batch.Count);
        _hasScores |= statuses.Contains(Status.Ok) || statuses.Contains(Status.Estimated);
        _neverGiven.RemoveWhere(name => IsGiven(name, batch));
        if (_neverGiven.Count > 0)
            AddMissing(results, batch);
        if (!statuses.Contains(Status.NotComputable))
            return;

        // Rows with the same notes share one list, so each list is looked at once.
        var withoutFigures = _figures.Count > 0 ? RowsWithoutFigures(batch) : null;
        var seen = new HashSet<(IReadOnlyList<Note> Notes, bool LacksFigure)>();
        (IReadOnlyList<Note>? Notes, bool LacksFigure) last = default;
        for (var row = 0; row < statuses.Length; row++)
        {
            if (statuses[row] != Status.NotComputable)
                continue;
            var (notes, lacksFigure) = (results.NotesAt(row), withoutFigures?[row] == true);
            if ((!ReferenceEquals(notes, last.Notes) || lacksFigure != last.LacksFigure) && seen.Add((notes, lacksFigure)))
                Add(notes, lacksFigure);
            last = (notes, lacksFigure);
        }
    }

    /// <summary>Whether it can score some rows without an item that others need: a cap is not asked about in the worst zone.</summary>
    private static bool MayLackInPart(ModelInfo model) =>
        model.Outputs.Count > 0 || model.HasCaps() || model.Inputs.Any(input => input.IsYesNo);

    private static bool IsGiven(string name, ScoredBatch batch)
    {
        var table = batch.Statements.Table;
        return table.FindColumn(name) is { } column
            ? column.Take(batch.Count).Any(double.IsFinite)
            : Enumerable.Range(0, batch.Count).Any(row => table.CategoryAt(row, name) is not null);
    }

    private void AddMissing(ScoreTable results, ScoredBatch batch)
    {
        var (seen, last) = (new HashSet<IReadOnlyList<Note>>(), default(IReadOnlyList<Note>));
        for (var row = 0; row < batch.Count; row++)
        {
            var notes = results.NotesAt(row);
            if (!ReferenceEquals(notes, last) && seen.Add(notes))
                _missingSomewhere.UnionWith(notes.Where(note => note.Kind == NoteKind.Missing));
            last = notes;
        }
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

    /// <summary>The rows for which a sector figure is not given, and the peers' median cannot stand in.</summary>
    private bool[] RowsWithoutFigures(ScoredBatch batch)
    {
        var table = batch.Statements.Table;
        var (without, groups) = (new bool[table.Count], (table.Place?.Whole ?? table.Panel).Peers);
        var groupOf = table.Place?.PeerGroups ?? table.Panel.PeerGroupOf;
        foreach (var column in _figures.Select(table.FindColumn).Distinct())
        {
            for (var row = 0; row < without.Length; row++)
            {
                var hasNoMedian = batch.IsStrict || groups[groupOf[row]].Length < OtherRows.PeersForAverage;
                without[row] |= hasNoMedian && (column is null || double.IsNaN(column[row]));
            }
        }
        return without;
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
