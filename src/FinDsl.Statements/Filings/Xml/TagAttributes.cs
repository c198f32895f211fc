namespace FinDsl.Statements.Filings.Xml;

/// <summary>What follows the name in a tag. Values come with their references as written.</summary>
internal ref struct TagAttributes(ReadOnlySpan<byte> text)
{
    private ReadOnlySpan<byte> _rest = text;

    public readonly bool MayDeclareNamespaces => _rest.IndexOf("xmlns"u8) >= 0;

    public bool Next(out ReadOnlySpan<byte> name, out ReadOnlySpan<byte> value)
    {
        var opening = _rest.IndexOfAny("\"'"u8);
        var length = opening < 0 ? -1 : _rest[(opening + 1)..].IndexOf(_rest[opening]);
        if (length < 0)
        {
            name = value = default;
            return false;
        }

        name = _rest[..opening].Trim(" \t\r\n="u8);
        value = _rest.Slice(opening + 1, length);
        _rest = _rest[(opening + length + 2)..];
        return true;
    }

    public bool TryFind(ReadOnlySpan<byte> localName, out ReadOnlySpan<byte> value)
    {
        while (Next(out var name, out value))
        {
            if (name[(name.IndexOf((byte)':') + 1)..].SequenceEqual(localName) && !name.StartsWith("xmlns:"u8))
                return true;
        }
        return false;
    }
}
