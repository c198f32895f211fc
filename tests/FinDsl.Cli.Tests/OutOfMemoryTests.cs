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

    private sealed class FailingStream(Exception failure) : MemoryStream
    {
        public override bool CanSeek => false;

        public override int Read(Span<byte> buffer) => throw failure;

        public override int Read(byte[] buffer, int offset, int count) => throw failure;
    }
}
