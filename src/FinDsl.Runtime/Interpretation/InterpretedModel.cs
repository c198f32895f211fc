using System.Numerics;
using System.Runtime.InteropServices;
using FinDsl.CodeGeneration;

namespace FinDsl.Interpretation;

/// <summary>A model that runs without generated code: one operation at a time, over a block of rows.</summary>
internal sealed class InterpretedModel(ModelInfo info, Func<ModelSet>? companions = null) : IPlannedModel
{
    public ModelInfo Info => info;

    public ModelSet? Companions => companions?.Invoke();

    public ScoreTable Evaluate(StatementTable statements, bool strict = false) =>
        Score(new(info.Plan, Guard.NotNull(statements), strict), findsNotes: false);

    /// <param name="evaluation">Of this model's plan.</param>
    /// <param name="findsNotes">Whether they will be asked for. Found now, they need no value computed twice.</param>
    public ScoreTable Score(Evaluation evaluation, bool findsNotes)
    {
        var results = new ScoreTable(info, evaluation);
        using var block = new Block(evaluation, results.Count);
        var (tracer, finder) = (new Tracer(block), findsNotes ? new NoteFinder(evaluation) : null);
        Span<double> scratch = stackalloc double[Batch.ScratchLength(results.Count, 0)];
        while (block.MoveNext())
        {
            Store(block, scratch, results);
            for (var first = 0; first < block.Rows && (block.UsedEstimate || !info.Plan.BaseApplies); first += StatementTable.RowsPerWord)
            {
                var row = block.Start + first;
                foreach (var bit in new SetBits(results.Evaluation.RowsOutside(row)))
                    results.Statuses[row + bit] = Status.NotApplicable;
                if (!block.UsedEstimate)
                    continue;

                tracer.Begin(first);
                tracer.AskIfKnown(info.Plan.Merged.Score, results.Evaluation.RowsFrom(row));
                foreach (var bit in new SetBits(tracer.Trace(null)))
                    results.Statuses[row + bit] = Status.Estimated;
            }
            finder?.Add(block, tracer);
        }
        if (finder is not null)
            evaluation.Notes = finder.Notes;
        return results.WithoutStrays();
    }

    private void Store(Block block, Span<double> scratch, ScoreTable results)
    {
        var scores = MemoryMarshal.Cast<double, Vector<double>>(block.Values(info.Plan.Merged.Score));
        var zones = MemoryMarshal.Cast<double, Vector<double>>(block.Values(info.Plan.Merged.Zone));
        var batch = new Batch(results.Scores.AsSpan(block.Start, block.Rows), scratch);
        for (var vector = 0; batch.MoveNext();)
        {
            for (nuint row = 0, rows = batch.Rows; row < rows; row += (nuint)Vector<double>.Count, vector++)
                batch.Put(row, scores[vector], zones[vector], default, default);
            batch.Store(results.ZoneCodes.AsSpan(block.Start), results.Statuses.AsSpan(block.Start));
        }
    }
}
