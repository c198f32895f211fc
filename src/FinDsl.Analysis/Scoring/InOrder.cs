namespace FinDsl.Analysis.Scoring;

internal static class InOrder
{
    /// <summary>Each result that is ahead is held in memory.</summary>
    private static readonly int MostAhead = Math.Min(8, Environment.ProcessorCount);

    /// <summary>For work in which each core holds some columns of a whole table.</summary>
    public static ParallelOptions AFewCores { get; } = new() { MaxDegreeOfParallelism = Math.Min(4, Environment.ProcessorCount) };

    /// <summary>Works on the next few items on other cores, and gives the results in the items' order. One item starts no thread.</summary>
    public static IEnumerable<TResult> OnAllCores<T, TResult>(this IEnumerable<T> items, Func<T, TResult> work)
    {
        var (ahead, isFirst) = (new Queue<Task<TResult>>(), true);
        foreach (var item in items)
        {
            if (isFirst)
                yield return work(item);
            else
                ahead.Enqueue(Task.Run(() => work(item)));
            isFirst = false;
            if (ahead.Count > MostAhead)
                yield return ahead.Dequeue().GetAwaiter().GetResult();
        }
        while (ahead.TryDequeue(out var result))
            yield return result.GetAwaiter().GetResult();
    }
}
