using FinDsl.Statements.Tables;

namespace FinDsl.Statements;

// Which of a file's tables were passed over, and why.
internal static partial class Problems
{
    private const int MostSheetsNamed = 3;

    public static LocalText PassedOver(Reason reason, IReadOnlyList<string> names)
    {
        var (words, listed) = (WordsFor(reason), string.Join(", ", names.Take(MostSheetsNamed).Select(name => Shorten(name))));
        var more = names.Count - MostSheetsNamed;
        return more > 0
            ? new($"{words.English}: {listed} and {more} more", $"{words.Polish}: {listed} i jeszcze {more}")
            : new($"{words.English}: {listed}", $"{words.Polish}: {listed}");
    }

    public static LocalText PassedOver(Account account, bool hasSheets)
    {
        var reasons = account.PassedOver.ConvertAll(group => PassedOver(group.Reason, group.Names));
        return new(
            $"Passed over: {string.Join("; ", reasons.Select(reason => reason.English))}."
                + (hasSheets ? " --sheet NAME says which sheets to read." : ""),
            $"Pominięto: {string.Join("; ", reasons.Select(reason => reason.Polish))}."
                + (hasSheets ? " Arkusze do odczytu wskazuje --sheet NAZWA." : ""));
    }

    public static LocalText NothingChosen(Account account, bool hasSheets) => new(
        $"No table can be taken for the company's statements. {PassedOver(account, hasSheets).English}",
        $"Żadnej tabeli nie można uznać za sprawozdanie firmy. {PassedOver(account, hasSheets).Polish}");

    public static LocalText Disputed(IReadOnlyList<string> names) => new(
        $"There is no telling which of these is the company's, so none gives figures: {List(names)}. "
            + "Choose with --sheet NAME, once for each sheet, or put the company's name over each table.",
        $"Nie wiadomo, która z tych tabel dotyczy firmy, więc żadnej nie odczytano: {List(names)}. "
            + $"Wybierz opcją --sheet NAZWA, osobno dla każdego arkusza, albo wpisz nad każdą tabelą nazwę firmy.");

    public static LocalText UnclearUnit(IReadOnlyList<string> names) => new(
        $"These may be in another unit than the company's other statements, so they give no figures: {List(names)}. "
            + "State each table's unit in its title. If all have the same, give --unit.",
        $"Te tabele mogą mieć inną jednostkę niż pozostałe sprawozdania firmy, więc ich nie odczytano: {List(names)}. "
            + $"Wpisz jednostkę w tytule każdej tabeli. Jeśli wszystkie mają tę samą, podaj --unit.");

    public static LocalText Dispute(string figure, Place other, double there, double here, bool areOnTwoSheets) => new(
        $"{figure} is {Plain(here)} here, but {Plain(there)} in {other.Text.English}. Neither table is the better, so figures that differ "
            + (areOnTwoSheets ? "are unknown. Choose with --sheet NAME." : "are unknown. Keep one of the tables."),
        $"{figure} to tu {Plain(here)}, a w {other.Text.Polish} {Plain(there)}. Żadna tabela nie jest lepsza, więc różniące się kwoty "
            + (areOnTwoSheets ? "są nieznane. Wybierz opcją --sheet NAZWA." : "są nieznane. Zostaw jedną z tabel."));

    public static LocalText TakenAnyway(Reason reason) => new(
        $"This looks like one of the tables that are passed over ({WordsFor(reason).English}). It is read, as the sheet has no other.",
        $"To wygląda na tabelę, którą zwykle się pomija ({WordsFor(reason).Polish}). Odczytano ją, bo arkusz nie ma innej.");

    private static string Plain(double number) => number.ToString(System.Globalization.CultureInfo.InvariantCulture);

    private static LocalText WordsFor(Reason reason) => reason switch
    {
        Reason.Disputed => new("no telling whose", "nie wiadomo czyje"),
        Reason.UnclearUnit => new("unclear unit", "niejasna jednostka"),
        Reason.Contradicts => new("other figures than the statements", "inne kwoty niż w sprawozdaniu"),
        Reason.OtherUnit => new("the same in another unit", "to samo w innej jednostce"),
        Reason.OtherCurrency => new("another currency", "inna waluta"),
        Reason.OtherCompany => new("other companies", "inne firmy"),
        Reason.Untied => new("nothing ties them to the statements", "nic nie wiąże ich ze sprawozdaniem"),
        Reason.Peers => new("a sector or competitors", "branża lub konkurenci"),
        Reason.Forecast => new("forecasts", "prognozy"),
        Reason.Shares => new("shares of a total", "udziały w sumie"),
        Reason.Note => new("notes", "noty"),
        Reason.ChangesInEquity => new("changes in equity", "zmiany w kapitale"),
        Reason.AddsNothing => new("nothing new", "nic nowego"),
        Reason.NoStatements => new("no statements", "bez sprawozdań"),
        _ => throw new ArgumentOutOfRangeException(nameof(reason)),
    };
}
