using CsCheck;

namespace FinDsl.Cli.Tests;

public class CsvTests : CommandTest
{
    private const int Cases = 500;

    [Fact]
    public void A_damaged_table_is_never_a_fault_of_the_tool()
    {
        var sound = File.ReadAllBytes(Sample);
        var damage =
            Gen.Select(Gen.Int[0, sound.Length - 1], Gen.OneOf(Gen.Byte, Gen.Char["\",\n\r-. "].Select(one => (byte)one))).Array[1, 30];
        foreach (var changes in Seeded(damage))
        {
            var bytes = sound.ToArray();
            foreach (var (at, value) in changes)
                bytes[at] = value;
            Setup = terminal => terminal with { Input = new MemoryStream(bytes) };

            var outcome = Run("score", "-", "-m", "holda_2001");
            Assert.DoesNotContain("fault in findsl", outcome.Error);
            Assert.Equal(outcome.Code != 0, outcome.Error.Contains("error: stdin"));
        }
    }

    private static IEnumerable<T> Seeded<T>(Gen<T> generator)
    {
        var random = new PCG(1, 2024);
        return Enumerable.Range(0, Cases).Select(index => generator.Generate(random, null, out _));
    }
}
