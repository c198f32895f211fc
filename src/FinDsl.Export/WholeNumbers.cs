using FinDsl.Plans;

namespace FinDsl.Export;

/// <summary>
/// The nodes that can only be whole: answers, conditions as 1 or 0, numbers of zones and of rows. Comparing one with a whole constant
/// needs no edge tolerance, which leaves <c>late = 1</c> for a reader, and not <c>abs(late - 1) &lt;= 1e-12</c>.
/// </summary>
internal sealed class WholeNumbers
{
    /// <summary>Up to here the tolerance is far less than one.</summary>
    private const double Largest = 1e9;

    private readonly Plan _plan;
    private readonly bool[] _isWhole;

    public WholeNumbers(Plan plan)
    {
        (_plan, _isWhole) = (plan, new bool[plan.Nodes.Length]);
        for (var index = 0; index < _isWhole.Length; index++)
            _isWhole[index] = IsWhole(plan.Nodes[index]);
    }

    public bool Has(int node) => _isWhole[node];

    public bool AreCompared(Node node) =>
        node.Op.IsComparison() && _isWhole[node.A] && _isWhole[node.B] && _plan.Nodes[node.B].Op == Op.Number;

    private static bool IsWhole(double number) => double.IsInteger(number) && Math.Abs(number) < Largest;

    private bool IsWhole(Node node) => node.Op switch
    {
        Op.Number => IsWhole(node.Number),
        Op.Unknown => true,
        Op.Input => _plan.Inputs[node.Ref].IsYesNo,
        Op.Table => _plan.Tables[node.Ref].All(band => IsWhole(band.Value)),
        Op.Named or Op.Quiet or Op.Estimate or Op.Previous => _isWhole[node.A],
        Op.Add or Op.Otherwise => _isWhole[node.A] && _isWhole[node.B],
        Op.If => _isWhole[node.B] && _isWhole[node.C],
        _ => false,
    };
}
