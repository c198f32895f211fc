using FinDsl.Compiler.Text;
using static FinDsl.Compiler.Diagnostics.DiagnosticKind;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of slips in the text itself.</summary>
internal static class SyntaxErrors
{
    private static readonly LocalText NoPower = new(
        "There is no power operator. For x ^ 2 write pow(x, 2).", "Nie ma znaku potęgowania. Zamiast x ^ 2 napisz pow(x, 2).");

    public static Diagnostic FileTooLarge(Location at) => new(Limit, at, new(
        "This file is larger than 1 MB, the limit for a .fin file. Split it.",
        "Ten plik ma ponad 1 MB, a tyle wynosi limit dla pliku .fin. Podziel go."));

    public static Diagnostic TooDeep(Location at) => new(Limit, at, new(
        $"This formula is nested more than {Limits.Nesting} deep. Give its parts names of their own.",
        $"Ten wzór ma ponad {Limits.Nesting} poziomów zagnieżdżenia. Nadaj jego częściom własne nazwy."));

    public static Diagnostic Unexpected(Location at, IEnumerable<LocalText> expected) =>
        Found(at, new(Words.Quote(at), $"jest {Words.Quote(at)}"), expected);

    public static Diagnostic UnexpectedEnd(Location at, IEnumerable<LocalText> expected) =>
        Found(at, new("the end of the file", "plik już się kończy"), expected);

    public static Diagnostic Unfinished(Location last, IEnumerable<LocalText> expected) => Found(
        last, new($"the next declaration after {Words.Quote(last)}", $"po {Words.Quote(last)} jest już następna deklaracja"), expected);

    public static Diagnostic NotADeclaration(Location at, IEnumerable<string> keywords)
    {
        var message = new LocalText(
            $"{Words.Quote(at)} does not start a declaration here.", $"Deklaracja nie może się tu zaczynać od {Words.Quote(at)}.");
        if (char.IsDigit(at.Text[0]))
        {
            return new(DiagnosticKind.Syntax, at, message.Then(new(
                "If it continues the formula above, a '+' or '-' is missing.", "Jeśli to dalszy ciąg wzoru, brakuje '+' lub '-'.")));
        }

        if (Spelling.Nearest(at.Text, keywords) is { } nearest && nearest != at.Text)
            return new(DiagnosticKind.Syntax, at, message.Then(Words.DidYouMean(nearest)), Fix.Write(at, nearest));
        var choices = Words.Or(keywords.Select(word => $"'{word}'"));
        return new(DiagnosticKind.Syntax, at, message.Then(new($"Expected {choices}.", $"Oczekiwano {choices}.")));
    }

    public static Diagnostic BelongsAtTopLevel(Location keyword) =>
        Misplaced(keyword, new("at the top level of a file", "na najwyższym poziomie pliku, poza modelem"));

    public static Diagnostic BelongsInModel(Location keyword) => Misplaced(keyword, new("inside a model", "wewnątrz modelu"));

    public static Diagnostic BelongsOutsideVariants(Location keyword) =>
        Misplaced(keyword, new("in the model, outside its variants", "w modelu, poza jego wariantami"));

    public static Diagnostic Unclosed(Location brace) =>
        new(DiagnosticKind.Syntax, brace, new("This '{' is never closed. Add a '}'.", "Ta klamra '{' nie została zamknięta. Dopisz '}'."));

    public static Diagnostic UnopenedBracket(Location at) => new(DiagnosticKind.Syntax, at, new(
        $"This '{at.Text}' closes nothing. Is an opening bracket missing?",
        $"Ten nawias '{at.Text}' niczego nie zamyka. Czy nie brakuje nawiasu otwierającego?"));

    public static Diagnostic StrayText(Location at) => new(DiagnosticKind.Syntax, at, at.Text[0] switch
    {
        '"' => new(
            "This text has no closing \". A text stays on one line.",
            "Ten tekst nie ma cudzysłowu zamykającego. Tekst musi się zmieścić w jednym wierszu."),
        '\'' or '‘' or '’' => new(
            "A text goes between double quotes: \"like this\".", "Tekst ujmuje się w podwójny cudzysłów: \"w ten sposób\"."),
        '%' => new("'%' goes straight after a number, as in 30%.", "Znak '%' stawia się zaraz po liczbie, np. 30%."),
        '.' when at.Start > 0 && char.IsLetter(at.Source.Text[at.Start - 1]) => new(
            "A dot joins a model's name to one of its values, with no space, as in poznanski.score.",
            "Kropka łączy nazwę modelu z jego wartością, bez spacji, np. poznanski.score."),
        '.' => new(
            "A number has digits on both sides of its point, as in 0.5, and a range has two dots, as in 1 .. 2.",
            "Liczba ma cyfry po obu stronach kropki, np. 0.5, a przedział ma dwie kropki, np. 1 .. 2."),
        ';' => new(
            "A ';' is not needed after a declaration, and a function's arguments are parted by commas.",
            "Po deklaracji nie stawia się ';', a argumenty funkcji oddziela się przecinkami."),
        '^' or '²' or '³' => NoPower,
        '&' or '|' or '!' => new(
            "Conditions are joined by the words 'and', 'or' and 'not'.", "Warunki łączy się słowami 'and', 'or' i 'not'."),
        var c when char.IsControl(c) || char.IsSurrogate(c) => new(
            $"The character U+{(int)c:X4} has no meaning here. Is this a text file?",
            $"Znak U+{(int)c:X4} nic tu nie znaczy. Czy to na pewno plik tekstowy?"),
        var c => new($"The character '{c}' (U+{(int)c:X4}) has no meaning here.", $"Znak '{c}' (U+{(int)c:X4}) nic tu nie znaczy."),
    });

