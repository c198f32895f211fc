using System.Runtime.InteropServices;
using FinDsl.Analysis.Scoring;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Scores;

/// <summary>Scores for programs: a row for each statement and model, or a wide one for each statement, in the input's order.</summary>
internal static class ScoreRows
{
    private const string Checks = "checks";

    public static IReadOnlyList<Column> Columns { get; } =
    [
        new("company"),
        new("period"),
        new("model"),
        new("variant"),
        new("score", CellType.Number),
        new("zone"),
        new("signal"),
        new("status"),
        new("notes"),
        new(Checks),
    ];

    public static IReadOnlyList<Column> WideColumns(IEnumerable<IModel> models)
    {
        Column[] Of(string id) => [new(id, CellType.Number), new(id + "_zone"), new(id + "_status")];
        Column[] columns = [new("company"), new("period"), .. models.SelectMany(model => Of(model.Info.Id))];
        if (columns.CountBy(column => column.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new RefusalException(
                $"--wide would give two columns named {twice}. Rename the model {twice}, or leave out --wide.",
                $"Opcja --wide dałaby dwie kolumny o nazwie {twice}. Zmień nazwę modelu {twice} albo pomiń --wide.");
        }

        // A model of that name keeps its column, which programs may already read.
        var checks = Checks;
        while (Array.Exists(columns, column => column.Name == checks))
            checks = "statement_" + checks;
        return [.. columns, new(checks)];
    }

    public static void Write(RowWriter rows, ScoredBatch batch, bool wide = false)
    {
        // Periods and sets of notes repeat, so each is put into words once.
        var periods = new Dictionary<Period, string>();
        var notes = new NoteWords(note => true);
        var cautions = new NoteWords(note => note.Kind == NoteKind.Caution);
        var table = batch.Statements.Table;
        for (var row = 0; row < batch.Count; row++)
        {
            var period = table.PeriodAt(row);
            var periodText = period.IsKnown
                ? CollectionsMarshal.GetValueRefOrAddDefault(periods, period, out _) ??= period.ToString()
                : null;
            var checks = cautions.Of(batch.Checks.NotesAt(row));
            if (wide)
            {
                WriteWide(rows, batch, row, periodText, checks);
                continue;
            }

            foreach (var results in batch.Results)
            {
                var zone = results.ZoneAt(row);
                rows.Text(table.CompanyAt(row));
                rows.Text(periodText);
                rows.Text(results.Model.Id);
                rows.Text(results.VariantAt(row));
                rows.Number(results.ScoreAt(row));
                rows.Verdict(zone?.Name, zone?.Signal ?? Signal.None);
                rows.Verdict(zone?.Signal.Keyword(), zone?.Signal ?? Signal.None);
                rows.Text(results.StatusAt(row).Keyword());
                rows.Text(notes.Of(results.NotesAt(row)));
                rows.Text(checks);
                rows.EndRow();
            }
        }
    }

    private static void WriteWide(RowWriter rows, ScoredBatch batch, int row, string? period, string checks)
    {
        rows.Text(batch.Statements.Table.CompanyAt(row));
        rows.Text(period);
        foreach (var results in batch.Results)
        {
            var zone = results.ZoneAt(row);
            rows.Number(results.ScoreAt(row));
            rows.Verdict(zone?.Name, zone?.Signal ?? Signal.None);
            rows.Text(results.StatusAt(row).Keyword());
        }
        rows.Text(checks);
        rows.EndRow();
    }

    /// <summary>Lists of notes as cells. Rows with the same notes share one list, so it is looked up by reference.</summary>
    private sealed class NoteWords(Func<Note, bool> isShown)
    {
        private readonly Dictionary<IReadOnlyList<Note>, string> _known = new(ReferenceEqualityComparer.Instance);

        public string Of(IReadOnlyList<Note> notes) => notes.Count == 0
            ? ""
            : CollectionsMarshal.GetValueRefOrAddDefault(_known, notes, out _) ??= string.Join(' ', notes.Where(isShown));
    }
}
