using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using static FinDsl.Compiler.Diagnostics.DiagnosticKind;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of slips with money, and of conditions mixed up with numbers.</summary>
internal static class TypeErrors
{
    public static Diagnostic NumberExpected(Location at) => new(WrongKind, at, new(
        $"{Words.Quote(at)} is a condition, but a number is needed here. Write 'if … then 1 else 0' to count it.",
        $"{Words.Quote(at)} to warunek, a potrzebna jest tu liczba. Aby go policzyć, napisz 'if … then 1 else 0'."));

    public static Diagnostic ConditionExpected(Location at) => new(WrongKind, at, new(
        $"{Words.Quote(at)} is a number, but a condition is needed here. Compare it with something, as in x > 0.",
        $"{Words.Quote(at)} to liczba, a potrzebny jest tu warunek. Porównaj ją z czymś, np. x > 0."));

    public static Diagnostic ChainedComparison(Location at) => new(WrongKind, at, new(
        "Comparisons do not chain. Write 'a < x and x < b'.", "Porównań nie łączy się w ciąg. Napisz 'a < x and x < b'."));

    public static Diagnostic ConditionAsValue(ValueSyntax value)
    {
        var name = value.Name.Text;
        var keyword = value.At with { End = value.At.Start + value.At.Text.TakeWhile(char.IsLetter).Count() };
        var message = new LocalText(
            $"'{name}' is yes or no, not a number. Write 'condition {name}', or 'if … then 1 else 0' to count it.",
            $"'{name}' to warunek, a nie liczba. Napisz 'condition {name}' albo, aby go policzyć, 'if … then 1 else 0'.");
        return new(WrongKind, value.Formula.At, message, Fix.Write(keyword, "condition"));
    }

    public static Diagnostic AnswerAsNumber(Word name, LocalText kind) => new(WrongKind, name.At, new(
        $"'{name.Text}' is {kind}, not a number. Write '{name.Text} is …'.",
        $"'{name.Text}' to {kind}, a nie liczba. Napisz '{name.Text} is …'."));

    public static Diagnostic NotACategory(Word name, FinType type) => type == FinType.Condition
        ? new(WrongKind, name.At, new(
            $"'{name.Text}' is a condition already. Write '{name.Text}' alone, or 'not {name.Text}'.",
            $"'{name.Text}' już jest warunkiem. Napisz samo '{name.Text}' albo 'not {name.Text}'."))
        : new(WrongKind, name.At, new(
            $"'{name.Text}' is not a category. To compare numbers, write '=' for 'is'.",
            $"'{name.Text}' nie jest kategorią. Aby porównać liczby, napisz '=' zamiast 'is'."));

    public static Diagnostic KeyNotACategory(Word name, FinType type) => type == FinType.Condition
        ? new(WrongKind, name.At, new(
            $"'{name.Text}' is a condition, so it needs no table. Write 'if {name.Text} then … else …'.",
            $"'{name.Text}' to warunek, więc tabela nie jest potrzebna. Napisz 'if {name.Text} then … else …'."))
        : new(WrongKind, name.At, new(
            $"'{name.Text}' is a number, so the rows of its table start with ranges, such as < 1 or 1 .. 2.",
            $"'{name.Text}' to liczba, więc wiersze jej tabeli zaczynają się od przedziałów, np. < 1 albo 1 .. 2."));

    public static Diagnostic KindDiffersByVariant(Word name) => new(WrongKind, name.At, new(
        $"'{name.Text}' is not the same kind of value in every variant. Declare it in all with the same keyword.",
        $"'{name.Text}' nie jest we wszystkich wariantach wartością tego samego rodzaju. Zapisz ją wszędzie tym samym słowem."));

    public static Diagnostic Mismatch(Location at, Bound left, Bound right, bool isSum)
    {
        var message = new LocalText(
            $"{Words.Quote(left.At)} is {left.Type.InWords}, but {Words.Quote(right.At)} is {right.Type.InWords}.",
            $"{Words.Quote(left.At)} to {left.Type.InWords}, a {Words.Quote(right.At)} to {right.Type.InWords}.");
        var bare = left.Type == FinType.Money && right is BoundNumber ? right
            : right.Type == FinType.Money && left is BoundNumber ? left
            : null;
        if (bare is not null && bare.At.Source == at.Source && char.IsDigit(bare.At.Text[bare.At.Text.Length - 1]))
        {
            var amount = bare.At.Text + " PLN";
            var cure = new LocalText($"For an amount write {amount}.", $"Jeśli chodzi o kwotę, napisz {amount}.");
            return new(MoneyMismatch, at, message.Then(cure), Fix.Write(bare.At, amount));
        }
        return new(MoneyMismatch, at, message.Then(isSum
            ? new("They cannot be added or subtracted: is a bracket missing?", "Nie można ich dodać ani odjąć: czy nie brakuje nawiasu?")
            : new("They must be in the same unit.", "Muszą mieć tę samą jednostkę.")));
    }

