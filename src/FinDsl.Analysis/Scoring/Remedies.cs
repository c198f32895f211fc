using FinDsl.Analysis.Sectors;

namespace FinDsl.Analysis.Scoring;

/// <summary>What <see cref="Remedies"/> needs to know of a batch.</summary>
internal sealed record BatchRemedies(BatchLacks[] Lacks, bool IsStrict, bool HasStandIns)
{
    public static BatchRemedies Of(ScoredBatch batch) => new(
        Array.ConvertAll(batch.Results, results => new BatchLacks(results, batch)),
        batch.IsStrict,
        HasStandIns: batch.Statements.Table.Items.Any(item => StandIns.RatioOf(item) is not null));
}

/// <summary>What the user could give so that models run which now cannot, each said once however many rows lack it.</summary>
internal sealed class Remedies
{
    private const int MostAnswers = 6;

    private static readonly LocalText Sector = new(
        "Give --sector, or a sector or pkd column.", "Podaj --sector albo kolumnę sector lub pkd.");

    private static readonly LocalText Peers = new(
        "Give --benchmarks poland for the built-in figures, --benchmarks FILE for yours, or five companies of the sector and year.",
        "Podaj --benchmarks poland (dane wbudowane), --benchmarks PLIK (własne) albo pięć firm z tej samej branży i roku.");

    private static readonly LocalText Benchmarks = new(
        "Give --benchmarks FILE: with --strict, neither Poland's figures nor the peers' median can stand in.",
        "Podaj --benchmarks PLIK: przy --strict nie wystarczą ani dane dla Polski, ani mediana porównywanych firm.");

    private static readonly LocalText NotCovered = new(
        "Poland's figures do not cover the sector or the year. Give --sector, a period, or --benchmarks FILE.",
        "Dane dla Polski nie obejmują tej branży lub roku. Podaj --sector, okres albo --benchmarks PLIK.");

    private readonly OrderedDictionary<ModelInfo, Lacks> _lacks = [];
    private bool _isStrict, _hasStandIns;

    /// <summary>The options to give, each with the models that it is for.</summary>
    public IEnumerable<(LocalText Advice, List<ModelInfo> Models)> Options => new (LocalText Advice, List<ModelInfo> Models)[]
    {
        (Sector, Lacking(lacks => lacks.Sector)),
        (_isStrict ? Benchmarks : _hasStandIns ? NotCovered : Peers, Lacking(lacks => lacks.SectorFigures)),
    }.Where(remedy => remedy.Models.Count > 0);

    /// <summary>The models, by the list of items that they need and no row gave them.</summary>
    public IEnumerable<IGrouping<LocalText, ModelInfo>> Items => Lacking(lacks => lacks.Items.Count > 0).GroupBy(model =>
        LocalText.Of(language => string.Join(", ", _lacks[model].Items.Select(item => WithAnswers(item, model, language)))));

    public void Add(BatchRemedies batch)
    {
        (_isStrict, _hasStandIns) = (batch.IsStrict, batch.HasStandIns);
        foreach (var found in batch.Lacks)
        {
            if (!_lacks.TryGetValue(found.Model, out var lacks))
                _lacks[found.Model] = lacks = new(found.Model);
            lacks.Add(found);
        }
    }

    public bool HasOneFor(ModelInfo model) => _lacks[model] is { Sector: true } or { SectorFigures: true } or { Items.Count: > 0 };

    /// <summary>Whether the remedies already say all that this reason for a missing score does.</summary>
    public bool Cover(TalliedNote reason) => reason.Models.TrueForAll(model => model.Plan.Notes
        .Any(note => NoteKey.Of(note, reason.Role) == reason.Key && _lacks[model].Covers(note)));

    /// <summary>An item's name. A question's comes with the answers that it takes, as --set has them.</summary>
    private static string WithAnswers(string item, ModelInfo model, Language language)
    {
        if (model.Inputs.Any(input => input.IsYesNo && input.Name == item))
            return $"{item}={language.Say("yes/no", "tak/nie")}";
        if (model.Categories.FirstOrDefault(category => category.Name == item) is not { Values: var values })
            return item;

        // The list has no spaces, so a long one would be broken in the middle of a word.
        const int Longest = 60;
        var shown = string.Join('/', values.Take(MostAnswers)).Length > Longest ? 2 : MostAnswers;
        return $"{item}={string.Join('/', values.Take(shown))}{(values.Count > shown ? "/…" : "")}";
    }

    private List<ModelInfo> Lacking(Func<Lacks, bool> holds) => [.. _lacks.Where(model => holds(model.Value)).Select(model => model.Key)];
}