    public static Diagnostic PowerOperator(Location at) => new(DiagnosticKind.Syntax, at, NoPower);

    public static Diagnostic YesNoUnit(Location at) => new(
        DiagnosticKind.Syntax,
        at,
        new("An input that is yes or no is written ': yes_no'.", "Daną, która ma wartość tak albo nie, zapisuje się ': yes_no'."),
        Fix.Write(at, "yes_no"));

    /// <summary>A slip in a cap's own words, with the form that they should have.</summary>
    public static Diagnostic InCap(Diagnostic slip) => new(slip.Kind, slip.At, slip.Text.Then(new(
        "A cap is written: cap NAME at ZONE when CONDITION \"reason\".",
        "Ograniczenie pisze się tak: 'cap NAZWA at STREFA when WARUNEK \"powód\"'.")));

    public static Diagnostic Pasted(Location at, string replacement) => new(
        PastedSymbol,
        at,
        new(
            $"'{at.Text}' looks like {replacement} but is another symbol. Write {replacement} instead.",
            $"'{at.Text}' wygląda jak {replacement}, ale to inny znak. Wpisz {replacement} z klawiatury."),
        Fix.Write(at, replacement));

    public static Diagnostic CurlyQuotes(Location at, string replacement) => new(
        PastedSymbol,
        at,
        new("This text is in curly quotes. Use straight ones: \".", "Ten tekst jest w cudzysłowie drukarskim. Użyj prostego: \"."),
        new(new("Use straight quotes", "Użyj prostego cudzysłowu"), at, replacement));

    public static Diagnostic CommaInNumber(Location at, string number)
    {
        var list = at.Text.Replace(",", ", ");
        var message = new LocalText(
            $"'{at.Text}' has a comma between digits. For one number write {number}; for a list write {list}.",
            $"W '{at.Text}' między cyframi stoi przecinek. Jeśli to jedna liczba, napisz {number}; jeśli lista, napisz {list}.");
        return new(DecimalComma, at, message, Fix.Write(at, number));
    }

    public static Diagnostic Exponent(Location at, string? plain)
    {
        var rule = new LocalText("A number is written out in full, with no exponent", "Liczbę zapisuje się w całości, bez wykładnika");
        return plain is null
            ? new(BadNumber, at, new($"{rule}.", $"{rule}."))
            : new(BadNumber, at, new($"{rule}: {plain}.", $"{rule}: {plain}."), Fix.Write(at, plain));
    }

    public static Diagnostic NumberOutOfReach(Location at) => new(BadNumber, at, new(
        $"This number is too large or too small: it may have {Limits.Digits} digits before the point and 26 after it.",
        $"Ta liczba jest za duża albo za mała: może mieć {Limits.Digits} cyfr przed kropką i 26 po niej."));

    public static Diagnostic NoOperator(Location left, Location right)
    {
        var between = new Location(left.Source, left.End, right.Start);
        var product = new LocalText(
            $"An operator is missing between {Words.Quote(left)} and {Words.Quote(right)}. To multiply, write '*'.",
            $"Między {Words.Quote(left)} a {Words.Quote(right)} brakuje znaku działania. Aby pomnożyć, wpisz '*'.");
        return new(MissingOperator, left.Through(right), product, Fix.Multiply(between));
    }

    private static Diagnostic Found(Location at, LocalText found, IEnumerable<LocalText> expected)
    {
        var choices = Words.Or(expected.Distinct());
        return new(DiagnosticKind.Syntax, at, new($"Expected {choices}, but found {found}.", $"Oczekiwano {choices}, a {found}."));
    }

    private static Diagnostic Misplaced(Location keyword, LocalText where) =>
        new(DiagnosticKind.Syntax, keyword, new($"'{keyword.Text}' belongs {where}.", $"'{keyword.Text}' pisze się {where}."));
}
