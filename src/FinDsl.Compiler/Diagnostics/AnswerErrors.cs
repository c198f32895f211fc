using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using static FinDsl.Compiler.Diagnostics.DiagnosticKind;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of categories, zones and conditions that are compared as if they were numbers.</summary>
internal static class AnswerErrors
{
    /// <summary>The answer that people mean by a word; null where it is none.</summary>
    public static bool? Meant(string word) => word.ToLowerInvariant() switch
    {
        "yes" or "tak" or "true" or "prawda" or "1" => true,
        "no" or "nie" or "false" or "fałsz" or "0" => false,
        _ => null,
    };

    /// <summary>Null where the word is no answer.</summary>
    public static Diagnostic? Misspelt(Word word)
    {
        if (Meant(word.Text) is not { } answer)
            return null;
        var meant = Keywords.YesOrNo(answer);
        var message = new LocalText(
            $"In a model the answers are 'yes' and 'no'. For '{word.Text}' write '{meant}'.",
            $"W modelu odpowiedzi to 'yes' i 'no'. Zamiast '{word.Text}' napisz '{meant}'.");
        return new(UnknownName, word.At, message, Fix.Write(word.At, meant));
    }

    /// <param name="subject">A category, a zone or a signal.</param>
    /// <param name="kind">Which of those it is.</param>
    /// <param name="test">The comparison's sign and right side.</param>
    public static Diagnostic Compared(Location subject, LocalText kind, Link test)
    {
        var at = subject.Through(test.Operand.At);
        if (test.Operator is not (Operator.Equal or Operator.NotEqual) || test.Operand is not NameSyntax { Name.Text: var value })
        {
            return new(WrongKind, at, new(
                $"'{subject.Text}' is {kind}, not a number. Write '{subject.Text} is …', or list values: '{subject.Text} in (…, …)'.",
                $"'{subject.Text}' to {kind}, a nie liczba. Napisz '{subject.Text} is …' albo '{subject.Text} in (…, …)'."));
        }

        var cure = $"{subject.Text} {(test.Operator == Operator.Equal ? "is" : "is not")} {value}";
        var message = new LocalText(
            $"'{subject.Text}' is {kind}, so it is tested with 'is'. Write '{cure}'.",
            $"'{subject.Text}' to {kind}, więc zamiast znaku porównania pisze się 'is'. Napisz '{cure}'.");
        return new(WrongKind, at, message, Fix.Rewrite(at, cure));
    }

    public static Diagnostic Quoted(Location text) => new(DiagnosticKind.Syntax, text, new(
        $"A value or a zone is written by its name, with no quotes, as in 'sector is trade', and not as the text {text.Text}.",
        $"Wartość albo strefę wskazuje się nazwą, bez cudzysłowu, np. 'sector is trade', a nie tekstem {text.Text}."));

    /// <param name="test">The test of the first value.</param>
    /// <param name="others">The values that follow it, each after <c>or</c>.</param>
    public static Diagnostic JoinedByOr(IsSyntax test, IReadOnlyList<Word> others)
    {
        var at = test.At.Through(others[others.Count - 1].At);
        var values = string.Join(", ", test.Values.Concat(others).Select(value => value.Text));
        var cure = $"{test.Category.Text} {(test.IsNegated ? "not in" : "in")} ({values})";
        var message = new LocalText(
            $"'or' joins conditions, not values. Write '{cure}'.", $"Słowo 'or' łączy warunki, a nie wartości. Napisz '{cure}'.");
        return new(WrongKind, at, message, Fix.Rewrite(at, cure));
    }

    public static Diagnostic ConditionCompared(Location condition, Link test)
    {
        if (test.Operator is not (Operator.Equal or Operator.NotEqual) || Meant(test.Operand.At.Text) is not { } answer)
            return TypeErrors.NumberExpected(condition);

        var at = condition.Through(test.Operand.At);
        var isNegated = answer != (test.Operator == Operator.Equal);
        var cure = (isNegated ? "not " : "") + condition.OneLine();
        var message = new LocalText(
            $"{Words.Quote(condition)} is a condition already, so it needs no comparison. Write '{cure}'.",
            $"{Words.Quote(condition)} już jest warunkiem, więc z niczym się go nie porównuje. Napisz '{cure}'.");
        return new(WrongKind, at, message, Fix.Rewrite(at, (isNegated ? "not " : "") + condition.Text));
    }
}
