using System.Text;

namespace FinDsl.Export.Rows;

/// <summary>A structure of Parquet's metadata, in Thrift's compact protocol. Fields are added by their numbers, in rising order.</summary>
internal sealed class Thrift
{
    private const int Int32 = 5, Int64 = 6, Binary = 8, List = 9, Structure = 12;

    private readonly List<byte> _bytes = [];
    private int _lastField;

    public static void AddVarint(List<byte> bytes, ulong value)
    {
        for (; value >= 0x80; value >>= 7)
            bytes.Add((byte)(value | 0x80));
        bytes.Add((byte)value);
    }

    public byte[] ToBytes() => [.. _bytes, 0];

    public Thrift With(int field, int value) => Field(field, Int32).Number(value);

    public Thrift With(int field, long value) => Field(field, Int64).Number(value);

    public Thrift With(int field, string value) => Field(field, Binary).Text(value);

    public Thrift With(int field, Thrift value) => Field(field, Structure).Nested(value);

    public Thrift With(int field, IReadOnlyList<int> values) => Items(field, Int32, values, Number);

    public Thrift With(int field, IReadOnlyList<string> values) => Items(field, Binary, values, Text);

    public Thrift With(int field, IReadOnlyList<Thrift> values) => Items(field, Structure, values, Nested);

    /// <summary>No field here is more than 15 after the one before it, so the short form always serves.</summary>
    private Thrift Field(int field, int type)
    {
        _bytes.Add((byte)((field - _lastField) << 4 | type));
        _lastField = field;
        return this;
    }

    private Thrift Items<T>(int field, int type, IReadOnlyList<T> values, Func<T, Thrift> add)
    {
        const int LongList = 15;
        Field(field, List)._bytes.Add((byte)(Math.Min(values.Count, LongList) << 4 | type));
        if (values.Count >= LongList)
            AddVarint(_bytes, (ulong)values.Count);
        foreach (var value in values)
            add(value);
        return this;
    }

    private Thrift Number(int value) => Number((long)value);

    private Thrift Number(long value)
    {
        AddVarint(_bytes, (ulong)(value << 1 ^ value >> 63));
        return this;
    }

    private Thrift Text(string value)
    {
        var text = Encoding.UTF8.GetBytes(value);
        AddVarint(_bytes, (ulong)text.Length);
        _bytes.AddRange(text);
        return this;
    }

    private Thrift Nested(Thrift value)
    {
        _bytes.AddRange(value.ToBytes());
        return this;
    }
}
