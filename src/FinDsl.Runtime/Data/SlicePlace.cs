namespace FinDsl;

/// <summary>Where the rows of a slice are in their whole table.</summary>
/// <param name="Whole">How that table's rows relate.</param>
/// <param name="Rows">The row of it that each is.</param>
internal sealed record SlicePlace(Panel Whole, int[] Rows)
{
    /// <summary>Each row's group among <see cref="Panel.Peers"/> of the whole.</summary>
    public int[] PeerGroups => field ??= Array.ConvertAll(Rows, row => Whole.PeerGroupOf[row]);
}
