using System.Globalization;

namespace FinDsl;

/// <summary>What kind of figure a step is.</summary>
public enum StepKind
{
    /// <summary>An input of the statement.</summary>
    Input,

    /// <summary>An <c>amount</c>.</summary>
    Amount,

    /// <summary>A <c>ratio</c>.</summary>
    Ratio,

    /// <summary>A <c>points</c> value.</summary>
    Points,

    /// <summary>A figure from other rows: <c>prev</c>, or a series or peer function.</summary>
    OtherRows,

    /// <summary>The score.</summary>
    Score,

    /// <summary>A <c>condition</c>: 1 for yes, 0 for no.</summary>
    Condition,

    /// <summary>The condition of a <c>cap</c>: 1 where it holds, else 0.</summary>
    Cap,

    /// <summary>The final zone, or another model's zone or signal.</summary>
    Zone,

    /// <summary>Another model's score.</summary>
    OtherModel,
}

/// <summary>How a step got its value.</summary>
public enum StepOrigin
{
    /// <summary>It has no value.</summary>
    Unknown,

    /// <summary>The statement gave it.</summary>
    Given,

    /// <summary>Its formula, or an input's <c>derive</c>, gave it.</summary>
    Computed,

    /// <summary>An input's <c>estimate</c> stood in for it, or a closing figure for an average.</summary>
    Estimated,
}

/// <summary>The first part of a result that needs a step.</summary>
internal enum WorkingPart
{
    Score,
    Caps,
    Outputs,
}

/// <summary>One figure in the working.</summary>
public sealed class WorkingStep
{
    internal WorkingStep(
        int node, Plans.ValueName name, double? value, StepOrigin origin, string? formula, string? band, double? contribution)
    {
        Node = node;
        Declared = name;
        Name = name.Name;
        Kind = name.Kind;
        Label = name.Label;
        Value = value;
        Origin = origin;
        Formula = formula;
        Band = band;
        Contribution = contribution;
        Answer = value is { } code ? name.Answers?.ElementAtOrDefault((int)code) : null;
    }

    /// <summary>The name in the <c>.fin</c> file.</summary>
    public string Name { get; }

    /// <summary>What kind of figure it is.</summary>
    public StepKind Kind { get; }

    /// <summary>What people call it; the name where it has no label.</summary>
    public LocalText Label { get; }

    /// <summary>The value, or null where it is unknown.</summary>
    public double? Value { get; }

    /// <summary>
    /// The value in words, where <see cref="Value"/> only stands for it: yes or no, or the label of a zone, a signal or a category's value.
    /// Null for a number, and where it is unknown.
    /// </summary>
    public LocalText? Answer { get; internal init; }

    /// <summary>How it got its value.</summary>
    public StepOrigin Origin { get; }

    /// <summary>The formula as written; null for a given input.</summary>
    public string? Formula { get; }

    /// <summary>The band of a table, or of the zones, that matched.</summary>
    public string? Band { get; }

    /// <summary>What it adds to the score, where the score is a weighted sum of it and others.</summary>
    public double? Contribution { get; }

    /// <summary>Its node. A category has none, and goes by the complement of its position in the plan.</summary>
    internal int Node { get; }

    internal bool IsCategory => Node < 0;

    /// <summary>The id of the other model whose value it is; null for the model's own.</summary>
    internal string? OtherModel => Declared.IsOfOtherModel ? Name.Substring(0, Name.IndexOf('.')) : null;

    internal WorkingPart Part { get; init; }

    /// <summary>The output that reports it, if one does.</summary>
    internal OutputInfo? Output { get; init; }

    internal Plans.ValueName Declared { get; }

    /// <summary>The contribution; or, in a logit or a probit, what it adds to the argument.</summary>
    internal double? Term { get; init; }

    /// <summary>The nodes of the steps that its own formula used.</summary>
    internal IReadOnlyList<int> Operands { get; init; } = [];

    /// <summary>What matched in each table of its own formula.</summary>
    internal IReadOnlyList<Interpretation.MatchedBand> Bands { get; init; } = [];

    /// <summary>Where its subject fell on each curve of its own formula.</summary>
    internal IReadOnlyList<Interpretation.CurveSegment> Segments { get; init; } = [];

    /// <summary>The step on one line.</summary>
    public override string ToString()
    {
        static string Show(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);
        var shown = Answer?.English ?? (Value is { } value ? Show(value) : "unknown");
        return $"{(Kind == StepKind.Cap ? "cap " : "")}{Name} = {(Formula is null ? "" : Formula + " = ")}{shown}"
            + (Origin == StepOrigin.Estimated ? " (estimated)" : "")
            + (Band is null ? "" : $" [{Band}]")
            + (Contribution is { } part ? $", adds {Show(part)}" : "");
    }
}
