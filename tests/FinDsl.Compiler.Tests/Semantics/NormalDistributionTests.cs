using FinDsl.CodeGeneration;

namespace FinDsl.Compiler.Tests;

public class NormalDistributionTests
{
    [Fact]
    public void It_is_the_integral_of_the_density_to_twelve_places()
    {
        // Simpson's rule, whose own error at this step is under 1e-14.
        const double Step = 1.0 / 1024;
        static double Density(double x) => Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI);
        var area = 0.0;
        for (var x = 0.0; x < 40; x += Step)
        {
            Assert.Equal(0.5 + area, Scalar.NormalCdf(x), 1e-12);
            Assert.Equal(0.5 - area, Scalar.NormalCdf(-x), 1e-12);
            area += Step / 6 * (Density(x) + 4 * Density(x + Step / 2) + Density(x + Step));
        }
    }
}
