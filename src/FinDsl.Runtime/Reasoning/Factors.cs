using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Reasoning;

/// <summary>How much better the score would be with one factor alone at its yardstick.</summary>
/// <param name="Step">The factor.</param>
/// <param name="Against">Its yardstick.</param>
/// <param name="Reference">The yardstick's value; null where the best is a whole band of values.</param>
/// <param name="Score">The score there.</param>
/// <param name="Amount">The gain in the score, or in the logit or probit. Negative where the factor beats its yardstick.</param>
internal sealed record Cost(WorkingStep Step, Yardstick Against, double? Reference, double Score, double Amount);

/// <summary>Finds the values that a model's score is made of, and what each costs.</summary>
internal sealed class Factors(ScoreTable results)
{
    private readonly Dictionary<int, double[]> _medians = [];

    /// <summary>The known pure numbers and answers in the score's formula. A subtotal gives way to its parts. The year is none.</summary>
    public static List<WorkingStep> In(IReadOnlyList<WorkingStep> steps, Extent[] extents)
    {
        var byNode = steps.ToDictionary(step => step.Node);
        bool Varies(WorkingStep step) =>
            step.Kind == StepKind.Input && step.HasAnswers() ? step.IsQuestion() : step.Kind != StepKind.Cap && extents[step.Node].Varies;
        var (factors, wanted) = (new List<WorkingStep>(), new HashSet<int> { steps[^1].Node });
        foreach (var step in steps.Reverse().Where(step => wanted.Remove(step.Node)))
        {
            var parts = step.Operands.Select(node => byNode[node]).Where(Varies).ToList();
            var isAll = wanted.Count + factors.Count == 0;
            var isSubtotal = parts.Count > 1 && parts.All(part => part.Kind == StepKind.Points || (isAll && part.Kind == StepKind.Ratio));
            if (step.Kind == StepKind.Score || (isSubtotal && !step.Declared.IsOfOtherModel))
                wanted.UnionWith(parts.Select(part => part.Node));
            else if (step is { Value: not null, Declared.IsMoney: false, Kind: not StepKind.OtherRows } && !PeriodYear.Is(step))
                factors.Insert(0, step);
        }
        return factors;
    }

    /// <summary>Null where the score is unknown at the factor's yardstick.</summary>
    public Cost? CostOf(int row, WorkingStep factor, Extent[] extents) =>
        factor.HasAnswers() ? CostOfAnswer(row, factor) : CostOfNumber(row, factor, extents[factor.Node]);

    private double Gain(double sum, double actual) => (results.Model.HigherIsBetter ? 1 : -1) * (sum - actual) + 0.0;

    private Cost? CostOfAnswer(int row, WorkingStep factor)
    {
        var trials = AnswerSteps.TryEach(results.Evaluation, row, factor).FindAll(trial => double.IsFinite(trial.Score));
        if (trials.Find(trial => trial.Answer == factor.Value) is not { } actual)
            return null;
        var best = trials.Prepend(actual).MaxBy(trial => Gain(trial.Sum, actual.Sum))!;
        return new(factor, Yardstick.Best, best.Answer, best.Score, Gain(best.Sum, actual.Sum));
    }

    private Cost? CostOfNumber(int row, WorkingStep factor, Extent extent)
    {
        using var whatIf = new WhatIf(results.Evaluation, row, factor.Node);
        double Gain(WhatIfResult trial) => this.Gain(trial.Sum, whatIf.Actual.Sum);
        bool IsEnd(WhatIfResult trial) => trial.Value == extent.Low || trial.Value == extent.High;

        var trials = whatIf.Towards(extent.Low).Concat(whatIf.Towards(extent.High)).Append(whatIf.Actual)
            .Where(trial => double.IsFinite(trial.Score))
            .ToList();
        var most = trials.Max(Gain);
        var best = trials.Where(trial => Gain(trial) >= most - Edges.Tolerance(most))
            .Where(trial => IsEnd(trial) || trial.IsEdge || trial.Value == whatIf.Actual.Value)
            .OrderByDescending(IsEnd)
            .ToList();
        // Beside a divisor's zero the score only grows without end.
        if (best is [var top, ..] && most < 1 / Edges.Relative)
            return new(factor, Yardstick.Best, IsEnd(top) ? top.Value : null, top.Score, Gain(top));

        var median = MediansOf(factor.Node)[row];
        var usual = whatIf.At(double.IsFinite(median) ? median : 0);
        var against = double.IsFinite(median) ? Yardstick.PeerMedian : Yardstick.Zero;
        return double.IsFinite(usual.Score) ? new(factor, against, usual.Value, usual.Score, Gain(usual)) : null;
    }

    private double[] MediansOf(int node)
    {
        if (_medians.TryGetValue(node, out var medians))
            return medians;
        medians = results.Evaluation.Column(node);
        OtherRows.ShareValues(Op.PeerMedian, results.Evaluation.Table.Panel, medians);
        return _medians[node] = medians;
    }
}
