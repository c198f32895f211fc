namespace FinDsl.Reasoning;

/// <summary>Tells what a model reads of another from the rest of that model's working, which has a page of its own.</summary>
internal static class OtherModelSteps
{
    /// <summary>The nodes of the steps that only another model's formulas use. Inputs are never among them.</summary>
    public static HashSet<int> Inner(IReadOnlyList<WorkingStep> steps)
    {
        var (read, beneath, inner) = (new HashSet<int>(), new HashSet<int>(), new HashSet<int>());
        var byNode = steps.ToDictionary(step => step.Node);
        foreach (var step in steps.Reverse())
        {
            var isInner = beneath.Contains(step.Node) && !read.Contains(step.Node) && step is { Kind: not StepKind.Input, Output: null };
            if (isInner)
                inner.Add(step.Node);
            foreach (var operand in step.Operands.Select(node => byNode[node]))
                (!isInner && Shows(step, operand) ? read : beneath).Add(operand.Node);
        }
        return inner;
    }

    /// <summary>Another model's zone comes with its score, and with any cap that may have changed it.</summary>
    private static bool Shows(WorkingStep step, WorkingStep operand) => operand is { Kind: StepKind.Cap, Declared.IsOfOtherModel: true }
        ? step.Kind == StepKind.Zone ? operand.Value != 0 : operand.Value is null
        : !step.Declared.IsOfOtherModel || step.Kind == StepKind.Zone;
}
