using System.Runtime.InteropServices;
using FinDsl.Analysis.Scoring;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Scores;

/// <summary>Gives a batch's cells under <see cref="ScoreColumns.Wide"/>. They do not keep the batch in memory.</summary>
internal sealed class WideCells(IReadOnlyList<ModelInfo> models, bool hasFingerprints)
{
    private static readonly CellWord[] Statuses = [.. Enum.GetValues<Status>().Select(status => new CellWord(status.Keyword()))];

    /// <summary>Each model's zones by their codes.</summary>
    private readonly CellWord[][] _zones =
        [.. models.Select(model => model.Zones.Select(zone => new CellWord(zone.Name, zone.Signal)).Prepend(new(null)).ToArray())];

    public List<ColumnCells> Of(ScoredBatch batch)
    {
        var (table, words) = (batch.Statements.Table, new RepeatedWords());
        T[] OfEachRow<T>(Func<int, T> cellAt) => [.. Enumerable.Range(0, batch.Count).Select(cellAt)];

        List<ColumnCells> columns = [new TextCells(OfEachRow(table.CompanyAt))];
        columns.Add(new TextCells(OfEachRow(row => words.Of(table.PeriodAt(row)))));
        foreach (var (results, zones) in batch.Results.Zip(_zones))
        {
            columns.Add(new NumberCells(results.Scores));
            columns.Add(new WordCells(results.ZoneCodes, zones));
            columns.Add(new WordCells(MemoryMarshal.AsBytes<Status>(results.Statuses).ToArray(), Statuses));
        }
        columns.Add(new TextCells(OfEachRow(row => words.OfCautions(batch.Checks.NotesAt(row)))));
        foreach (var results in batch.Results)
        {
            foreach (var (place, output) in results.Model.Outputs.Index())
                columns.Add(new OutputCells(output, OfEachRow(row => results.OutputAt(row, place))));
        }
        if (hasFingerprints)
            columns.AddRange(models.Select(model => new WordCells(new byte[batch.Count], [new(model.Fingerprint)])));
        return columns;
    }
}
