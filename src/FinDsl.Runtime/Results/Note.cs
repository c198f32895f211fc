namespace FinDsl;

/// <summary>What a note is about.</summary>
public enum NoteKind
{
    /// <summary>An input was not given and could not be derived.</summary>
    Missing,

    /// <summary>A value divides by zero.</summary>
    ZeroDivisor,

    /// <summary>A value is <c>undefined</c>, or a function is outside its domain.</summary>
    Undefined,

    /// <summary>
    /// A given input is outside its range, or a category's text is none of its values, so it was not used. There may still be a score.
    /// </summary>
    OutOfRange,

    /// <summary>A stand-in was used for an input.</summary>
    Estimated,

    /// <summary>Something to know that does not change the score.</summary>
    Caution,

    /// <summary>A cap holds, and is worse than the score's own zone.</summary>
    Capped,
}

/// <summary>Why a score or an output is unknown or estimated, a cap that lowered the zone, or a caution.</summary>
public sealed class Note
{
    /// <summary>The caution that <c>fitted on</c> raises.</summary>
    internal const string OutOfSector = "out_of_sector";
    internal const string NegativeEquity = "negative_equity";

    internal Note(NoteKind kind, string name, LocalText text)
    {
        Kind = kind;
        Name = name;
        Text = text;
    }

    /// <summary>What the note is about.</summary>
    public NoteKind Kind { get; }

    /// <summary>The input, value or caution concerned.</summary>
    public string Name { get; }

    /// <summary>The note in words.</summary>
    public LocalText Text { get; }

    /// <summary>The note as it stands in output columns, such as <c>missing:inventory</c>.</summary>
    public override string ToString() => $"{Kind.Keyword()}:{Name}";
}
