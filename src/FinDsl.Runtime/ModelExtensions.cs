using FinDsl.Interpretation;

namespace FinDsl;

/// <summary>Scores one statement with a model chosen at run time.</summary>
public static class ModelExtensions
{
    /// <summary>Scores a statement, with the earlier years that it links to.</summary>
    public static Verdict Evaluate(this IModel model, Statement statement, bool strict = false)
    {
        Guard.NotNull(model);
        Guard.NotNull(statement);
        return (model is IPlannedModel ? LoneEvaluation.Try(model.Info, statement, strict) : null)
            ?? model.Evaluate(StatementTable.From([statement]), strict)[0];
    }

    /// <summary>Gives the working behind a statement's score.</summary>
    public static Explanation Explain(this IModel model, Statement statement, bool strict = false) =>
        Guard.NotNull(model).Evaluate(StatementTable.From([Guard.NotNull(statement)]), strict).Explain(0);

    /// <summary>
    /// Finds what a statement, or an earlier year of it, gives under a name or with a value that nothing declares. Scoring passes over
    /// such an item, and may use an estimate in its place. An item that is declared, but that this model does not read, is no slip.
    /// </summary>
    public static IReadOnlyList<StatementSlip> Check(this IModel model, Statement statement) =>
        new StatementChecker(Guard.NotNull(model)).Check(Guard.NotNull(statement));
}

/// <summary>A model whose results are those of its plan, which is not so for a user's own <see cref="IModel"/>.</summary>
internal interface IPlannedModel : IModel
{
    /// <summary>The models that it was compiled with; null where those are not known.</summary>
    ModelSet? Companions { get; }
}
