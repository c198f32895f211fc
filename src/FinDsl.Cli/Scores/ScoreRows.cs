using FinDsl.Analysis.Scoring;
using FinDsl.Export.Rows;
using FinDsl.Statements;

namespace FinDsl.Cli.Scores;

/// <summary>Scores for programs: a row for each statement and model, or a wide one for each statement, in the input's order.</summary>
internal sealed class ScoreRows
{
    private const int Absent = -1;

    private readonly bool _hasFingerprints;

    /// <summary>For each model and each column of outputs, the position of that output in the model.</summary>
    private readonly int[][] _outputs;

    /// <summary>Null where each model has a row of its own.</summary>
    private readonly WideCells? _wide;

    /// <exception cref="RefusalException">Two wide columns would have one name.</exception>
    public ScoreRows(IReadOnlyList<ModelInfo> models, bool wide, bool hasFingerprints)
    {
        var shared = ScoreColumns.OfOutputs(models).ToList();
        int[] PositionsIn(ModelInfo model) => [.. shared.Select(column => PositionOf(column.Name, model))];
        (_wide, _hasFingerprints) = (wide ? new(models, hasFingerprints) : null, hasFingerprints);
        _outputs = [.. models.Select(PositionsIn)];
        Column[] last = hasFingerprints ? [ScoreColumns.Fingerprint] : [];
        Columns = wide ? ScoreColumns.Wide(models, hasFingerprints) : [.. ScoreColumns.Fixed, .. shared, .. last];
    }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>Scores and formats on all cores, and writes in the input's order.</summary>
    /// <returns>What the rows have no column for.</returns>
    public RowRemarks Write(RowWriter rows, IEnumerable<StatementBatch> batches, ChosenModels chosen, bool strict)
    {
        var remarks = new RowRemarks(hasNotes: _wide is null);
        var slices = ScoredBatch.InSlices(batches, chosen, strict, batch => (Prepare(rows, batch), remarks.Find(batch)));
        foreach (var (prepared, found) in slices)
        {
            Finish(rows, prepared);
            remarks.Add(found);
        }
        return remarks;
    }

    /// <summary>Writes some of a batch's statements, in the order given.</summary>
    public void Write(RowWriter rows, ScoredBatch batch, IEnumerable<int> chosen)
    {
        var (cells, words) = (_wide?.Of(batch), new RepeatedWords());
        foreach (var row in chosen)
        {
            if (cells is null)
                WriteEachModel(rows, batch, row, words);
            else
                rows.WriteRow(cells, row);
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

    /// <summary>Does what any core can of writing a batch. The batch is kept only where nothing can be done ahead.</summary>
    private Prepared Prepare(RowWriter rows, ScoredBatch batch)
    {
        if (rows.NewPart() is not { } part)
            return _wide is null ? new(Batch: batch) : new(Cells: _wide.Of(batch), Count: batch.Count);
        Write(part, batch, Enumerable.Range(0, batch.Count));
        return new(Part: part);
    }

    private void Finish(RowWriter rows, Prepared prepared)
    {
        if (prepared.Part is { } part)
            rows.Append(part);
        else if (prepared.Cells is { } cells)
            rows.WriteRows(cells, prepared.Count);
        else
            Write(rows, prepared.Batch!, Enumerable.Range(0, prepared.Batch!.Count));
    }

    private void WriteEachModel(RowWriter rows, ScoredBatch batch, int row, RepeatedWords words)
    {
        var table = batch.Statements.Table;
        var (period, checks) = (words.Of(table.PeriodAt(row)), words.OfCautions(batch.Checks.NotesAt(row)));
        for (var model = 0; model < batch.Results.Length; model++)
        {
            var results = batch.Results[model];
            var zone = results.ZoneAt(row);
            rows.Text(table.CompanyAt(row));
            rows.Text(period);
            rows.Text(results.Model.Id);
            rows.Text(results.VariantAt(row));
            rows.Number(results.ScoreAt(row));
            rows.Verdict(zone?.Name, zone?.Signal ?? Signal.None);
            rows.Verdict(zone?.Signal.Keyword(), zone?.Signal ?? Signal.None);
            rows.Text(results.StatusAt(row).Keyword());
            rows.Text(words.Of(results.NotesAt(row)));
            rows.Text(checks);
            foreach (var output in _outputs[model])
                WriteOutput(rows, results, row, output);
            if (_hasFingerprints)
                rows.Text(results.Model.Fingerprint);
            rows.EndRow();
        }
    }

    /// <summary>Rows that are formatted, or else their cells, or else the batch itself.</summary>
    private sealed record Prepared(RowWriter? Part = null, List<ColumnCells>? Cells = null, int Count = 0, ScoredBatch? Batch = null);
}
