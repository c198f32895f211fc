using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Fitting;

/// <summary>What is said of a study by any method, for a terminal, a browser and the model's file alike.</summary>
internal static class StudyWording
{
    public static LocalText NoBetterThanChance => new(
        "On new companies the model is not clearly better than chance. Do not use it; try other ratios or more companies.",
        "Na nowych firmach model nie jest wyraźnie lepszy od losowania. Nie używaj go; zmień wskaźniki lub powiększ próbę.");

    public static LocalText PerfectSeparation => new(
        "There is perfect separation of failed companies from the rest. Check that no ratio gives the label away.",
        "Firmy upadłe są doskonale oddzielone od pozostałych. Sprawdź, czy któryś wskaźnik nie zdradza etykiety.");

    public static LocalText Title(this Method method) => method switch
    {
        Method.Logit => new("Logistic regression", "Regresja logistyczna"),
        Method.Lda => new("Linear discriminant analysis", "Liniowa analiza dyskryminacyjna"),
        Method.Scorecard => new("Scorecard", "Karta punktowa"),
        Method.Curves => new("Rating by monotone curves", "Rating z krzywych monotonicznych"),
        _ => throw new ArgumentOutOfRangeException(nameof(method)),
    };

    /// <summary>The usual rule asks for ten companies of the rarer kind for each weight.</summary>
    public static IEnumerable<LocalText> IfTooFewForSteadyWeights(long rarer, int weights) => rarer >= 10 * weights ? [] :
    [
        new(
            $"The rarer class has {rarer} rows, and steady weights want {10 * weights}. Add companies, or use fewer ratios.",
            $"Liczba wierszy rzadszej klasy to {rarer}, a stabilne wagi wymagają {10 * weights}. Dodaj firmy albo użyj mniej wskaźników."),
    ];

    /// <summary>A variance inflation factor of 10 is that of a ratio that the others explain to 90%.</summary>
    public static IEnumerable<LocalText> IfOverlapping(IEnumerable<(string Name, double Inflation)> ratios) =>
        string.Join(", ", ratios.Where(ratio => ratio.Inflation > 10).Select(ratio => ratio.Name)) is not { Length: > 0 } names ? [] :
        [
            new(
                $"Ratios are nearly collinear ({names}), so their weights are unsteady. Consider leaving one out.",
                $"Wskaźniki są niemal współliniowe ({names}), więc ich wagi są niestabilne. Rozważ pominięcie jednego."),
        ];

    public static string SampleSize(this Language language, FailureCount kept, long estimated, Labels labels)
    {
        string N(long count) => language.Number(count);
        return language.Say(
            $"Sample: {language.Count(kept.Rows, Noun.Row)}, of which {N(kept.Failed)} failed.",
            $"Próba: {language.Count(kept.Rows, Noun.Row)}, w tym upadłości: {N(kept.Failed)}.")
            + (estimated == 0 ? "" : language.Say(
                $" Rows with an estimated ratio: {N(estimated)}.", $" Wiersze z oszacowanym wskaźnikiem: {N(estimated)}."))
            + (labels.Blank == 0 ? "" : language.Say(
                $" Left out for a blank label: {N(labels.Blank)}.", $" Pominięte z braku etykiety: {N(labels.Blank)}."));
    }

    public static string Ranking(this Language language, Discrimination heldBack, Discrimination own) => language.Say(
        $"Cross-validated AUC {language.Measure(heldBack.Auc)} (95% interval {language.Interval(heldBack)}; "
            + $"{CrossValidation.Folds} folds). On the sample itself, {language.Measure(own.Auc)}.",
        $"AUC w walidacji krzyżowej: {language.Measure(heldBack.Auc)} (przedział 95%: {language.Interval(heldBack)}; "
            + $"{CrossValidation.Folds} części). Na samej próbie: {language.Measure(own.Auc)}.");

    /// <summary>A weight or its error, with digits to show whatever the factor's unit.</summary>
    public static string Weight(this Language language, double? weight) => weight is not { } known ? "" :
        language.Number(known, Math.Abs(known) is >= 0.01 or 0 ? "0.000" : Math.Abs(known) >= 0.0001 ? "0.00000" : "0.00E+0");

    public static string Points(this Language language, double points) => language.Number(points, "0.#");

    public static TextTable FactorTable(this Language language, IStudy study)
    {
        string Blank(Binning binning) =>
            binning.Counts[^1].Rows == 0 ? "" : language.Percent((double)binning.Counts[^1].Rows / binning.All.Rows);
        return TextTable.Of(
            language.Say("Factors", "Czynniki"),
            study.Findings.OrderByDescending(one => one.Rule?.Points.Max()).ThenByDescending(one => one.Binning.InformationValue),
            new(language.Say("Factor", "Czynnik"), one => one.Binning.Factor.Name),
            new(language.Say("Better", "Lepiej"), one => language.Direction(one)) { IsWords = true },
            new(language.Say("Blank", "Braki"), one => Blank(one.Binning)),
            new(language.Say("Information value", "Wartość informacyjna"), one => language.Measure(one.Binning.InformationValue)),
            new(language.Say("Weight", "Waga"), one => one.Weight is null ? language.Say("none", "brak") : language.Weight(one.Weight)),
            new(language.Say("Standard error", "Błąd standardowy"), one => language.Weight(one.StandardError)),
            new(language.Say("Points", "Punkty"), one => one.Rule is null ? "" : "0–" + language.Points(one.Rule.Points.Max())));
    }

    public static string FactorKey(this Language language, Method method) => language.Say(
        "The information value is of the factor alone: under 0.02 it tells nothing, and over 0.3 much. ",
        "Wartość informacyjna dotyczy samego czynnika: poniżej 0,02 nie mówi on nic, a powyżej 0,3 dużo. ") + method switch
        {
            Method.Scorecard => language.Say(
                "The weight multiplies its weights of evidence. ", "Waga mnoży jego wagi dowodów (WoE). "),
            Method.Curves => language.Say(
                "The weight is the standard deviation of its log-odds. ", "Waga to odchylenie standardowe jego wkładu w logarytm szans. "),
            _ => "",
        } + language.Say(
        "A weight under twice its standard error may be chance.", "Waga mniejsza niż dwa błędy standardowe może być dziełem przypadku.");

    private static string Direction(this Language language, FactorFinding finding)
    {
        var rise = finding.Rule is { Points: var points } ? points[^2] - points[0] : finding.Weight ?? 0;
        return finding.Binning.Factor.HasAnswers || rise == 0 ? ""
            : rise > 0 ? language.Say("higher", "wyżej")
            : language.Say("lower", "niżej");
    }
}
