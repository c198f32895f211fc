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
        foreach (var group in AlikeRows.In(slice, count))
        {
            var place = PlaceOf(group.Notes);
            foreach (var row in group.Rows)
                _places[start + row] = place;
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
