using System.Runtime.InteropServices;

namespace FinDsl.Cli.Scores;

/// <summary>Periods and lists of notes as cells. They repeat from row to row, so each is put into words once.</summary>
internal sealed class RepeatedWords
{
    // Rows with the same notes share one list, so it is looked up by reference.
    private readonly Dictionary<IReadOnlyList<Note>, string> _notes = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<IReadOnlyList<Note>, string> _cautions = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Period, string> _periods = [];

    public string? Of(Period period) =>
        period.IsKnown ? CollectionsMarshal.GetValueRefOrAddDefault(_periods, period, out _) ??= period.ToString() : null;

    public string Of(IReadOnlyList<Note> notes) => Joined(notes, _notes, _ => true);

    public string OfCautions(IReadOnlyList<Note> notes) => Joined(notes, _cautions, note => note.Kind == NoteKind.Caution);

    private static string Joined(IReadOnlyList<Note> notes, Dictionary<IReadOnlyList<Note>, string> known, Func<Note, bool> isShown) =>
        notes.Count == 0 ? "" : CollectionsMarshal.GetValueRefOrAddDefault(known, notes, out _) ??= string.Join(' ', notes.Where(isShown));
}
