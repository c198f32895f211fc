using FinDsl.Analysis.Sectors;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Fitting;

/// <summary>A fitted model with the evidence for it.</summary>
/// <param name="Sample">What it was fitted on.</param>
/// <param name="Model">The formulas.</param>
/// <param name="Own">Its verdicts on that same sample, which flatter it.</param>
/// <param name="HeldOut">The cross-validated verdicts.</param>
/// <param name="WithoutVariants">Those of the base alone, where there are variants.</param>
internal sealed record Study(TrainingSample Sample, FittedModel Model, Verdicts Own, Verdicts HeldOut, Verdicts? WithoutVariants)
{
    /// <summary>The usual rule: ten companies of the rarer kind for each weight.</summary>
    private const int AmplePerRatio = 10;

    /// <summary>The variance inflation factor of a ratio that the others explain to 90%.</summary>
    private const double Overlapping = 10;

    public Method Method => Model.Base.Formula.Method;

    /// <exception cref="FitException">The sample gives no sound model.</exception>
    public static Study Of(TrainingSample sample, Method method, bool bySector, Action<double> progress)
    {
        if (sample.Rows.Count == 0)
            throw Obstacles.NoRows;
        string[] ratios = [.. sample.Ratios.Select(ratio => ratio.Id)];
        var sectors = bySector ? sample.Rows.Select(row => row.Sector).OfType<string>().Distinct() : [];
        var model = FittedModel.Fit(method, sample.Rows, ratios, sectors, FittedModel.Needed(ratios.Length));
        string[] varied = [.. model.Variants.Select(variant => variant.Sector!)];
        var (done, fits) = (0, (varied.Length > 0 ? 2.0 : 1) * CrossValidation.Folds + 1);
        void Step() => progress(++done / fits);
        return new(
            sample,
            model,
            model.Judge(sample.Rows),
            CrossValidation.Run(method, sample.Rows, ratios, varied, Step),
            varied.Length > 0 ? CrossValidation.Run(method, sample.Rows, ratios, [], Step) : null);
    }

    /// <summary>What was fitted on, and how well it did.</summary>
    public IEnumerable<string> Account(Language language)
    {
        string N(long count) => language.Number(count);
        string Auc(Verdicts verdicts) => language.Measure(verdicts.Discrimination.Auc);
        yield return language.Say(
            $"Sample: {language.Count(Sample.Rows.Count, Noun.Row)}, of which {N(Sample.Failed)} failed.",
            $"Próba: {language.Count(Sample.Rows.Count, Noun.Row)}, w tym upadłości: {N(Sample.Failed)}.")
            + (Sample.Estimated == 0 ? "" : language.Say(
                $" Rows with an estimated ratio: {N(Sample.Estimated)}.", $" Wiersze z oszacowanym wskaźnikiem: {N(Sample.Estimated)}."))
            + (Sample.Labels.Blank == 0 ? "" : language.Say(
                $" Left out for a blank label: {N(Sample.Labels.Blank)}.", $" Pominięte z braku etykiety: {N(Sample.Labels.Blank)}."))
            + (Sample.Incomplete == 0 ? "" : language.Say(
                $" Left out for an unknown ratio: {N(Sample.Incomplete)}, of which {N(Sample.Labels.Failed - Sample.Failed)} failed.",
                $" Pominięte z braku wskaźnika: {N(Sample.Incomplete)}, w tym upadłości: {N(Sample.Labels.Failed - Sample.Failed)}."));

        var (interval, hits) = (language.Interval(HeldOut.Discrimination), HeldOut.Hits);
        yield return language.Say(
            $"Cross-validated AUC {Auc(HeldOut)} (95% interval {interval}; {CrossValidation.Folds} folds). "
                + $"On the sample itself, {Auc(Own)}.",
            $"AUC w walidacji krzyżowej: {Auc(HeldOut)} (przedział 95%: {interval}; {CrossValidation.Folds} części). "
                + $"Na samej próbie: {Auc(Own)}.")
            + (WithoutVariants is not { } pooled ? "" : language.Say(
                $" Cross-validated without the variants, {Auc(pooled)}.", $" W walidacji krzyżowej bez wariantów: {Auc(pooled)}."));
        yield return language.Say(
            $"In cross-validation the zones flagged {language.Percent(hits.Sensitivity)} of failed companies and cleared "
                + $"{language.Percent(hits.Specificity)} of survivors.",
            $"W walidacji krzyżowej strefy wskazały {language.Percent(hits.Sensitivity)} firm upadłych i przepuściły "
                + $"{language.Percent(hits.Specificity)} pozostałych.");
    }

