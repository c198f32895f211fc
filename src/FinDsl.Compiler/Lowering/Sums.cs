using System.Numerics;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>
/// Spells out sums and differences. Amounts that were scaled are no multiples of 0.0001, so their sum would keep the binary noise of its
/// large terms. They are scaled back to such multiples for the sum, and the sum is scaled forth. The terms stay its operands, so named
/// ones are still steps of the working.
/// </summary>
internal sealed class Sums(PlanBuilder plan, bool scales)
{
    /// <summary>How many of the steps to which a sum snaps make one grosz.</summary>
    private const double StepsInGrosz = Edges.AmountScale / 100;

    /// <summary>A double cannot hold a billion złoty in finer parts of a grosz.</summary>
    private const int FinestDivision = 10_000;

    private readonly Grains _grains = new(plan);

    public int Add(int a, int b, bool isMoney) => Lower(a, b, isMoney, Op.Add, Op.AddAmounts);

    public int Subtract(int a, int b, bool isMoney) => Lower(a, b, isMoney, Op.Subtract, Op.SubtractAmounts);

    private int Lower(int a, int b, bool isMoney, Op ofNumbers, Op ofAmounts)
    {
        int AsWritten() => plan.Add(isMoney ? ofAmounts : ofNumbers, a, b);
        if (!scales || _grains.Common(a, b) is not { } grain || !IsWorthScaling(a, b, grain, isMoney))
            return AsWritten();

        var scale = plan.Number((double)grain.Denominator / ((double)grain.Numerator * StepsInGrosz));
        int Back(int term) => plan.Add(Op.Multiply, ApplyFactors(term, grain, undoes: true), scale);
        var sum = ApplyFactors(plan.Add(Op.Divide, plan.Add(ofAmounts, Back(a), Back(b)), scale), grain, undoes: false);

        // A factor of zero cannot be undone. The sum as written also gives the reasons, and the weights of a score's ratios.
        if (grain.Factors.Count > 0 || !isMoney)
            sum = plan.Add(Op.Otherwise, plan.Add(Op.Quiet, sum), AsWritten());
        _grains.Set(sum, grain);
        return sum;
    }

    private bool IsWorthScaling(int a, int b, Grain common, bool isMoney)
    {
        BigInteger? Count(int term) => _grains.Of(term)?.CountOf(common);

        // Ratios with weights of their own, as in a score, are seldom large enough for their noise to pass the edge tolerance.
        if (!isMoney)
            return Count(a) is { IsOne: true } && Count(b) is { IsOne: true };
        return !common.IsOfPlainAmounts && (Count(a) ?? 1) <= FinestDivision && (Count(b) ?? 1) <= FinestDivision;
    }

    private int ApplyFactors(int value, Grain grain, bool undoes)
    {
        foreach (var (factor, divides) in grain.Factors)
        {
            var op = undoes ? (divides ? Op.Multiply : Op.Divide) : (divides ? Op.Divide : Op.Multiply);
            value = plan.Add(op, value, factor);
        }
        return value;
    }
}
