using System.Runtime.InteropServices;

namespace FinDsl.Export.Rows;

/// <summary>A Parquet file as it is written, with the room in which each page is made. The stream need not seek.</summary>
internal sealed class ParquetPages(Stream stream)
{
    private readonly Utf8Buffer _buffer = new(stream);
    private int[] _levels = [];

    /// <summary>The page being made.</summary>
    public List<byte> Page { get; } = [];

    /// <summary>Where the next page goes.</summary>
    public long Position { get; private set; } = Magic.Length;

    private static ReadOnlySpan<byte> Magic => "PAR1"u8;

    public Span<int> Levels(int rows)
    {
        if (_levels.Length < rows)
            _levels = new int[rows];
        return _levels.AsSpan(0, rows);
    }

    public void WritePage(int type, Func<Thrift, Thrift> describe)
    {
        Write(describe(new Thrift().With(1, type).With(2, Page.Count).With(3, Page.Count)).ToBytes());
        Write(CollectionsMarshal.AsSpan(Page));
        Page.Clear();
    }

    public void WriteFooter(Thrift about)
    {
        var footer = about.ToBytes();
        Write([.. footer, .. BitConverter.GetBytes(footer.Length), .. Magic]);
        _buffer.Flush();
    }

    /// <summary>The file begins only now, so that a run that fails on its first rows writes nothing.</summary>
    private void Write(ReadOnlySpan<byte> bytes)
    {
        if (Position == Magic.Length)
            _buffer.Add(Magic);
        _buffer.Add(bytes);
        Position += bytes.Length;
    }
}
