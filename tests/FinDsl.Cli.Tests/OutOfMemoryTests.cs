using FinDsl.Statements;
using FinDsl.Statements.Tables;

namespace FinDsl.Cli.Tests;

public class OutOfMemoryTests : CommandTest
{
    [Theory]
    [InlineData(false, "en", "error: There is not enough memory")]
    [InlineData(true, "en", "error: There is not enough memory")]
    [InlineData(false, "pl", "błąd: Zabrakło pamięci")]
    public void It_is_no_fault_of_the_tool(bool isWrapped, string language, string message)
    {
        Exception failure = new InsufficientMemoryException();
        Setup = terminal => terminal with { Input = new FailingStream(isWrapped ? new AggregateException(failure) : failure) };

        AssertRefused(Run("score", "-", "--lang", language), message);
    }

    [Fact]
    public void It_is_no_damage_to_a_file() => Assert.StartsWith(
        "There is not enough memory to read this Excel file.",
        Assert.Throws<UnreadableException>(() => Damage.Guard<int>("Excel", () => throw new InsufficientMemoryException())).Message);

    private sealed class FailingStream(Exception failure) : Statements.Files.ForwardStream
    {
        public override int Read(Span<byte> buffer) => throw failure;
    }
}
