using System.Formats.Asn1;

namespace FinDsl.Statements.Tests.Filings;

/// <summary>Wraps a document in CMS signed data (RFC 5652) with a stand-in for the signature. Null makes a detached one.</summary>
internal static class Cades
{
    private static readonly Asn1Tag FirstField = new(TagClass.ContextSpecific, 0, isConstructed: true);

    public static byte[] Der(byte[]? document) =>
        Sign(AsnEncodingRules.DER, document is null ? null : writer => writer.WriteOctetString(document));

    /// <summary>With no lengths, and the document in pieces of 1,000 bytes, as programs that stream write it.</summary>
    public static byte[] InPieces(byte[]? document) =>
        Sign(AsnEncodingRules.CER, document is null ? null : writer => writer.WriteOctetString(document));

    /// <summary>A run with no length, which holds an empty piece and runs with a length, of one piece each.</summary>
    public static byte[] InNestedPieces(byte[] document)
    {
        var runs = document.Chunk(100).SelectMany(piece => (byte[])[0x24, (byte)(piece.Length + 2), 0x04, (byte)piece.Length, .. piece]);
        return Sign(AsnEncodingRules.BER, writer => writer.WriteEncodedValue([0x24, 0x80, 0x04, 0, .. runs, 0, 0]), certificateBytes: 9);
    }

    private static byte[] Sign(AsnEncodingRules rules, Action<AsnWriter>? writeDocument, int certificateBytes = 9000)
    {
        var writer = new AsnWriter(rules);
        using (writer.PushSequence())
        {
            writer.WriteObjectIdentifier("1.2.840.113549.1.7.2");
            using var field = writer.PushSequence(FirstField);
            using var signedData = writer.PushSequence();
            writer.WriteInteger(1);
            using (writer.PushSetOf())
            using (writer.PushSequence())
                writer.WriteObjectIdentifier("2.16.840.1.101.3.4.2.1");
            WriteContent(writer, writeDocument);

            // The certificates have the same tag as the document.
            using (writer.PushSequence(FirstField))
                writer.WriteOctetString(new byte[certificateBytes]);
            writer.PushSetOf().Dispose();
        }
        return writer.Encode();
    }

    private static void WriteContent(AsnWriter writer, Action<AsnWriter>? writeDocument)
    {
        using var content = writer.PushSequence();
        writer.WriteObjectIdentifier("1.2.840.113549.1.7.1");
        if (writeDocument is null)
            return;
        using var field = writer.PushSequence(FirstField);
        writeDocument(writer);
    }
}
