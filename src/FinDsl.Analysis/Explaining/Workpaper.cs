using FinDsl.Interpretation;
using FinDsl.Statements;

namespace FinDsl.Analysis.Explaining;

/// <summary>All that explains one model's result for one statement.</summary>
/// <param name="Model">The model.</param>
/// <param name="Row">The statement.</param>
/// <param name="Verdict">The result.</param>
/// <param name="Figures">Every figure used, other statements' included.</param>
internal sealed record Workpaper(ModelInfo Model, int Row, Verdict Verdict, IReadOnlyList<Figure> Figures)
{
    /// <summary>The argument of a score that is a <c>logistic</c>. Terms and costs are then parts of this.</summary>
    public double? Logit { get; init; }

    /// <summary>What the score, or the logit, holds besides the terms of its named values; null where it has no such terms.</summary>
    public double? Constant { get; init; }

    /// <summary>The costliest first.</summary>
    public IReadOnlyList<Cost> Costs { get; init; } = [];

    /// <summary>Empty where there is no zone.</summary>
    public IReadOnlyList<Lever> Levers { get; init; } = [];

    /// <summary>The figures that the model makes of this statement's items.</summary>
    public IEnumerable<Figure> Calculation => Figures.Where(figure => figure.Row == Row && !figure.IsItem);

    /// <summary>The rest: this statement's items, and all that comes from other statements.</summary>
    public IEnumerable<Figure> Sources => Figures.Where(figure => figure.Row != Row || figure.IsItem);

    /// <summary>Use outside the model's sector comes first. A caution qualifies a score, so there is none without one.</summary>
    public IEnumerable<Note> Cautions =>
        Verdict.Notes.Where(note => note.Kind == NoteKind.Caution && Verdict.Score is not null).OrderByDescending(Agreement.IsOutOfSector);

    public IEnumerable<Note> Estimates => Verdict.Notes.Where(note => note.Kind == NoteKind.Estimated && Verdict.Score is not null);

    /// <summary>The given values that the score did without, because they were outside their ranges.</summary>
    public IEnumerable<Note> PassedOver => Verdict.Notes.Where(note => note.Kind == NoteKind.OutOfRange && Verdict.Score is not null);
}

/// <summary>Makes one model's workpapers from the evaluation that gave its scores.</summary>
internal sealed class Explainer(ScoreTable results, Func<int, string, Origin?> originAt)
{
    private readonly FigureTrail _trail = new(results.Evaluation, originAt);
    private readonly Factors _factors = new(results);

    public Workpaper Explain(int row)
    {
        var (evaluation, explanation) = (results.Evaluation, results.Explain(row));
        var steps = explanation.Steps;
        var paper = new Workpaper(results.Model, row, explanation.Verdict, _trail.From(row, steps));
        if (paper.Verdict.Score is null)
            return paper;

        var working = new Working(evaluation, row);
        using var block = Block.Around(evaluation, row);
        var sum = block.Values(working.Sum)[row - block.Start];
        var extents = Extent.OfNodes(evaluation, row);
        var factors = Factors.In(steps, extents);
        var costs = factors.Select(factor => _factors.CostOf(row, factor, extents[factor.Node])).OfType<Cost>();
        var movable = paper.Verdict.Zone is null ? [] : Movable(steps, factors).Where(step => extents[step.Node].Varies);
        return paper with
        {
            Logit = working.IsLogit ? sum : null,
            Constant = steps.Any(step => step.Term is not null) ? Math.Round(sum - steps.Sum(step => step.Term ?? 0), 10) + 0.0 : null,
            Costs = [.. costs.OrderByDescending(cost => Math.Round(cost.Amount, 10))],
            Levers = [.. movable.Select(step => Lever.Of(evaluation, row, step, extents[step.Node]))],
        };
    }

    /// <summary>Every known ratio, and every factor that rests on none, such as points that were given.</summary>
    private static IEnumerable<WorkingStep> Movable(IReadOnlyList<WorkingStep> steps, List<WorkingStep> factors)
    {
        var onRatios = new HashSet<int>();
        foreach (var step in steps)
        {
            if (step.Kind == StepKind.Ratio || step.Operands.Any(onRatios.Contains))
                onRatios.Add(step.Node);
            if (step is { Kind: StepKind.Ratio, Value: not null } || (factors.Contains(step) && !onRatios.Contains(step.Node)))
                yield return step;
        }
    }
}
