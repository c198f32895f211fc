namespace FinDsl.Analysis.Validation;

/// <summary>What a model made of the companies of one kind: those that failed, or those that survived.</summary>
internal readonly record struct Tally(long Rows, long Scored, long Estimated, long Zoned, long Flagged, long Grey, long Capped)
{
    public double? UnscoredShare => Share(Rows - Scored, Rows);

    public double? FlaggedShare => Share(Flagged, Zoned);

    public double? ClearedShare => Share(Zoned - Flagged, Zoned);

    public double? GreyShare => Share(Grey, Zoned);

    public double? CappedShare => Share(Capped, Zoned);

    public static Tally operator +(Tally a, Tally b) => new(
        a.Rows + b.Rows,
        a.Scored + b.Scored,
        a.Estimated + b.Estimated,
        a.Zoned + b.Zoned,
        a.Flagged + b.Flagged,
        a.Grey + b.Grey,
        a.Capped + b.Capped);

    private static double? Share(long part, long whole) => whole == 0 ? null : (double)part / whole;
}
