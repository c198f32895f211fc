using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Ratings;

/// <summary>What is said of a scorecard or of curves, for a terminal, a browser and the model's file alike.</summary>
internal static class RatingWording
{
    public static IEnumerable<string> Account(this Language language, RatingStudy study)
    {
        var (sample, calibration) = (study.Factors, study.HeldBackCalibration);
        var empty = language.Number(sample.Population.Count - study.Rows.Length);
        yield return language.SampleSize(study.Count, study.Rows.Count(row => sample.IsEstimated[row]), sample.Population.Labels)
            + (sample.Population.Count == study.Rows.Length ? "" : language.Say(
                $" Left out, as too few factors are known: {empty}.", $" Pominięte, bo znanych czynników jest za mało: {empty}."));

        yield return language.Ranking(study.HeldBackRanking, study.OwnRanking);
        var (predicted, observed) = (language.Rate(calibration.MeanPd), language.Rate(calibration.Count.Rate));
        yield return language.Say(
            $"In cross-validation the mean pd was {predicted}, and {observed} of the rows failed.",
            $"W walidacji krzyżowej średnie pd wyniosło {predicted}, a odsetek upadłości {observed}.");

        var (shift, rate) = (language.Number(study.Shift, "+0.#;-0.#;0"), language.Number(study.Options.Rate ?? 0, "0.####%"));
        yield return study.Options.Rate is null
            ? language.Say(
                "pd holds where companies fail as often as in the sample; --rate calibrates it to a long-run rate.",
                "pd jest trafne tam, gdzie firmy upadają tak często jak w próbie; --rate kalibruje je do odsetka długookresowego.")
            : language.Say(
                $"pd was then calibrated to a long-run rate of {rate}, which moved every score by {shift}.",
                $"Następnie pd skalibrowano do długookresowego odsetka {rate}, co przesunęło każdy wynik o {shift}.");
    }

    public static string Scale(this Language language) => language.Say(
        $"A higher score is sounder: {PointScale.Anchor} points mean odds of survival of {PointScale.OddsAtAnchor} to 1, "
            + $"and each {PointScale.ToDouble} more double them.",
        $"Im wyższy wynik, tym lepiej: {PointScale.Anchor} punktów to szanse przetrwania {PointScale.OddsAtAnchor} do 1, "
            + $"a każde {PointScale.ToDouble} punktów więcej je podwaja.");

    public static TextTable GradeTable(this Language language, RatingStudy study)
    {
        var (grades, heldBack) = (study.Grades, new Dictionary<string, FailureCount>());
        foreach (var (row, held) in study.HeldBack.Index().Where(row => row.Item.Zone is not null))
            heldBack[held.Zone!] = heldBack.GetValueOrDefault(held.Zone!).With(study.Factors.Population.Failed[row]);
        var pds = study.Scores.Where(score => !double.IsNaN(score)).ToLookup(score => Grading.GradeOf(grades, score), PointScale.PdAt);

        var meanPd = study.Options.Rate is null
            ? language.Say("Mean pd", "Średnie pd")
            : language.Say("Long-run pd", "pd długookresowe");
        string Range(Grade grade) => grade.From is { } from ? $"≥ {language.Points(from)}" : $"< {language.Points(grades[^2].From!.Value)}";
        return TextTable.Of(
            language.Say("Grades", "Klasy"),
            grades,
            new(language.Say("Grade", "Klasa"), grade => grade.Name),
            new(language.Say("Signal", "Sygnał"), grade => language.Word(grade.Signal)) { IsWords = true },
            new(language.Say("Score", "Wynik"), Range),
            new(language.Say("Rows", "Wiersze"), grade => language.Number(grade.Count.Rows)),
            new(language.Say("Failed", "Upadłe"), grade => language.Number(grade.Count.Failed)),
            new(language.Say("Rate", "Odsetek"), grade => language.Rate(grade.Count.Rate)),
            new(language.Say("Cross-validated", "W walidacji"), grade => language.Rate(heldBack.GetValueOrDefault(grade.Name).Rate)),
            new(meanPd, grade => language.Rate(pds[grade].Average())));
    }

    /// <summary>Why factors that were given have no part. It is no cause for doubt.</summary>
    public static IEnumerable<string> Omissions(this Language language, RatingStudy study)
    {
        var unused = study.Findings.Index().Where(finding => finding.Item.Weight is null)
            .ToLookup(finding => study.Rating.PassedOver.Contains(finding.Index), finding => finding.Item.Binning.Factor.Name);
        if (string.Join(", ", unused[true]) is { Length: > 0 } passedOver)
            yield return language.Say($"Not selected: {passedOver}.", $"Niewybrane: {passedOver}.");
        if (string.Join(", ", unused[false]) is { Length: > 0 } idle)
        {
            yield return language.Say(
                $"Left out, as they add nothing to the others: {idle}.", $"Pominięte, bo nic nie wnoszą obok pozostałych: {idle}.");
        }
    }
}
