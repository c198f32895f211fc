using System.Text;

namespace FinDsl.Statements.Tests;

public class UploadTests
{
    private static readonly byte[] Table =
        Encoding.UTF8.GetBytes("company,sales\n" + string.Concat(Enumerable.Range(1, 50_000).Select(row => $"c{row},{row}\n")));

    [Theory]
    [InlineData("samples/filing.xml")]
    [InlineData("samples/firmy.xlsx")]
    [InlineData("samples/companies.csv")]
    public async Task A_stream_that_may_not_block_gives_what_its_file_does(string sample)
    {
        var path = Repository.PathOf(sample);
        using var body = new Body(await File.ReadAllBytesAsync(path), mayBlock: false);

        var uploaded = await StatementFiles.ReadAsync(body, Path.GetFileName(path), new());

        Assert.Equal(StatementFiles.Read(path).Select(statement => statement.Items), uploaded.Select(statement => statement.Items));
    }

    [Fact]
    public async Task One_byte_over_the_limit_gives_no_rows_at_all()
    {
        ReadOptions exact = new() { MaxBytes = Table.Length }, tight = new() { MaxBytes = Table.Length - 1 };

        Assert.Equal(50_000, (await StatementFiles.ReadAsync(new Body(Table, mayBlock: false), "a.csv", exact)).Count);
        Assert.Equal(50_000, StatementFiles.Read(new Body(Table, mayBlock: true), "a.csv", exact).Count);
        var refusal =
            await Assert.ThrowsAsync<InvalidDataException>(() => StatementFiles.ReadAsync(new Body(Table, false), "a.csv", tight));
        Assert.StartsWith($"a.csv: The file is larger than the limit of {Table.Length - 1} bytes", refusal.Message);
        Assert.Throws<InvalidDataException>(() => StatementFiles.Read(new Body(Table, mayBlock: true), "a.csv", tight));
    }

    [Fact]
    public async Task A_known_length_is_refused_before_a_byte_is_read()
    {
        using var stream = new MemoryStream(Table);
        ReadOptions tight = new() { MaxBytes = 10 };

        await Assert.ThrowsAsync<InvalidDataException>(() => StatementFiles.ReadAsync(stream, "a.csv", tight));
        Assert.Throws<InvalidDataException>(() => StatementFiles.Read(stream, "a.csv", tight));
        Assert.Equal(0, stream.Position);
        Assert.Contains("limit of 10 bytes", Assert.Throws<InvalidDataException>(
            () => StatementFiles.Read([Repository.PathOf("samples/filing.xml")], tight)).Message);
    }

    [Fact]
    public Task It_can_be_cancelled() => Assert.ThrowsAnyAsync<OperationCanceledException>(
        () => StatementFiles.ReadAsync(new Body(Table, mayBlock: false), "a.csv", new(), new(canceled: true)));

    /// <summary>As a request's body is: of unknown length, and in small pieces.</summary>
    private sealed class Body(byte[] bytes, bool mayBlock) : Files.ForwardStream
    {
        private int _read;

        public override int Read(Span<byte> buffer) => mayBlock ? Next(buffer) : throw new InvalidOperationException("It may not block.");

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            new(Next(buffer.Span));

        private int Next(Span<byte> buffer)
        {
            var count = Math.Min(Math.Min(buffer.Length, 4000), bytes.Length - _read);
            bytes.AsSpan(_read, count).CopyTo(buffer);
            _read += count;
            return count;
        }
    }
}