    public static Diagnostic PureNumberExpected(Word function, Bound argument) => new(MoneyMismatch, function.At, new(
        $"'{function.Text}' needs a pure number, but {Words.Quote(argument.At)} is {argument.Type.InWords}. "
            + $"Divide it by an amount, such as 1 PLN.",
        $"'{function.Text}' wymaga liczby bez jednostki, a {Words.Quote(argument.At)} to {argument.Type.InWords}. "
            + $"Podziel tę wartość przez kwotę, np. 1 PLN."));

    public static Diagnostic BoundInWrongUnit(Numeral bound, FinType subject)
    {
        var written = bound.IsMoney ? FinType.Money : FinType.Pure;
        var message = new LocalText(
            $"{Words.Quote(bound.At)} is {written.InWords}, but it is set against {subject.InWords}.",
            $"{Words.Quote(bound.At)} to {written.InWords}, a powinna tu stać {subject.InWords}.");
        var amount = bound.At.Text + " PLN";
        return subject == FinType.Money
            ? new(MoneyMismatch, bound.At, message.Then(new($"Write {amount}.", $"Napisz {amount}.")), Fix.Write(bound.At, amount))
            : new(MoneyMismatch, bound.At, message);
    }

    public static Diagnostic NotAsDeclared(Location at, Symbol declared, FinType found) => new(WrongUnit, at, declared.Syntax switch
    {
        ValueSyntax { Kind: StepKind.Score } => new(
            $"The score is {found.InWords}, so it would depend on the currency unit. Is a division or a bracket missing?",
            $"Wynik to {found.InWords}, więc zależałby od jednostki waluty. Czy nie brakuje dzielenia albo nawiasu?"),
        ValueSyntax { Kind: StepKind.Amount } => new(
            $"The amount '{declared.Name}' must be money, but this is {found.InWords}. A pure number is a 'ratio' or 'points'.",
            $"'{declared.Name}' musi być kwotą, a tu wychodzi {found.InWords}. Liczbę bez jednostki zapisz jako 'ratio' lub 'points'."),
        ValueSyntax => new(
            $"'{declared.Name}' must be a pure number, but this is {found.InWords}. Is a division missing, or is it an 'amount'?",
            $"'{declared.Name}' musi być liczbą bez jednostki, a tu wychodzi {found.InWords}. "
                + $"Czy nie brakuje dzielenia? Kwotę zapisz jako 'amount'."),
        InputSyntax => new(
            $"The input '{declared.Name}' is {declared.Type.InWords}, but this is {found.InWords}.",
            $"Pozycja '{declared.Name}' to {declared.Type.InWords}, a tu wychodzi {found.InWords}."),
        _ => throw new ArgumentException("Only values and inputs have a unit.", nameof(declared)),
    });

    public static Diagnostic AmountWithoutUnit(Location at, Symbol declared, Numeral first) => new(WrongUnit, at, new(
        $"'{declared.Name}' must be money, but this is a pure number. Add PLN to each amount, as in {first.At.Text} PLN.",
        $"'{declared.Name}' musi być kwotą, a tu wychodzi liczba bez jednostki. Dopisz PLN po każdej kwocie, np. {first.At.Text} PLN."));

    public static Diagnostic InputOfTwoKinds(Word model, string input, IReadOnlyList<FinType> kinds) => new(WrongUnit, model.At, new(
        $"In '{model.Text}' and the models that it reads, the input '{input}' is both {kinds[0].InWords} and {kinds[1].InWords}. "
            + $"A statement has one figure for a name, so rename one of them.",
        $"W '{model.Text}' i modelach, z których korzysta, pozycja '{input}' to raz {kinds[0].InWords}, a raz {kinds[1].InWords}. "
            + $"Sprawozdanie ma jedną wartość dla każdej nazwy, więc zmień nazwę jednej z nich."));

    public static Diagnostic WeightNotConstant(Location at) => new(Weights, at, new(
        $"A weight must be a constant, but {Words.Quote(at)} is not.", $"Waga musi być stałą, a {Words.Quote(at)} nią nie jest."));

    public static Diagnostic WeightsDoNotAddUp(Location at, double sum) => new(Weights, at, new(
        $"The weights add up to {Words.Number(sum)} ({Words.Number(sum * 100)}%), not to 1 (100%).",
        $"Wagi sumują się do {Words.Number(sum)} ({Words.Number(sum * 100)}%), a nie do 1 (100%)."));

    /// <summary>A slip that shows only in a function's body, reported where the user can mend it.</summary>
    public static Diagnostic InCall(Diagnostic slip, CallSyntax call) => new(slip.Kind, call.At, new(
        $"In this call of '{call.Function.Text}': {slip.Text}", $"W tym użyciu funkcji '{call.Function.Text}': {slip.Text}"));

    /// <summary>A slip that shows only in a member of a library model, reported at the model that extends it.</summary>
    public static Diagnostic InInherited(Diagnostic slip, Word model, string member) => new(slip.Kind, model.At, new(
        $"In the inherited '{member}': {slip.Text}", $"W '{member}' z modelu bazowego: {slip.Text}"));
}
