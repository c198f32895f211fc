using FinDsl.Interpretation;
using FinDsl.Statements;

namespace FinDsl.Analysis.Explaining;

/// <summary>Makes one model's workpapers from the evaluation that gave its scores.</summary>
internal sealed class Explainer(ScoreTable results, CapRulings rulings, Func<int, string, Origin?> originAt)
{
    private readonly Evaluation _evaluation = results.Evaluation;
    private readonly FigureTrail _trail = new(results.Evaluation, originAt);
    private readonly Factors _factors = new(results);

    public Workpaper Explain(int row)
    {
        var working = new Working(_evaluation, row);
        var steps = working.AllSteps();
        var paper = new Workpaper(results.Model, row, results[row], rulings.At(row), _trail.From(row, steps))
        {
            Inner = OtherModelSteps.Inner(steps),
        };
        if (paper.Ruling.Score is null)
            return paper;

        using var block = Block.Around(_evaluation, row);
        var sum = block.Values(working.Sum)[row - block.Start];
        var extents = Extent.OfNodes(_evaluation, row);
        var factors = Factors.In([.. steps.Where(step => step.Part == WorkingPart.Score)], extents);
        var costs = factors.Select(factor => _factors.CostOf(row, factor, extents)).OfType<Cost>();
        var deciding = steps.Where(step => step.Part != WorkingPart.Outputs && paper.Ruling.OwnZone is not null).ToList();
        var movable = Movable(deciding, factors).Where(step => !paper.Inner.Contains(step.Node)).ToList();
        var numbers = movable.Where(step => !step.HasAnswers() && extents[step.Node].Varies);
        return paper with
        {
            Link = working.Link,
            Argument = working.Link is null ? null : sum,
            Constant = steps.Any(step => step.Term is not null) ? Math.Round(sum - steps.Sum(step => step.Term ?? 0), 10) + 0.0 : null,
            Costs = [.. costs.OrderByDescending(cost => Math.Round(cost.Amount, 10))],
            Levers = paper.Verdict.Zone is null ? [] : [.. numbers.Select(step => Lever.Of(_evaluation, row, step, extents[step.Node]))],
            AnswerLevers = [.. movable.Where(step => step.HasAnswers()).Select(step => LeverOf(step, paper))],
            Outputs = paper.Verdict.Score is null ? [] : [.. OutputsOf(paper, working)],
        };
    }

    /// <summary>
    /// Every question, known ratio and score of another model; every factor that rests on none of those, such as points that were given;
    /// and every figure that a cap tests.
    /// </summary>
    private static IEnumerable<WorkingStep> Movable(List<WorkingStep> steps, List<WorkingStep> factors)
    {
        var (covered, tested) = (new HashSet<int>(), TestedByCaps(steps));
        foreach (var step in steps)
        {
            var isLever = step.Kind is StepKind.Ratio or StepKind.OtherModel || step.IsQuestion();
            if (isLever || step.Operands.Any(covered.Contains))
                covered.Add(step.Node);
            var isMovable = isLever || tested.Contains(step.Node) || (factors.Contains(step) && !covered.Contains(step.Node));
            if (isMovable && (step.Value is not null || step.IsQuestion()))
                yield return step;
        }
    }

    /// <summary>The inputs, amounts and points that the model's own caps name, themselves or through conditions.</summary>
    private static HashSet<int> TestedByCaps(List<WorkingStep> steps)
    {
        var (named, tested) = (new HashSet<int>(), new HashSet<int>());
        foreach (var step in Enumerable.Reverse(steps).Where(step => !step.Declared.IsOfOtherModel))
        {
            if (step.Kind == StepKind.Cap || (step.Kind == StepKind.Condition && named.Contains(step.Node)))
                named.UnionWith(step.Operands);
            else if (named.Contains(step.Node) && step.Kind is StepKind.Input or StepKind.Amount or StepKind.Points && !step.HasAnswers())
                tested.Add(step.Node);
        }
        return tested;
    }

    private AnswerLever LeverOf(WorkingStep step, Workpaper paper)
    {
        var trials = AnswerSteps.TryEach(_evaluation, paper.Row, step);
        return new(step, trials.FindAll(trial => trial.Zone != paper.Verdict.Zone));
    }

    private IEnumerable<OutputWorking> OutputsOf(Workpaper paper, Working working) =>
        from output in results.Model.Outputs.Zip(_evaluation.CaseAt(paper.Row).Outputs)
        let figure = paper.Figures.FirstOrDefault(figure => figure.Row == paper.Row && figure.Step.Output == output.First)
        select new OutputWorking(output.First, figure, figure?.Step.Value is null ? working.WhyUnknown(output.Second) : []);
}
