using FinDsl.Interpretation;

namespace FinDsl.Analysis.Tests;

public class MedianTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(1_000_000)]
    public void Selection_gives_what_sorting_does(int distinct)
    {
        var random = new Random(distinct);
        for (var trial = 0; trial < 300; trial++)
        {
            double[] values = [.. Enumerable.Range(0, random.Next(1, 700)).Select(_ => (double)random.Next(distinct))];
            double[] sorted = [.. values.Order()];
            double[] given = (trial % 3) switch { 0 => values, 1 => sorted, _ => [.. values.OrderDescending()] };

            Assert.Equal((sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2, Median.Of([.. given, -1], values.Length));
        }
    }
}
