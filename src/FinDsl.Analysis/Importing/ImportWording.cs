using System.Xml.Linq;
using FinDsl.Analysis.Fitting;

namespace FinDsl.Analysis.Importing;

/// <summary>What an imported model says: its notes, and its labels and reasons as the language writes them.</summary>
internal static class ImportWording
{
    public static string InvalidResult => FinText.Text("A calculation is invalid", "Obliczenie jest niepoprawne");

    public static string NoValue => FinText.Text("The model gives no value here", "Model nie podaje tu wartości");

    public static string OtherValue => FinText.Text("Any other value", "Każda inna wartość");

    public static string Validity => FinText.Text("Zero where every field is valid", "Zero, gdy każde pole jest poprawne");

    public static LocalText Tolerance => new(
        "A value within 1e-12 of a bound (relatively, above 1) is on it, where PMML compares exactly.",
        "Wartość odległa od granicy o najwyżej 1e-12 (powyżej 1: względnie) leży na niej; PMML porównuje dokładnie.");

    public static LocalText SinglePrecision => new(
        "The file has single-precision numbers (float). Here they are doubles: results may differ from the seventh digit or on a bound.",
        "Plik ma liczby pojedynczej precyzji (float). Tu mają podwójną, więc wyniki mogą się różnić od siódmej cyfry oraz na granicy.");

    public static LocalText Replacements => new(
        "The file's replacement for a missing number is an estimate: the status says so, and --strict turns it off.",
        "Wartość, którą plik zastępuje brakującą liczbę, jest szacunkiem: pokazuje to status, a --strict ją wyłącza.");

    public static LocalText NoDirection => new(
        "The file does not say whether a higher score is better. It is read so, unless the model says 'lower is better'.",
        "Plik nie mówi, czy wyższy wynik jest lepszy. Tak jest odczytywany, dopóki model nie mówi „lower is better”.");

    public static LocalText SecondIntercept => new(
        "The intercept of the second RegressionTable is not used: its class gets the probability that the first leaves.",
        "Wyraz wolny drugiego RegressionTable nie jest używany: jego klasa dostaje dopełnienie prawdopodobieństwa pierwszej.");

    public static string Written(LocalText text) => FinText.Text(text.English, text.Polish);

    public static string InvalidValue(string field) =>
        FinText.Text($"The value of {field} is not valid", $"Wartość pola {field} jest niepoprawna");

    public static string TakenAsMissing(string field) => FinText.Text($"{field} counts as missing", $"Pole {field} uznano za brakujące");

    public static string AsUsed(string field) => FinText.Text($"{field}, as the model takes it", $"{field}, jak przyjmuje to model");

    public static string NoAttribute(string characteristic) =>
        FinText.Text($"No attribute of {characteristic} applies", $"Żaden atrybut cechy {characteristic} nie pasuje");

    public static LocalText ProbabilityOf(string? target, string ofClass) => new(
        $"The score is the probability that {target ?? "the class"} is '{ofClass}', and the zone is the likelier class.",
        $"Wynik to prawdopodobieństwo, że {target ?? "klasa"} ma wartość „{ofClass}”, a strefa to bardziej prawdopodobna klasa.");

    public static LocalText TakesStandardColumn(string heading, string name) => new(
        $"The column '{heading}' is read as {name}. Where this model is loaded, it does not have its standard meaning.",
        $"Kolumna „{heading}” jest czytana jako {name}. Gdy ten model jest wczytany, nie ma ona standardowego znaczenia.");

    public static LocalText NoBaseline(string characteristic) => new(
        $"The reason codes are left out: '{characteristic}' has no baselineScore to rank them by.",
        $"Pominięto kody przyczyn: cecha „{characteristic}” nie ma baselineScore, według którego się je szereguje.");

    public static LocalText OutputLeftOut(string field, LocalText cause) =>
        new($"The output field '{field}' is left out. {cause}", $"Pominięto pole wynikowe „{field}”. {cause}");

    public static LocalText FewerExamples(int kept, int all) => new(
        $"Only {kept} of {all} verification records are examples. The others expect no number or class, or did not fit in the file.",
        $"Przykładami jest tylko {kept} z {all} rekordów weryfikacyjnych. Pozostałe nie podają liczby ani klasy albo się nie zmieściły.");

    public static PmmlException DefinedTwice(XElement at, string name) =>
        new(at, $"'{name}' is defined twice.", $"„{name}” zdefiniowano dwukrotnie.");

    public static PmmlException WrongArguments(XElement apply) => new(
        apply,
        $"The function {apply.Text("function")} has the wrong arguments.",
        $"Funkcja {apply.Text("function")} ma niewłaściwe argumenty.");
}
