using System.Text;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler;

/// <summary>The text of one <c>.fin</c> file.</summary>
public sealed class FinSource
{
    /// <summary>Takes text that is already in memory.</summary>
    /// <param name="path">What diagnostics call the file.</param>
    /// <param name="text">Its content.</param>
    public FinSource(string path, string text)
        : this(Guard.NotNull(path), Guard.NotNull(text), IsOverLimit(text))
    {
    }

    private FinSource(string path, string text, bool isTooLarge)
    {
        Path = path;
        Text = isTooLarge ? "" : text;
        IsTooLarge = isTooLarge;
    }

    /// <summary>What diagnostics call the file.</summary>
    public string Path { get; }

    /// <summary>The content; empty for a file over the size limit.</summary>
    public string Text { get; }

    internal bool IsTooLarge { get; }

    private int[] LineStarts => field ??= FindLineStarts();

    /// <summary>Reads a file in UTF-8, UTF-16 or Windows-1250. One over 1 MB is not read on, and compiles to an error.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static FinSource Read(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Read(path, file);
    }

    internal static FinSource Read(string path, Stream stream)
    {
        using var bytes = new MemoryStream();
        var buffer = new byte[16 * 1024];
        while (bytes.Length <= Limits.FileBytes)
        {
            var read = stream.Read(buffer, 0, buffer.Length);
            if (read == 0)
                break;
            bytes.Write(buffer, 0, read);
        }
        return bytes.Length > Limits.FileBytes ? new(path, "", true) : new(path, SourceDecoder.Decode(bytes.ToArray()), false);
    }

    /// <summary>The line and column of an offset, both from 0.</summary>
    internal (int Line, int Column) PositionOf(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line, offset - LineStarts[line]);
    }

    /// <summary>The text of a line, counted from 0, without its line end.</summary>
    internal string LineAt(int line)
    {
        var end = line + 1 < LineStarts.Length ? LineStarts[line + 1] : Text.Length;
        return Text.Substring(LineStarts[line], end - LineStarts[line]).TrimEnd('\r', '\n');
    }

    private static bool IsOverLimit(string text) => text.Length > Limits.FileBytes || Encoding.UTF8.GetByteCount(text) > Limits.FileBytes;

    private int[] FindLineStarts()
    {
        var starts = new List<int> { 0 };
        for (var i = 0; i < Text.Length; i++)
        {
            if (Text[i] == '\n' || (Text[i] == '\r' && (i + 1 == Text.Length || Text[i + 1] != '\n')))
                starts.Add(i + 1);
        }
        return [.. starts];
    }
}
