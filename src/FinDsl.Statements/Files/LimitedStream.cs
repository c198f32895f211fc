namespace FinDsl.Statements.Files;

/// <summary>A stream that a program lent: it stays open, and is read only as far as the program's limit.</summary>
internal sealed class LimitedStream(Stream stream, long? mostBytes, CancellationToken cancellation) : ForwardStream
{
    private readonly Stream _stream = Within(stream, mostBytes);
    private long _read;

    /// <summary>The whole stream, read without blocking a thread.</summary>
    public static async Task<MemoryStream> CopyAsync(Stream stream, long mostBytes, CancellationToken cancellation)
    {
        Within(stream, mostBytes);
        var (copy, buffer) = (new MemoryStream(), new byte[64 * 1024]);
        while (await stream.ReadAsync(buffer, cancellation).ConfigureAwait(false) is > 0 and var read)
        {
            if (copy.Length + read > mostBytes)
                throw new OverLimitException();
            copy.Write(buffer, 0, read);
        }
        copy.Position = 0;
        return copy;
    }

    public override int Read(Span<byte> buffer)
    {
        cancellation.ThrowIfCancellationRequested();
        var read = _stream.Read(buffer);
        _read += read;
        return _read > mostBytes ? throw new OverLimitException() : read;
    }

    /// <summary>Refuses a stream at once, where its length is known.</summary>
    private static Stream Within(Stream stream, long? mostBytes) =>
        mostBytes is not null && stream.CanSeek && stream.Length - stream.Position > mostBytes ? throw new OverLimitException() : stream;
}

/// <summary>A stream is longer than its limit. No reader catches this, so the rows before it are not taken for the whole.</summary>
internal sealed class OverLimitException : Exception;
