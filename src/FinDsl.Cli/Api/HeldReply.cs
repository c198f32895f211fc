using FinDsl.Cli.Serving;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace FinDsl.Cli.Api;

/// <summary>
/// Takes a reply from writers that cannot wait for the network. A long one goes to a temporary file, which goes with this. Writing
/// fails, and so the work ends, once the caller has gone or the reply is past its limit.
/// </summary>
internal sealed class HeldReply(CancellationToken cancellation) : Stream
{
    private const int MostInMemory = 1 << 20;
    private const long MostBytes = 2_000_000_000;

    private readonly FileBufferingWriteStream _content = new(MostInMemory);

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => _content.Length;

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public Task SendAsync(Stream body) => _content.DrainBufferAsync(body, cancellation);

    public override void Write(byte[] buffer, int offset, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Length + count > MostBytes)
        {
            throw new CallException(StatusCodes.Status422UnprocessableEntity, new(
                "The reply would be over 2 GB. Name fewer models, send the input in parts, or use the findsl command.",
                "Odpowiedź przekroczyłaby 2 GB. Wskaż mniej modeli, wyślij dane w częściach albo użyj polecenia findsl."));
        }
        _content.Write(buffer, offset, count);
    }

    public override void Flush() => _content.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _content.Dispose();
        base.Dispose(disposing);
    }
}
