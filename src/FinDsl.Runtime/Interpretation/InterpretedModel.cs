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
        Score(info, new(info.Plan, Guard.NotNull(statements), strict), findsNotes: false);

    /// <param name="info">Any model.</param>
    /// <param name="evaluation">Of its plan.</param>
    /// <param name="findsNotes">Whether they and the outputs will be asked for. Found now, they need no value computed twice.</param>
    public static ScoreTable Score(ModelInfo info, Evaluation evaluation, bool findsNotes)
    {
        var (results, merged) = (new ScoreTable(info, evaluation), info.Plan.Merged);
        using var block = new Block(evaluation, results.Count);
        var (tracer, finder) = (new Tracer(block), findsNotes ? new NoteFinder(evaluation) : null);
        var outputs = findsNotes ? evaluation.NewColumns(info.Outputs.Count) : [];
        Span<double> scratch = stackalloc double[Batch.ScratchLength(results.Count, 0)];
        while (block.MoveNext())
        {
            Store(block, scratch, results);
            block.CopyTo(outputs, merged.Outputs);
            for (var first = 0; first < block.Rows; first += StatementTable.RowsPerWord)
            {
                var row = block.Start + first;
                tracer.Begin(first);
                Mark(results, row, evaluation.RowsOutside(row), Status.NotApplicable);
                Mark(results, row, finder?.Add(tracer, row) ?? FindEstimated(block, tracer, merged.Score, row), Status.Estimated);
            }
        }
        if (finder is not null)
            (evaluation.Notes, evaluation.Outputs) = (finder.Notes, outputs);
        return results.WithoutStrays();
    }

    private static void Mark(ScoreTable results, int first, ulong rows, Status status)
    {
        foreach (var bit in new SetBits(rows))
            results.Statuses[first + bit] = status;
    }

    private static ulong FindEstimated(Block block, Tracer tracer, int score, int first)
    {
        if (!block.UsedEstimate)
            return 0;
        tracer.AskIfKnown(score, block.Evaluation.RowsFrom(first));
        return tracer.Trace(notes: null);
    }

    private static void Store(Block block, Span<double> scratch, ScoreTable results)
    {
        var scores = MemoryMarshal.Cast<double, Vector<double>>(block.Values(results.Model.Plan.Merged.Score));
        var zones = MemoryMarshal.Cast<double, Vector<double>>(block.Values(results.Model.Plan.Merged.Zone));
        var batch = new Batch(results.Scores.AsSpan(block.Start, block.Rows), scratch);
        for (var vector = 0; batch.MoveNext();)
        {
            for (nuint row = 0, rows = batch.Rows; row < rows; row += (nuint)Vector<double>.Count, vector++)
                batch.Put(row, scores[vector], zones[vector], default, default);
            batch.Store(results.ZoneCodes.AsSpan(block.Start), results.Statuses.AsSpan(block.Start));
        }
    }
}
