using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Factoring;

/// <summary>
/// Finds what foretells the label too well to be a company's own condition, and so may have been recorded after the fact.
/// </summary>
internal static class Leaks
{
    private const double SuspectAuc = 0.95;

    /// <summary>How many times the odds of blank rows must differ from the others', at the near end of their 95% interval.</summary>
    private const double SuspectOddsOfBlanks = 5;

    /// <summary>The same for a bin, or for equal items. Ordinary signs of trouble, such as paying no tax, stay far below it.</summary>
    private const double SuspectOdds = 30;

    private static readonly LocalText Cure = new(
        "Find out how the sample was gathered, and leave it out unless new companies will show the same.",
        "Sprawdź, jak zebrano próbę, i pomiń ten czynnik, chyba że u nowych firm będzie tak samo.");

    public static IEnumerable<LocalText> In(FactorSample sample, IReadOnlyList<Binning> binnings) =>
        binnings.SelectMany((binning, factor) => InValues(binning).Concat(InBlanks(sample, factor, binning)))
            .Concat(InEqualItems(sample, binnings[0].All));

    private static double Odds(double rate) => rate / (1 - rate);

    private static double OddsOf(FailureCount count) => Math.Exp(-Binning.LogOdds(count));

    private static bool NearlyAllFailed(FailureCount part, FailureCount all) =>
        part.Rows >= Binning.FewestRows && part.Interval.Low > 0.8 && Odds(part.Interval.Low) > SuspectOdds * OddsOf(all - part);

    private static IEnumerable<LocalText> InValues(Binning binning)
    {
        var (name, auc) = (binning.Factor.Name, Math.Max(binning.Auc, 1 - binning.Auc));
        if (auc >= SuspectAuc)
        {
            var shown = LocalText.Of(language => language.Measure(auc));
            yield return new(
                $"{name} may give the label away: alone it has an AUC of {shown}. {Cure}",
                $"{name} może zdradzać etykietę: sam ma AUC równe {shown}. {Cure}");
        }
        else if (Array.FindIndex(binning.Counts[..^1], count => NearlyAllFailed(count, binning.All)) is >= 0 and var bin)
        {
            var (where, count) = (LocalText.Of(language => language.NameOfBin(binning, bin)), binning.Counts[bin]);
            yield return new(
                $"{name} may give the label away: in its bin '{where}', {Wording.Grouped(count.Failed)} of "
                    + $"{Noun.Row.Counted(count.Rows)} failed. {Cure}",
                $"{name} może zdradzać etykietę: w przedziale „{where}” upadłości to {Wording.Grouped(count.Failed)} na "
                    + $"{Noun.Row.Counted(count.Rows)}. {Cure}");
        }
    }

    private static IEnumerable<LocalText> InBlanks(FactorSample sample, int factor, Binning binning)
    {
        var (blank, known) = (binning.Counts[^1], binning.All - binning.Counts[^1]);
        if (Math.Min(blank.Rows, known.Rows) < Binning.FewestRows)
            yield break;
        var (low, high) = blank.Interval;
        if (Odds(low) < SuspectOddsOfBlanks * OddsOf(known) && Odds(high) > OddsOf(known) / SuspectOddsOfBlanks)
            yield break;

        var items = string.Join(", ", sample.Patterns.CausesOfBlanks(factor, blank.Rows).Where(item => item != binning.Factor.Name));
        var cause = items.Length == 0 ? null : new LocalText($", for want of {items},", $", z braku {items},");
        var (rows, failed, others) = (Noun.Row.Counted(blank.Rows), Wording.Grouped(blank.Failed), CalibrationWording.RateText(known.Rate));
        yield return new(
            $"A blank {binning.Factor.Name}{cause} may give the label away: {failed} of its {rows} failed, "
                + $"against {others} of the others. {Cure}",
            $"Brak wartości {binning.Factor.Name}{cause} może zdradzać etykietę: upadłości to {failed} na {rows}, "
                + $"wobec {others} w pozostałych. {Cure}");
    }

    private static IEnumerable<LocalText> InEqualItems(FactorSample sample, FailureCount all)
    {
        foreach (var (copy, original, count) in sample.Patterns.EqualItems.Where(pair => NearlyAllFailed(pair.Count, all)))
        {
            var readers = string.Join(", ", sample.Patterns.Reading(copy).Select(factor => factor.Name));
            var (rows, failed) = (Noun.Row.Counted(count.Rows), Wording.Grouped(count.Failed));
            yield return new(
                $"{copy}, which {readers} reads, may give the label away: it equals {original} exactly in {rows}, "
                    + $"of which {failed} failed. {Cure}",
                $"{copy}, z którego korzysta {readers}, może zdradzać etykietę: tam, gdzie równa się dokładnie {original}, "
                    + $"upadłości to {failed} na {rows}. {Cure}");
        }
    }
}
