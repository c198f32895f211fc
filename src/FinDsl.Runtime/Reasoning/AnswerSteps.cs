using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Reasoning;

/// <summary>The result with another answer to one question.</summary>
/// <param name="Answer">The answer's code.</param>
/// <param name="Score">Not finite where there is none.</param>
/// <param name="Sum">The argument of a logit or a probit, else the score.</param>
/// <param name="Zone">The zone after the caps; null where there is none.</param>
/// <param name="HasResult">Whether there is a score after the caps.</param>
internal sealed record AnswerTrial(int Answer, double Score, double Sum, ZoneInfo? Zone, bool HasResult);

/// <summary>The other answers to a question that would give another zone, or none.</summary>
internal sealed record AnswerLever(WorkingStep Step, IReadOnlyList<AnswerTrial> Changes);

/// <summary>The steps whose values are words: conditions, categories, zones and signals.</summary>
internal static class AnswerSteps
{
    public static bool HasAnswers(this WorkingStep step) => step.Declared.Answers is not null;

    /// <summary>Whether it is something that a company is asked. Its sector is not: that also chooses its peers.</summary>
    public static bool IsQuestion(this WorkingStep step) =>
        step.Kind == StepKind.Input && step.HasAnswers() && !(step.IsCategory && step.Name == CategoryInfo.Sector);

    /// <summary>What formulas call the step's answer; null for a number, and where it is unknown.</summary>
    public static string? AnswerName(this WorkingStep step) => step.Value is { } code ? step.AnswerName((int)code) : null;

    /// <summary>The English for a signal, and for yes and no, is its keyword.</summary>
    public static string? AnswerName(this WorkingStep step, int code) =>
        step.Declared.AnswerNames?.ElementAtOrDefault(code) ?? step.Declared.Answers?.ElementAtOrDefault(code)?.English;

    /// <summary>Runs the model for one row with each answer in turn, the actual one too. All else stays as it is.</summary>
    public static List<AnswerTrial> TryEach(Evaluation evaluation, int row, WorkingStep step)
    {
        var codes = Enumerable.Range(0, step.Declared.Answers!.Count).Where(code => step.AnswerName(code) != "");
        return [.. codes.Select(code => Try(evaluation, row, step, code))];
    }

    private static AnswerTrial Try(Evaluation evaluation, int row, WorkingStep step, int answer)
    {
        var plan = evaluation.Plan;
        using var block = Block.Around(evaluation, row);
        for (var index = 0; index < plan.Nodes.Length; index++)
        {
            var node = plan.Nodes[index];
            if (step.IsCategory && node.Op == Op.Is && node.Ref == ~step.Node)
                block.Assume(index, node.Number == answer ? 1 : 0, []);
            else if (step.Kind == StepKind.Input ? node.Op == Op.Input && plan.Inputs[node.Ref].Name == step.Name : index == step.Node)
                block.Assume(index, answer, []);
        }

        double Value(int node) => node < 0 ? double.NaN : block.Values(node)[row - block.Start];
        var @case = step.IsCategory && ~step.Node == plan.VariantCategory ? plan.Cases[plan.CaseOf(answer)] : evaluation.CaseAt(row);
        var hasResult = double.IsFinite(Value(@case.FinalScore));
        return new(answer, Value(@case.Score), Value(Working.SumOf(plan, @case)), plan.ZoneOf(Value(@case.FinalZone)), hasResult);
    }
}
