using MathNet.Numerics.LinearAlgebra;

namespace FinDsl.Analysis.Ratings;

/// <summary>The function <c>Slope · x - x · Curvature · x / 2</c>, where only the free parts of x may be negative.</summary>
/// <param name="Curvature">Positive definite.</param>
/// <param name="Slope">Its slope at zero.</param>
/// <param name="IsFree">For each part of x.</param>
internal sealed record Quadratic(Matrix<double> Curvature, Vector<double> Slope, bool[] IsFree)
{
    private const double Negligible = 1e-9;
    private const int MostSteps = 2000;

    /// <summary>How often all wrong guesses are changed at once, though that brings no fewer of them.</summary>
    private const int Patience = 3;

    public double At(Vector<double> x) => Slope * x - x * (Curvature * x) / 2;

    /// <summary>
    /// By block principal pivoting (Júdice and Pires, 1994): guess which parts are not zero, solve for those, and change the guesses that
    /// were wrong.
    /// </summary>
    /// <param name="near">Where the first guess comes from.</param>
    /// <param name="mayMove">The parts that need not be zero.</param>
    public Vector<double> Maximum(Vector<double> near, Func<int, bool> mayMove)
    {
        int[] parts = [.. Enumerable.Range(0, Slope.Count).Where(mayMove)];
        var moving = parts.Where(part => IsFree[part] || near[part] > 0).ToHashSet();
        var (x, fewest, patience) = (near, int.MaxValue, Patience);
        for (var step = 0; step < MostSteps; step++)
        {
            x = Solve([.. moving.Order()]);
            var rise = Slope - Curvature * x;
            bool IsWrong(int part) => moving.Contains(part) ? x[part] < -Negligible : rise[part] > Negligible * Curvature[part, part];
            int[] wrong = [.. parts.Where(part => !IsFree[part] && IsWrong(part))];
            if (wrong.Length == 0)
                break;
            patience = wrong.Length < fewest ? Patience : patience - 1;
            fewest = Math.Min(fewest, wrong.Length);

            // Changing only the last wrong guess is slow, but never goes round in a circle.
            moving.SymmetricExceptWith(patience >= 0 ? wrong : [wrong[^1]]);
        }
        return x.MapIndexed((part, value) => IsFree[part] ? value : Math.Max(0, value), Zeros.Include);
    }

    private Vector<double> Solve(int[] parts)
    {
        var curvature = Matrix<double>.Build.Dense(parts.Length, parts.Length, (i, j) => Curvature[parts[i], parts[j]]);
        var solved = curvature.Cholesky().Solve(Vector<double>.Build.Dense(parts.Length, i => Slope[parts[i]]));
        var x = Vector<double>.Build.Dense(Slope.Count);
        foreach (var (i, part) in parts.Index())
            x[part] = solved[i];
        return x;
    }
}
