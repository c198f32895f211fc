using FinDsl.Interpretation;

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
                Check(engines, random.Statements(length), texts.GetValueOrDefault(id, id), seen);
        }

        Assert.Equal(4, seen.Count);
    }

    private static string Whole(Verdict verdict) => System.Text.Json.JsonSerializer.Serialize(verdict);

    private static bool LacksSomething(Verdict verdict) =>
        verdict.Score is null ? verdict.Status == Status.NotComputable : verdict.Outputs.Values.Contains(null);

    /// <summary>Where nothing is lacking, a value out of range is one that was passed over.</summary>
    private static bool HasReason(Verdict verdict) =>
        verdict.Notes.Any(note => note.Kind == NoteKind.OutOfRange ? LacksSomething(verdict) : note.Kind < NoteKind.Estimated);

    private static void Check(Engines engines, List<Statement> statements, string model, HashSet<Status> seen)
    {
        var table = StatementTable.From(statements);
        foreach (var strict in new[] { false, true })
        {
            var (interpreted, batch) = (engines.Interpreted.Evaluate(table, strict), engines.Batch.Evaluate(table, strict));
            var withNotes = InterpretedModel.Score(interpreted.Model, new(interpreted.Model.Plan, table, strict), findsNotes: true);
            var spans = interpreted.Model.Outputs.Count == 0 ? null : engines.OutputsOfBatch(table, strict).ToList();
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
                Same(Whole(verdict), Whole(withNotes[row]), "scored with its notes, as by the tool");
                Same(verdict.Status == Status.Estimated, verdict.Notes.Any(note => note.Kind == NoteKind.Estimated),
                    "an estimate is named");
                Same(Outcome.Of(verdict).Outputs, spans?[row] ?? "", "the batch's outputs");
                Same(true, verdict.Score is not null || verdict.Outputs.Values.All(output => output is null), "no score, no outputs");
                Same(LacksSomething(verdict), HasReason(verdict), "a reason is given");
                Same(false, strict && verdict.Status == Status.Estimated, "strict mode has no estimates");
                var steps = interpreted.Explain(row).Steps;
                if (interpreted.Model.Plan.Cases.All(@case => @case.Caps.Count + @case.Outputs.Count == 0))
                    Same(verdict.Score, steps is [.., var last] ? last.Value : null, "the working ends in the score");
                else if (verdict.Score is not null)
                    Same(verdict.Score, steps.Single(step => step.Kind == StepKind.Score).Value, "the working has the score");
                if (engines.Interpreted.Info is { Plan.UsesSeries: false, UsesPeers: false })
                    Same(Outcome.Of(verdict), engines.FromStatement(statements[row], strict), "statement");
                var inTable = engines.Interpreted.Evaluate(StatementTable.From([statements[row]]), strict)[0];
                Same(Whole(inTable), Whole(engines.Interpreted.Evaluate(statements[row], strict)), "the interpreter of one statement");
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
