using FinDsl.Reasoning;

namespace FinDsl;

/// <summary>What a factor is measured against.</summary>
public enum Yardstick
{
    /// <summary>The best that its formula, or the score's, allows.</summary>
    Best,

    /// <summary>It has no best, so: the median of the companies of its sector and year.</summary>
    PeerMedian,

    /// <summary>It has no best and too few peers, so: its term left out.</summary>
    Zero,
}

/// <summary>How much better a score would be with one factor alone at its yardstick.</summary>
public sealed class ScoreReason
{
    private readonly Cost _cost;

    private ScoreReason(Cost cost) => _cost = cost;

    /// <summary>The factor's name in the <c>.fin</c> file.</summary>
    public string Name => _cost.Step.Name;

    /// <summary>What people call it.</summary>
    public LocalText Label => _cost.Step.Label;

    /// <summary>The gain in the score; in a logit or a probit, in its argument. Negative where the factor beats its yardstick.</summary>
    public double Cost => _cost.Amount;

    /// <summary>The yardstick.</summary>
    public Yardstick Against => _cost.Against;

    /// <summary>The score with the factor at its yardstick.</summary>
    public double ScoreAtYardstick => _cost.Score;

    /// <summary>The name and the cost.</summary>
    public override string ToString() => FormattableString.Invariant($"{Name} costs {Cost:0.####}");

    internal static ScoreReason Of(Cost cost) => new(cost);
}
