using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using static FinDsl.Compiler.Diagnostics.DiagnosticKind;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of examples that fail or cannot run.</summary>
internal static class ExampleErrors
{
    public static Diagnostic Fails(ExampleSyntax example, Word name, Location expected, LocalText actual) =>
        new(FailingExample, expected, new(
            $"The example \"{example.Name}\" expects {name.Text} = {expected.OneLine()}, but it is {actual}.",
            $"Przykład \"{example.Name}\" oczekuje '{name.Text} = {expected.OneLine()}', a wychodzi {actual}."));

    public static Diagnostic ExpectsNothing(ExampleSyntax example) => new(BadExample, example.Keyword, new(
        $"The example \"{example.Name}\" expects nothing, so it cannot fail. Add 'expect score = …'.",
        $"Przykład \"{example.Name}\" niczego nie oczekuje, więc niczego nie sprawdza. Dopisz 'expect score = …'."));

    public static Diagnostic NumberExpected(Word name, Location at) => new(BadExample, at, new(
        $"'{name.Text}' takes a number or 'unknown', not {Words.Quote(at)}.",
        $"Dla '{name.Text}' podaje się liczbę albo 'unknown', a nie {Words.Quote(at)}."));

    public static Diagnostic NameExpected(Word name, Location at) => new(BadExample, at, new(
        $"'{name.Text}' takes a name, not the number {at.Text}.", $"Dla '{name.Text}' podaje się nazwę, a nie liczbę {at.Text}."));

    public static Diagnostic NotMoney(Word name, Location at) => new(BadExample, at, new(
        $"'{name.Text}' is a pure number, so it is written without PLN.",
        $"'{name.Text}' to liczba bez jednostki, więc pisze się ją bez PLN."));

    public static Diagnostic CategoryExpected(Word name) => new(BadExample, name.At, new(
        $"'{name.Text}' is a category, which an example can only give.",
        $"'{name.Text}' to kategoria, więc przykład może ją tylko podać po 'given'."));
}
