using System.Globalization;
using FinDsl.Statements.Files;

namespace FinDsl.Statements.Filings;

/// <summary>The wording of everything that can be wrong with a filing, or worth knowing about it.</summary>
internal static class FilingProblems
{
    private const int LongestQuote = 60;
    private const int MostListed = 3;

    public static LocalText CutShort => new(
        "The XML ends too early, so the file is cut short. Download it again.",
        "XML urywa się przed końcem, więc plik jest niekompletny. Pobierz go ponownie.");

    public static LocalText BrokenTag => new("The XML is damaged: a tag is malformed.", "XML jest uszkodzony: znacznik ma błędną postać.");

    public static LocalText TagTooLong => new(
        $"An XML tag may have at most {InputLimits.TagBytes / 1024} KB.",
        $"Znacznik XML może mieć najwyżej {InputLimits.TagBytes / 1024} KB.");

    public static LocalText NestedTooDeep => new(
        $"XML elements may be nested at most {InputLimits.ElementDepth} deep.",
        $"Elementy XML mogą być zagnieżdżone najwyżej na {InputLimits.ElementDepth} poziomach.");

    public static LocalText Dtd => new(
        "The XML has a DTD (DOCTYPE). No filing has one, and it is not read.",
        "XML zawiera DTD (DOCTYPE). Sprawozdania go nie mają, więc plik nie jest czytany.");

    public static LocalText WebPage => new(
        "This is a web page, or a report with no XBRL tags. ESEF requires them only in consolidated statements: give those, or put the "
            + "figures in a table.",
        "To strona WWW albo raport bez znaczników XBRL. ESEF wymaga ich tylko w sprawozdaniu skonsolidowanym: podaj je albo przenieś "
            + "kwoty do tabeli.");

    public static LocalText DetachedSignature => new(
        "This is a detached signature, with no statement in it. Give the XML file that it signs.",
        "To podpis zewnętrzny, który nie zawiera sprawozdania. Podaj plik XML, którego dotyczy.");

    public static LocalText WrappedPdf => new(
        "This is a signed PDF, which is not read. Download the statement's XML from the court register.",
        "To podpisany plik PDF, którego nie da się odczytać. Pobierz XML sprawozdania z KRS.");

    public static LocalText XmlSpreadsheet => new(
        "This is an Excel 2003 XML spreadsheet, which is not read. Open it in Excel and save it as XLSX.",
        "To arkusz XML programu Excel 2003, którego nie da się odczytać. Otwórz go w Excelu i zapisz jako XLSX.");

    public static LocalText TooManyLines => new(
        $"A balance sheet, income statement or cash flow may have at most {InputLimits.StatementLines} lines.",
        $"Bilans, rachunek zysków i strat lub rachunek przepływów może mieć najwyżej {InputLimits.StatementLines} pozycji.");

    public static LocalText NoBalanceSheet =>
        new("The filing has no balance sheet (Bilans).", "Sprawozdanie nie zawiera bilansu (Bilans).");

    public static LocalText NoIncomeStatement => new(
        "The filing has no income statement, so its items are unknown.",
        "Sprawozdanie nie zawiera rachunku zysków i strat, więc jego pozycje są nieznane.");

    public static LocalText NoPeriod => new(
        "The filing does not say when its period ends: neither OkresDo in the header nor P_3 in the introduction has a date.",
        "Sprawozdanie nie podaje końca okresu: nie ma daty ani w OkresDo w nagłówku, ani w P_3 we wprowadzeniu.");

    public static LocalText TwoUnits => new(
        "The structure is the one for thousands, but the header says złoty. The amounts are read as thousands.",
        "Struktura jest przeznaczona dla tysięcy, a nagłówek mówi o złotych. Kwoty odczytano jako tysiące.");

    public static LocalText ThousandsInHeaderOnly => new(
        "The structure is the one for złoty, but the header says thousands. The amounts are read as thousands.",
        "Struktura jest przeznaczona dla złotych, a nagłówek mówi o tysiącach. Kwoty odczytano jako tysiące.");

    public static LocalText Micro => new(
        "A micro entity's form has no lines for short-term liabilities, cash or operating profit, so it cannot feed most models.",
        "Wzór dla jednostki mikro nie ma zobowiązań krótkoterminowych, gotówki ani zysku operacyjnego, więc większości modeli nie da się "
            + "policzyć.");

    public static LocalText NegativeCosts => new(
        "Costs are written as negatives, as the subtotals show. Their signs are turned round.",
        "Z sum wynika, że koszty zapisano ze znakiem minus. Ich znaki odwrócono.");

    public static LocalText NegativeOutflows => new(
        "Cash outflows are written as negatives, as the subtotals show. Their signs are turned round.",
        "Z sum wynika, że wydatki zapisano ze znakiem minus. Ich znaki odwrócono.");

    public static LocalText BlankCashFlow => new(
        "The cash flow statement has only zeros. They are read as filed, but it may not have been filled in.",
        "Rachunek przepływów pieniężnych ma same zera. Odczytano je tak, jak je złożono, ale mógł nie zostać wypełniony.");

