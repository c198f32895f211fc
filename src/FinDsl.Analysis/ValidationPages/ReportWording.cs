using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Ratings;

namespace FinDsl.Analysis.ValidationPages;

/// <summary>The methods and their limits, as the reports state them.</summary>
internal static class ReportWording
{
    public static IEnumerable<string> StepsOf(this Language language, IStudy study) => study is RatingStudy rating
        ? [.. language.StepsOfRating(rating), language.Folds()]
        : [.. language.StepsOfLine(study.Method), language.Folds()];

    public static IEnumerable<string> LimitsOfLabels(this Language language) =>
    [
        language.Say(
            "The figures hold for companies like the sample's, and for its meaning of failure and its horizon. Labels were taken as given.",
            "Wyniki dotyczą firm podobnych do próby oraz przyjętej w niej definicji upadłości i horyzontu. Etykiet nie weryfikowano."),
        language.Say(
            "Intervals and tests take rows to be independent. Several years of one company, or one bad year for all, make them too narrow.",
            "Przedziały i testy zakładają niezależność wierszy. Kilka lat jednej firmy albo zły rok dla wszystkich zawęża je nadmiernie."),
        language.Say(
            "Companies that were refused credit, or that vanished without a record, may be absent, which would flatter any model.",
            "W próbie może brakować firm, którym odmówiono kredytu lub które zniknęły bez śladu, a to zawyża ocenę każdego modelu."),
    ];

    public static IEnumerable<string> LimitsOfFit(this Language language) =>
    [
        language.Say(
            "Cross-validation tests on other companies of the same time and source. It does not replace a backtest on later years.",
            "Walidacja krzyżowa sprawdza model na firmach z tego samego czasu i źródła. Nie zastępuje testu na późniejszych latach."),
        language.Say(
            "Factors that were tried and dropped before this fit are not counted, and standard errors take bins and shapes as given.",
            "Nie uwzględniono czynników odrzuconych wcześniej, a błędy standardowe przyjmują przedziały i kształty za dane."),
        language.Say(
            "The check for factors that give the label away finds only the plainest cases.",
            "Kontrola czynników zdradzających etykietę wykrywa tylko najwyraźniejsze przypadki."),
    ];

    public static string NoPeriods(this Language language) => language.Say(
        "The sample lacks two periods, so stability over time was not tested. 'findsl monitor' compares later companies with these.",
        "Próba nie wskazuje dwóch okresów, więc nie badano stabilności w czasie. Późniejsze firmy porówna z tymi „findsl monitor”.");

    public static string NoProbability(this Language language) => language.Say(
        "No probability of failure is given, so there is none to test. An output named pd would be tested here.",
        "Nie podano prawdopodobieństwa upadłości, więc nie ma czego kalibrować. Zbadana zostałaby wielkość wynikowa o nazwie pd.");

    private static string Folds(this Language language) => language.Say(
        $"All of this was repeated in each of {CrossValidation.Folds} folds, which hold whole companies, to score the rows left out. "
            + "Discrimination and calibration below are of those scores.",
        $"Całość powtórzono w każdej z {CrossValidation.Folds} części walidacji krzyżowej, nie rozdzielając lat jednej firmy, i oceniono "
            + $"pominięte wiersze. Moc dyskryminacyjna i kalibracja poniżej dotyczą tych ocen.");

    private static IEnumerable<string> StepsOfLine(this Language language, Method method) =>
    [
        language.Say(
            $"Rows with an unknown ratio were left out. Each ratio was capped at {language.Number(RatioCap.TailPercent, "0.#")}% of "
                + "the rows from either end.",
            $"Pominięto wiersze z nieznanym wskaźnikiem. Każdy wskaźnik ograniczono, odcinając po "
                + $"{language.Number(RatioCap.TailPercent, "0.#")}% wierszy z obu stron."),
        method == Method.Logit
            ? language.Say(
                "The weights maximise the likelihood, with no penalty. The score is the probability of survival.",
                "Wagi maksymalizują wiarygodność, bez kary. Wynik to prawdopodobieństwo przetrwania.")
            : language.Say(
                "The weights are Fisher's, with the pooled covariance. The score is the log-odds of survival.",
                "Wagi wyznaczono metodą Fishera, ze wspólną kowariancją. Wynik to logarytm szans przetrwania."),
        language.Say("The cut-off gives the best balanced accuracy.", "Próg daje najwyższą średnią trafność w obu grupach."),
    ];

    private static IEnumerable<string> StepsOfRating(this Language language, RatingStudy study)
    {
        var least = language.Number(Binner.LeastShare, "0%");
        yield return study.Method == Method.Scorecard
            ? language.Say(
                $"Each number was cut into at most {Binner.MostBins} monotone bins of at least {least} of the rows, with blanks apart. "
                    + "A logit with no negative weight combined their weights of evidence (WoE).",
                $"Każdą wielkość podzielono na najwyżej {Binner.MostBins} monotonicznych przedziałów, po co najmniej {least} wierszy, "
                    + $"a braki ujęto osobno. Ich wagi dowodów (WoE) połączono regresją logistyczną bez wag ujemnych.")
            : language.Say(
                "Each number has a monotone curve through round values near its percentiles, and points for a blank. A logit estimated "
                    + "all of them together, with a penalty on the square of each rise. Answers go by their weights of evidence (WoE).",
                "Każda wielkość ma krzywą monotoniczną o węzłach blisko swoich percentyli oraz punkty za brak wartości. Oszacowano je "
                    + "łącznie regresją logistyczną z karą za kwadrat każdego przyrostu. Odpowiedzi ujęto przez wagi dowodów (WoE).");
        yield return language.Say(
            $"Blanks or answers in fewer than {Binning.FewestRows} rows get no more than the average company's points.",
            $"Braki lub odpowiedzi z mniej niż {Binning.FewestRows} wierszy dostają najwyżej tyle punktów, co przeciętna firma.");
        if (study.Options.MostFactors is { } most)
        {
            yield return language.Say(
                $"At most {most} factors were selected, one by one, each time the one that added most to the likelihood.",
                $"Czynniki wybierano po jednym, zawsze ten, który najbardziej zwiększał wiarygodność; ich limit to {most}.");
        }
        yield return language.Scale();
        yield return language.Say(
            "The grades part the scores so that failures fall from each to the next, and as little as possible of pd is lost. "
                + "Their bounds were set once, on the whole sample.",
            "Klasy dzielą wyniki tak, by odsetek upadłości malał w każdej kolejnej, a utrata informacji o pd była najmniejsza. "
                + "Ich granice wyznaczono raz, na całej próbie.");
    }
}
