using System.Collections.Concurrent;

namespace FinDsl.Interpretation;

/// <summary>A set of a plan's notes for each row, as bits.</summary>
internal sealed class NoteSets(IReadOnlyList<Note> notes, int rows)
{
    private const int RecentSlots = 61;

    private readonly ConcurrentDictionary<NotedRow, Note[]> _lists = new();

    /// <summary>A table has few distinct sets, so most rows find theirs here. An entry never changes, so threads may share them.</summary>
    private readonly Recent?[] _recent = new Recent?[RecentSlots];

    private long[]? _bits;

    /// <summary>The words of bits that each row has.</summary>
    public int Width { get; } = (notes.Count + 63) / 64;

    /// <summary>False only where no row has a note. Such sets take no room.</summary>
    public bool MayHaveAny => _bits is not null;

    public long[] Bits => _bits ??= new long[rows * Width];

    /// <summary>A row's notes.</summary>
    public IReadOnlyList<Note> this[int row] => _bits is null ? [] : Width == 1 ? OfOneWord(row) : Shared(row);

    /// <summary>Puts caps and then cautions last. Two notes that differ only in wording count as one. It reorders the list.</summary>
    public static Note[] InOrder(List<Note> raised)
    {
        static int Rank(Note note) => note.Kind switch { NoteKind.Caution => 2, NoteKind.Capped => 1, _ => 0 };

        // An insertion sort, which is stable and allocates nothing.
        var kept = 0;
        for (var next = 0; next < raised.Count; next++)
        {
            var (note, isNew) = (raised[next], true);
            for (var earlier = 0; earlier < kept; earlier++)
                isNew &= raised[earlier].Kind != note.Kind || raised[earlier].Name != note.Name;
            if (!isNew)
                continue;
            var place = kept++;
            for (; place > 0 && Rank(raised[place - 1]) > Rank(note); place--)
                raised[place] = raised[place - 1];
            raised[place] = note;
        }
        raised.RemoveRange(kept, raised.Count - kept);
        return [.. raised];
    }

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
        if (which == 0)
            return;
        var (bits, width, word, mask) = (Bits, Width, note / 64, 1L << note);
        foreach (var bit in new SetBits(which))
            bits[(first + bit) * width + word] |= mask;
    }

    public void AddFrom(NoteSets other, int itsRow, int row)
    {
        var words = other.At(itsRow);
        for (var word = 0; word < words.Length; word++)
            Bits[row * Width + word] |= words[word];
    }

    private ReadOnlySpan<long> At(int row) => _bits is null ? [] : _bits.AsSpan(row * Width, Width);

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
                list.Add(notes[word * 64 + bit]);
        }
        return InOrder(list);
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
