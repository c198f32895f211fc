namespace FinDsl.Analysis.Scoring;

/// <summary>The rows of a batch that have a note in some wording, under any of its models.</summary>
internal sealed class NoteSighting(Note note, NoteRole role, int rows)
{
    /// <summary>Each time that it was met in a new list of notes: the row, the model's place, and its own place in the list.</summary>
    private readonly List<((int Row, int Model, int Place) At, ModelInfo? Model)> _met = [];

    public Note Note => note;

    public NoteRole Role => role;

    public bool[] Rows { get; } = new bool[rows];

    /// <summary>Where one who reads row by row would first meet it.</summary>
    public (int, int, int) First => _met.Min(met => met.At);

    public IEnumerable<ModelInfo> Models => _met.OrderBy(met => met.At).Select(met => met.Model).OfType<ModelInfo>();

    public void Meet((int Row, int Model, int Place) at, ModelInfo? model) => _met.Add((at, model));
}

/// <summary>
/// One batch's notes, ready for a <see cref="NoteTally"/>. Batches can be gone through on all cores, and tallied in order.
/// </summary>
internal sealed class NoteSightings(ScoredBatch batch)
{
    private readonly Dictionary<((NoteKind, string, string) Wording, NoteRole Role), NoteSighting> _byWording = [];

    public ScoredBatch Batch => batch;

    public IEnumerable<NoteSighting> InOrder => _byWording.Values.OrderBy(sighting => sighting.First);

    public static NoteSightings OfChecks(ScoredBatch batch)
    {
        var sightings = new NoteSightings(batch);
        sightings.Add(batch.Checks, place: 0, model: null, (note, _) => note.Kind == NoteKind.Caution ? NoteRole.Caution : null);
        return sightings;
    }

    public static NoteSightings OfResults(ScoredBatch batch, Func<Note, double?, bool>? only = null)
    {
        NoteRole? RoleOf(Note note, double? score) => NoteTally.Matters(note, score) && only?.Invoke(note, score) != false
            ? note.RoleBeside(score)
            : null;
        var sightings = new NoteSightings(batch);
        foreach (var (place, results) in batch.Results.Index())
            sightings.Add(results, place, results.Model, RoleOf);
        return sightings;
    }

    /// <summary>Rows with the same notes share one list, so each list is looked into once with a score, and once without.</summary>
    private void Add(ScoreTable results, int place, ModelInfo? model, Func<Note, double?, NoteRole?> roleOf)
    {
        Dictionary<object, NoteSighting[]> scored = [], unscored = [];
        var (last, lastHadScore, found) = (default(IReadOnlyList<Note>), false, Array.Empty<NoteSighting>());
        for (var row = 0; row < batch.Count; row++)
        {
            var (notes, hasScore) = (results.NotesAt(row), !double.IsNaN(results.Scores[row]));
            var (known, isAsLast) = (hasScore ? scored : unscored, ReferenceEquals(notes, last) && hasScore == lastHadScore);
            if (!isAsLast && !known.TryGetValue(notes, out found))
                known[notes] = found = [.. Meet(notes, row)];
            (last, lastHadScore) = (notes, hasScore);
            foreach (var sighting in found!)
                sighting.Rows[row] = true;
        }

        IEnumerable<NoteSighting> Meet(IReadOnlyList<Note> notes, int row)
        {
            foreach (var (position, note) in notes.Index())
            {
                if (roleOf(note, results.ScoreAt(row)) is not { } role)
                    continue;
                var key = (TalliedNote.KeyOf(note), role);
                if (!_byWording.TryGetValue(key, out var sighting))
                    _byWording[key] = sighting = new(note, role, batch.Count);
                sighting.Meet((row, place, position), model);
                yield return sighting;
            }
        }
    }
}
