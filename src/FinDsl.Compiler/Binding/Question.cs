using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Parsing;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>What <c>is</c>, <c>in</c> and a table's rows ask about: a category, a zone or a signal.</summary>
/// <param name="Kind">Which of those it is, in words.</param>
/// <param name="Answers">The values that it can have here, each of which needs a row in a table.</param>
/// <param name="Check">The slip in naming a value; null where that may be named.</param>
/// <param name="IsAnyOf">The condition that it has one of some values.</param>
internal sealed record Question(
    LocalText Kind, IEnumerable<string> Answers, Func<Word, Diagnostic?> Check, Func<IEnumerable<Word>, Location, Bound> IsAnyOf)
{
    private static readonly LocalText Category = new("a category", "kategoria");
    private static readonly LocalText Zone = new("a zone", "strefa");
    private static readonly LocalText Signal = new("a signal", "sygnał");

    /// <summary>Null where the subject is a number or a condition, or has a slip.</summary>
    public static Question? Of(Bound subject, ExpressionBinder formulas)
    {
        Question Ask(LocalText kind, IEnumerable<string> answers, Func<Word, Diagnostic?> check) => new(kind, answers, check, IsAnyOf);

        Bound IsAnyOf(IEnumerable<Word> values, Location at) => values.Select(value => Is(subject, value.Text, at))
            .Aggregate((some, other) => formulas.Operation(Op.Or, FinType.Condition, at, some, other));

        return subject switch
        {
            BoundReference { Symbol.Syntax: CategorySyntax category } =>
                Ask(Category, category.Values.Select(value => value.Name.Text), value => NameErrors.UnlessValueOf(category, value)),

            // What all variants share may name a zone that only some of them have.
            BoundZone own => Ask(Zone, own.Case.WorstToBest, Among(own.Case.Context.Zones, own.Case.ZonesAscending)),
            BoundOther { Name: OtherModel.Zone, Model: var other } =>
                Ask(Zone, other.ZoneNames, Among(other.ZoneNames, other.Zones)),
            BoundOther { Name: OtherModel.Signal, Model: var other } =>
                Ask(Signal, other.SignalNames, CheckSignal),
            _ => null,
        };
    }

    private static Bound Is(Bound subject, string value, Location at) =>
        subject is BoundReference { Symbol.Syntax: CategorySyntax category }
            ? new BoundIs(category, value, at)
            : new BoundIsZone(subject, value, at);

    private static Func<Word, Diagnostic?> Among(IEnumerable<string> names, IEnumerable<ZoneSyntax> zones) =>
        value => names.Contains(value.Text) ? null : ZoneErrors.Unknown(value, zones);

    private static Diagnostic? CheckSignal(Word value) =>
        Lexicon.Signals.Contains(value.Text) ? null : NameErrors.UnknownSignal(value, Lexicon.Signals);
}
