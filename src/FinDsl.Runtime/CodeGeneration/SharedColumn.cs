using System.Buffers;
using System.ComponentModel;
using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.CodeGeneration;

/// <summary>
/// A pooled column through which generated code shares a value between rows. It is filled with each row's own value, and one of
/// its functions then replaces that with what the row sees. Without a panel every row is a company of its own, with no peers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SharedColumn(int rows) : IDisposable
{
    // With room for a whole vector at the last row.
    internal double[] Values { get; } = ArrayPool<double>.Shared.Rent(rows + Batch.Step);

    internal long[] Estimated { get; } = ArrayPool<long>.Shared.Rent(rows + Batch.Step);

    /// <summary><c>prev</c>.</summary>
    public void Previous(Panel? panel) => Apply(Op.Previous, panel);

    /// <summary><c>series_min</c>.</summary>
    public void SeriesMin(Panel? panel) => Apply(Op.SeriesMin, panel);

    /// <summary><c>series_max</c>.</summary>
    public void SeriesMax(Panel? panel) => Apply(Op.SeriesMax, panel);

    /// <summary><c>peer_min</c>.</summary>
    public void PeerMin(Panel? panel) => Apply(Op.PeerMin, panel);

    /// <summary><c>peer_max</c>.</summary>
    public void PeerMax(Panel? panel) => Apply(Op.PeerMax, panel);

    /// <summary><c>peer_mean</c>.</summary>
    public void PeerMean(Panel? panel) => Apply(Op.PeerMean, panel);

    /// <summary><c>peer_median</c>.</summary>
    public void PeerMedian(Panel? panel) => Apply(Op.PeerMedian, panel);

    /// <summary>Returns the memory to the pool.</summary>
    public void Dispose()
    {
        ArrayPool<double>.Shared.Return(Values);
        ArrayPool<long>.Shared.Return(Estimated);
    }

    private void Apply(Op op, Panel? panel)
    {
        var values = Values.AsSpan(0, rows);
        if (panel is not null)
        {
            OtherRows.ShareMarks(op, panel, values, Estimated.AsSpan(0, rows), 1);
            OtherRows.ShareValues(op, panel, values);
        }
        else if (!OtherRows.HasValueAlone(op))
        {
            values.Fill(double.NaN);
        }
    }
}
