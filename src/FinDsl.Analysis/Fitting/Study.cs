using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Sectors;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Fitting;

/// <summary>A logit or a discriminant, with the evidence for it.</summary>
/// <param name="Sample">What it was fitted on.</param>
/// <param name="Model">The formulas.</param>
/// <param name="Own">Its verdicts on that same sample, which flatter it.</param>
/// <param name="Folds">The models of the cross-validation, and their verdicts.</param>
/// <param name="WithoutVariants">The cross-validated verdicts of the base alone, where there are variants.</param>
internal sealed record Study(
    TrainingSample Sample, FittedModel Model, Verdicts Own, (FittedModel Model, Verdicts Verdicts)[] Folds, Verdicts? WithoutVariants)
    : IStudy
{
    public Method Method => Model.Base.Formula.Method;

    public FactorSample Factors => Sample.Factors;

    public Verdicts HeldOut { get; } = Joined(Folds);

    /// <summary>Each ratio's evidence is of all labelled rows, and its weight that of the base.</summary>
    public IReadOnlyList<FactorFinding> Findings => field ??= FindFactors();

    public IEnumerable<HeldBackRow> HeldBack
    {
        get
        {
            var rows = Enumerable.Repeat(HeldBackRow.LeftOut, Factors.Population.Count).ToArray();
            foreach (var (fold, (_, verdicts)) in Folds.Index())
            {
                foreach (var (row, _, score, isFlagged) in verdicts.Rows)
                    rows[row] = new(fold, score, double.NaN, (isFlagged ? Signal.Distress : Signal.Safe).Keyword());
            }
            return rows;
        }
    }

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
            varied.Length > 0 ? Joined(CrossValidation.Run(method, sample.Rows, ratios, [], Step)) : null);
    }

    public string Text(Provenance provenance) => new ModelText(this, provenance).Write();

    public IEnumerable<LocalText> Warnings() => Doubts().Concat(Leaks.In(Factors, [.. Findings.Select(finding => finding.Binning)]));

    public IEnumerable<string> Account(Language language)
    {
        string N(long count) => language.Number(count);
        string Auc(Verdicts verdicts) => language.Measure(verdicts.Discrimination.Auc);
        yield return language.SampleSize(new(Sample.Rows.Count, Sample.Failed), Sample.Estimated, Sample.Labels)
            + (Sample.Incomplete == 0 ? "" : language.Say(
                $" Left out for an unknown ratio: {N(Sample.Incomplete)}, of which {N(Sample.Labels.Failed - Sample.Failed)} failed.",
                $" Pominięte z braku wskaźnika: {N(Sample.Incomplete)}, w tym upadłości: {N(Sample.Labels.Failed - Sample.Failed)}."));

        var hits = HeldOut.Hits;
        yield return language.Ranking(HeldOut.Discrimination, Own.Discrimination)
            + (WithoutVariants is not { } pooled ? "" : language.Say(
                $" Cross-validated without the variants, {Auc(pooled)}.", $" W walidacji krzyżowej bez wariantów: {Auc(pooled)}."));
        yield return language.Say(
            $"In cross-validation the zones flagged {language.Percent(hits.Sensitivity)} of failed companies and cleared "
                + $"{language.Percent(hits.Specificity)} of survivors.",
            $"W walidacji krzyżowej strefy wskazały {language.Percent(hits.Sensitivity)} firm upadłych i przepuściły "
                + $"{language.Percent(hits.Specificity)} pozostałych.");
    }

    /// <summary>The warnings that are also notes in its file.</summary>
    public IEnumerable<LocalText> Doubts()
    {
        foreach (var (sector, cause) in Model.Pooled)
        {
            yield return new(
                $"Sector {sector} has no variant and uses the formula for all companies: {cause}.",
                $"Branża {SectorName.Of(sector)} nie ma wariantu i korzysta ze wzoru dla wszystkich firm: {cause}.");
        }
        if (HeldOut.Discrimination.Interval?.Low <= 0.5)
            yield return StudyWording.NoBetterThanChance;
        if (Own.Discrimination.Auc == 1)
            yield return StudyWording.PerfectSeparation;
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

    private static Verdicts Joined((FittedModel Model, Verdicts Verdicts)[] folds) =>
        new([.. folds.SelectMany(fold => fold.Verdicts.Rows)]);

    private FactorFinding[] FindFactors()
    {
        var (binner, line) = (new Binner(Factors, Factors.Population.Whole().Rows), Model.Base.Formula.Line);
        FactorFinding FindingOf(double weight, int ratio) => new(binner.Bin(ratio), weight, line.StandardErrors[ratio])
        {
            FoldWeights = [.. Folds.Select(fold => fold.Model.Base.Formula.Line.Weights[ratio])],
        };
        return [.. line.Weights.Select(FindingOf)];
    }

    private IEnumerable<LocalText> DoubtsOf(Segment segment)
    {
        var rarer = Math.Min(segment.Failed, segment.Rows.Count - segment.Failed);
        foreach (var doubt in StudyWording.IfTooFewForSteadyWeights(rarer, Sample.Ratios.Count))
            yield return doubt;
        foreach (var doubt in StudyWording.IfOverlapping(Sample.Ratios.Select(ratio => ratio.Id).Zip(segment.Formula.Inflation)))
            yield return doubt;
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
