using FinDsl.Interpretation;

namespace FinDsl.Reasoning;

/// <summary>What each figure of one result costs, and what it alone could do to the zone.</summary>
internal sealed class Sensitivity
{
    private readonly ScoreTable _results;
    private readonly int _row;
    private readonly Factors _costing;
    private readonly Extent[] _extents = [];
    private readonly List<WorkingStep> _factors = [];
    private readonly List<WorkingStep> _movable = [];

    /// <param name="results">The model's results.</param>
    /// <param name="row">The one in question.</param>
    /// <param name="steps">All of its working.</param>
    /// <param name="costing">Shared by the rows, since it keeps the peers' medians.</param>
    public Sensitivity(ScoreTable results, int row, IReadOnlyList<WorkingStep> steps, Factors costing)
    {
        (_results, _row, _costing) = (results, row, costing);
        var @case = results.Evaluation.CaseAt(row);
        using var block = Block.Around(results.Evaluation, row);
        if (steps.Count == 0 || !double.IsFinite(block.Values(@case.Score)[row - block.Start]))
            return;

        _extents = Extent.OfNodes(results.Evaluation, row);
        _factors = Factors.In([.. steps.Where(step => step.Part == WorkingPart.Score)], _extents);
        var deciding = steps.Where(step => step.Part != WorkingPart.Outputs && @case.Zone >= 0).ToList();
        var inner = OtherModelSteps.Inner(steps);
        _movable = [.. Movable(deciding).Where(step => !inner.Contains(step.Node))];
    }

    /// <summary>The costliest first.</summary>
    public List<Cost> Costs() =>
    [
        .. _factors.Select(factor => _costing.CostOf(_row, factor, _extents)).OfType<Cost>()
            .OrderByDescending(cost => Math.Round(cost.Amount, 10)),
    ];

    public List<Lever> Levers() =>
    [
        .. from step in _movable
           where _results.ZoneAt(_row) is not null && !step.HasAnswers() && _extents[step.Node].Varies
           select Lever.Of(_results.Evaluation, _row, step, _extents[step.Node]),
    ];

    public List<AnswerLever> AnswerLevers() =>
    [
        .. from step in _movable
           where step.HasAnswers()
           let trials = AnswerSteps.TryEach(_results.Evaluation, _row, step)
           select new AnswerLever(step, trials.FindAll(trial => trial.Zone != _results.ZoneAt(_row))),
    ];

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

    /// <summary>
    /// Every question, known ratio and score of another model; every factor that rests on none of those, such as points that were given;
    /// and every figure that a cap tests.
    /// </summary>
    private IEnumerable<WorkingStep> Movable(List<WorkingStep> steps)
    {
        var (covered, tested) = (new HashSet<int>(), TestedByCaps(steps));
        foreach (var step in steps)
        {
            var isLever = step.Kind is StepKind.Ratio or StepKind.OtherModel || step.IsQuestion();
            if (isLever || step.Operands.Any(covered.Contains))
                covered.Add(step.Node);
            var isMovable = isLever || tested.Contains(step.Node) || (_factors.Contains(step) && !covered.Contains(step.Node));
            if (isMovable && (step.Value is not null || step.IsQuestion()))
                yield return step;
        }
    }
}
