namespace FinDsl.Analysis.Scoring;

/// <summary>What a note means for its result. The same missing figure can cost one company its score, and another only an output.</summary>
internal enum NoteRole
{
    Caution,
    Cap,
    Estimate,

    /// <summary>A given value that the score did without.</summary>
    PassedOver,

    /// <summary>Why there is no score.</summary>
    NoScore,

    /// <summary>Why an output is unknown beside a score.</summary>
    NoOutput,
}

internal static class NoteRoles
{
    public static NoteRole RoleBeside(this Note note, double? score) => note.Kind switch
    {
        NoteKind.Caution => NoteRole.Caution,
        NoteKind.Capped => NoteRole.Cap,
        NoteKind.Estimated => NoteRole.Estimate,
        _ when score is null => NoteRole.NoScore,
        NoteKind.OutOfRange => NoteRole.PassedOver,
        _ => NoteRole.NoOutput,
    };
}
