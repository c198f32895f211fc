using System.Runtime.InteropServices;
using FinDsl.Analysis.Scoring;
using FinDsl.Export.Rows;
using FinDsl.Statements;

namespace FinDsl.Cli.Scores;

/// <summary>Scores for programs: a row for each statement and model, or a wide one for each statement, in the input's order.</summary>
internal sealed class ScoreRows
{
    private const int Absent = -1;

    private readonly bool _isWide;
    private readonly bool _hasFingerprints;

    /// <summary>For each model and each column of outputs, the position of that output in the model.</summary>
    private readonly int[][] _outputs;

    private readonly (int Model, int Output)[] _wideOutputs;

    /// <summary>Each model's zones by their codes. A wide table has a hundred cells in a row, so each must cost little.</summary>
    private readonly (string? Name, Signal Signal)[][] _zones;

    /// <exception cref="RefusalException">Two wide columns would have one name.</exception>
    public ScoreRows(IReadOnlyList<ModelInfo> models, bool wide, bool hasFingerprints)
    {
        var shared = ScoreColumns.OfOutputs(models).ToList();
        int[] PositionsIn(ModelInfo model) => [.. shared.Select(column => PositionOf(column.Name, model))];
        (_isWide, _hasFingerprints) = (wide, hasFingerprints);
        _outputs = [.. models.Select(PositionsIn)];
        _wideOutputs = [.. models.SelectMany((model, place) => model.Outputs.Select((_, output) => (place, output)))];
        _zones = [.. models.Select(model => model.Zones.Select(zone => ((string?)zone.Name, zone.Signal)).Prepend(default).ToArray())];
        Column[] last = hasFingerprints ? [ScoreColumns.Fingerprint] : [];
        Columns = wide ? ScoreColumns.Wide(models, hasFingerprints) : [.. ScoreColumns.Fixed, .. shared, .. last];
    }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>Scores and formats on all cores, and writes in the input's order.</summary>
    /// <returns>What the rows have no column for.</returns>
    public RowRemarks Write(RowWriter rows, IEnumerable<StatementBatch> batches, ChosenModels chosen, bool strict)
    {
        var remarks = new RowRemarks(hasNotes: !_isWide);
        (ScoredBatch, RowWriter?, NoteSightings[]) Prepare(ScoredBatch batch)
        {
            var part = rows.NewPart();
            if (part is not null)
                Write(part, batch, Enumerable.Range(0, batch.Count));
            return (batch, part, remarks.Find(batch));
        }

        foreach (var (batch, part, sightings) in ScoredBatch.InSlices(batches, chosen, strict, Prepare))
        {
            if (part is null)
                Write(rows, batch, Enumerable.Range(0, batch.Count));
            else
                rows.Append(part);
            remarks.Add(batch, sightings);
        }
        return remarks;
    }

    public void Write(RowWriter rows, ScoredBatch batch, IEnumerable<int> chosen)
    {
        // Periods and sets of notes repeat, so each is put into words once.
        var periods = new Dictionary<Period, string>();
        var notes = new NoteWords(note => true);
        var cautions = new NoteWords(note => note.Kind == NoteKind.Caution);
        var table = batch.Statements.Table;
        foreach (var row in chosen)
        {
            var period = table.PeriodAt(row);
            var periodText = period.IsKnown
                ? CollectionsMarshal.GetValueRefOrAddDefault(periods, period, out _) ??= period.ToString()
                : null;
            var checks = cautions.Of(batch.Checks.NotesAt(row));
            if (_isWide)
            {
                WriteWide(rows, batch, row, periodText, checks);
                continue;
            }

            for (var model = 0; model < batch.Results.Length; model++)
            {
                var results = batch.Results[model];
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
                foreach (var output in _outputs[model])
                    WriteOutput(rows, results, row, output);
                if (_hasFingerprints)
                    rows.Text(results.Model.Fingerprint);
                rows.EndRow();
            }
        }
    }

    private static int PositionOf(string name, ModelInfo model) =>
        model.Outputs.Index().Where(output => output.Item.Name == name).Select(output => output.Index).FirstOrDefault(Absent);

    private static void WriteOutput(RowWriter rows, ScoreTable results, int row, int output)
    {
        if (output == Absent)
            rows.Blank();
        else
            rows.Output(results.Model.Outputs[output], results.OutputAt(row, output));
    }

    private void WriteWide(RowWriter rows, ScoredBatch batch, int row, string? period, string checks)
    {
        rows.Text(batch.Statements.Table.CompanyAt(row));
        rows.Text(period);
        for (var model = 0; model < batch.Results.Length; model++)
        {
            var results = batch.Results[model];
            var (zone, signal) = _zones[model][results.ZoneCodes[row]];
            rows.Number(results.Scores[row]);
            rows.Verdict(zone, signal);
            rows.Text(results.Statuses[row].Keyword());
        }
        rows.Text(checks);
        foreach (var (model, output) in _wideOutputs)
            WriteOutput(rows, batch.Results[model], row, output);
        foreach (var results in _hasFingerprints ? batch.Results : [])
            rows.Text(results.Model.Fingerprint);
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
