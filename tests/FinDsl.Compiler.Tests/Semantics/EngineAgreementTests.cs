namespace FinDsl.Compiler.Tests;

public class EngineAgreementTests
{
    private static readonly int[] Lengths = [1, 3, 7, 67, 130];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Scalar_SIMD_and_interpreted_results_agree_to_the_last_bit(int seed)
    {
        var random = new RandomModels(seed);
        var texts = Enumerable.Range(0, 40).ToDictionary(index => $"random{index}", index => random.Model($"random{index}"));
        var seen = new HashSet<Status>();

        foreach (var (id, engines) in Engines.Of(RandomModels.Declarations + string.Concat(texts.Values)))
        {
            foreach (var length in id == "random0" ? [.. Lengths, 2501] : Lengths)
                Check(engines, random.Statements(length), texts[id], seen);
        }

        Assert.Equal(4, seen.Count);
    }

    /// <summary>Beside a score, a value out of range is one that was passed over.</summary>
    private static bool IsReason(Note note, Verdict verdict) =>
        note.Kind == NoteKind.OutOfRange ? verdict.Score is null : note.Kind < NoteKind.Estimated;

    private static void Check(Engines engines, List<Statement> statements, string model, HashSet<Status> seen)
    {
        var table = StatementTable.From(statements);
        foreach (var strict in new[] { false, true })
        {
            var (interpreted, batch) = (engines.Interpreted.Evaluate(table, strict), engines.Batch.Evaluate(table, strict));
            for (var row = 0; row < table.Count; row++)
            {
                void Same<T>(T expected, T actual, string what)
                {
                    if (!Equals(expected, actual))
                        Assert.Fail($"{what}, strict {strict}, row {row}: {expected} but {actual}\n{string.Join(" ", statements[row].Items)}\n{model}");
                }

                var verdict = interpreted[row];
                seen.Add(verdict.Status);
                Same(Outcome.Of(verdict), Outcome.Of(batch[row]), "batch");
                Same(verdict.Status == Status.Estimated, verdict.Notes.Any(note => note.Kind == NoteKind.Estimated),
                    "an estimate is named");
                Same(verdict.Status == Status.NotComputable, verdict.Notes.Any(note => IsReason(note, verdict)), "a reason is given");
                Same(false, strict && verdict.Status == Status.Estimated, "strict mode has no estimates");
                Same(verdict.Score, interpreted.Explain(row).Steps is [.., var last] ? last.Value : null, "the working ends in the score");
                if (engines.Interpreted.Info is { Plan.UsesSeries: false, UsesPeers: false })
                    Same(Outcome.Of(verdict), engines.FromStatement(statements[row], strict), "statement");
                if (row >= 7)
                    continue;

                Same(Outcome.Of(engines.Interpreted.Evaluate(statements[row], strict)), engines.FromStatement(statements[row], strict),
                    "statement alone");
                var (typed, explanation) = engines.FromInput(statements[row], strict);
                Same(Outcome.Of(explanation.Verdict), typed, "input");
            }
        }
    }
}
