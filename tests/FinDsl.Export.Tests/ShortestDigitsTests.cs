using System.Globalization;
using System.Text;
using FinDsl.Export.Rows;

namespace FinDsl.Export.Tests;

public class ShortestDigitsTests
{
    [Theory]
    [InlineData(0.1 + 0.2, "0,30000000000000004")]
    [InlineData(-0.00012, "-0,00012")]
    [InlineData(1200.0, "1200")]
    [InlineData(99_999_999_999_999.9, "99999999999999,9")]
    [InlineData(2.9, "2,9")]
    public void A_number_has_the_fewest_digits_and_the_mark_that_is_asked_for(double number, string expected) =>
        Assert.Equal(expected, Written(number, ','));

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.00009)]
    [InlineData(1e14)]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void Other_sizes_are_left_to_the_runtime(double number) => Assert.Equal("", Written(number, '.'));

    [Fact]
    public void Every_text_is_the_runtimes()
    {
        var random = new Random(5);
        double Near(double number, int steps) =>
            BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(number) + random.Next(-steps, steps + 1));
        Func<double>[] kinds =
        [
            () => -Math.Pow(10, 20 * random.NextDouble() - 5),
            () => random.NextInt64(1L << random.Next(1, 56)) / Math.Pow(10, random.Next(18)),
            () => random.NextInt64(1L << random.Next(1, 54)) / Math.Pow(2, random.Next(66)),
            () => Near(random.Next(1, 2000) * Math.Pow(10, random.Next(-8, 14)), 3),
            () => Near(Math.Pow(2, random.Next(-15, 48)), 20),
        ];

        foreach (var kind in kinds)
        {
            var written = Enumerable.Range(0, 100_000).Select(_ => kind()).Select(number => (Number: number, Text: Written(number, '.')))
                .Where(one => one.Text != "").ToList();
            Assert.True(written.Count > 40_000, $"Only {written.Count} were written.");
            Assert.DoesNotContain(written, one => one.Text != one.Number.ToString(CultureInfo.InvariantCulture));
        }
    }

    private static string Written(double number, char mark)
    {
        var text = new byte[ShortestDigits.Longest];
        return Encoding.ASCII.GetString(text, 0, ShortestDigits.TryWrite(number, (byte)mark, text));
    }
}
