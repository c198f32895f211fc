namespace FinDsl.Analysis.Factoring;

internal static class Thinning
{
    /// <summary>
    /// At most so many of the places from 0, rising: one from each equal stretch. It is drawn with a fixed seed, since every tenth row
    /// could be every tenth year.
    /// </summary>
    public static int[] Pick(int count, int most)
    {
        if (count <= most)
            return [.. Enumerable.Range(0, count)];
        var random = new Random(1);
        int Start(int stretch) => (int)((long)stretch * count / most);
        return [.. Enumerable.Range(0, most).Select(stretch => random.Next(Start(stretch), Start(stretch + 1)))];
    }
}
