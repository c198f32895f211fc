namespace FinDsl.Analysis.Fitting;

/// <summary>The sample gives no sound model.</summary>
/// <param name="cause">A clause that says why.</param>
/// <param name="advice">Sentences that say what to do.</param>
internal sealed class FitException(LocalText cause, LocalText advice) : Exception(cause.English)
{
    public LocalText Cause => cause;

    public LocalText Advice => advice;
}

/// <summary>Each reason not to write a model, with what to do about it.</summary>
internal static class Obstacles
{
    public static FitException OneKind => new(
        new("the rows are of one class only", "wiersze należą tylko do jednej klasy"),
        new("Add companies of both kinds, failed and surviving.", "Dodaj firmy obu rodzajów: upadłe i te, które przetrwały."));

    public static FitException NoRows => new(
        new("no labelled row has all the ratios", "żaden wiersz z etykietą nie ma wszystkich wskaźników"),
        new("Add the missing items, or choose other ratios.", "Uzupełnij brakujące pozycje albo wybierz inne wskaźniki."));

    public static FitException NoSignal => new(
        new("the ratios do not tell failed companies from the rest", "wskaźniki nie odróżniają firm upadłych od pozostałych"),
        new("Find better ones with 'findsl backtest --ratio NAME'.", "Poszukaj lepszych poleceniem „findsl backtest --ratio NAZWA”."));

    public static FitException NoFactorTells => new(
        new("the factors do not tell failed companies from the rest", "czynniki nie odróżniają firm upadłych od pozostałych"),
        new("Try others, or add companies.", "Wypróbuj inne albo dodaj firmy."));

    public static FitException Unsettled => new(
        new("the weights do not settle", "wagi nie zbiegają do rozwiązania"),
        new("Leave out any factor that gives the label away.", "Pomiń czynnik, który zdradza etykietę."));

    public static FitException NeverKnown(string factors) => new(
        new($"no labelled row gives {factors}", $"w żadnym wierszu z etykietą nie ma wartości {factors}"),
        new(
            "Add the missing columns, or leave it out; 'findsl ratios' says what a ratio lacks.",
            "Dodaj brakujące kolumny albo pomiń ten czynnik; „findsl ratios” poda, czego brakuje wskaźnikowi."));

    public static FitException KeywordAsValue(string category, string value) => new(
        new(
            $"{category} has a value named '{value}', which means something else in a table",
            $"kategoria {category} ma wartość o nazwie „{value}”, a w tabeli to słowo znaczy co innego"),
        new(
            $"Rename it; with alias \"{value}\" the data can stay as they are.",
            $"Zmień jej nazwę; z dopiskiem alias \"{value}\" dane mogą zostać bez zmian."));

    public static FitException TooManyGrades(int asked, int possible) => new(
        new(
            $"the sample cannot fill {asked} grades with failure rates that fall",
            $"próby nie da się podzielić na klasy o malejącym odsetku upadłości, gdy ma ich być {asked}"),
        new($"Use --grades {possible}, or add companies.", $"Użyj --grades {possible} albo dodaj firmy."));

    public static FitException TooFew(bool failures, long count, int needed, int ratios) => new(
        new(
            $"there are too few {(failures ? "failures" : "survivors")} ({count}, and at least {needed} are needed)",
            $"jest za mało firm, które {(failures ? "upadły" : "przetrwały")} ({count}, a potrzeba co najmniej {needed})"),
        ratios > 2 && needed == FittedModel.Needed(ratios) && count >= FittedModel.Needed(1)
            ? new("Add more such companies, or use fewer ratios.", "Dodaj więcej takich firm albo użyj mniejszej liczby wskaźników.")
            : new(
                "Add more such companies, for example from earlier years, or keep to a published model.",
                "Dodaj więcej takich firm, na przykład z wcześniejszych lat, albo pozostań przy modelu opublikowanym."));

    public static FitException Constant(string ratio) => new(
        new($"{ratio} is constant in all or nearly all rows", $"{ratio} ma tę samą wartość we wszystkich lub prawie wszystkich wierszach"),
        new("Leave it out.", "Pomiń ten wskaźnik."));

    public static FitException TooLarge(string ratio) => new(
        new($"{ratio} is over a billion in many rows", $"{ratio} w wielu wierszach przekracza miliard"),
        new("Check its formula and the units of its items.", "Sprawdź jego wzór i jednostki pozycji."));

    public static FitException Collinear(string[] ratios) => new(
        new(
            $"ratios are collinear, that is, one follows almost exactly from the others ({string.Join(", ", ratios)})",
            $"wskaźniki są współliniowe, czyli jeden wynika niemal dokładnie z pozostałych ({string.Join(", ", ratios)})"),
        new("Leave one of them out.", "Pomiń jeden z nich."));

    public static FitException Separation(Method method, string[] ratios)
    {
        var by = string.Join(", ", ratios);
        var (english, polish) = method == Method.Logit ? (", or use --method lda", " albo użyj --method lda") : ("", "");
        return new(
            new(
                $"there is perfect separation of failed companies from the rest by {(by == "" ? "the ratios together" : by)}, "
                    + "so the weights would be infinite",
                $"firmy upadłe są doskonale oddzielone od pozostałych przez {(by == "" ? "wszystkie wskaźniki łącznie" : by)}, "
                    + $"więc wagi byłyby nieskończone"),
            new(
                $"Leave out any ratio that gives the label away. If none does, add borderline companies{english}.",
                $"Pomiń wskaźnik, który zdradza etykietę. Jeśli takiego nie ma, dodaj firmy z pogranicza{polish}."));
    }

    public static FitException InFold(FitException obstacle) => new(
        new(
            $"the model cannot be cross-validated, because without a fifth of the companies {obstacle.Cause.English}",
            $"nie da się przeprowadzić walidacji krzyżowej, bo bez jednej piątej firm {obstacle.Cause.Polish}"),
        obstacle.Advice);
}
