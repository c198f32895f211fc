namespace FinDsl;

/// <summary>A partition of a table's rows. Groups, and the rows within each, keep the table's order.</summary>
internal sealed class RowGroups
{
    private readonly int[] _rows;
    private readonly int[] _starts;

    private RowGroups(int[] rows, int[] starts)
    {
        _rows = rows;
        _starts = starts;
    }

    public int Count => _starts.Length - 1;

    public ReadOnlySpan<int> this[int group] => _rows.AsSpan(_starts[group], _starts[group + 1] - _starts[group]);

    /// <summary>Each row's group, as a new array.</summary>
    public int[] GroupOfEachRow()
    {
        var groupOf = new int[_rows.Length];
        for (var group = 0; group < Count; group++)
        {
            foreach (var row in this[group])
                groupOf[row] = group;
        }
        return groupOf;
    }

    public static RowGroups By<TKey>(int rowCount, Func<int, TKey> keyOf)
        where TKey : notnull
    {
        var groups = new Dictionary<TKey, int>();
        var groupOf = new int[rowCount];
        for (var row = 0; row < rowCount; row++)
        {
            var key = keyOf(row);
            if (!groups.TryGetValue(key, out groupOf[row]))
                groupOf[row] = groups[key] = groups.Count;
        }
        return Of(groupOf, groups.Count);
    }

    /// <summary>A row with no name is a group of its own. With a group for most rows, a dictionary would outweigh the names.</summary>
    public static RowGroups ByName(int rowCount, string?[]? names)
    {
        // Each slot is empty, or one more than the first row of a name. At most half are filled.
        var slots = new int[names is null ? 0 : 2L * rowCount];

        // Hashes are compared first, since each name that is looked at is far away in memory.
        var hashes = new int[names is null ? 0 : rowCount];
        for (var row = 0; row < hashes.Length; row++)
            hashes[row] = names![row]?.GetHashCode() ?? 0;
        bool IsSame(int row, int other) => hashes[row] == hashes[other] && names![row] == names[other];

        var (groupOf, count) = (new int[rowCount], 0);
        for (var row = 0; row < rowCount; row++)
        {
            if (names?[row] is null)
            {
                groupOf[row] = count++;
                continue;
            }

            var slot = (int)((uint)hashes[row] % slots.Length);
            while (slots[slot] > 0 && !IsSame(row, slots[slot] - 1))
                slot = (slot + 1) % slots.Length;
            if (slots[slot] == 0)
                (slots[slot], groupOf[row]) = (row + 1, count++);
            else
                groupOf[row] = groupOf[slots[slot] - 1];
        }
        return Of(groupOf, count);
    }

    private static RowGroups Of(int[] groupOf, int count)
    {
        var (rowCount, starts) = (groupOf.Length, new int[count + 1]);
        foreach (var group in groupOf)
            starts[group + 1]++;
        for (var group = 0; group < count; group++)
            starts[group + 1] += starts[group];

        var rows = new int[rowCount];
        var next = (int[])starts.Clone();
        for (var row = 0; row < rowCount; row++)
            rows[next[groupOf[row]]++] = row;
        return new(rows, starts);
    }
}
