namespace FinDsl.Statements.Workbooks;

/// <summary>The wording of what can be wrong with a workbook's cells.</summary>
internal static class WorkbookProblems
{
    public static LocalText ErrorsUnseen => new(
        "In this XLS file an error value, such as #REF!, cannot be told from an empty cell. If it has any, save it as XLSX.",
        "W tym pliku XLS nie da się odróżnić błędu, takiego jak #ADR!, od pustej komórki. Jeśli zawiera błędy, zapisz go jako XLSX.");

    public static LocalText UnsavedFormulas(string cells) => new(
        $"Formulas with no saved value are read as unknown, first in {cells}. Open the workbook in Excel and save it.",
        $"Formuły bez zapisanej wartości odczytano jako nieznane, najpierw w {cells}. Otwórz skoroszyt w Excelu i zapisz go.");
}
