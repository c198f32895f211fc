using FinDsl.Compiler.Binding;
using FinDsl.Plans;

namespace FinDsl.Compiler.Comparison;

/// <summary>
/// The canonical forms of tests and tables over a category, a zone or a signal: what each answer gives, however the rows are grouped
/// and ordered.
/// </summary>
internal sealed class AnswerForms(Computations computations)
{
    private readonly CanonicalForms _forms = computations.Forms;

    /// <summary>Null where the condition is anything but a list of one question's answers.</summary>
    public CanonicalForm? Test(Bound condition) => Listed(condition) is var (question, answers) ? Test(question, answers) : null;

    /// <summary>Null where the choice does not start with such a list.</summary>
    public CanonicalForm? Table(BoundOperation choice)
    {
        if (Listed(choice.Operands[0]) is not var (question, _))
            return null;

        var rows = new Dictionary<string, Bound>();
        Bound rest = choice;
        while (Unwound.Unnamed(rest) is BoundOperation { Op: Op.If } row
            && Listed(row.Operands[0]) is var (asked, answers) && AsksTheSame(asked, question))
        {
            foreach (var answer in answers.Where(answer => !rows.ContainsKey(answer)))
                rows[answer] = row.Operands[1];
            rest = row.Operands[2];
        }
        return ByAnswer(question, answer => computations.Of(rows.TryGetValue(answer, out var result) ? result : rest));
    }

    /// <summary>Whether there is an answer does not depend on which one is asked for. Null where this is no list of answers.</summary>
    public CanonicalForm? IsKnown(Bound condition) => Listed(condition)?.Question switch
    {
        null => null,
        BoundIs test => _forms.Of($"{test.Category.Name.Text} is answered"),
        var question => _forms.Of("is answered", ByAnswer(question, _ => _forms.Number(1))),
    };

    /// <summary>The sides of an <c>or</c>. Neighbours that ask for one zone are one side, since they share its estimate.</summary>
    public IEnumerable<CanonicalForm> Alternatives(IReadOnlyList<Bound> sides)
    {
        for (var next = 0; next < sides.Count;)
        {
            var first = sides[next];
            var answers = new HashSet<string>();
            for (; first is BoundIsZone && next < sides.Count && AsksTheSame(sides[next], first); next++)
                answers.Add(((BoundIsZone)sides[next]).Value);
            yield return answers.Count > 0 ? Test(first, answers) : computations.Of(sides[next++]);
        }
    }

    private static (Bound Question, HashSet<string> Answers)? Listed(Bound condition)
    {
        var sides = Unwound.Sides(condition, Op.Or);
        return sides.TrueForAll(side => AsksTheSame(side, sides[0]))
            ? (sides[0], [.. sides.Select(side => (side as BoundIs)?.Value ?? ((BoundIsZone)side).Value)])
            : null;
    }

    private static bool AsksTheSame(Bound one, Bound other) => (one, other) switch
    {
        (BoundIs a, BoundIs b) => ReferenceEquals(a.Category, b.Category),
        (BoundIsZone { Subject: BoundZone a }, BoundIsZone { Subject: BoundZone b }) => a.Case.Surroundings == b.Case.Surroundings,
        (BoundIsZone { Subject: BoundOther a }, BoundIsZone { Subject: BoundOther b }) => a.Model == b.Model && a.Name == b.Name,
        _ => false,
    };

    private CanonicalForm Test(Bound question, HashSet<string> answers) => question is BoundIs test
        ? _forms.Choice("is " + test.Category.Name.Text, answers.Select(answer => (answer, _forms.Number(1))))
        : ByAnswer(question, answer => _forms.Number(answers.Contains(answer) ? 1 : 0));

    private CanonicalForm ByAnswer(Bound question, Func<string, CanonicalForm> resultOf) => question switch
    {
        BoundIs { Category: var category } =>
            _forms.Choice(category.Name.Text, category.Values.Select(value => (value.Name.Text, resultOf(value.Name.Text)))),
        BoundIsZone { Subject: BoundZone own } => computations.Zones.ByZone(own.Case, zone => resultOf(zone.Name.Text)),
        BoundIsZone { Subject: BoundOther other } => computations.Others.ByAnswer(other.Model, other.Name, resultOf),
        _ => throw new InvalidOperationException($"{question.GetType().Name} asks no question."),
    };
}
