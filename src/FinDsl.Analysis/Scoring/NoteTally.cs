namespace FinDsl.Analysis.Scoring;

/// <summary>What makes two notes one for a reader.</summary>
internal sealed record NoteKey(NoteKind Kind, string Name, string Wording, NoteRole Role)
{
    /// <summary>One <c>undefined</c> in a function gives a note for each value that calls it, all in the same words.</summary>
    public static NoteKey Of(Note note, NoteRole role) =>
        new(note.Kind, note.Kind == NoteKind.Undefined ? "" : note.Name, note.Text.English, role);
}

/// <summary>One note, and whom it concerns.</summary>
internal sealed class TalliedNote(Note note, NoteRole role)
{
    public Note Note => note;

    public NoteRole Role => role;

    /// <summary>Empty for a caution about the statement itself.</summary>
    public List<ModelInfo> Models { get; } = [];

    public StatementTally Statements { get; } = new();

    public NoteKey Key => NoteKey.Of(note, role);

    public string Sentence(Language language)
    {
        var text = note.Text.In(language);
        return text is [.., '.' or '!' or '?'] ? text : text + ".";
    }

    public void Add(TalliedNote later)
    {
        Models.AddRange(later.Models.Except(Models));
        Statements.Add(later.Statements);
    }
}

/// <summary>Gathers notes so that each is said once, however many models and statements have it.</summary>
internal sealed class NoteTally
{
    private readonly OrderedDictionary<NoteKey, TalliedNote> _byWording = [];

    /// <summary>Those that concern most statements come first.</summary>
    public IEnumerable<TalliedNote> Entries => _byWording.Values.OrderByDescending(entry => entry.Statements.Count);

    /// <summary>Takes over the notes of the next batch, from <see cref="NoteSightings"/>.</summary>
    public void Add(IEnumerable<TalliedNote> notes)
    {
        foreach (var note in notes)
        {
            if (!_byWording.TryAdd(note.Key, note))
                _byWording[note.Key].Add(note);
        }
    }

    /// <summary>An estimate, a caution or a cap qualifies a score, so without one it would only distract from why there is none.</summary>
    public static bool Matters(Note note, double? score) => score.HasValue || note.RoleBeside(score) == NoteRole.NoScore;
}