    /// <summary>What a reviewer should know before trusting it.</summary>
    public IEnumerable<LocalText> Doubts()
    {
        foreach (var (sector, cause) in Model.Pooled)
        {
            yield return new(
                $"Sector {sector} has no variant and uses the formula for all companies: {cause}.",
                $"Branża {SectorName.Of(sector)} nie ma wariantu i korzysta ze wzoru dla wszystkich firm: {cause}.");
        }
        if (HeldOut.Discrimination.Interval?.Low <= 0.5)
        {
            yield return new(
                "On new companies the model is not clearly better than chance. Do not use it; try other ratios or more companies.",
                "Na nowych firmach model nie jest wyraźnie lepszy od losowania. Nie używaj go; zmień wskaźniki lub powiększ próbę.");
        }
        if (Own.Discrimination.Auc == 1)
        {
            yield return new(
                "There is perfect separation of failed companies from the rest. Check that no ratio gives the label away.",
                "Firmy upadłe są doskonale oddzielone od pozostałych. Sprawdź, czy któryś wskaźnik nie zdradza etykiety.");
        }
        if (WithoutVariants?.Discrimination.Auc >= HeldOut.Discrimination.Auc)
        {
            yield return new(
                "The variants do no better than one formula. Consider fitting without --by sector.",
                "Warianty nie są lepsze od jednego wzoru. Rozważ estymację bez --by sector.");
        }
        foreach (var segment in Model.Segments)
        {
            foreach (var doubt in DoubtsOf(segment))
                yield return segment.Sector is null ? doubt : new($"{segment.Title}: {doubt}", $"{segment.Title}: {doubt}");
        }
    }

    private IEnumerable<LocalText> DoubtsOf(Segment segment)
    {
        var (fewer, ample) = (Math.Min(segment.Failed, segment.Rows.Count - segment.Failed), AmplePerRatio * Sample.Ratios.Count);
        if (fewer < ample)
        {
            yield return new(
                $"The rarer class has {fewer} rows, and steady weights want {ample}. Add companies, or use fewer ratios.",
                $"Liczba wierszy rzadszej klasy to {fewer}, a stabilne wagi wymagają {ample}. Dodaj firmy albo użyj mniej wskaźników.");
        }
        var overlapping = Sample.Ratios.Where((_, index) => segment.Formula.Inflation[index] > Overlapping);
        if (string.Join(", ", overlapping) is { Length: > 0 } names)
        {
            yield return new(
                $"Ratios are nearly collinear ({names}), so their weights are unsteady. Consider leaving one out.",
                $"Wskaźniki są niemal współliniowe ({names}), więc ich wagi są niestabilne. Rozważ pominięcie jednego.");
        }
        foreach (var (index, ratio) in Sample.Ratios.Index())
        {
            var weight = segment.Formula.Line.Weights[index];
            var alone = FittedFormula.Measure(segment.Rows, row => row.Ratios[index]).Interval;
            if ((weight < 0 && alone?.Low > 0.5) || (weight > 0 && alone?.High < 0.5))
            {
                yield return new(
                    $"The weight of {ratio.Id} has the opposite sign to its effect alone. Consider leaving it out.",
                    $"Waga {ratio.Id} ma znak przeciwny do działania samego wskaźnika. Rozważ jego pominięcie.");
            }
        }
    }
}
