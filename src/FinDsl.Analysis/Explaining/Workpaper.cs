using FinDsl.Plans;
using FinDsl.Reasoning;

namespace FinDsl.Analysis.Explaining;

/// <summary>All that explains one model's result for one statement.</summary>
/// <param name="Model">The model.</param>
/// <param name="Row">The statement.</param>
/// <param name="Verdict">The result.</param>
/// <param name="Ruling">What the caps made of the score.</param>
/// <param name="Figures">Every figure used, other statements' included.</param>
internal sealed record Workpaper(ModelInfo Model, int Row, Verdict Verdict, Ruling Ruling, IReadOnlyList<Figure> Figures)
{
    /// <summary>The function that makes the score of a sum, in a logit or a probit. Terms and costs are then parts of that sum.</summary>
    public Op? Link { get; init; }

    /// <summary>The sum of a logit or a probit.</summary>
    public double? Argument { get; init; }

    /// <summary>What the score, or that sum, holds besides the terms of its named values; null where it has no such terms.</summary>
    public double? Constant { get; init; }

    /// <summary>The costliest first.</summary>
    public IReadOnlyList<Cost> Costs { get; init; } = [];

    /// <summary>Empty where the score has no zone.</summary>
    public IReadOnlyList<Lever> Levers { get; init; } = [];

    public IReadOnlyList<AnswerLever> AnswerLevers { get; init; } = [];

    /// <summary>Empty where there is no score.</summary>
    public IReadOnlyList<OutputWorking> Outputs { get; init; } = [];

    /// <summary>Those that are no reason codes, which are ranked apart.</summary>
    public IEnumerable<OutputWorking> OwnOutputs => Outputs.Where(output => !ReasonCodes.Is(output.Info));

    /// <summary>The nodes of the figures that only the working of another model needs.</summary>
    public IReadOnlySet<int> Inner { get; init; } = new HashSet<int>();

    /// <summary>This statement's items and answers, and all that comes from other statements.</summary>
    public IEnumerable<Figure> Sources => Figures.Where(figure => figure.Row != Row || figure.IsItem);

    /// <summary>Use outside the model's sector comes first. A caution qualifies a score, so there is none without one.</summary>
    public IEnumerable<Note> Cautions =>
        Verdict.Notes.Where(note => note.Kind == NoteKind.Caution && Verdict.Score is not null).OrderByDescending(Votes.IsOutOfSector);

    public IEnumerable<Note> Estimates => Verdict.Notes.Where(note => note.Kind == NoteKind.Estimated && Verdict.Score is not null);

    /// <summary>The given values that the score did without, because they were outside their ranges.</summary>
    public IEnumerable<Note> PassedOver => Verdict.Notes.Where(note => note.Kind == NoteKind.OutOfRange && Verdict.Score is not null);

    /// <summary>The figures that the model makes of this statement's items for one part. Its zone is left to the ruling.</summary>
    public IEnumerable<Figure> Calculation(WorkingPart part) => Figures.Where(figure =>
        figure.Row == Row && !figure.IsItem && figure.Step.Part == part && !Inner.Contains(figure.Step.Node)
        && figure.Step is not { Kind: StepKind.Zone, Declared.IsOfOtherModel: false });
}

/// <summary>An output of one result.</summary>
/// <param name="Info">Which it is.</param>
/// <param name="Figure">Null where only other variants define it.</param>
/// <param name="Reasons">Why it is blank, if it is.</param>
internal sealed record OutputWorking(OutputInfo Info, Figure? Figure, IReadOnlyList<Note> Reasons)
{
    public double? Value => Figure?.Step.Value;
}
