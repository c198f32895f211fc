namespace FinDsl.Analysis.Scoring;

/// <summary>
/// Keeps a long run's memory near what it needs. Left alone, the collector lets dead results grow to about the size of the table that is
/// held, before it looks at them.
/// </summary>
internal static class Heap
{
    private const long LeastSlack = 16 << 20;

    /// <summary>A collection takes time in proportion to what lives, so the slack grows with that.</summary>
    private const double ShareOfSlack = 0.08;

    private static long _lastLive;

    /// <summary>To be called between steps that leave large arrays behind.</summary>
    public static void Tidy()
    {
        var live = Volatile.Read(ref _lastLive);
        if (GC.GetTotalMemory(forceFullCollection: false) < live + Math.Max(LeastSlack, ShareOfSlack * live))
            return;
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: false);
        Volatile.Write(ref _lastLive, GC.GetTotalMemory(forceFullCollection: false));
    }
}
