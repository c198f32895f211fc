namespace FinDsl.Analysis.Scoring;

/// <summary>What the user could give so that models run which now cannot, each said once however many rows lack it.</summary>
internal sealed class Remedies
{
    private static readonly LocalText Sector = new(
        "Give --sector, or a sector or pkd column.", "Podaj --sector albo kolumnę sector lub pkd.");

    private static readonly LocalText Peers = new(
        "Give --benchmarks, or at least five companies of the sector and year.",
        "Podaj --benchmarks albo co najmniej pięć firm z tej samej branży i roku.");

    private static readonly LocalText Benchmarks = new(
        "Give --benchmarks: with --strict, the peers' median cannot stand in for them.",
        "Podaj --benchmarks: przy --strict nie może ich zastąpić mediana porównywanych firm.");

    private readonly OrderedDictionary<ModelInfo, Lacks> _lacks = [];
    private bool _isStrict;

    /// <summary>The options to give, each with the models that it is for.</summary>
    public IEnumerable<(LocalText Advice, List<ModelInfo> Models)> Options => new (LocalText Advice, List<ModelInfo> Models)[]
    {
        (Sector, Lacking(lacks => lacks.Sector)),
        (_isStrict ? Benchmarks : Peers, Lacking(lacks => lacks.SectorFigures)),
    }.Where(remedy => remedy.Models.Count > 0);

    /// <summary>The models that scored nothing, by the list of items that no row gave them.</summary>
    public IEnumerable<IGrouping<string, ModelInfo>> Items =>
        Lacking(lacks => lacks.Items.Count > 0).GroupBy(model => string.Join(", ", _lacks[model].Items));

    public void Add(ScoredBatch batch)
    {
        _isStrict = batch.IsStrict;
        foreach (var results in batch.Results)
        {
            if (!_lacks.TryGetValue(results.Model, out var lacks))
                _lacks[results.Model] = lacks = new(results.Model);
            lacks.Add(results, batch);
        }
    }

    public bool HasOneFor(ModelInfo model) => _lacks[model] is { Sector: true } or { SectorFigures: true } or { Items.Count: > 0 };

    /// <summary>Whether the remedies already say all that this reason for a missing score does.</summary>
    public bool Cover(TalliedNote reason) => reason.Models.TrueForAll(model => model.Plan.Notes
        .Any(note => TalliedNote.KeyOf(note) == TalliedNote.KeyOf(reason.Note) && _lacks[model].Covers(note)));

    private List<ModelInfo> Lacking(Func<Lacks, bool> holds) => [.. _lacks.Where(model => holds(model.Value)).Select(model => model.Key)];
}
