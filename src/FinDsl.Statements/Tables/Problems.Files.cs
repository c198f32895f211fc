namespace FinDsl.Statements;

// What refuses a file of tables, or the rest of one.
internal static partial class Problems
{
    private const int LongestCause = 160;

    public static LocalText Empty => new("The file is empty.", "Plik jest pusty.");

    public static LocalText NoRows => new("The table has a header but no rows.", "Tabela ma nagłówek, ale nie ma wierszy.");

    public static LocalText NotATable => new(
        "This is no table in CSV, TSV, XLSX, XLSB, XLS, Parquet or JSON. If it is text, give --encoding.",
        "To nie jest tabela w formacie CSV, TSV, XLSX, XLSB, XLS, Parquet ani JSON. Jeśli to tekst, podaj --encoding.");

    public static LocalText OpenDocument => new(
        "This is an OpenDocument (ODS) file. Save it as XLSX.",
        "To plik OpenDocument (ODS). Zapisz go jako XLSX.");

    public static LocalText Password => new(
        "The workbook has a password. Save a copy without one.",
        "Skoroszyt jest chroniony hasłem. Zapisz kopię bez hasła.");

    public static LocalText NoItems => new(
        "The table names no item with figures. It needs labels such as total_assets or Aktywa razem across the top, or down the side "
            + "under a row of years. --map \"LABEL=item\" explains other labels.",
        "Tabela nie zawiera żadnej znanej pozycji z liczbami. Potrzebne są etykiety takie jak Aktywa razem w nagłówku albo z boku, "
            + "pod wierszem z latami. Inne etykiety objaśnia --map \"ETYKIETA=pozycja\".");

    public static LocalText NoPeriods => new(
        "Items go down the rows, but no row above them names the periods. Head each column with a year (2023) or a date (31.12.2023). "
            + "If the columns are companies, write \"company\" in the corner.",
        "Pozycje są w wierszach, ale żaden wiersz nad nimi nie podaje okresów. Wpisz nad każdą kolumną rok (2023) albo datę (31.12.2023). "
            + "Jeśli kolumny to firmy, wpisz w narożniku „firma”.");

    public static LocalText YearsUnderItems => new(
        "Each item has a column for each year. Give each year a row of its own, or put the items down the rows.",
        "Każda pozycja ma osobną kolumnę dla każdego roku. Daj każdemu rokowi własny wiersz albo umieść pozycje w wierszach.");

    public static LocalText RowForEachFigure => new(
        "Each item has a row of its own, but it is not clear which column has its amount. Head that column \"value\".",
        "Każda pozycja ma osobny wiersz, ale nie wiadomo, w której kolumnie jest kwota. Nazwij tę kolumnę „kwota”.");

    public static LocalText NoSuchSheet(string name, IEnumerable<string> names) => new(
        $"There is no sheet '{name}' for --sheet. The workbook has: {string.Join(", ", names)}.",
        $"Nie ma arkusza „{name}” podanego w --sheet. Skoroszyt zawiera: {string.Join(", ", names)}.");

    public static LocalText Damaged(string form, Exception failure)
    {
        var cause = failure is DamageException own
            ? LocalText.Of(language => Shorten(own.Fault.In(language), LongestCause))
            : Quoted(Shorten(failure.Message, LongestCause));
        return new(
            $"This {form} file is damaged, or of a kind that cannot be read: {cause}",
            $"Ten plik {form} jest uszkodzony albo nieobsługiwanego rodzaju. {cause}");
    }

    public static LocalText BrokenJson(long? line) => new(
        $"The JSON is broken or cut short in line {line}. The file is not read from there on.",
        $"JSON jest błędny albo urwany w linii {line}. Dalsza część pliku nie jest czytana.");

    public static LocalText RowTooLong(int megabytes) => new(
        $"A row may have at most {megabytes} MB. The file is not read from here on.",
        $"Wiersz może mieć najwyżej {megabytes} MB. Dalsza część pliku nie jest czytana.");

    public static LocalText TableTooLarge(int megabytes) => new(
        $"It would take more than the {megabytes} MB allowed. Save the table as CSV, which may be of any size.",
        $"Zająłby więcej niż dozwolone {megabytes} MB. Zapisz tabelę jako CSV, który może mieć dowolny rozmiar.");

    public static LocalText TooManyCells(int cells) => new(
        $"More than {cells / 1_000_000} million cells would be held at once. Save one table as CSV, which may be of any size.",
        $"Trzeba by naraz przechować ponad {cells / 1_000_000} mln komórek. "
            + $"Zapisz jedną tabelę jako CSV, który może mieć dowolny rozmiar.");

    public static LocalText TooManyKeys(int keys) =>
        new($"The objects may have at most {keys} different keys.", $"Obiekty mogą mieć najwyżej {keys} różnych kluczy.");
}