    public static LocalText EmptyAmounts(List<FiledPlace> places) => new(
        $"An empty amount is unknown, not zero: {List(places)}.",
        $"Pusta kwota jest nieznana, a nie zerowa: {List(places)}.");

    public static LocalText SummedHeadings(List<FiledPlace> places) => new(
        $"A heading that is zero or empty over filled lines is read as their sum: {List(places)}.",
        $"Pozycję zerową lub pustą nad wypełnionymi podpozycjami odczytano jako ich sumę: {List(places)}.");

    public static LocalText FalseZeros(List<FiledPlace> places) => new(
        $"A zero that the lines which make it do not bear out is unknown: {List(places)}.",
        $"Zero, którego nie potwierdzają pozycje składowe, uznano za kwotę nieznaną: {List(places)}.");

    public static LocalText Unclosed(string element) => new(
        $"The XML is damaged: <{Shorten(element)}> is closed by another element's tag.",
        $"XML jest uszkodzony: element <{Shorten(element)}> jest zamknięty innym znacznikiem.");

    public static LocalText OtherXml(string root) => new(
        $"This XML is not a financial statement in the Ministry's structure: its root is <{Shorten(root)}>.",
        $"Ten XML nie jest sprawozdaniem finansowym w strukturze Ministerstwa: jego element główny to <{Shorten(root)}>.");

    public static LocalText OtherSchema(string name) => new(
        $"The schema {Shorten(name)} is not read. Banks, insurers and funds have forms of their own, which the models are not meant for.",
        $"Struktura {Shorten(name)} nie jest odczytywana. Banki, ubezpieczyciele i fundusze mają własne wzory, a modele nie są dla nich.");

    public static LocalText UnknownForm(string element) => new(
        $"{Shorten(element)} is not a known form of statement.",
        $"{Shorten(element)} nie jest znanym wzorem sprawozdania.");

    public static LocalText UnknownCashFlow(string element) => new(
        $"The cash flow statement's form, {Shorten(element)}, is not supported in this kind of filing, so its items are unknown.",
        $"Wzór rachunku przepływów {Shorten(element)} nie jest obsługiwany w takim sprawozdaniu, więc jego pozycje są nieznane.");

    public static LocalText NotAnAmount(string text, string line) => new(
        $"'{Shorten(text)}' in {line} is not an amount. A filing writes them like 1234.56.",
        $"„{Shorten(text)}” w pozycji {line} nie jest kwotą. W sprawozdaniu zapisuje się je jak 1234.56.");

    public static LocalText Repeated(string element) => new(
        $"{element} is there twice, and there is no telling which is meant.",
        $"{element} występuje dwa razy i nie wiadomo, które wystąpienie jest właściwe.");

    public static LocalText TwoPeriods(Period header, Period introduction) => new(
        $"The period ends on {header} in the header, but on {introduction} in the introduction. The header is used.",
        $"Okres kończy się {header} według nagłówka, a {introduction} według wprowadzenia. Użyto daty z nagłówka.");

    public static LocalText DoesNotAddUp(string subtotal) => new(
        $"The income statement does not add up: {subtotal} does not hold. Its lines are read as filed.",
        $"Rachunek zysków i strat się nie sumuje: nie zachodzi {subtotal}. Pozycje odczytano tak, jak je złożono.");

    public static LocalText Rival(string statement, string firstFile, string item, double kept, double other) => new(
        $"{statement} is also in {firstFile}, with other figures: {item} is {Amount(kept, "unknown")} there and {Amount(other, "unknown")} "
            + "here. That filing is used; to use this one, name it first or alone.",
        $"{statement} jest też w {firstFile}, z innymi kwotami: {item} to tam {Amount(kept, "brak")}, a tu {Amount(other, "brak")}. "
            + $"Użyto tamtego sprawozdania; aby użyć tego, podaj je jako pierwsze albo osobno.");

    public static LocalText TwoCurrencies(string here, string there, string otherFile) => new(
        $"Amounts are in {here} here and in {there} in {otherFile}, so whatever compares the two periods is wrong. Give each file alone.",
        $"Kwoty są tu w {here}, a w {otherFile} w {there}, więc każde porównanie tych okresów jest błędne. Podaj każdy plik osobno.");

    private static LocalText List(List<FiledPlace> places)
    {
        var unlisted = places.Count - MostListed;
        return new(Spell("line", "left out", $" and {unlisted} more"), Spell("linia", "pominięto", $" i jeszcze {unlisted}"));

        string Spell(string line, string leftOut, string rest)
        {
            var listed = places.Take(MostListed)
                .Select(place => $"{place.Element} ({(place.Line > 0 ? $"{line} {place.Line}" : leftOut)})");
            return string.Join(", ", listed) + (unlisted > 0 ? rest : "");
        }
    }

    private static string Amount(double amount, string unknown) =>
        double.IsNaN(amount) ? unknown : amount.ToString(CultureInfo.InvariantCulture);

    public static string Shorten(string text) => text.Length <= LongestQuote ? text : text[..LongestQuote] + "…";
}
