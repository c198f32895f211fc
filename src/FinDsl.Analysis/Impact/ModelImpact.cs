using System.Runtime.InteropServices;
using FinDsl.Compiler.Comparison;

namespace FinDsl.Analysis.Impact;

/// <summary>Where a statement stands in the zone-to-zone matrix: in a zone, scored with no zones, or without a score.</summary>
internal readonly record struct Slot(ZoneInfo? Zone, bool HasScore)
{
    public static Slot Of(VersionResult result) => new(result.Zone, result.Score is not null);
}

/// <summary>What a change of one model does to a portfolio.</summary>
/// <param name="model">Both versions.</param>
/// <param name="listed">How many statements each list keeps. All are counted.</param>
internal sealed class ModelImpact(ModelPair model, int listed)
{
    private const int LargestShown = 10;

    private readonly Dictionary<(Slot Old, Slot New), long> _matrix = [];
    private readonly HashSet<Period> _periods = [];

    public ModelPair Model => model;

    public long Statements { get; private set; }

    /// <summary>Those that have a score in both versions, and another zone.</summary>
    public Ranking Moved { get; } = new(listed);

    /// <summary>Of those that moved, how many got a worse signal.</summary>
    public long Worse { get; private set; }

    public long Better { get; private set; }

    /// <summary>Of those that moved, how many would not have by the score alone.</summary>
    public long MovedByCaps { get; private set; }

    /// <summary>Those that stay in their zone, under other caps.</summary>
    public long Recapped { get; private set; }

    /// <summary>Of those that lose a score, how many only because a cap cannot be decided.</summary>
    public long LostToCaps { get; private set; }

    /// <summary>In the order of <see cref="ModelPair.Outputs"/>.</summary>
    public IReadOnlyList<OutputImpact> Outputs { get; } =
        [.. model.Outputs.Select((_, position) => new OutputImpact(model, position, listed))];

    /// <summary>How many periods the statements are of. With several, a total counts a company more than once.</summary>
    public int Periods => _periods.Count;

    public Ranking Rescored { get; } = new(LargestShown);

    public Ranking Gained { get; } = new(listed);

    public Ranking Lost { get; } = new(listed);

    /// <summary>Those that stay in their zone, with another status or signal.</summary>
    public long Relabelled { get; private set; }

    /// <summary>Those that neither version scores, about which the data says nothing.</summary>
    public long Unscored => this[default, default];

    public bool IsNone => Moved.Count + Rescored.Count + Gained.Count + Lost.Count + Relabelled + Recapped == 0
        && Outputs.All(output => output.IsNone);

    /// <summary>The old version's zones, then the other slots that occur.</summary>
    public IReadOnlyList<Slot> OldSlots => Slots(model.Old!.Info!, _matrix.Keys.Select(cell => cell.Old));

    public IReadOnlyList<Slot> NewSlots => Slots(model.New!.Info!, _matrix.Keys.Select(cell => cell.New));

    public long this[Slot old, Slot @new] => _matrix.GetValueOrDefault((old, @new));

    public static List<ModelImpact> Of(IEnumerable<Shift> shifts, int listed)
    {
        var impacts = new Dictionary<ModelPair, ModelImpact>();
        foreach (var shift in shifts)
        {
            if (!impacts.TryGetValue(shift.Model, out var impact))
                impacts[shift.Model] = impact = new(shift.Model, listed);
            impact.Add(shift);
        }
        return [.. impacts.Values.OrderBy(impact => impact.Model.Order)];
    }

    private static List<Slot> Slots(ModelInfo version, IEnumerable<Slot> met) =>
        [.. version.Zones.Select(zone => new Slot(zone, true)).Union(met.OrderBy(slot => !slot.HasScore))];

    private void Add(Shift shift)
    {
        Statements++;
        CollectionsMarshal.GetValueRefOrAddDefault(_matrix, (Slot.Of(shift.Old), Slot.Of(shift.New)), out _)++;
        if (shift.Period.IsKnown)
            _periods.Add(shift.Period);
        for (var output = 0; output < Outputs.Count; output++)
            Outputs[output].Add(shift);
        if (shift.GainsScore || shift.LosesScore)
        {
            LostToCaps += shift.LosesScore && shift.New.OwnZone is not null ? 1 : 0;
            (shift.GainsScore ? Gained : Lost).Add(shift);
            return;
        }

        var (was, now) = (shift.Old.Zone?.Signal ?? Signal.None, shift.New.Zone?.Signal ?? Signal.None);
        if (shift.ChangesScore)
            Rescored.Add(shift);
        if (shift.ChangesZone)
        {
            Moved.Add(shift);
            Worse += now != Signal.None && now < was ? 1 : 0;
            Better += was != Signal.None && now > was ? 1 : 0;
            MovedByCaps += shift.IsMovedByCaps ? 1 : 0;
            return;
        }
        Relabelled += shift.Old.Status != shift.New.Status || was != now ? 1 : 0;
        Recapped += shift.ChangesCaps ? 1 : 0;
    }
}
