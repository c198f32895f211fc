namespace FinDsl.Export.Sql;

internal static class Paragraph
{
    /// <summary>Fills lines with items, parted by a mark and a space. An item is never split.</summary>
    public static IEnumerable<string> Lines(IEnumerable<string> items, string mark, int width)
    {
        string? line = null;
        foreach (var item in items)
        {
            if (line is not null && line.Length + item.Length >= width)
            {
                yield return line + mark;
                line = null;
            }
            line = line is null ? item : $"{line}{mark} {item}";
        }
        if (line is not null)
            yield return line;
    }
}
