namespace FinDsl.Statements;

/// <summary>Running out of memory, which is a fault of neither the input nor the program.</summary>
internal static class OutOfMemory
{
    public static LocalText InRun => new(
        "There is not enough memory for this input. Split it, or allow more memory. One CSV table of any size is scored in little "
            + "memory if you choose, with -m, models that need no peers or earlier years, and write rows, as with -o scores.csv. "
            + "For the others, findsl export writes SQL that scores the table in a database.",
        "Zabrakło pamięci na te dane. Podziel je albo przydziel więcej pamięci. Jedna tabela CSV dowolnej wielkości zajmie jej mało, "
            + "jeśli opcją -m wybierzesz modele niewymagające innych firm ani wcześniejszych lat i zapiszesz wiersze, np. -o wyniki.csv. "
            + "Dla pozostałych findsl export zapisze zapytanie SQL, które oceni tabelę w bazie danych.");

    public static LocalText InFile(string form) => new(
        $"There is not enough memory to read this {form} file. Split it, save it as CSV, or allow more memory.",
        $"Zabrakło pamięci na odczytanie tego pliku {form}. Podziel go, zapisz jako CSV albo przydziel więcej pamięci.");

    /// <summary>Parallel work, type initialisers and libraries wrap it in exceptions of their own.</summary>
    public static bool Caused(Exception? failure) => failure switch
    {
        null => false,
        OutOfMemoryException => true,
        AggregateException several => several.InnerExceptions.Any(Caused),
        _ => Caused(failure.InnerException),
    };
}
