namespace FinDsl.Statements.Files;

/// <summary>The wording of what can be wrong with a folder, an archive or a kind of file.</summary>
internal static class FileProblems
{
    public static LocalText NothingInside => new("There are no filings or tables in it.", "Nie ma w nim sprawozdań ani tabel.");

    public static LocalText TooLarge => new(
        $"A filing, or a file in an archive, may have at most {InputLimits.FileBytes / InputLimits.Gigabyte} GB.",
        $"Sprawozdanie lub plik w archiwum może mieć najwyżej {InputLimits.FileBytes / InputLimits.Gigabyte} GB.");

    public static LocalText ExpandsTooFar => new(
        $"The archive unpacks to over 1 GB and over {InputLimits.Expansion} times its size, which is past the limit.",
        $"Po rozpakowaniu archiwum ma ponad 1 GB i jest ponad {InputLimits.Expansion} razy większe, co przekracza limit.");

    public static LocalText WrappedTooDeep => new(
        $"Archives and envelopes may be nested at most {InputLimits.Wrappings} deep.",
        $"Archiwa i koperty mogą być zagnieżdżone najwyżej na {InputLimits.Wrappings} poziomach.");

    public static LocalText DamagedArchive => new(
        "The ZIP archive is damaged, or packed by a method that is not supported. Download or pack it again.",
        "Archiwum ZIP jest uszkodzone albo spakowane nieobsługiwaną metodą. Pobierz je lub spakuj ponownie.");

    public static LocalText Encrypted => new(
        "It is protected by a password. Unpack it first.",
        "Plik jest chroniony hasłem. Najpierw go rozpakuj.");

    public static LocalText Pdf => new(
        "This is a PDF, which is not read. Download the statement's XML from the court register, or type its figures into a table.",
        "To plik PDF, którego nie da się odczytać. Pobierz XML sprawozdania z KRS albo przepisz kwoty do tabeli.");

    public static LocalText BinarySignature => new(
        "This is a binary (CAdES) signature, not a filing. Give the XML file that it signs.",
        "To podpis binarny (CAdES), a nie sprawozdanie. Podaj podpisany plik XML.");

    public static LocalText DamagedSignature => new(
        "This binary (CAdES) signature is damaged or cut short. Download it again.",
        "Ten podpis binarny (CAdES) jest uszkodzony lub niekompletny. Pobierz go ponownie.");

    public static LocalText PageAsTable => new(
        "This is a web page (HTML) under a table's name, which is not read. Open it in Excel and save it as XLSX.",
        "To strona WWW (HTML) z rozszerzeniem tabeli; nie da się jej odczytać. Otwórz ją w Excelu i zapisz jako XLSX.");

    public static LocalText OtherArchive => new(
        "This is a 7z, RAR or gzip archive, and only ZIP is read. Unpack it first.",
        "To archiwum 7z, RAR lub gzip, a odczytywane są tylko archiwa ZIP. Najpierw je rozpakuj.");

    public static LocalText NotXml => new(
        "This is not XML, whatever its name says. The file may be damaged; download it again.",
        "Wbrew nazwie to nie jest plik XML. Może być uszkodzony; pobierz go ponownie.");

    public static LocalText Unknown => new("This is neither a filing nor a table.", "To nie jest ani sprawozdanie, ani tabela.");

    public static LocalText PassedOver(LocalText reason) => new($"Passed over. {reason}", $"Pominięto. {reason}");

    public static LocalText OverLimit(long mostBytes) => new(
        $"The file is larger than the limit of {mostBytes} bytes, which ReadOptions.MaxBytes sets.",
        $"Plik przekracza limit {mostBytes} B, który ustala ReadOptions.MaxBytes.");
}
