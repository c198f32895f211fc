namespace FinDsl.Analysis.Scoring;

/// <summary>One note, and whom it concerns.</summary>
internal sealed class TalliedNote(Note note, NoteRole role)
{
    private (ScoredBatch? Batch, int Row) _last;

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

    public void Add(ScoredBatch batch, int row, ModelInfo? model)
    {
        if (model is not null && !Models.Contains(model))
            Models.Add(model);
        if (ReferenceEquals(_last.Batch, batch) && _last.Row == row)
            return;
        _last = (batch, row);
        Statements.Add(batch, row);
    }
}

/// <summary>Gathers notes so that each is said once, however many models and statements have it.</summary>
internal sealed class NoteTally
{
    private readonly OrderedDictionary<((NoteKind, string, string) Wording, NoteRole Role), TalliedNote> _byWording = [];

    // Saves hashing a note's wording for every row.
    private readonly Dictionary<(Note Note, NoteRole Role), TalliedNote> _byInstance = [];

    /// <summary>Those that concern most statements come first.</summary>
    public IEnumerable<TalliedNote> Entries => _byWording.Values.OrderByDescending(entry => entry.Statements.Count);

    public void AddChecks(ScoredBatch batch)
    {
        for (var row = 0; row < batch.Count; row++)
        {
            var notes = batch.Checks.NotesAt(row);
            for (var i = 0; i < notes.Count; i++)
            {
                if (notes[i].Kind == NoteKind.Caution)
                    EntryOf(notes[i], NoteRole.Caution).Add(batch, row, null);
            }
        }
    }

    public void AddResults(ScoredBatch batch, Func<Note, double?, bool>? only = null)
    {
        for (var row = 0; row < batch.Count; row++)
        {
            foreach (var results in batch.Results)
            {
                var (notes, score) = (results.NotesAt(row), results.ScoreAt(row));
                for (var i = 0; i < notes.Count; i++)
                {
                    if (Matters(notes[i], score) && (only is null || only(notes[i], score)))
                        EntryOf(notes[i], notes[i].RoleBeside(score)).Add(batch, row, results.Model);
                }
            }
        }
    }

    /// <summary>An estimate, a caution or a cap qualifies a score, so without one it would only distract from why there is none.</summary>
    public static bool Matters(Note note, double? score) => score.HasValue || note.RoleBeside(score) == NoteRole.NoScore;

    private TalliedNote EntryOf(Note note, NoteRole role)
    {
        if (_byInstance.TryGetValue((note, role), out var entry))
            return entry;
        var key = (TalliedNote.KeyOf(note), role);
        _byWording.TryAdd(key, new(note, role));
        return _byInstance[(note, role)] = _byWording[key];
    }
}
