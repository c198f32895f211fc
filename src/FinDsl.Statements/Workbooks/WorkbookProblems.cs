namespace FinDsl.Statements.Workbooks;

/// <summary>The wording of what can be wrong with a workbook's parts and cells.</summary>
internal static class WorkbookProblems
{
    public static LocalText ErrorsUnseen => new(
        "In this XLS file an error value, such as #REF!, cannot be told from an empty cell. If it has any, save it as XLSX.",
        "W tym pliku XLS nie da się odróżnić błędu, takiego jak #ADR!, od pustej komórki. Jeśli zawiera błędy, zapisz go jako XLSX.");

    public static LocalText CellOutsideSheet =>
        new("A cell lies outside the columns that a sheet can have.", "Komórka leży poza kolumnami, które może mieć arkusz.");

    public static LocalText RecordTooLong =>
        new("A record is longer than any that Excel writes.", "Rekord jest dłuższy niż te, które zapisuje Excel.");

    public static LocalText RecordTooShort => new("A record is shorter than its content.", "Rekord jest krótszy niż jego zawartość.");

    public static LocalText SheetNotPlaced(string? id) =>
        new($"It does not say where the sheet '{id}' is.", $"Nie wskazuje, gdzie jest arkusz „{id}”.");

    public static LocalText MissingPart(string part) => new($"Its part {part} is missing.", $"Brakuje w nim części {part}.");

    public static LocalText UnsavedFormulas(string cells) => new(
        $"Formulas with no saved value are read as unknown, first in {cells}. Open the workbook in Excel and save it.",
        $"Formuły bez zapisanej wartości odczytano jako nieznane, najpierw w {cells}. Otwórz skoroszyt w Excelu i zapisz go.");
}
