using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>
/// Finds the nodes that are a small whole number or else NaN, as zones, answers and counts are. Comparing one with a whole bound
/// needs no tolerance and no test for an infinity.
/// </summary>
internal sealed class WholeValues
{
    /// <summary>The tolerance of a bound under this is far less than 1.</summary>
    private const double Small = 1e9;

    /// <summary>The largest size that each node can have; infinite where it may not be whole.</summary>
    private readonly double[] _sizes;

    public WholeValues(Plan plan)
    {
        _sizes = new double[plan.Nodes.Length];
        for (var index = 0; index < _sizes.Length; index++)
        {
            var node = plan.Nodes[index];
            _sizes[index] = node.Op switch
            {
                Op.Unknown => 0,
                Op.Number => SizeOf(node.Number),
                Op.Table => plan.Tables[node.Ref].Max(band => SizeOf(band.Value)),
                Op.Named or Op.Quiet or Op.Estimate => _sizes[node.A],
                Op.If => Math.Max(_sizes[node.B], _sizes[node.C]),
                Op.Otherwise => Math.Max(_sizes[node.A], _sizes[node.B]),
                Op.Add or Op.Subtract => _sizes[node.A] + _sizes[node.B],
                _ => double.PositiveInfinity,
            };
        }
    }

    public bool Contains(int node) => _sizes[node] < Small;

    private static double SizeOf(double number) => number == Math.Floor(number) ? Math.Abs(number) : double.PositiveInfinity;
}
