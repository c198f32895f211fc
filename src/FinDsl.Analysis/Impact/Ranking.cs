namespace FinDsl.Analysis.Impact;

/// <summary>Counts shifts, and keeps the largest. Of equal ones, the earlier in the input comes first.</summary>
internal sealed class Ranking(int most)
{
    private readonly PriorityQueue<Shift, (double Size, long Earliness)> _kept = new();

    public long Count { get; private set; }

    public IReadOnlyList<Shift> Largest => [.. _kept.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element)];

    public void Add(Shift shift) => Add(shift, shift.ChangesScore ? shift.By!.Value : 0);

    public void Add(Shift shift, double size)
    {
        var rank = (Math.Abs(size), -Count);
        Count++;
        if (_kept.Count < most)
            _kept.Enqueue(shift, rank);
        else
            _kept.EnqueueDequeue(shift, rank);
    }
}
