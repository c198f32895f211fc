using MathNet.Numerics.Distributions;

namespace FinDsl.Analysis.Monitoring;

internal enum Drift
{
    Stable,

    /// <summary>The index is over 0.1, but two samples this small of one population would often differ as much.</summary>
    Unclear,

    Moderate,
    Large,
}

/// <summary>How one figure's rows fall into groups, in the reference and now.</summary>
/// <param name="Subject">The figure's name, or <see cref="Zone"/>.</param>
/// <param name="Label">What people call it.</param>
/// <param name="Groups">The groups' names.</param>
/// <param name="Reference">The reference's rows in each.</param>
/// <param name="Current">The input's.</param>
internal sealed record Stability(string Subject, LocalText Label, IReadOnlyList<LocalText> Groups, long[] Reference, long[] Current)
{
    public const string Zone = "zone";

    /// <summary>The customary bounds of a moderate and of a large shift.</summary>
    public const double Moderate = 0.1, Large = 0.25;

    /// <summary>The groups that have a row on either side.</summary>
    public IEnumerable<int> Filled => Enumerable.Range(0, Groups.Count).Where(group => Reference[group] + Current[group] > 0);

    public double? Psi => IndexOf(Reference, Current);

    public Drift? Drift => Psi switch
    {
        null => null,
        < Moderate => Monitoring.Drift.Stable,
        var psi when psi < Noise => Monitoring.Drift.Unclear,
        < Large => Monitoring.Drift.Moderate,
        _ => Monitoring.Drift.Large,
    };

    /// <summary>What the index stays under, nineteen times in twenty, where nothing has changed.</summary>
    private double Noise => (1.0 / Reference.Sum() + 1.0 / Current.Sum()) * ChiSquared.InvCDF(Math.Max(1, Filled.Count() - 1), 0.95);

    /// <summary>The population stability index. Null where a side has no rows.</summary>
    public static double? IndexOf(long[] reference, long[] current) =>
        reference.Sum() == 0 || current.Sum() == 0 ? null : reference.Select((_, group) => PartOf(reference, current, group)).Sum();

    /// <summary>A group's part of the index.</summary>
    public double PartOf(int group) => PartOf(Reference, Current, group);

    /// <summary>Where only one side has no row in a group, it counts half a row.</summary>
    private static double PartOf(long[] reference, long[] current, int group)
    {
        var (before, now) = (Math.Max(reference[group], 0.5) / reference.Sum(), Math.Max(current[group], 0.5) / current.Sum());
        return reference[group] + current[group] == 0 ? 0 : (now - before) * Math.Log(now / before);
    }
}
