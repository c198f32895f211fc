namespace FinDsl.Statements.Columnar;

/// <summary>The wording of what can be wrong with Parquet files and their folders.</summary>
internal static class ColumnarProblems
{
    private const int LongestCause = 160;

    public static LocalText DeltaTable => new(
        "This is a Delta Lake table, whose files also hold rows that were since changed or deleted. Export it as Parquet or CSV.",
        "To tabela Delta Lake, której pliki zawierają też wiersze później zmienione lub usunięte. Wyeksportuj ją jako Parquet albo CSV.");

    public static LocalText UnreadableColumn(string name, Exception failure)
    {
        var cause = failure.Message[..Math.Min(failure.Message.Length, LongestCause)].ReplaceLineEndings(" ").TrimEnd('.');
        return new(
            $"The column {name} is damaged, or stored in a way that cannot be read ({cause}). "
                + "If it is needed, write the file again as Parquet version 1, or as CSV.",
            $"Kolumna {name} jest uszkodzona albo zapisana w nieobsługiwany sposób. "
                + $"Jeśli jest potrzebna, zapisz plik ponownie jako Parquet w wersji 1 albo jako CSV. {Problems.Quoted(cause)}");
    }
}
