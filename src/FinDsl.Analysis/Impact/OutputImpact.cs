using FinDsl.Compiler.Comparison;

namespace FinDsl.Analysis.Impact;

/// <summary>Some statements, and the sum of a figure over them.</summary>
internal readonly record struct CountedSum(long Count, double Total)
{
    public CountedSum With(double figure) => new(Count + 1, Total + figure);
}

/// <summary>
/// What a change does to one output over a portfolio. An unknown value is in no sum, so one that becomes or stops being known is
/// counted apart from rises and falls. A condition rises from no to yes.
/// </summary>
/// <param name="model">Both versions.</param>
/// <param name="position">The output's place in <see cref="ModelPair.Outputs"/>.</param>
/// <param name="listed">How many statements the list keeps.</param>
internal sealed class OutputImpact(ModelPair model, int position, int listed)
{
    public OutputInfo? Old => model.Outputs[position].Old;

    public OutputInfo? New => model.Outputs[position].New;

    public OutputInfo Either => (New ?? Old)!;

    /// <summary>Whether both versions have it, in one unit, so that one value can be taken from the other.</summary>
    public bool IsComparable => Old is not null && New is not null && ModelMeaning.UnitOf(Old) == ModelMeaning.UnitOf(New);

    public bool IsCondition => Either.Kind == FigureKind.YesNo;

    /// <summary>The old values that are known.</summary>
    public CountedSum Before { get; private set; }

    public CountedSum After { get; private set; }

    public CountedSum Rises { get; private set; }

    /// <summary>Their total is negative.</summary>
    public CountedSum Falls { get; private set; }

    /// <summary>Over the statements for which both values are known.</summary>
    public double Net => Rises.Total + Falls.Total;

    /// <summary>With their new values.</summary>
    public CountedSum BecameKnown { get; private set; }

    /// <summary>With their old values.</summary>
    public CountedSum BecameUnknown { get; private set; }

    /// <summary>The statements of those four groups. One that becomes or stops being known ranks by its whole value.</summary>
    public Ranking Changed { get; } = new(listed);

    public bool IsNone => IsComparable && Changed.Count == 0;

    public double? OldOf(Shift shift) => shift.Old.Outputs[position];

    public double? NewOf(Shift shift) => shift.New.Outputs[position];

    public void Add(Shift shift)
    {
        var (old, @new) = (OldOf(shift), NewOf(shift));
        Before = old is null ? Before : Before.With(old.Value);
        After = @new is null ? After : After.With(@new.Value);
        if (!IsComparable || !Shift.Differ(old, @new))
            return;

        var size = @new - old ?? @new ?? old!.Value;
        Changed.Add(shift, size);
        if (old is null)
            BecameKnown = BecameKnown.With(size);
        else if (@new is null)
            BecameUnknown = BecameUnknown.With(size);
        else if (size > 0)
            Rises = Rises.With(size);
        else
            Falls = Falls.With(size);
    }
}
