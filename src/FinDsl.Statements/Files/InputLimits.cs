namespace FinDsl.Statements.Files;

/// <summary>How far input may go. Each is well above what real filings need, and docs/filings.md states them.</summary>
internal static class InputLimits
{
    public const long Gigabyte = 1L << 30;

    /// <summary>Of one XML document, or of one file in an archive.</summary>
    public const long FileBytes = Gigabyte;

    /// <summary>An archive, with those inside it, may unpack to a gigabyte or to this many times its size, whichever is more.</summary>
    public const int Expansion = 100;

    /// <summary>Archives and envelopes inside each other.</summary>
    public const int Wrappings = 8;

    /// <summary>Some programs put each of the filer's own lines inside the one before it.</summary>
    public const int ElementDepth = 10_000;

    /// <summary>Of a balance sheet, an income statement or a cash flow.</summary>
    public const int StatementLines = 20_000;

    /// <summary>The figures, contexts and units of an ESEF report's file together. A large group tags a few thousand.</summary>
    public const int TaggedFacts = 100_000;

    public const int TagBytes = 64 * 1024;
}

/// <summary>What is left of the limits for whatever one file on disk holds.</summary>
internal sealed class Allowance
{
    private long? _bytes;
    private int _wrappings;

    /// <summary>Opens an envelope or an archive.</summary>
    public void Inside(Action read)
    {
        if (_wrappings == InputLimits.Wrappings)
            throw new UnreadableException(FileProblems.WrappedTooDeep);
        _wrappings++;
        try
        {
            read();
        }
        finally
        {
            _wrappings--;
        }
    }

    public void Unpack(long packed, double unpacked)
    {
        _bytes ??= Math.Max(InputLimits.Gigabyte, packed * InputLimits.Expansion);
        if (unpacked > _bytes)
            throw new UnreadableException(FileProblems.ExpandsTooFar);
        _bytes -= (long)unpacked;
    }
}
