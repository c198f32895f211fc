using FinDsl.Plans;

namespace FinDsl.Analysis.Scoring;

/// <summary>A figure that a model names, with its node in each of the model's cases; -1 where a case does not use it.</summary>
internal sealed record NamedValue(ValueName Declared, int[] Nodes)
{
    public string Name => Declared.Name;

    /// <summary>
    /// The score, and all that it, the caps and the outputs are made of: ratios, points, amounts, conditions, answers and other models'
    /// scores. The items of a statement, and the inner workings of other models, are left out.
    /// </summary>
    public static IReadOnlyList<NamedValue> In(ModelInfo model)
    {
        var (plan, found) = (model.Plan, new OrderedDictionary<string, NamedValue>());
        bool IsOfOtherModel(int node) => plan.Nodes[node] is { Op: Op.Named, Ref: var name } && plan.Names[name].IsOfOtherModel;
        foreach (var (index, @case) in plan.Cases.Index())
        {
            var isUsed = plan.Reach(@case.Results, stopAt: IsOfOtherModel);
            foreach (var (node, named) in plan.Nodes.Index().Where(node => isUsed[node.Index] && node.Item.Op == Op.Named))
            {
                var declared = plan.Names[named.Ref];
                if (!IsWanted(declared))
                    continue;
                found.TryAdd(declared.Name, new(declared, [.. plan.Cases.Select(_ => -1)]));
                found[declared.Name].Nodes[index] = node;
            }
        }
        return [.. found.Values.OrderBy(value => value.Declared.Kind != StepKind.Score)];
    }

    /// <summary>Its value in each row. The score is the one reported, which a cap that cannot be decided takes away.</summary>
    public double[] ColumnOf(ScoreTable results)
    {
        if (Declared.Kind == StepKind.Score)
            return results.Scores;
        var evaluation = results.Evaluation;
        var columns = Nodes.Where(node => node >= 0).Distinct().ToDictionary(node => node, evaluation.Column);
        if (Nodes is [var only])
            return columns[only];
        double ValueAt(int row) => Nodes[evaluation.CaseIndexAt(row)] is >= 0 and var node ? columns[node][row] : double.NaN;
        return [.. Enumerable.Range(0, results.Count).Select(ValueAt)];
    }

    private static bool IsWanted(ValueName declared) => declared.Kind switch
    {
        StepKind.Input => !declared.IsMoney && declared.Name != PeriodYear.Name,
        StepKind.OtherRows or StepKind.Cap or StepKind.Zone => false,
        _ => true,
    };
}
