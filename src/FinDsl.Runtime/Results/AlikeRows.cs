namespace FinDsl;

/// <summary>The rows of one model's results that have the same status and notes. Even a large table has few such groups.</summary>
internal sealed class AlikeRows(Status status, IReadOnlyList<Note> notes)
{
    public Status Status => status;

    public IReadOnlyList<Note> Notes => notes;

    /// <summary>In order, and never empty.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>The groups of the first <paramref name="count"/> rows, in the order of their first rows.</summary>
    public static List<AlikeRows> In(ScoreTable results, int count)
    {
        // Rows with the same notes share one list, so lists are compared by reference.
        var groups = new List<AlikeRows>();
        var byNotes = new Dictionary<IReadOnlyList<Note>, AlikeRows>?[(int)Status.NotApplicable + 1];
        AlikeRows? group = null;
        for (var row = 0; row < count; row++)
        {
            var (status, notes) = (results.StatusAt(row), results.NotesAt(row));
            if (group is null || group.Status != status || !ReferenceEquals(group.Notes, notes))
            {
                var known = byNotes[(int)status] ??= [];
                if (!known.TryGetValue(notes, out group))
                    groups.Add(known[notes] = group = new(status, notes));
            }
            group.Rows.Add(row);
        }
        return groups;
    }
}
