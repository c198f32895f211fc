namespace FinDsl.Statements.Csv;

/// <summary>
/// The rows of a long file, parsed ahead on all cores. Each chunk is taken to begin with a row, which holds if every chunk before it
/// parsed. At the first that does not, this stops, and gives back the bytes from there on.
/// </summary>
/// <param name="stream">The rest of the file.</param>
/// <param name="separator">What stands between cells.</param>
/// <param name="begun">What was read from the stream already, from the start of a row. It is shorter than a chunk.</param>
internal sealed class CsvChunks(Stream stream, byte separator, byte[] begun)
{
    private static readonly int MostAhead = Math.Min(16, 2 * Environment.ProcessorCount);

    private readonly Queue<(CsvChunk Chunk, Task<bool> Parsing)> _ahead = [];
    private byte[] _unfinished = begun;
    private bool _hasNoMoreLines;
    private int _reach;

    /// <summary>The chunk that has the current row.</summary>
    public CsvChunk Chunk { get; private set; } = new(separator);

    public int Index { get; private set; }

    /// <summary>The columns and the decimal mark for the chunks that are yet to be parsed.</summary>
    public (int[] Columns, char? Mark) Wanted { get; set; } = ([], null);

    /// <summary>False where the rest must be read in order. <see cref="Unread"/> then has its beginning.</summary>
    public bool MoveNext()
    {
        if (++Index < Chunk.RowCount)
            return true;

        // The reach grows chunk by chunk, so that the first results do not wait for much input.
        _reach = Math.Min(_reach + 1, MostAhead);
        for (var spare = Chunk; !_hasNoMoreLines && _ahead.Count < _reach; spare = null)
            ReadAhead(spare ?? new(separator));
        if (!_ahead.TryPeek(out var next) || !next.Parsing.GetAwaiter().GetResult())
            return false;
        (Chunk, Index) = (_ahead.Dequeue().Chunk, 0);
        return true;
    }

    public byte[] Unread()
    {
        using var bytes = new MemoryStream();
        foreach (var (chunk, _) in _ahead)
            bytes.Write(chunk.Bytes, 0, chunk.Length);
        bytes.Write(_unfinished);
        return bytes.ToArray();
    }

    private void ReadAhead(CsvChunk chunk)
    {
        _unfinished.CopyTo(chunk.Bytes, 0);
        var room = chunk.Bytes.AsSpan(_unfinished.Length);
        var text = chunk.Bytes.AsSpan(0, _unfinished.Length + stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false));
        chunk.Length = text.LastIndexOf((byte)'\n') + 1;
        _unfinished = text[chunk.Length..].ToArray();
        _hasNoMoreLines = chunk.Length == 0 || text.Length < CsvChunk.Size;
        if (chunk.Length == 0)
            return;
        (chunk.Columns, chunk.Mark) = Wanted;
        _ahead.Enqueue((chunk, Task.Factory.StartNew(chunk.Parse, default, TaskCreationOptions.PreferFairness, TaskScheduler.Default)));
    }
}
