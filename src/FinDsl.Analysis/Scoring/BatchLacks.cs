using FinDsl.Analysis.Sectors;
using FinDsl.Interpretation;

namespace FinDsl.Analysis.Scoring;

/// <summary>Why some rows have no score.</summary>
/// <param name="Notes">Their notes.</param>
/// <param name="LacksFigure">Whether a sector figure is not given for one of them, and the peers' median cannot stand in.</param>
internal sealed record LackOfScore(IReadOnlyList<Note> Notes, bool LacksFigure);

/// <summary>What one model lacked in one batch. Any core can find this, and <see cref="Lacks"/> adds it up in order.</summary>
internal sealed class BatchLacks
{
    public BatchLacks(ScoreTable results, ScoredBatch batch)
    {
        Model = results.Model;
        var statuses = results.Statuses.AsSpan(0, batch.Count);
        HasScores = statuses.Contains(Status.Ok) || statuses.Contains(Status.Estimated);
        NotGiven = MayLackInPart(Model) ? [.. NamesOfInputs(Model).Where(name => !IsGiven(name, batch))] : [];
        if (NotGiven.Count == 0 && !statuses.Contains(Status.NotComputable))
            return;

        var groups = AlikeRows.In(results, batch.Count);
        if (NotGiven.Count > 0)
            Missing = [.. groups.SelectMany(group => group.Notes).Where(note => note.Kind == NoteKind.Missing)];
        Reasons = ReasonsOf(groups.FindAll(group => group.Status == Status.NotComputable), batch);
    }

    public ModelInfo Model { get; }

    public bool HasScores { get; }

    /// <summary>The items and categories that no row gives. Empty for a model that scores no row without all of them.</summary>
    public List<string> NotGiven { get; }

    /// <summary>The notes of what any row misses, where something is not given at all.</summary>
    public List<Note> Missing { get; } = [];

    /// <summary>In the order of the rows.</summary>
    public List<LackOfScore> Reasons { get; } = [];

    /// <summary>Whether it can score some rows without an item that others need: a cap is not asked about in the worst zone.</summary>
    private static bool MayLackInPart(ModelInfo model) =>
        model.Outputs.Count > 0 || model.HasCaps() || model.Inputs.Any(input => input.IsYesNo);

    private static IEnumerable<string> NamesOfInputs(ModelInfo model) =>
        model.Inputs.Select(input => input.Name).Concat(model.Categories.Select(category => category.Name));

    private static bool IsGiven(string name, ScoredBatch batch)
    {
        var table = batch.Statements.Table;
        if (table.FindColumn(name) is { } column)
            return Array.FindIndex(column, 0, batch.Count, double.IsFinite) >= 0;
        return table.FindCategory(name) is { } values && Array.FindIndex(values, 0, batch.Count, value => value is not null) >= 0;
    }

    private List<LackOfScore> ReasonsOf(List<AlikeRows> unscored, ScoredBatch batch)
    {
        var table = batch.Statements.Table;
        var figures = Benchmarks.InputsOf(Model).Select(input => table.FindColumn(input.Name)).Distinct().ToArray();
        if (figures.Length == 0 || unscored.Count == 0)
            return unscored.ConvertAll(group => new LackOfScore(group.Notes, LacksFigure: false));

        var (peers, peersOf) = ((table.Place?.Whole ?? table.Panel).Peers, table.Place?.PeerGroups ?? table.Panel.PeerGroupOf);
        bool HasMedian(int row) => !batch.IsStrict && peers[peersOf[row]].Length >= OtherRows.PeersForAverage;
        bool IsBlank(int row) => Array.Exists(figures, column => column is null || double.IsNaN(column[row]));
        bool LacksFigure(int row) => !HasMedian(row) && IsBlank(row);
        return unscored.ConvertAll(group => new LackOfScore(group.Notes, group.Rows.Exists(LacksFigure)));
    }
}
