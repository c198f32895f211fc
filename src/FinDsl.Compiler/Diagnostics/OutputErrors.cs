using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using static FinDsl.Compiler.Diagnostics.DiagnosticKind;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of slips in outputs.</summary>
internal static class OutputErrors
{
    public static Diagnostic FixedColumn(Word name) => new(BadOutput, name.At, new(
        $"Every result has a column '{name.Text.ToLowerInvariant()}' already. Leave it out, or give the value another name.",
        $"Każdy wynik ma już kolumnę '{name.Text.ToLowerInvariant()}'. Pomiń ją albo nadaj wartości inną nazwę."));

    public static Diagnostic OfOtherModel(Word name) => new(BadOutput, name.At, new(
        $"An output needs a name of its own for its column. Write 'ratio NAME = {name.Text}', and list that name.",
        $"Kolumna wyniku potrzebuje własnej nazwy. Napisz 'ratio NAZWA = {name.Text}' i wymień tę nazwę."));

    public static Diagnostic WithFormula(Location at, string name) => new(BadOutput, at, new(
        $"'output' only lists names. Define the value first, as in 'amount {name} = …', then write 'output {name}'.",
        $"Po 'output' wymienia się same nazwy. Zdefiniuj wartość, np. 'amount {name} = …', i dopisz 'output {name}'."));

    public static Diagnostic Category(Word name) => new(BadOutput, name.At, new(
        $"'{name.Text}' is a category. An output is a number, an amount or a condition.",
        $"'{name.Text}' to kategoria. Po 'output' można wymienić liczbę, kwotę albo warunek."));

    public static Diagnostic NoPercentage(Word name, FinType type) => new(BadOutput, name.At, new(
        $"'{name.Text}' is {type.InWords}, so it cannot be shown as a percentage. Remove 'as percent'.",
        $"'{name.Text}' to {type.InWords}, a w procentach pokazuje się tylko liczby bez jednostki. Usuń 'as percent'."));
}
