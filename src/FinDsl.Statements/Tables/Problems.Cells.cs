namespace FinDsl.Statements;

// What rejects a row of a table.
internal static partial class Problems
{
    public static LocalText WrongEncoding => new(
        "This text is not in the encoding of the rest of the file. Give --encoding, or save the table as \"CSV UTF-8\".",
        "Ten tekst ma inne kodowanie niż reszta pliku. Podaj --encoding albo zapisz tabelę jako „CSV UTF-8”.");

    public static LocalText BrokenQuote => new(
        "A quotation mark opens a cell but does not close it.",
        "Cudzysłów otwiera komórkę, ale jej nie zamyka.");

    public static LocalText NotAnObject => new("This is not a JSON object.", "To nie jest obiekt JSON.");

    public static LocalText RepeatedKey(string key) =>
        new($"The object has '{Shorten(key)}' twice.", $"Obiekt ma dwa razy klucz „{Shorten(key)}”.");

    public static LocalText Ragged(int cells, int headings) => new(
        $"The header has {headings} cells, but this row has {cells}.",
        $"Liczba komórek w nagłówku to {headings}, a w tym wierszu {cells}.");

    public static LocalText NotANumber(string text) => new(
        $"'{Shorten(text)}' is not a number. Correct it, or leave the cell empty if it is unknown.",
        $"„{Shorten(text)}” nie jest liczbą. Popraw ją albo zostaw pustą komórkę, jeśli wartość jest nieznana.");

    public static LocalText AmbiguousNumber(string text) => new(
        $"'{Shorten(text)}' may have decimals or thousands, and no other cell settles it. Give --decimal comma or --decimal dot.",
        $"W „{Shorten(text)}” znak może oddzielać ułamek albo tysiące, a inne komórki tego nie rozstrzygają. "
            + $"Podaj --decimal comma albo --decimal dot.");

    public static LocalText OtherMark(string text, bool isComma) => new(
        $"'{Shorten(text)}' is not a number with a decimal {(isComma ? "comma" : "point")}, which this file is read with. "
            + $"Correct it, or give --decimal {(isComma ? "dot" : "comma")}.",
        $"„{Shorten(text)}” nie jest liczbą z {(isComma ? "przecinkiem dziesiętnym" : "kropką dziesiętną")}, a tak czytany jest ten plik. "
            + $"Popraw ją albo podaj --decimal {(isComma ? "dot" : "comma")}.");

    public static LocalText PercentageOfMoney(string text) => new(
        $"'{Shorten(text)}' is a percentage, where an amount is needed.",
        $"„{Shorten(text)}” to procent, a potrzebna jest kwota.");

    public static LocalText NotAPeriod(string text) => new(
        $"'{Shorten(text)}' is not a period, or reads two ways. Write a year (2023) or the last day (2023-12-31).",
        $"„{Shorten(text)}” nie jest okresem albo jest dwuznaczne. Podaj rok (2023) albo ostatni dzień (2023-12-31).");

    public static LocalText NotAUnit(string text) => new(
        $"'{Shorten(text)}' is not a unit. Write it like zł or tys. zł, or give --unit.",
        $"„{Shorten(text)}” nie jest jednostką. Zapisz ją jak zł lub tys. zł albo podaj --unit.");

    public static LocalText NotAQuarter(string text) => new(
        $"'{Shorten(text)}' is not a quarter. Write 1 to 4, or leave the cell empty for a whole year.",
        $"„{Shorten(text)}” nie jest kwartałem. Wpisz od 1 do 4 albo zostaw pustą komórkę dla całego roku.");

    public static LocalText NotAPkdCode(string text) => new(
        $"'{Shorten(text)}' is not a PKD code. Write it like 46.90.Z.",
        $"„{Shorten(text)}” nie jest kodem PKD. Zapisz go jak 46.90.Z.");

    public static LocalText NotAnOutcome(string text) => new(
        $"'{Shorten(text)}' is not a label. Write 1 or 0, true or false, tak or nie, or leave the cell empty if it is unknown.",
        $"„{Shorten(text)}” nie jest etykietą. Wpisz 1 lub 0, true lub false, tak lub nie albo zostaw pustą komórkę.");

    public static LocalText NotAnAnswer(string text) => new(
        $"'{Shorten(text)}' is not yes or no. Write tak or nie, yes or no, true or false, 1 or 0, or leave the cell empty if unknown.",
        $"„{Shorten(text)}” to ani „tak”, ani „nie”. Wpisz tak lub nie, yes lub no, true lub false, 1 lub 0 albo zostaw pustą komórkę.");

    public static LocalText NotInCategory(string text, CategoryInfo category)
    {
        var names = category.Values.Select(value => value.Name).ToList();
        var (nearest, all) = (Spelling.Nearest(text, names), string.Join(", ", names));
        return new(
            $"'{Shorten(text)}' is not a known {category.Name}. "
                + (nearest is null ? $"Use one of: {all}." : $"Did you mean '{nearest}'?"),
            $"„{Shorten(text)}” nie jest wartością kategorii {category.Name}. "
                + (nearest is null ? $"Do wyboru: {all}." : $"Czy chodzi o „{nearest}”?"));
    }
}
