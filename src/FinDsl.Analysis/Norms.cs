namespace FinDsl.Analysis;

internal static class Norms
{
    /// <summary>A top-level ratio's norm as written, which is the text of every band of its zones; null where it has none.</summary>
    public static string? Of(ModelInfo ratio) =>
        ratio.Plan.Cases[0].Zone is >= 0 and var zone ? ratio.Plan.Tables[ratio.Plan.Nodes[zone].Ref][0].Text : null;

    /// <summary>Whether a top-level ratio is one over negative equity.</summary>
    public static bool IsMeaningless(Verdict ratio) =>
        ratio.Notes.Any(note => note is { Kind: NoteKind.Caution, Name: Note.NegativeEquity });
}
