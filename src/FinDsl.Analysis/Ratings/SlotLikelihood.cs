using FinDsl.Analysis.Factoring;
using MathNet.Numerics.LinearAlgebra;

namespace FinDsl.Analysis.Ratings;

/// <summary>
/// The log-likelihood of survival where its log-odds are a constant plus each factor's value. It is a function of one vector: the
/// constant, and then the values at the slots of each factor in turn. A row touches few slots, which is what makes a million rows quick.
/// </summary>
internal sealed class SlotLikelihood(IReadOnlyList<Placement> factors, bool[] failed)
{
    private readonly Placement[] _factors = [.. factors];
    private readonly int[] _firstSlots = [.. factors.Select((_, factor) => 1 + factors.Take(factor).Sum(before => before.Slots))];

    public int Rows => failed.Length;

    public int Size { get; } = 1 + factors.Sum(factor => factor.Slots);

    public double LogOddsOfAll => Binning.LogOdds(new(failed.Length, failed.Count(one => one)));

    public int FirstSlotOf(int factor) => _firstSlots[factor];

    public SlotLikelihood Thinned(int most)
    {
        var places = Thinning.Pick(Rows, most);
        return new([.. factors.Select(factor => factor.Only(places))], [.. places.Select(place => failed[place])]);
    }

    public (double Log, Vector<double> Gradient) At(Vector<double> at)
    {
        var (values, gradient, log) = (at.ToArray(), new double[Size], 0.0);
        var (slots, shares) = (new int[2 * _factors.Length + 1], new double[2 * _factors.Length + 1]);
        for (var row = 0; row < failed.Length; row++)
        {
            var count = Touch(row, slots, shares);
            var logOdds = LogOdds(values, slots, shares, count);
            var sign = failed[row] ? -1 : 1;
            var lesser = Math.Exp(-Math.Abs(logOdds));
            var miss = (sign * logOdds > 0 ? lesser : 1) / (1 + lesser);
            log += Math.Min(sign * logOdds, 0) - Math.Log(1 + lesser);
            for (var i = 0; i < count; i++)
                gradient[slots[i]] += sign * miss * shares[i];
        }
        return (log, Vector<double>.Build.Dense(gradient));
    }

    /// <summary>Fisher's information: minus the second derivative.</summary>
    public Matrix<double> InformationAt(Vector<double> at)
    {
        var (values, lower) = (at.ToArray(), new double[Size * Size]);
        var (slots, shares) = (new int[2 * _factors.Length + 1], new double[2 * _factors.Length + 1]);
        for (var row = 0; row < failed.Length; row++)
        {
            var count = Touch(row, slots, shares);
            var lesser = Math.Exp(-Math.Abs(LogOdds(values, slots, shares, count)));
            var variance = lesser / ((1 + lesser) * (1 + lesser));
            for (var i = 0; i < count; i++)
            {
                var line = lower.AsSpan(slots[i] * Size, Size);
                var weight = variance * shares[i];
                for (var j = 0; j <= i; j++)
                    line[slots[j]] += weight * shares[j];
            }
        }
        return Matrix<double>.Build.Dense(Size, Size, (i, j) => lower[Math.Max(i, j) * Size + Math.Min(i, j)]);
    }

    private static double LogOdds(double[] values, int[] slots, double[] shares, int count)
    {
        var sum = 0.0;
        for (var i = 0; i < count; i++)
            sum += shares[i] * values[slots[i]];
        return sum;
    }

    /// <summary>Lists the slots that a row touches, rising, with its share in each, and gives their number.</summary>
    private int Touch(int row, int[] slots, double[] shares)
    {
        (slots[0], shares[0]) = (0, 1);
        var count = 1;
        for (var factor = 0; factor < _factors.Length; factor++)
        {
            var slot = _firstSlots[factor] + _factors[factor].SlotOfRow[row];
            double share = _factors[factor].ShareOfRow?[row] ?? 0;
            (slots[count], shares[count]) = (slot, 1 - share);
            count++;
            if (share == 0)
                continue;
            (slots[count], shares[count]) = (slot + 1, share);
            count++;
        }
        return count;
    }
}
