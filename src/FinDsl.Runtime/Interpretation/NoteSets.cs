using System.Collections.Concurrent;

namespace FinDsl.Interpretation;

/// <summary>A set of a plan's notes for each row, as bits.</summary>
internal sealed class NoteSets(IReadOnlyList<Note> notes, int rows)
{
    private const int RecentSlots = 61;

    private readonly ConcurrentDictionary<NotedRow, Note[]> _lists = new();

    /// <summary>A table has few distinct sets, so most rows find theirs here. An entry never changes, so threads may share them.</summary>
    private readonly Recent?[] _recent = new Recent?[RecentSlots];

    /// <summary>The words of bits that each row has.</summary>
    public int Width { get; } = (notes.Count + 63) / 64;

    public long[] Bits { get; } = new long[rows * ((notes.Count + 63) / 64)];

    /// <summary>A row's notes; caps and then cautions come last. Two that differ only in wording count as one.</summary>
    public IReadOnlyList<Note> this[int row] => Width == 1 ? OfOneWord(row) : Shared(row);

    public bool IsEmpty(int row)
    {
        var union = 0L;
        foreach (var word in At(row))
            union |= word;
        return union == 0;
    }

    /// <summary>Adds a note to some of the 64 rows from <paramref name="first"/>.</summary>
    public void Add(int note, int first, ulong which)
    {
        foreach (var bit in new SetBits(which))
            Bits[(first + bit) * Width + note / 64] |= 1L << note;
    }

    public void AddFrom(NoteSets other, int row)
    {
        for (var word = row * Width; word < (row + 1) * Width; word++)
            Bits[word] |= other.Bits[word];
    }

    private ReadOnlySpan<long> At(int row) => Bits.AsSpan(row * Width, Width);

    private Note[] Shared(int row) => IsEmpty(row) ? [] : _lists.GetOrAdd(new(this, row), static row => row.Sets.List(row.Index));

    private Note[] OfOneWord(int row)
    {
        var bits = Bits[row];
        ref var slot = ref _recent[(ulong)bits % RecentSlots];
        var recent = slot;
        if (recent is null || recent.Bits != bits)
        {
            recent = new(bits, Shared(row));
            slot = recent;
        }
        return recent.Notes;
    }

    private Note[] List(int row)
    {
        var list = new List<Note>();
        for (var word = 0; word < Width; word++)
        {
            foreach (var bit in new SetBits((ulong)At(row)[word]))
            {
                var note = notes[word * 64 + bit];
                if (!list.Exists(other => other.Kind == note.Kind && other.Name == note.Name))
                    list.Add(note);
            }
        }
        return [.. list.OrderBy(note => note.Kind == NoteKind.Caution).ThenBy(note => note.Kind == NoteKind.Capped)];
    }

    private sealed record Recent(long Bits, Note[] Notes);

    private readonly record struct NotedRow(NoteSets Sets, int Index)
    {
        public bool Equals(NotedRow other) => Sets.At(Index).SequenceEqual(Sets.At(other.Index));

        public override int GetHashCode()
        {
            var hash = 0;
            foreach (var word in Sets.At(Index))
                hash = hash * 31 + word.GetHashCode();
            return hash;
        }
    }
}
