namespace FinDsl.Statements.Csv;

/// <summary>Tells what stands between the cells of a text file.</summary>
internal static class Separators
{
    private const int LinesLookedAt = 60;

    public static (char Separator, bool IsDeclared) Find(ReadOnlySpan<byte> head)
    {
        head = Encodings.WithoutByteOrderMark(head);
        if (head.TrimStart((byte)'"') is [(byte)'s' or (byte)'S', _, _, (byte)'=', < 128 and var declared, ..] line
            && System.Text.Ascii.EqualsIgnoreCase(line[..3], "sep"u8))
            return ((char)declared, true);

        // Commas are also in labels and numbers, so they count only where nothing rarer runs through the table.
        var commas = Count(head, ',');
        var commasAreRegular = commas.Count > 0 && commas.TrueForAll(count => count > 0 && count == commas[0]);
        foreach (var separator in "\t;|")
        {
            var counts = Count(head, separator);
            var lines = counts.Count(count => count > 0);
            if (lines > 0 && (lines == counts.Count || (!commasAreRegular && 2 * lines >= commas.Count(count => count > 0))))
                return (separator, false);
        }
        return (commas is [0, _, ..] && IsOneColumn(head) ? ';' : ',', false);
    }

    /// <summary>Under a lone heading, with no words and at most one comma to a line, the commas are the numbers' own.</summary>
    private static bool IsOneColumn(ReadOnlySpan<byte> head)
    {
        var body = head[head.IndexOfAny((byte)'\r', (byte)'\n')..];
        return body.Contains((byte)',') && !body.Contains((byte)'"') && !body.ContainsAnyInRange((byte)'A', (byte)'z')
            && Count(body, ',').TrueForAll(count => count <= 1);
    }

    /// <summary>How often a character stands outside quotes in each line that is not empty.</summary>
    private static List<int> Count(ReadOnlySpan<byte> head, char separator)
    {
        var (counts, count, length, quoted) = (new List<int>(), 0, 0, false);
        for (var at = 0; at < head.Length && counts.Count < LinesLookedAt; at++)
        {
            if (head[at] == '"' && (quoted || at == 0 || head[at - 1] is < (byte)' ' or (byte)',' or (byte)';' or (byte)'|' or (byte)'"'))
                quoted = !quoted;
            if (quoted || head[at] is not ((byte)'\n' or (byte)'\r'))
                (count, length) = (count + (!quoted && head[at] == separator ? 1 : 0), length + 1);
            else if (length > 0)
            {
                counts.Add(count);
                (count, length) = (0, 0);
            }
        }
        if (length > 0 && counts.Count < 2)
            counts.Add(count);
        return counts;
    }
}
