using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace FinDsl.Analysis.Fitting;

/// <summary>The log-odds of survival, as a line in the ratios.</summary>
internal sealed record Coefficients(double Intercept, double[] Weights)
{
    /// <summary>Those of the weights.</summary>
    public double[] StandardErrors { get; init; } = [];
}

/// <summary>Estimates coefficients. Each method gives null where the ratios part the two kinds so well that it has no answer.</summary>
internal static class Estimators
{
    /// <summary>Newton's method needs about ten steps where there is a maximum. Under separation the weights grow for ever.</summary>
    private const int MostSteps = 30;

    private const double Settled = 1e-8, Singular = 1e-9;

    public static Coefficients? Estimate(Method method, IReadOnlyList<Observation> rows)
    {
        // On a common scale, one threshold serves ratios in days and ratios in fractions.
        var moments = Moments.Of(rows);
        double[] Standard(Observation row) => [.. row.Ratios.Select((value, i) => (value - moments.Means[i]) / moments.Deviations[i])];
        Observation[] standard = [.. rows.Select(row => row with { Ratios = Standard(row) })];
        if ((method == Method.Logit ? Logit(standard) : Discriminant(standard)) is not { } found)
            return null;

        var weights = Vector<double>.Build.Dense(found.Weights).PointwiseDivide(moments.Deviations);
        var errors = Vector<double>.Build.Dense(found.StandardErrors).PointwiseDivide(moments.Deviations);
        return new(found.Intercept - weights * moments.Means, [.. weights]) { StandardErrors = [.. errors] };
    }

    /// <summary>Fisher's discriminant with the pooled covariance, and the sample's own odds as the prior.</summary>
    private static Coefficients? Discriminant(Observation[] rows)
    {
        var (failed, survived) = (Moments.Of([.. rows.Where(row => row.Failed)]), Moments.Of([.. rows.Where(row => !row.Failed)]));
        var covariance = (failed.Scatter + survived.Scatter) / (rows.Length - 2);
        if (Solve(covariance, survived.Means - failed.Means) is not { } weights)
            return null;

        // A weight over its error is the root of the F to remove its ratio.
        var (distance, balance) = (weights * (survived.Means - failed.Means), (double)failed.Count * survived.Count / rows.Length);
        double ErrorOf(double weight, double precision) => Math.Sqrt(
            (precision * (rows.Length - 2 + balance * distance) - balance * weight * weight) / (rows.Length - weights.Count - 1) / balance);
        return new(Math.Log((double)survived.Count / failed.Count) - weights * (survived.Means + failed.Means) / 2, [.. weights])
        {
            StandardErrors = [.. weights.Zip(covariance.Inverse().Diagonal(), ErrorOf)],
        };
    }

    /// <summary>Maximum likelihood by Newton's method. A step that overshoots is halved.</summary>
    private static Coefficients? Logit(Observation[] rows)
    {
        var at = Vector<double>.Build.Dense(rows[0].Ratios.Length + 1);
        var here = Likelihood(rows, at);
        for (var count = 0; count < MostSteps && Solve(here.Information, here.Gradient) is { } step; count++)
        {
            if (step.InfinityNorm() < Settled)
            {
                var errors = (here.Information * rows.Length).Inverse().Diagonal().PointwiseSqrt();
                return new(at[0] + step[0], [.. (at + step).Skip(1)]) { StandardErrors = [.. errors.Skip(1)] };
            }

            var there = Likelihood(rows, at + step);
            while (there.Log < here.Log - Settled && step.InfinityNorm() > Settled)
            {
                step /= 2;
                there = Likelihood(rows, at + step);
            }
            (at, here) = (at + step, there);
        }
        return null;
    }

    /// <summary>The mean over the rows of the log-likelihood, and of its first two derivatives.</summary>
    private static (double Log, Vector<double> Gradient, Matrix<double> Information) Likelihood(Observation[] rows, Vector<double> at)
    {
        var (size, weights, log) = (at.Count, at.ToArray(), 0.0);
        var (terms, gradient, information) = (new double[size], new double[size], new double[size * size]);
        terms[0] = 1;
        foreach (var row in rows)
        {
            row.Ratios.CopyTo(terms, 1);
            var (sign, odds) = (row.Failed ? -1 : 1, 0.0);
            for (var i = 0; i < size; i++)
                odds += weights[i] * terms[i];
            var miss = SpecialFunctions.Logistic(-sign * odds);
            log += Math.Min(sign * odds, 0) + Math.Log(Math.Max(miss, 1 - miss));
            for (var i = 0; i < size; i++)
            {
                gradient[i] += sign * miss * terms[i];
                for (var j = 0; j < size; j++)
                    information[i * size + j] += miss * (1 - miss) * (terms[i] * terms[j]);
            }
        }
        var count = (double)rows.Length;
        return (log / count, Vector<double>.Build.Dense(gradient) / count, Matrix<double>.Build.Dense(size, size, information) / count);
    }

    private static Vector<double>? Solve(Matrix<double> symmetric, Vector<double> right) =>
        symmetric.Evd(Symmetricity.Symmetric).EigenValues.All(value => value.Real > Singular) ? symmetric.Cholesky().Solve(right) : null;
}
