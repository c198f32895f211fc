using System.Globalization;

namespace FinDsl.Statements;

// What was decided in reading a table, or left out of it.
internal static partial class Problems
{
    private const int MostListed = 12;

    public static LocalText NegativeCostsInRow => new(
        "This row writes its costs as negatives. They are turned round, here and in other such rows.",
        "Ten wiersz podaje koszty ze znakiem minus. Znak odwrócono, tu i w innych takich wierszach.");

    public static LocalText TotalRow => new(
        "This row is taken for the total of the others, and passed over.",
        "Ten wiersz uznano za sumę pozostałych i pominięto.");

    public static LocalText CompaniesCarriedDown => new(
        "Each company is named once, so a row that names none is taken for the company above it.",
        "Każdą firmę podano raz, więc wiersz bez firmy przypisano firmie z wiersza powyżej.");

    public static LocalText PartsOfOneCompany(string balanceSheet, string income) => new(
        $"{balanceSheet} and {income} name no company, so they are read as two. If they are one company's, give --company NAME.",
        $"{balanceSheet} i {income} nie podają firmy, więc są czytane jako dwie. Jeśli dotyczą jednej, podaj --company NAZWA.");

    public static LocalText InterimDates => new(
        "The dates are less than a year apart. The models expect a year's revenue and costs, so interim figures distort the scores.",
        "Daty dzieli mniej niż rok. Modele oczekują rocznych przychodów i kosztów, więc dane śródroczne zniekształcają wyniki.");

    public static LocalText LateTable => new(
        "Another table begins here. Its rows are scored apart from those above; put it in a file of its own to have them merged.",
        "Tu zaczyna się kolejna tabela. Jej wiersze są oceniane osobno; aby je połączyć z wcześniejszymi, przenieś ją do osobnego pliku.");

    public static LocalText NotAYear(Period period) => new(
        $"{period} is not a year. The models expect a year's figures, and such a period has no year before it.",
        $"{period} nie jest rokiem. Modele oczekują danych rocznych, a taki okres nie ma roku poprzedniego.");

    public static LocalText Note(string text) =>
        new($"'{Shorten(text)}' is taken for a note, and passed over.", $"„{Shorten(text)}” uznano za przypis i pominięto.");

    public static LocalText NoYearFor(string heading) => new(
        $"The column '{Shorten(heading)}' is not read, as no title says which year it is. Head the columns with their years.",
        $"Kolumnę „{Shorten(heading)}” pominięto, bo żaden tytuł nie podaje roku. Wpisz lata w nagłówkach kolumn.");

    public static LocalText UnreadHeadings(IReadOnlyList<string> headings) => new(
        $"Columns that are not read, as they name no period, or one that another column has: {List(headings)}.",
        $"Kolumny pominięte, bo nie wskazują okresu albo powtarzają okres innej kolumny: {List(headings)}.");

    public static LocalText NoOutcome(string column) => new($"There is no column '{column}'.", $"Nie ma kolumny „{column}”.");

    public static LocalText TurnedRound(IReadOnlyList<string> items) => new(
        $"These are written as negatives, and are turned round: {string.Join(", ", items)}.",
        $"Te pozycje podano ze znakiem minus, więc znak odwrócono: {string.Join(", ", items)}.");

    public static LocalText BorrowedUnit(double size) => new(
        $"No unit is stated here, so amounts are multiplied by {Whole(size)}, as elsewhere in the file. "
            + "State it in a title, or give --unit.",
        $"Nie podano tu jednostki, więc kwoty pomnożono przez {Whole(size)}, jak w reszcie pliku. Podaj ją w tytule albo użyj --unit.");

    public static LocalText MixedUnits(string stated, string silent) => new(
        $"Amounts in {stated} are in thousands or millions, but some in {silent} have no unit and are taken as złoty. "
            + $"If that is wrong, give --unit.",
        $"Kwoty w {stated} są w tysiącach lub milionach, a część kwot w {silent} nie ma jednostki i jest czytana w złotych. "
            + $"Jeśli to błąd, podaj --unit.");

