using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>
/// The rows in which a program gave a category a text that is none of its values. Where the category has a say in the results, such a row
/// gets none, since the formula for an unknown value is often that for any other.
/// </summary>
internal sealed class StrayValues
{
    private readonly Dictionary<int, List<Note>> _notes = [];

    public HashSet<int> Refused { get; } = [];

    /// <summary>Null where there are none.</summary>
    public static StrayValues? In(StatementTable table, Plan plan)
    {
        StrayValues? strays = null;
        for (var position = 0; position < plan.Categories.Count; position++)
        {
            var category = plan.Categories[position];
            foreach (var rows in table.StrayRows(category).GroupBy(row => table.CategoryAt(row, category.Name)!))
            {
                var note = new Note(NoteKind.OutOfRange, category.Name, StatementSlip.NoValue(category, rows.Key).Message);
                (strays ??= new()).Add(rows, note, plan.DecidingCategories().Contains(position));
            }
        }
        return strays;
    }

    public IReadOnlyList<Note> NotesAt(int row, IReadOnlyList<Note> others) =>
        !_notes.TryGetValue(row, out var own) ? others : Refused.Contains(row) ? own : [.. own, .. others];

    private void Add(IEnumerable<int> rows, Note note, bool refuses)
    {
        foreach (var row in rows)
        {
            _notes[row] = _notes.TryGetValue(row, out var earlier) ? [.. earlier, note] : [note];
            if (refuses)
                Refused.Add(row);
        }
    }
}
