using System.Security.Cryptography;
using System.Text;
using FinDsl.Compiler;

namespace FinDsl.Cli.Sources;

/// <summary>A <c>.fin</c> file with its bytes, so that new text can be stored in the encoding that it has.</summary>
internal sealed class StoredFile
{
    private readonly byte[] _bytes;

    public StoredFile(string path)
    {
        using var file = new BinaryReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
        _bytes = file.ReadBytes(Limits.FileBytes + 1);
        Source = FinSource.Read(path, new MemoryStream(_bytes));
    }

    public FinSource Source { get; }

    /// <summary>Differs between any two contents.</summary>
    public string Version => VersionOf(_bytes);

    public static string VersionOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>
    /// The bytes that store a text as this file is stored. Null where some of its own bytes are no characters, and would be lost.
    /// </summary>
    public byte[]? Encode(string text)
    {
        var encoding = Encodings().FirstOrDefault(encoding => Bytes(encoding, Source.Text).AsSpan().SequenceEqual(_bytes));
        var bytes = encoding is null ? null : Bytes(encoding, text);
        return bytes is not null && FinSource.Read(Source.Path, new MemoryStream(bytes)).Text == text ? bytes : null;
    }

    private static byte[] Bytes(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    private static IEnumerable<Encoding> Encodings()
    {
        foreach (var hasMark in new[] { false, true })
        {
            yield return new UTF8Encoding(hasMark);
            yield return new UnicodeEncoding(bigEndian: false, hasMark);
            yield return new UnicodeEncoding(bigEndian: true, hasMark);
        }
        yield return CodePagesEncodingProvider.Instance.GetEncoding(1250)!;
    }
}
