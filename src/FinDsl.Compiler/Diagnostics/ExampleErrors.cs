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

    public static Diagnostic YesOrNoExpected(Word name, Location at) => new(
        BadExample,
        at,
        new(
            $"'{name.Text}' takes 'yes', 'no' or 'unknown', not {Words.Quote(at)}.",
            $"Dla '{name.Text}' podaje się 'yes', 'no' albo 'unknown', a nie {Words.Quote(at)}."),
        AnswerErrors.Meant(at.Text) is { } answer ? Fix.Write(at, Keywords.YesOrNo(answer)) : null);

    public static Diagnostic FollowsFromScore(Word name) => new(BadExample, name.At, new(
        $"'{name.Text}' follows from that model's score. Give '{name.Model.Text}.score' in its place.",
        $"'{name.Text}' wynika z wyniku tamtego modelu. Podaj zamiast tego '{name.Model.Text}.score'."));

    public static Diagnostic NoteExpected(Location at) => new(BadExample, at, new(
        $"A note is its kind and its name, as in capped:late or missing:sales, not {Words.Quote(at)}.",
        $"Uwaga to jej rodzaj i nazwa, np. 'capped:late' albo 'missing:sales', a nie {Words.Quote(at)}."));

    public static Diagnostic LacksNote(ExampleSyntax example, Location expected, IReadOnlyList<Note> notes)
    {
        var listed = string.Join(" ", notes);
        LocalText found = notes.Count == 0 ? new("there is none", "nie ma żadnej") : LocalText.Of(language =>
            language.Say($"the notes are {listed}", $"uwagi to '{listed}'"));
        return new(FailingExample, expected, new(
            $"The example \"{example.Name}\" expects the note {expected.OneLine()}, but {found}.",
            $"Przykład \"{example.Name}\" oczekuje uwagi '{expected.OneLine()}', a {found}."));
    }

    public static Diagnostic NameExpected(Word name, Location at) => new(BadExample, at, new(
        $"'{name.Text}' takes a name, not the number {at.Text}.", $"Dla '{name.Text}' podaje się nazwę, a nie liczbę {at.Text}."));

    public static Diagnostic NotMoney(Word name, Location at) => new(BadExample, at, new(
        $"'{name.Text}' is a pure number, so it is written without PLN.",
        $"'{name.Text}' to liczba bez jednostki, więc pisze się ją bez PLN."));

    public static Diagnostic CategoryExpected(Word name) => new(BadExample, name.At, new(
        $"'{name.Text}' is a category, which an example can only give.",
        $"'{name.Text}' to kategoria, więc przykład może ją tylko podać po 'given'."));
}
