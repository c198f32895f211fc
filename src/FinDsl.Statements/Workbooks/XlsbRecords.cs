using System.Buffers.Binary;
using System.Text;

namespace FinDsl.Statements.Workbooks;

/// <summary>The records of [MS-XLSB] that are read.</summary>
internal enum XlsbRecord
{
    Row = 0,
    Blank = 1,
    PackedNumber = 2,
    Error = 3,
    Truth = 4,
    Number = 5,
    Text = 6,
    SharedText = 7,
    TextFormula = 8,
    NumberFormula = 9,
    TruthFormula = 10,
    ErrorFormula = 11,

    // The cells from Blank to SharedText again, without their column: each follows the cell before it.
    ShortBlank = 12,
    ShortSharedText = 18,

    SharedTextItem = 19,
    Format = 44,
    Style = 47,
    RichText = 62,
    BookProperties = 153,
    Sheet = 156,
    BeginCellStyles = 617,
    EndCellStyles = 618,
}

/// <summary>Goes through the records of a part of an XLSB workbook, and through each record's fields.</summary>
internal sealed class XlsbRecords(Stream part) : IDisposable
{
    private const int LongestRecord = 16 << 20;

    private readonly BufferedStream _stream = new(part, 1 << 16);
    private byte[] _bytes = new byte[256];
    private int _length;
    private int _read;

    public XlsbRecord Kind { get; private set; }

    public bool MoveNext()
    {
        var first = _stream.ReadByte();
        if (first < 0)
            return false;
        Kind = (XlsbRecord)ReadSevenBitNumber(first, mostBytes: 2);
        _length = ReadSevenBitNumber(_stream.ReadByte(), mostBytes: 4);
        if (_length > LongestRecord)
            throw new DamageException(WorkbookProblems.RecordTooLong);
        if (_length > _bytes.Length)
            _bytes = new byte[_length];
        _stream.ReadExactly(_bytes, 0, _length);
        _read = 0;
        return true;
    }

    public byte ReadByte() => Take(1)[0];

    public int ReadUInt16() => BinaryPrimitives.ReadUInt16LittleEndian(Take(2));

    public int ReadInt32() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    public double ReadDouble() => BinaryPrimitives.ReadDoubleLittleEndian(Take(8));

    /// <summary>An RkNumber: thirty bits of an integer or of a double, which its lowest bit marks as hundredths.</summary>
    public double ReadPackedNumber()
    {
        var bits = ReadInt32();
        var (isHundredths, isInteger) = ((bits & 1) != 0, (bits & 2) != 0);
        var number = isInteger ? bits >> 2 : BitConverter.Int64BitsToDouble((long)(bits & ~3) << 32);
        return isHundredths ? number / 100 : number;
    }

    /// <summary>A length of -1 stands for no text.</summary>
    public string ReadText()
    {
        var length = ReadInt32();
        return length == -1 ? "" : Encoding.Unicode.GetString(Take(checked(2 * length)));
    }

    /// <summary>The text comes after a byte of flags, and before its fonts.</summary>
    public string ReadRichText()
    {
        Skip(1);
        return ReadText();
    }

    public void Skip(int count) => Take(count);

    public void Dispose() => _stream.Dispose();

    private ReadOnlySpan<byte> Take(int count)
    {
        if (count < 0 || count > _length - _read)
            throw new DamageException(WorkbookProblems.RecordTooShort);
        _read += count;
        return _bytes.AsSpan(_read - count, count);
    }

    private int ReadSevenBitNumber(int first, int mostBytes)
    {
        var (number, last) = (first & 0x7F, first);
        for (var index = 1; index < mostBytes && last >= 0x80; index++)
        {
            last = _stream.ReadByte();
            number |= (last & 0x7F) << (7 * index);
        }
        return last >= 0 ? number : throw new EndOfStreamException();
    }
}
