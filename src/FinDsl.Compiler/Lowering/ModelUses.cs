using FinDsl.Compiler.Binding;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>
/// Finds, as conditions in the plan, where results rest on each model that they read. Cautions travel as estimates do, so those of a
/// model on a branch not taken are not raised.
/// </summary>
/// <param name="plan">Gets the conditions.</param>
/// <param name="sources">The nodes that are another model's.</param>
internal sealed class ModelUses(PlanBuilder plan, IReadOnlyDictionary<int, OtherModel> sources) : IRowSets<int>
{
    private const int Everywhere = -1;

    int IRowSets<int>.All => Everywhere;

    /// <param name="results">The nodes of the results.</param>
    /// <param name="reader">Whose they are. It may be read itself, and is then not its own source.</param>
    public List<(OtherModel Model, int IsUsed)> By(IReadOnlyList<int> results, BoundModel reader)
    {
        if (sources.Count == 0)
            return [];

        bool IsSource(int node) => sources.TryGetValue(node, out var model) && !ReferenceEquals(model.Bound, reader);
        var leadsToSource = new bool[results.Max() + 1];
        for (var index = 0; index < leadsToSource.Length; index++)
            leadsToSource[index] = IsSource(index) || plan.Nodes[index].Operands.Any(operand => leadsToSource[operand]);

        var uses = new List<(OtherModel Model, int IsUsed)>();
        var usedWhere = results.Distinct().ToDictionary(result => result, Known);
        for (var index = leadsToSource.Length - 1; index >= 0; index--)
        {
            if (!leadsToSource[index] || !usedWhere.TryGetValue(index, out var used))
                continue;
            if (IsSource(index))
            {
                uses.Insert(0, (sources[index], used));
                continue;
            }

            var node = plan.Nodes[index];
            foreach (var position in Enumerable.Range(0, node.OperandCount).Where(position => leadsToSource[node.Operand(position)]))
            {
                var passes = Reliance.PassesEstimate(node, position, this);
                var here = passes == Everywhere ? used : plan.Add(Op.And, used, passes);
                var operand = node.Operand(position);
                usedWhere[operand] = usedWhere.TryGetValue(operand, out var elsewhere) ? Or(elsewhere, here) : here;
            }
        }
        return [.. uses.GroupBy(use => use.Model).Select(same => (same.Key, same.Select(use => use.IsUsed).Aggregate(Or)))];
    }

    public int Known(int node) => plan.Add(Op.Known, plan.AsNumber(node));

    public int Is(int condition, bool value) => plan.Surely(condition, value);

    public int Not(int rows) => plan.Add(Op.Not, rows);

    public int Or(int some, int others) => some == others ? some : plan.Add(Op.Or, some, others);
}
