using FinDsl.Interpretation;
using FinDsl.Statements;

namespace FinDsl.Analysis.Scoring;

/// <summary>Statements with each model's results, and with the cautions about the statements themselves.</summary>
/// <remarks>
/// The library's models are interpreted too. Notes need the interpreter anyway, and compiling a model's SIMD code for this machine takes
/// longer than it saves on a million rows.
/// </remarks>
internal sealed record ScoredBatch(StatementBatch Statements, ScoreTable[] Results, ScoreTable Checks, bool IsStrict = false)
{
    public int Count => Statements.Count;

    public static ScoredBatch Of(StatementBatch batch, ChosenModels chosen, bool strict)
    {
        ScoreTable Score(IModel model) => InterpretedModel.Score(model.Info, new(model.Info.Plan, batch.Table, strict), findsNotes: true);
        return new(batch, [.. chosen.Models.Select(Score)], Score(chosen.Vocabulary.Checks), strict);
    }

    /// <summary>Scores batches a slice at a time on all cores, where <paramref name="then"/> is done too. The order is kept.</summary>
    public static IEnumerable<T> InSlices<T>(
        IEnumerable<StatementBatch> batches, ChosenModels chosen, bool strict, Func<ScoredBatch, T> then) =>
        batches.SelectMany(batch => Slices.ToScore(batch, chosen, strict)).OnAllCores(score => then(score()));

    public string CompanyAt(int row) => Statements.CompanyAt(row);

    public string LabelAt(int row) => $"{CompanyAt(row)} {Statements.Table.PeriodAt(row)}".TrimEnd();
}
