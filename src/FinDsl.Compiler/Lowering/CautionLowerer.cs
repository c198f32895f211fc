using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>A caution, and the node of the condition that raises it.</summary>
internal sealed record RaisedCaution(Note Note, int Condition)
{
    public Caution In(PlanBuilder plan) => new(plan.Note(Note), Condition);
}

/// <summary>Lowers a case's cautions: that of <c>fitted on</c>, its own, and those of the models that it reads.</summary>
internal static class CautionLowerer
{
    public static RaisedCaution Lower(Symbol caution, Lowerer lowerer) =>
        new(new(NoteKind.Caution, caution.Name, ((CautionSyntax)caution.Syntax).Text), lowerer.Condition(caution.Formula!));

    /// <param name="model">The model.</param>
    /// <param name="case">One of its cases.</param>
    /// <param name="results">The nodes of what the case reports.</param>
    /// <param name="lowerer">What lowered those.</param>
    public static IEnumerable<RaisedCaution> Lower(BoundModel model, BoundCase @case, IReadOnlyList<int> results, Lowerer lowerer)
    {
        var plan = lowerer.Plan;
        if (model.Sectors is { } sectors)
        {
            var fitted = plan.Any(model.Header.FittedOn.Select(sector => lowerer.Is(sectors, sector)));
            yield return new(Reasons.OutOfSector(sectors, model.Header.FittedOn), plan.Add(Op.Not, fitted));
        }
        foreach (var caution in @case.Cautions)
            yield return Lower(caution, lowerer);
        foreach (var (other, isUsed) in new ModelUses(plan, lowerer.Others.Sources).By(results, model))
        {
            foreach (var caution in lowerer.Others.CautionsOf(other))
                yield return caution with { Condition = plan.Add(Op.And, isUsed, caution.Condition) };
        }
    }
}
