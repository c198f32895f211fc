namespace FinDsl.Statements;

/// <summary>What a finding cost.</summary>
internal enum Loss
{
    /// <summary>A warning: everything was read.</summary>
    None,
    Row,
    File,
}

/// <summary>Where something was read. Rows count from 1 as in a spreadsheet, the header included; 0 is the whole file.</summary>
internal readonly record struct Place(string File, int Row = 0, string? Column = null)
{
    /// <summary>Whether the row is a line of XML.</summary>
    public bool IsLine { get; init; }

    public LocalText Text => new(Describe(IsLine ? "line" : "row", "column"), Describe(IsLine ? "linia" : "wiersz", "kolumna"));

    private string Describe(string row, string column) =>
        File + (Row == 0 ? "" : $", {row} {Row}") + (Column is null ? "" : $", {column} {Column}");
}

/// <summary>Something about an input that its user must hear of.</summary>
internal sealed record Finding(Loss Loss, Place Place, LocalText Message)
{
    /// <summary>Whether many files of a portfolio may get this very warning, so that it is best said once for them all.</summary>
    public bool IsCommon { get; init; }
}

/// <summary>A file, or the rest of one, cannot be read.</summary>
internal sealed class UnreadableException(LocalText reason, int row = 0) : Exception(reason.English)
{
    public LocalText Reason => reason;

    public int Row => row;

    /// <summary>The line of XML.</summary>
    public int Line { get; init; }

    /// <summary>The file at fault, where several are read as one.</summary>
    public string? File { get; init; }

    /// <summary>The file is not damaged, but of another kind. That is no fault in a folder, unless its name promises statements.</summary>
    public bool IsForeign { get; init; }

    /// <summary>The file is of a kind that comes along with filings. That is no fault in a folder, whatever its name.</summary>
    public bool IsCompanion { get; init; }

    /// <summary>A failure in the user's words; null where it is no fault of the file.</summary>
    public static UnreadableException? From(Exception failure) => failure switch
    {
        UnreadableException unreadable => unreadable,
        InvalidDataException => new(Files.FileProblems.DamagedArchive),
        IOException or UnauthorizedAccessException => new(Problems.CannotRead(failure)),
        _ => null,
    };

    public Place PlaceIn(string file) => Line > 0 ? new(File ?? file, Line) { IsLine = true } : new(File ?? file, row);
}
