using FinDsl.Reasoning;

namespace FinDsl;

/// <summary>A change to one figure or answer that, with all else the same, gives another zone.</summary>
public sealed class ZoneShift
{
    private ZoneShift(WorkingStep step, ZoneInfo zone) => (Name, Label, Zone) = (step.Name, step.Label, zone);

    /// <summary>The figure's name in the <c>.fin</c> file.</summary>
    public string Name { get; }

    /// <summary>What people call it.</summary>
    public LocalText Label { get; }

    /// <summary>The bound that the figure must reach; null for a question.</summary>
    public double? Value { get; private init; }

    /// <summary>Whether the bound itself gives the zone, and not only the values beyond it.</summary>
    public bool IsInclusive { get; private init; } = true;

    /// <summary>The other answer: <c>yes</c>, <c>no</c> or a category's value. Null for a figure.</summary>
    public string? Answer { get; private init; }

    /// <summary>The zone then, after any caps.</summary>
    public ZoneInfo Zone { get; }

    /// <summary>The change and its zone.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Name} {(IsInclusive ? "at" : "past")} {Answer}{Value:0.####}: {Zone}");

    internal static IEnumerable<ZoneShift> Of(Lever lever) => lever.Falling.Concat(lever.Rising)
        .Select(turn => new ZoneShift(lever.Step, turn.Zone) { Value = turn.Value, IsInclusive = turn.Inclusive });

    internal static IEnumerable<ZoneShift> Of(AnswerLever lever) => lever.Changes.Where(change => change.Zone is not null)
        .Select(change => new ZoneShift(lever.Step, change.Zone!) { Answer = lever.Step.AnswerName(change.Answer) });
}
