namespace FinDsl.Analysis.Scoring;

/// <summary>All that is remarked of one batch, which need not be kept for it.</summary>
internal sealed record BatchRemarks(List<TalliedNote> Notes, BatchRemedies Remedies);

/// <summary>What rows for programs have no column for, gathered while they are written and said afterwards.</summary>
/// <param name="hasNotes">Whether the rows carry their own notes; if not, cautions, caps and values passed over are said here.</param>
internal sealed class RowRemarks(bool hasNotes)
{
    private readonly NoteTally _cautions = new();
    private readonly Remedies _remedies = new();

    /// <summary>The part of the work that any core can do.</summary>
    public BatchRemarks Find(ScoredBatch batch)
    {
        var notes = NoteSightings.OfChecks(batch);
        if (!hasNotes)
            notes.AddRange(NoteSightings.OfResults(batch with { Results = [.. batch.Results.Where(MayWarn)] }, Warns));
        return new(notes, BatchRemedies.Of(batch));
    }

    public void Add(BatchRemarks batch)
    {
        _cautions.Add(batch.Notes);
        _remedies.Add(batch.Remedies);
    }

    public IEnumerable<LocalText> Warnings() => _cautions.Entries.Select(caution =>
    {
        var models = caution.Models.Count == 0 ? "" : ": " + string.Join(", ", caution.Models);
        return LocalText.Of(language => $"{caution.Sentence(language)} {caution.Statements.In(language)}{models}.");
    });

    /// <summary>What to give so that more models run.</summary>
    public IEnumerable<LocalText> Advice()
    {
        static LocalText For(IEnumerable<ModelInfo> models, LocalText advice) =>
            new($"To compute {string.Join(", ", models)}: {advice}", $"Aby policzyć {string.Join(", ", models)}: {advice}");
        foreach (var (advice, models) in _remedies.Options)
            yield return For(models, advice);
        foreach (var items in _remedies.Items)
            yield return For(items, new($"Give {items.Key}, in the input or with --set.", $"Podaj {items.Key} w danych albo opcją --set."));
    }

    private static bool Warns(Note note, double? score) =>
        note.RoleBeside(score) is NoteRole.Caution or NoteRole.Cap or NoteRole.PassedOver;

    private static bool MayWarn(ScoreTable results) => results.Model.Plan.Cases.Any(@case => @case.Cautions.Count > 0)
        || results.Model.Plan.Notes.Any(note => note.Kind is NoteKind.OutOfRange or NoteKind.Capped);
}
