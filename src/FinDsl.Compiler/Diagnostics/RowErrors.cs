using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of slips in what starts a row of a table or a curve.</summary>
internal static class RowErrors
{
    private static readonly string[] ForUnknown = ["missing", "null", "na", "blank", "empty", "brak", "brak_danych", "nieznane"];
    private static readonly string[] ForElse = ["otherwise", "default", "other", "_", "inne", "reszta", "pozostałe", "pozostale"];

    /// <summary>Null unless the word is one that people write for <c>unknown</c>.</summary>
    public static Diagnostic? ForUnknownKey(Word word)
    {
        var message = new LocalText(
            $"The row for a missing value is written 'unknown -> …', not '{word.Text}', and comes last.",
            $"Wiersz na wypadek braku danych pisze się 'unknown -> …', a nie '{word.Text}', i stawia na końcu.");
        return IsAmong(word, ForUnknown) ? new(DiagnosticKind.UnknownName, word.At, message, Fix.Write(word.At, "unknown")) : null;
    }

    /// <summary>Null unless the word is one that people write for <c>else</c>.</summary>
    public static Diagnostic? ForOtherValues(Word word)
    {
        var message = new LocalText(
            $"The row for all other values is written 'else -> …', not '{word.Text}'.",
            $"Wiersz dla pozostałych wartości pisze się 'else -> …', a nie '{word.Text}'.");
        return IsAmong(word, ForElse) ? new(DiagnosticKind.UnknownName, word.At, message, Fix.Write(word.At, "else")) : null;
    }

    public static Diagnostic UnknownNotLast(Word unknown) => new(DiagnosticKind.Syntax, unknown.At, new(
        "The row 'unknown' comes once and last, also after 'else'. Move it to the end.",
        "Wiersz 'unknown' jest jeden i stoi ostatni, także po 'else'. Przenieś go na koniec."));

    public static Diagnostic ElseNotLast(Word rest) => new(DiagnosticKind.Syntax, rest.At, new(
        "The row 'else' comes once, after the rows that list values. Move it below them.",
        "Wiersz 'else' jest jeden i stoi po wierszach z wartościami. Przenieś go pod nie."));

    public static Diagnostic ElseAmongRanges(Word rest) => new(DiagnosticKind.Syntax, rest.At, new(
        "A table over a number has no 'else'. Write the range that is left, such as >= 10, or 'unknown' for a missing value.",
        "Tabela przedziałów nie ma wiersza 'else'. Wpisz brakujący przedział, np. >= 10, albo 'unknown' na wypadek braku danych."));

    public static Diagnostic ResultNeedsBrackets(Location word) => new(DiagnosticKind.Syntax, word, new(
        $"A row's result with '{word.Text}' in it needs brackets: '-> (… {word.Text} …)'.",
        $"Wynik wiersza, w którym jest '{word.Text}', trzeba ująć w nawias: '-> (… {word.Text} …)'."));

    public static Diagnostic LabelAsKey(Location label) => new(DiagnosticKind.Syntax, label, new(
        $"A row starts with the name of a value or a zone, with no quotes, and not with its label {label.Text}.",
        $"Wiersz zaczyna się od nazwy wartości albo strefy, bez cudzysłowu, a nie od opisu {label.Text}."));

    public static Diagnostic CommaAfterRow(Location comma) => new(
        DiagnosticKind.Syntax,
        comma,
        new(
            "Rows are parted by spaces or line breaks. Remove the comma after each row.",
            "Wiersze oddziela się odstępem albo nową linią. Usuń przecinek po każdym wierszu."),
        new(new("Remove the comma", "Usuń przecinek"), comma, " "));

    public static Diagnostic RangeInCurve(Location sign) => new(DiagnosticKind.Syntax, sign, new(
        "A curve has points, such as 0 -> 30, not ranges, and is flat beyond its first and last. For ranges write 'table' for 'curve'.",
        "Krzywa ma punkty, np. 0 -> 30, a nie przedziały, i poza skrajnymi jest płaska. Dla przedziałów napisz 'table' zamiast 'curve'."));

    public static Diagnostic ValueNamedUnknown(Location row, Word key) => new(DiagnosticKind.Overlap, row, new(
        $"This row is for a missing value, but '{key.Text}' also has a value named 'unknown'. Give that value another name.",
        $"Ten wiersz dotyczy braku danych, a '{key.Text}' ma też wartość o nazwie 'unknown'. Nazwij tę wartość inaczej."));

    private static bool IsAmong(Word word, string[] words) => words.Contains(word.Text.ToLowerInvariant());
}
