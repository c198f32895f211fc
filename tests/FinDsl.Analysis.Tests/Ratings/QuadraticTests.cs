using FinDsl.Analysis.Ratings;
using MathNet.Numerics.LinearAlgebra;

namespace FinDsl.Analysis.Tests.Ratings;

public class QuadraticTests
{
    /// <summary>A concave function is at its highest where no part that may move has a slope in a direction open to it.</summary>
    [Fact]
    public void The_maximum_meets_the_conditions_of_one()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var size = random.Next(2, 25);
            var roots = Matrix<double>.Build.Dense(size, size, (_, _) => random.NextDouble() - 0.3);
            var curvature = roots.TransposeThisAndMultiply(roots) + 0.001 * Matrix<double>.Build.DenseIdentity(size);
            var slope = Vector<double>.Build.Dense(size, _ => random.NextDouble() - 0.5);
            bool[] isFree = [.. slope.Select((_, part) => part == 0 || random.Next(5) == 0)];

            var best = new Quadratic(curvature, slope, isFree).Maximum(slope, _ => true);

            Assert.All((slope - curvature * best).Index(), rise =>
            {
                Assert.True(isFree[rise.Index] || best[rise.Index] >= 0);
                Assert.InRange(rise.Item, isFree[rise.Index] || best[rise.Index] > 0 ? -1e-6 : double.MinValue, 1e-6);
            });
        }
    }
}
