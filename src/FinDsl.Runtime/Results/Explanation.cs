using System.Globalization;
using System.Text;

namespace FinDsl;

/// <summary>The working behind one score.</summary>
public sealed class Explanation
{
    internal Explanation(ModelInfo model, Verdict verdict, IReadOnlyList<WorkingStep> steps)
    {
        Model = model;
        Verdict = verdict;
        Steps = steps;
    }

    /// <summary>The model that gave the score.</summary>
    public ModelInfo Model { get; }

    /// <summary>The result.</summary>
    public Verdict Verdict { get; }

    /// <summary>
    /// The figures that were used, each after those it is computed from; the score is last. Branches not taken are left out.
    /// </summary>
    public IReadOnlyList<WorkingStep> Steps { get; }

    /// <summary>The working as plain English text, a step to a line.</summary>
    public override string ToString()
    {
        var text = new StringBuilder().Append(Model.Id).Append(": ").Append(Verdict);
        foreach (var step in Steps)
            text.Append("\n  ").Append(step);
        foreach (var note in Verdict.Notes)
            text.Append("\n  ").Append(note.Kind.Keyword()).Append(": ").Append(note.Text);
        return text.ToString();
    }
}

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
    }

    /// <summary>The name in the <c>.fin</c> file.</summary>
    public string Name { get; }

    /// <summary>What kind of figure it is.</summary>
    public StepKind Kind { get; }

    /// <summary>What people call it; the name where it has no label.</summary>
    public LocalText Label { get; }

    /// <summary>The value, or null where it is unknown.</summary>
    public double? Value { get; }

    /// <summary>How it got its value.</summary>
    public StepOrigin Origin { get; }

    /// <summary>The formula as written; null for a given input.</summary>
    public string? Formula { get; }

    /// <summary>The band of a table, or of the zones, that matched.</summary>
    public string? Band { get; }

    /// <summary>What it adds to the score, where the score is a weighted sum of it and others.</summary>
    public double? Contribution { get; }

    internal int Node { get; }

    internal Plans.ValueName Declared { get; }

    /// <summary>The contribution; or, where the score is a <c>logistic</c>, what it adds to the logit.</summary>
    internal double? Term { get; init; }

    /// <summary>The nodes of the steps that its own formula used.</summary>
    internal IReadOnlyList<int> Operands { get; init; } = [];

    /// <summary>What matched in each table of its own formula.</summary>
    internal IReadOnlyList<Interpretation.MatchedBand> Bands { get; init; } = [];

    /// <summary>The step on one line.</summary>
    public override string ToString()
    {
        static string Show(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);
        return $"{Name} = {(Formula is null ? "" : Formula + " = ")}{(Value is { } value ? Show(value) : "unknown")}"
            + (Origin == StepOrigin.Estimated ? " (estimated)" : "")
            + (Band is null ? "" : $" [{Band}]")
            + (Contribution is { } part ? $", adds {Show(part)}" : "");
    }
}
