using FinDsl.Interpretation;
using FinDsl.Statements;

namespace FinDsl.Analysis.Scoring;

/// <summary>Statements with each model's results, and with the cautions about the statements themselves.</summary>
internal sealed record ScoredBatch(StatementBatch Statements, ScoreTable[] Results, ScoreTable Checks, bool IsStrict = false)
{
    /// <summary>Fewer rows are interpreted, with the same results, sooner than a model's SIMD code is compiled for this machine.</summary>
    private const int FewestForGeneratedCode = 1000;

    public int Count => Statements.Count;

    public static ScoredBatch Of(StatementBatch batch, ChosenModels chosen, bool strict) => new(
        batch,
        [.. chosen.Models.Select(model => EngineFor(model, batch).Evaluate(batch.Table, strict))],
        chosen.Vocabulary.Checks.Evaluate(batch.Table, strict),
        strict);

    public string CompanyAt(int row) => Statements.CompanyAt(row);

    public string LabelAt(int row) => $"{CompanyAt(row)} {Statements.Table.PeriodAt(row)}".TrimEnd();

    private static IModel EngineFor(IModel model, StatementBatch batch) =>
        batch.Table.Count < FewestForGeneratedCode ? new InterpretedModel(model.Info) : model;
}
