using FinDsl.Analysis.Fitting;
using MathNet.Numerics.LinearAlgebra;

namespace FinDsl.Analysis.Ratings;

/// <summary>A shape of one factor, whose weight is to be estimated.</summary>
/// <param name="Factor">The factor's place in the likelihood.</param>
/// <param name="BySlot">The shape's value at each of the factor's slots.</param>
/// <param name="Penalty">The log-likelihood loses half of this times the weight's square.</param>
/// <param name="IsFree">Whether the weight may be negative.</param>
internal sealed record LogitTerm(int Factor, double[] BySlot, double Penalty, bool IsFree = false);

/// <summary>The best weights, the constant first, and what was learnt on the way to them.</summary>
/// <param name="Weights">The constant, and then each term's.</param>
/// <param name="Information">That of the likelihood's slots, there or close by.</param>
/// <param name="Approximation">The penalised log-likelihood around them, but for a constant.</param>
internal sealed record LogitSolution(Vector<double> Weights, Matrix<double> Information, Quadratic Approximation);

/// <summary>Estimates the weights of some terms by penalised maximum likelihood, with Newton's method.</summary>
internal sealed class AdditiveLogit(SlotLikelihood likelihood, IReadOnlyList<LogitTerm> terms)
{
    /// <summary>Keeps the weights finite and single where factors repeat one another, and changes no digit that is shown.</summary>
    public const double LeastPenalty = 1e-4;

    /// <summary>With more rows, a part of them gives the start, and the information, which costs most, is used for several steps.</summary>
    public const int ManyRows = 50_000;

    private const int MostSteps = 60;

    /// <summary>A step that promises less log-likelihood than this is not taken.</summary>
    private const double Settled = 1e-6;

    /// <summary>A factor is chosen only if it adds this much log-likelihood, as Akaike's criterion asks of one weight.</summary>
    private const double LeastGain = 1;

    private readonly Matrix<double> _toSlots = ToSlots(likelihood, terms);
    private readonly Vector<double> _penalties = Vector<double>.Build.Dense([LeastPenalty, .. terms.Select(term => term.Penalty)]);

    public LogitSolution Solve()
    {
        var isLarge = likelihood.Rows > ManyRows;
        var at = Start(isLarge);
        var here = Objective(at);
        var information = likelihood.InformationAt(_toSlots * at);
        var (curvature, lastPromise) = (CurvatureOf(information), double.PositiveInfinity);
        for (var count = 1; ; count++)
        {
            var approximation = new Quadratic(curvature, curvature * at + here.Gradient, [true, .. terms.Select(term => term.IsFree)]);
            var step = approximation.Maximum(at, _ => true) - at;
            var promise = step * (curvature * step) / 2;
            if (promise < Settled)
                return new(at + step, information, approximation);
            if (count == MostSteps)
                throw Obstacles.Unsettled;

            var there = Objective(at + step);
            while (there.Value < here.Value - Settled)
            {
                step /= 2;
                there = Objective(at + step);
            }
            (at, here) = (at + step, there);
            if (!isLarge || promise > lastPromise / 4)
            {
                information = likelihood.InformationAt(_toSlots * at);
                curvature = CurvatureOf(information);
            }
            lastPromise = promise;
        }
    }

    /// <summary>At most so many factors, taken one by one: each time the one that adds most to those already taken.</summary>
    public HashSet<int> Select(LogitSolution whole, int most)
    {
        double BestWith(HashSet<int> factors) => whole.Approximation.At(
            whole.Approximation.Maximum(whole.Weights, part => part == 0 || factors.Contains(terms[part - 1].Factor)));

        HashSet<int> taken = [];
        var reached = BestWith(taken);
        while (taken.Count < most)
        {
            var trials = terms.Select(term => term.Factor).Except(taken).Select(next => (Next: next, Value: BestWith([.. taken, next])));
            if (trials.OrderByDescending(trial => trial.Value).ToList() is not [var best, ..] || best.Value < reached + LeastGain)
                break;
            taken.Add(best.Next);
            reached = best.Value;
        }
        return taken;
    }

    /// <summary>For each term: its weight's standard error, and how many times the other terms inflate its variance.</summary>
    /// <param name="information">That of the slots.</param>
    public (double Error, double Inflation)[] Uncertainties(Matrix<double> information)
    {
        var curvature = CurvatureOf(information);
        var variances = curvature.Inverse().Diagonal();
        double VarianceAlone(int term) => 1 / (curvature[term, term] - curvature[0, term] * curvature[0, term] / curvature[0, 0]);
        return [.. Enumerable.Range(1, terms.Count).Select(term => (Math.Sqrt(variances[term]), variances[term] / VarianceAlone(term)))];
    }

    /// <summary>Turns weights into the values at the slots.</summary>
    private static Matrix<double> ToSlots(SlotLikelihood likelihood, IReadOnlyList<LogitTerm> terms)
    {
        var matrix = Matrix<double>.Build.Dense(likelihood.Size, terms.Count + 1);
        matrix[0, 0] = 1;
        foreach (var (index, term) in terms.Index())
            matrix.SetColumn(index + 1, likelihood.FirstSlotOf(term.Factor), term.BySlot.Length, Vector<double>.Build.Dense(term.BySlot));
        return matrix;
    }

    private Vector<double> Start(bool isLarge)
    {
        var flat = Vector<double>.Build.Dense(terms.Count + 1);
        flat[0] = likelihood.LogOddsOfAll;
        var rough = isLarge ? new AdditiveLogit(likelihood.Thinned(ManyRows), terms).Solve().Weights : null;

        // Where failures are very rare, a part of the rows can mislead.
        return rough is not null && Objective(rough).Value > Objective(flat).Value ? rough : flat;
    }

    private (double Value, Vector<double> Gradient) Objective(Vector<double> weights)
    {
        var (log, gradient) = likelihood.At(_toSlots * weights);
        var pull = _penalties.PointwiseMultiply(weights);
        return (log - pull * weights / 2, _toSlots.TransposeThisAndMultiply(gradient) - pull);
    }

    private Matrix<double> CurvatureOf(Matrix<double> information) =>
        _toSlots.TransposeThisAndMultiply(information * _toSlots) + Matrix<double>.Build.DenseOfDiagonalVector(_penalties);
}
