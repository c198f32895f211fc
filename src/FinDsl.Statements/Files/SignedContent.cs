namespace FinDsl.Statements.Files;

/// <summary>
/// The document inside a CAdES signature (CMS signed data, RFC 5652), in DER or BER. The signature is not verified. The libraries
/// for CMS and ASN.1 in .NET want the whole file in memory, and a filing with its attachments can be large.
/// </summary>
internal sealed class SignedContent : ForwardStream
{
    private const int EndMark = 0x00;
    private const int Integer = 0x02;
    private const int Octets = 0x04;
    private const int Identifier = 0x06;
    private const int Constructed = 0x20;
    private const int Sequence = 0x30;
    private const int Set = 0x31;
    private const int FirstField = 0xA0;

    /// <summary>The end of a value that has no length, and runs to an end mark.</summary>
    private const long AtEndMark = -1;

    /// <summary>Signing programs cut a document into pieces once, or twice at most.</summary>
    private const int DeepestPiece = 16;

    private readonly Stream _stream;

    /// <summary>Where each open value ends, the innermost on top.</summary>
    private readonly Stack<long> _ends = new();

    private long _position;
    private long _leftInPiece;

    private SignedContent(Stream stream) => _stream = new BufferedStream(stream);

    /// <summary>Null for a detached signature. The stream stays the caller's.</summary>
    public static SignedContent? Open(Stream signature)
    {
        var content = new SignedContent(signature);
        return content.FindDocument() ? content : null;
    }

    public override int Read(Span<byte> buffer)
    {
        while (_leftInPiece == 0 && _ends.Count > 0)
            NextPiece();
        if (_leftInPiece == 0)
        {
            // An archive checks a file only when it has been read to its end.
            _stream.CopyTo(Null);
            return 0;
        }

        var count = _stream.Read(buffer[..(int)Math.Min(buffer.Length, _leftInPiece)]);
        if (count == 0 && !buffer.IsEmpty)
            throw Damaged();
        _position += count;
        _leftInPiece -= count;
        return count;
    }

    private static UnreadableException Damaged() => new(FileProblems.DamagedSignature);

    private bool FindDocument()
    {
        var isSignedData = Enter(Sequence) && Pass(Identifier) && Enter(FirstField) && Enter(Sequence);
        var hasDocument = isSignedData && Pass(Integer) && Pass(Set) && Enter(Sequence) && Pass(Identifier) && Enter(FirstField);
        if (!hasDocument)
            return false;

        // Reading stops with the field that holds the document; the certificates and signatures follow it.
        var end = _ends.Pop();
        _ends.Clear();
        _ends.Push(end);
        return true;
    }

    private bool Enter(int tag)
    {
        var isAtEnd = _ends.Count > 0 && _ends.Peek() == _position;
        if (isAtEnd || NextByte() != tag)
            return false;
        _ends.Push(ReadEnd());
        return true;
    }

    private bool Pass(int tag)
    {
        if (NextByte() != tag)
            return false;
        PassValue(depth: 0);
        return true;
    }

    private void PassValue(int depth)
    {
        var end = ReadEnd();
        if (end != AtEndMark)
        {
            while (_position < end)
                NextByte();
            return;
        }

        if (depth == DeepestPiece)
            throw Damaged();
        while (NextByte() != EndMark)
            PassValue(depth + 1);
        NextByte();
    }

    /// <summary>Takes one step among the document's pieces: into a piece or a run of them, or out of a run.</summary>
    private void NextPiece()
    {
        var runEnd = _ends.Peek();
        if (runEnd == _position)
        {
            _ends.Pop();
            return;
        }

        var tag = NextByte();
        var end = ReadEnd();
        if (runEnd != AtEndMark && Math.Max(end, _position) > runEnd)
            throw Damaged();

        if (tag == EndMark && runEnd == AtEndMark && end == _position)
            _ends.Pop();
        else if (tag == Octets && end != AtEndMark)
            _leftInPiece = end - _position;
        else if (tag == (Octets | Constructed) && _ends.Count < DeepestPiece)
            _ends.Push(end);
        else
            throw Damaged();
    }

    /// <summary>Reads a value's length, and gives the position where the value ends.</summary>
    private long ReadEnd()
    {
        const int longForm = 0x80;
        var first = NextByte();
        if (first == longForm)
            return AtEndMark;
        if (first < longForm)
            return _position + first;

        var length = 0L;
        for (var bytes = first - longForm; bytes > 0; bytes--)
        {
            length = length * 256 + NextByte();
            if (length > InputLimits.FileBytes)
                throw new UnreadableException(FileProblems.TooLarge);
        }
        return _position + length;
    }

    private int NextByte()
    {
        _position++;
        return _stream.ReadByte() is >= 0 and var next ? next : throw Damaged();
    }
}
