namespace FinDsl;

/// <summary>The notes of a large table's rows, in two bytes for each. Slices may be added from several threads.</summary>
internal sealed class JoinedNotes(int rows)
{
    /// <summary>One more than the place of each row's list; 0 where it was not kept.</summary>
    private readonly ushort[] _places = new ushort[rows];
    private readonly List<IReadOnlyList<Note>> _lists = [];
    private readonly Dictionary<IReadOnlyList<Note>, ushort> _placeOf = new(new SameNotes());

    /// <summary>Null for a row whose list came after all the places were taken.</summary>
    public IReadOnlyList<Note>? this[int row] => _places[row] == 0 ? null : _lists[_places[row] - 1];

    public void Add(ScoreTable slice, int count, int start)
    {
        var (seen, last, place) = (new Dictionary<object, ushort>(), default(IReadOnlyList<Note>), (ushort)0);
        for (var row = 0; row < count; row++)
        {
            var notes = slice.NotesAt(row);
            if (!ReferenceEquals(notes, last) && !seen.TryGetValue(notes, out place))
                seen[notes] = place = PlaceOf(notes);
            (_places[start + row], last) = (place, notes);
        }
    }

    private ushort PlaceOf(IReadOnlyList<Note> notes)
    {
        lock (_lists)
        {
            if (_placeOf.TryGetValue(notes, out var place) || _lists.Count == ushort.MaxValue)
                return place;
            _lists.Add(notes);
            return _placeOf[notes] = (ushort)_lists.Count;
        }
    }

    private sealed class SameNotes : IEqualityComparer<IReadOnlyList<Note>>
    {
        public bool Equals(IReadOnlyList<Note>? some, IReadOnlyList<Note>? others) => some!.SequenceEqual(others!);

        public int GetHashCode(IReadOnlyList<Note> notes) => notes.Aggregate(0, (hash, note) => hash * 31 + note.GetHashCode());
    }
}
