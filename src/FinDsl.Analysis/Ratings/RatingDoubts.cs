using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Ratings;

/// <summary>What a reviewer should know before trusting a scorecard or curves, each with its cure.</summary>
internal static class RatingDoubts
{
    /// <summary>The share of the rate by which the mean probability of held-back rows may miss it.</summary>
    private const double MostMiss = 0.1;

    /// <summary>By how much the AUC on the sample itself may pass the cross-validated one.</summary>
    private const double MostFlattery = 0.05;

    public static IEnumerable<LocalText> Of(RatingStudy study)
    {
        var used = study.Findings.Where(finding => finding.Weight is not null).ToList();
        return
        [
            .. OfTheWhole(study),
            .. Leaks.In(study.Factors, study.Rating.Binnings),
            .. StudyWording.IfTooFewForSteadyWeights(Math.Min(study.Count.Failed, study.Count.Survived), used.Count),
            .. StudyWording.IfOverlapping(study.Rating.Factors.Select(one => (study.Factors.Factors[one.Place].Name, one.Inflation))),
            .. study.Rating.Binnings.Where(IsNearlyConstant).Select(NearlyConstant),
            .. used.Select(finding => finding.Binning).SelectMany(OfRareAnswers),
            .. OfEmptyBins(used.Where(finding => finding.Rule is BinRule).Select(finding => finding.Binning)),
        ];
    }

    private static IEnumerable<LocalText> OfTheWhole(RatingStudy study)
    {
        if (study.HeldBackRanking.Interval?.Low <= 0.5)
            yield return StudyWording.NoBetterThanChance;
        if (study.OwnRanking.Auc == 1)
            yield return StudyWording.PerfectSeparation;
        if (study.OwnRanking.Auc > study.HeldBackRanking.Auc + MostFlattery)
        {
            yield return new(
                "The model ranks its own sample far better than new companies, so it fits noise. Add companies, or use fewer factors.",
                "Model szereguje swoją próbę dużo lepiej niż nowe firmy, więc dopasował się do szumu. Dodaj firmy albo ogranicz czynniki.");
        }
        if (Math.Abs(study.HeldBackCalibration.MeanPd / study.HeldBackCalibration.Count.Rate!.Value - 1) > MostMiss)
        {
            yield return new(
                "On new companies the mean pd missed the failure rate by over a tenth. Add companies, or use fewer factors.",
                "Na nowych firmach średnie pd odbiega od odsetka upadłości o ponad dziesiątą część. Dodaj firmy albo ogranicz czynniki.");
        }
    }

    private static bool IsNearlyConstant(Binning binning) => binning is { Factor.HasAnswers: false, Cuts.Length: 0, Auc: 0.5 };

    private static LocalText NearlyConstant(Binning binning) => new(
        $"{binning.Factor.Name} is constant in nearly all rows, or known in too few, to have bins. Leave it out, or make it a condition.",
        $"{binning.Factor.Name} ma prawie wszędzie tę samą wartość albo zbyt rzadko jest znany, by wyznaczyć przedziały. "
            + $"Pomiń go albo zapisz jako warunek.");

    private static IEnumerable<LocalText> OfRareAnswers(Binning binning)
    {
        if (!binning.Factor.HasAnswers || binning.Counts[^2] is not { Rows: < Binning.FewestRows } rare)
            yield break;
        var (name, answers) = (binning.Factor.Name, LocalText.Of(language => language.NameOfBin(binning, binning.Unknown - 1)));
        var rows = rare.Rows == 0 ? new LocalText("is empty", "jest pusty") : new($"has only {Noun.Row.Counted(rare.Rows)}",
            $"ma tylko {Noun.Row.Counted(rare.Rows)}");
        yield return new(
            $"The bin '{answers}' of {name} {rows}, so its points are no better than the average company's. "
                + "Add such companies, or set its points by judgement.",
            $"Przedział „{answers}” czynnika {name} {rows}, więc jego punkty nie są lepsze niż przeciętnej firmy. "
                + $"Dodaj takie firmy albo ustal punkty ekspercko.");
    }

    private static IEnumerable<LocalText> OfEmptyBins(IEnumerable<Binning> binnings)
    {
        var names = string.Join(", ", binnings.Where(binning => binning.HasOneSidedBin).Select(binning => binning.Factor.Name));
        if (names.Length == 0)
            yield break;
        yield return new(
            $"A bin is empty of failures, or of survivors, in {names}, so its points rest on half a company added to each side. "
                + "Add companies, or give it its neighbour's points.",
            $"W jednym z przedziałów brak firm upadłych albo pozostałych ({names}), więc jego punkty opierają się na poprawce o pół firmy. "
                + $"Dodaj firmy albo daj mu punkty sąsiedniego przedziału.");
    }
}
