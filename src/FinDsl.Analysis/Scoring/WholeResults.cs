using FinDsl.Interpretation;
using FinDsl.Statements;

namespace FinDsl.Analysis.Scoring;

/// <summary>What is kept of a large table's results beside zones and statuses. The rest is found again, if it is asked for.</summary>
internal enum KeptResults
{
    Scores,
    Notes,
    ScoresAndNotes,
}

/// <summary>Each model's results for a whole batch. A large one is scored in slices, and only a few bytes are kept for each row.</summary>
internal static class WholeResults
{
    public static ScoreTable[] Of(StatementBatch batch, IReadOnlyList<IModel> models, bool strict, KeptResults kept)
    {
        // With no notes and no other rows to read, a model holds nothing but its results.
        var (table, findsNotes) = (batch.Table, kept != KeptResults.Scores);
        if (batch.Count <= Slices.Rows || !(findsNotes || models.Any(model => model.Info.UsesPeers || model.Info.UsesOtherPeriods)))
            return [.. models.Select(model => InterpretedModel.Score(model.Info, new(model.Info.Plan, table, strict), findsNotes))];

        HashSet<string> items = [.. models.SelectMany(model => model.Info.Inputs).Select(input => input.Name)];
        var slices = new Slices(batch with { Count = table.Count }, items);
        var sliced = slices.Prepare(models, strict);
        ScoreTable Empty(IModel model, SlicedModel prepared)
        {
            double[] FindScores() => Of(batch, [model], strict, KeptResults.Scores)[0].Scores;
            var evaluation = new Evaluation(model.Info.Plan, table, strict, prepared.Peers);
            return new(model.Info, evaluation, kept == KeptResults.Notes ? FindScores : null)
            {
                Joined = findsNotes ? new(table.Count) : null,
            };
        }

        ScoreTable[] results = [.. models.Zip(sliced, Empty)];
        Parallel.ForEach(slices.Ranges().ToList(), new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, range =>
        {
            var slice = slices.Cut(range);
            foreach (var (model, all) in sliced.Zip(results))
                Copy(slice.Score(model, strict, findsNotes), slice, all, kept);
        });
        return results;
    }

    private static void Copy(ScoreTable some, Slice slice, ScoreTable all, KeptResults kept)
    {
        var count = slice.Batch.Count;
        if (kept != KeptResults.Notes)
            Array.Copy(some.Scores, 0, all.Scores, slice.Start, count);
        Array.Copy(some.ZoneCodes, 0, all.ZoneCodes, slice.Start, count);
        Array.Copy(some.Statuses, 0, all.Statuses, slice.Start, count);
        all.Joined?.Add(some, count, slice.Start);
    }
}