    public static LocalText ForeignCurrency(string currency) => new(
        $"Amounts are in {currency}, and are read as if in złoty. Ratios hold, but any threshold in złoty does not.",
        $"Kwoty są w {currency}, a czytane są jak złote. Wskaźniki pozostają poprawne, ale progi w złotych nie.");

    public static LocalText LargerThanWhole(string label, string whole) => new(
        $"'{Shorten(label)}' stands under {whole} but is larger, so it is not used. --map says what it is.",
        $"„{Shorten(label)}” stoi pod {whole}, ale ma większą wartość, więc pozycję pominięto. Jej znaczenie można podać w --map.");

    public static LocalText SmallerThanPart(string label, string part) => new(
        $"'{Shorten(label)}' is smaller than {part}, which it should include, so it is not used. --map says what it is.",
        $"„{Shorten(label)}” to mniej niż {part}, które powinno obejmować, więc pozycję pominięto. Jej znaczenie można podać w --map.");

    public static LocalText RepeatedLabel(string name, bool areRows, (int At, string Text) first, (int At, string Text) second) => new(
        $"{(areRows ? "Rows" : "Columns")} {first.At} and {second.At} are both {name}: '{Shorten(first.Text, 80)}' and "
            + $"'{Shorten(second.Text, 80)}'. The first is used.",
        $"{(areRows ? "Wiersze" : "Kolumny")} {first.At} i {second.At} oznaczają {name}: „{Shorten(first.Text, 80)}” i "
            + $"„{Shorten(second.Text, 80)}”. Użyto pierwszej pozycji.");

    public static LocalText WithoutCostOfSales(string label) => new(
        $"'{Shorten(label)}' leaves out the cost of sales, so it is not used as operating_costs. --map says what it is.",
        $"„{Shorten(label)}” nie obejmuje kosztu własnego sprzedaży, więc nie użyto go jako operating_costs. "
        + $"Znaczenie można podać w --map.");

    public static LocalText Unmatched(string label) => new(
        $"No table has a line labelled '{label}'. findsl statements lists the labels that were not understood.",
        $"Żadna tabela nie ma pozycji „{label}”. Nierozpoznane etykiety wymienia findsl statements.");

    /// <summary>Those that nearly name an item are sure to be among the few that are shown.</summary>
    public static LocalText UnknownLabels(IReadOnlyList<UnknownLabel> labels, bool areRows)
    {
        var shown = labels.OrderBy(label => label.Nearest is null).Take(MostListed).ToHashSet();
        var more = labels.Count - shown.Count;
        string Listed(string question) => string.Join(", ", labels.Where(shown.Contains).Select(label =>
            Shorten(label.Text, 80) + (label.Nearest is null ? "" : $" ({question} {label.Nearest}?)")));
        return new(
            $"{(areRows ? "Rows" : "Columns")} that are not used: {Listed("did you mean")}"
                + (more > 0 ? $", and {more} more, which findsl statements lists." : "."),
            $"Pominięte {(areRows ? "wiersze" : "kolumny")}: {Listed("czy chodzi o")}"
                + (more > 0 ? $" i inne ({more}), które wymienia findsl statements." : "."));
    }

    private static string Whole(double number) => number.ToString("0", CultureInfo.InvariantCulture);

    private static string List(IReadOnlyList<string> texts) =>
        string.Join(", ", texts.Take(MostListed).Select(text => Shorten(text))) + (texts.Count > MostListed ? ", …" : "");

    public static LocalText NotALegalForm(string text) => new(
        $"'{Shorten(text)}' is not a known legal form. Such cells are read as empty. Write it like sp. z o.o., S.A., sp.k. or other.",
        $"„{Shorten(text)}” nie jest znaną formą prawną. Takie komórki są czytane jak puste. Wpisz np. sp. z o.o., S.A., sp.k. albo inna.");
}
