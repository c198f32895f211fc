namespace FinDsl.Analysis.Scoring;

/// <summary>Tallies one batch's notes. Batches can be gone through on all cores, and added to a <see cref="NoteTally"/> in order.</summary>
internal sealed class NoteSightings
{
    private readonly Dictionary<NoteKey, SeenNote> _byWording = [];
    private readonly ScoredBatch _batch;

    private NoteSightings(ScoredBatch batch) => _batch = batch;

    public static List<TalliedNote> OfChecks(ScoredBatch batch)
    {
        var sightings = new NoteSightings(batch);
        sightings.Add(batch.Checks, place: 0, model: null, (note, _) => note.Kind == NoteKind.Caution ? NoteRole.Caution : null);
        return sightings.InOrder();
    }

    public static List<TalliedNote> OfResults(ScoredBatch batch, Func<Note, double?, bool>? only = null)
    {
        NoteRole? RoleOf(Note note, double? score) => NoteTally.Matters(note, score) && only?.Invoke(note, score) != false
            ? note.RoleBeside(score)
            : null;
        var sightings = new NoteSightings(batch);
        for (var place = 0; place < batch.Results.Length; place++)
            sightings.Add(batch.Results[place], place, batch.Results[place].Model, RoleOf);
        return sightings.InOrder();
    }

    private void Add(ScoreTable results, int place, ModelInfo? model, Func<Note, double?, NoteRole?> roleOf)
    {
        foreach (var group in AlikeRows.In(results, _batch.Count))
        {
            for (var position = 0; position < group.Notes.Count; position++)
            {
                var note = group.Notes[position];
                if (roleOf(note, results.ScoreAt(group.Rows[0])) is not { } role)
                    continue;
                var key = NoteKey.Of(note, role);
                if (!_byWording.TryGetValue(key, out var sighting))
                    _byWording[key] = sighting = new(new(note, role), [], new bool[_batch.Count]);
                sighting.Meetings.Add(new(group.Rows[0], place, position, model));
                foreach (var row in group.Rows)
                    sighting.Rows[row] = true;
            }
        }
    }

    /// <summary>Notes, and each one's models, as one who reads row by row would meet them.</summary>
    private List<TalliedNote> InOrder()
    {
        foreach (var (tallied, meetings, rows) in _byWording.Values)
        {
            meetings.Sort();
            tallied.Models.AddRange(meetings.Select(meeting => meeting.Model).OfType<ModelInfo>().Distinct());
            tallied.Statements.Add(_batch, rows);
        }
        return [.. _byWording.Values.OrderBy(sighting => sighting.Meetings[0]).Select(sighting => sighting.Tallied)];
    }

    /// <summary>A note in some wording, and the rows that have it under any model.</summary>
    private sealed record SeenNote(TalliedNote Tallied, List<Meeting> Meetings, bool[] Rows);

    /// <summary>The first row of a group that has the note, the model's place in the run, and the note's place in the list.</summary>
    private sealed record Meeting(int Row, int Place, int Position, ModelInfo? Model) : IComparable<Meeting>
    {
        public int CompareTo(Meeting? other) =>
            Row != other!.Row ? Row - other.Row : Place != other.Place ? Place - other.Place : Position - other.Position;
    }
}
