using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Binding;

/// <summary>Finds values that are joined as in speech: <c>sector is trade or services</c>.</summary>
internal sealed class JoinedValues(ExpressionBinder formulas)
{
    /// <summary>Null where there are none.</summary>
    public Diagnostic? In(ChainSyntax chain)
    {
        if (chain.Links[0].Operator != Operator.Or)
            return null;

        List<Expression> sides = [.. chain.Parts()];
        for (var side = 0; side < sides.Count - 1; side++)
        {
            if (Factors(sides[side]).Last() is IsSyntax test && ValuesAfter(test, sides.Skip(side + 1)).ToList() is [_, ..] values)
                return AnswerErrors.JoinedByOr(test, values);
        }
        return null;
    }

    private static IEnumerable<Expression> Factors(Expression side) =>
        side is ChainSyntax { Links: [{ Operator: Operator.And }, ..] } ? side.Parts() : [side];

    private IEnumerable<Word> ValuesAfter(IsSyntax test, IEnumerable<Expression> sides)
    {
        foreach (var side in sides)
        {
            if (Factors(side).First() is not NameSyntax { Name: var name } || HasMeaning(name) || !IsAnswer(test, name))
                yield break;
            yield return name;
            if (side is not NameSyntax)
                yield break;
        }
    }

    private bool IsAnswer(IsSyntax test, Word name) =>
        Question.Of(formulas.Resolve(test.Category), formulas) is { } question && question.Answers.Contains(name.Text);

    private bool HasMeaning(Word name) => name.Text is "yes" or "no" || formulas.Arguments?.ContainsKey(name.Text) == true
        || formulas.Surroundings.Model?.IsLeftToVariants(name.Text) == true
        || formulas.Surroundings.FindValue(name.Text, found => formulas.Binder.Bind(found, name.At)) is not null;
}
