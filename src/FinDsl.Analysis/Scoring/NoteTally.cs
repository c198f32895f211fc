namespace FinDsl.Analysis.Scoring;

/// <summary>One note, and whom it concerns.</summary>
internal sealed class TalliedNote(Note note, NoteRole role)
{
    public Note Note => note;

    public NoteRole Role => role;

    /// <summary>Empty for a caution about the statement itself.</summary>
    public List<ModelInfo> Models { get; } = [];

    public StatementTally Statements { get; } = new();

    /// <summary>One <c>undefined</c> in a function gives a note for each value that calls it, all in the same words.</summary>
    public static (NoteKind, string, string) KeyOf(Note note) =>
        (note.Kind, note.Kind == NoteKind.Undefined ? "" : note.Name, note.Text.English);

    public string Sentence(Language language)
    {
        var text = note.Text.In(language);
        return text is [.., '.' or '!' or '?'] ? text : text + ".";
    }

    public void Add(NoteSighting sighting, ScoredBatch batch)
    {
        Models.AddRange(sighting.Models.Except(Models));
        Statements.Add(batch, sighting.Rows);
    }
}

/// <summary>Gathers notes so that each is said once, however many models and statements have it.</summary>
internal sealed class NoteTally
{
    private readonly OrderedDictionary<((NoteKind, string, string) Wording, NoteRole Role), TalliedNote> _byWording = [];

    /// <summary>Those that concern most statements come first.</summary>
    public IEnumerable<TalliedNote> Entries => _byWording.Values.OrderByDescending(entry => entry.Statements.Count);

    public void Add(NoteSightings sightings)
    {
        foreach (var sighting in sightings.InOrder)
        {
            var key = (TalliedNote.KeyOf(sighting.Note), sighting.Role);
            _byWording.TryAdd(key, new(sighting.Note, sighting.Role));
            _byWording[key].Add(sighting, sightings.Batch);
        }
    }

    /// <summary>An estimate, a caution or a cap qualifies a score, so without one it would only distract from why there is none.</summary>
    public static bool Matters(Note note, double? score) => score.HasValue || note.RoleBeside(score) == NoteRole.NoScore;
}
