using FinDsl.Export;

namespace FinDsl.Cli;

/// <summary>Puts an exception into words for the user.</summary>
internal static class Failures
{
    // What IOException.HResult is for ENOSPC, ERROR_DISK_FULL, ERROR_HANDLE_DISK_FULL and ERROR_SHARING_VIOLATION.
    private const int UnixDiskFull = 28;
    private const int WindowsDiskFull = unchecked((int)0x80070070);
    private const int WindowsHandleDiskFull = unchecked((int)0x80070027);
    private const int WindowsFileInUse = unchecked((int)0x80070020);

    /// <summary>Whether it comes of the input or the machine, and is no fault in findsl.</summary>
    public static bool IsExpected(Exception failure) =>
        failure is RefusalException or ExportException or IOException or UnauthorizedAccessException;

    public static LocalText Describe(Exception failure) => failure switch
    {
        RefusalException refusal => refusal.Text,
        ExportException refusal => refusal.Text,
        FileNotFoundException => OfFile(failure, "Nie ma takiego pliku"),
        DirectoryNotFoundException => OfFile(failure, "Nie ma folderu, do którego prowadzi ścieżka"),
        PathTooLongException => OfFile(failure, "Ścieżka jest za długa"),
        UnauthorizedAccessException => OfFile(failure, "Brak uprawnień do pliku lub folderu"),
        IOException { HResult: UnixDiskFull or WindowsDiskFull or WindowsHandleDiskFull } => OfFile(failure, "Zabrakło miejsca na dysku"),
        IOException { HResult: WindowsFileInUse } => OfFile(failure, "Plik jest otwarty w innym programie"),
        IOException => new(failure.Message, $"Odczyt lub zapis się nie powiódł. Komunikat systemu: „{failure.Message}”"),
        _ => new(
            $"This is a fault in findsl, not in your input. Please report it: {failure.GetType().Name}: {failure.Message}",
            $"To usterka programu findsl, a nie Twoich danych. Prosimy o jej zgłoszenie: {failure.GetType().Name}: {failure.Message}"),
    };

    /// <summary>.NET words the English. Most of its exceptions give the path only there, between apostrophes.</summary>
    private static LocalText OfFile(Exception failure, string polish)
    {
        var message = failure.Message;
        var (opening, closing) = (message.IndexOf('\''), message.LastIndexOf('\''));
        return new(message, opening < closing ? $"{polish}: {message[(opening + 1)..closing]}" : $"{polish}.");
    }
}
