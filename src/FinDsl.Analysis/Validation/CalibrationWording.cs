namespace FinDsl.Analysis.Validation;

/// <summary>What there is to say of a model's zones and probabilities, for a terminal and a browser alike.</summary>
internal static class CalibrationWording
{
    public static string CalibrationKey(this Language language) => language.Say(
        "Jeffreys' p is near 0 where the probabilities are too low, and near 1 where too high. "
            + "A Brier score should be under that of a constant.",
        "p Jeffreysa bliskie 0 oznacza prawdopodobieństwa zaniżone, a bliskie 1 zawyżone. "
            + "Wynik Briera powinien być niższy niż dla stałej.");

    /// <summary>A zone's name, and its label where that says more.</summary>
    public static string NameOf(this Language language, ZoneInfo zone) =>
        zone.Label.In(language) is var label && label.Split(' ').Contains(zone.Name) ? label : $"{language.ShortName(zone)} ({label})";

    /// <summary>A zone that is named by its signal has a word in each language.</summary>
    public static string ShortName(this Language language, ZoneInfo zone) =>
        zone.Name == zone.Signal.Keyword() ? language.Word(zone.Signal) : zone.Name;

    public static TextTable ZoneTable(this Language language, string title, IReadOnlyList<ZoneRate> zones)
    {
        var all = FailureCount.Sum(zones.Select(zone => zone.Count));
        string Interval(FailureCount count) =>
            count.Rows > 0 && count.Interval is var (low, high) ? $"{language.Rate(low)}–{language.Rate(high)}" : "";
        return TextTable.Of(
            title,
            zones,
            new(language.Say("Zone", "Strefa"), zone => language.NameOf(zone.Zone)),
            new(language.Say("Rows", "Wiersze"), zone => language.Number(zone.Count.Rows)),
            new(language.Say("Share", "Udział"), zone => all.Rows == 0 ? "" : language.Percent((double)zone.Count.Rows / all.Rows)),
            new(language.Say("Capped", "Obniżone"), zone => zone.Capped == 0 ? "" : language.Number(zone.Capped)),
            new(language.Say("Failed", "Upadłe"), zone => language.Number(zone.Count.Failed)),
            new(language.Say("Rate", "Odsetek"), zone => language.Rate(zone.Count.Rate)),
            new(language.Say("95% interval", "Przedział 95%"), zone => Interval(zone.Count)),
            new(language.Say("Mean pd", "Średnie pd"), zone => language.Rate(zone.Calibration?.MeanPd)),
            new(language.Say("Jeffreys p", "p Jeffreysa"), zone => language.PValue(zone.Calibration?.Jeffreys)));
    }

    /// <summary>Clauses about probabilities that miss, and about zones that are out of order.</summary>
    public static IEnumerable<LocalText> Warnings(Performance one)
    {
        var id = one.Contender.Id;
        if (one is { HasImpossiblePd: true, Cohort.Split: Split.None })
        {
            yield return new(
                $"the output pd of {id} is not always between 0 and 1, so it is not tested as a probability. Write 3% or 0.03, not 3.",
                $"pd modelu {id} nie zawsze mieści się między 0 a 1, więc nie zbadano kalibracji. Zapisz 3% albo 0.03, a nie 3.");
        }
        if (one.Calibration is { } whole && (whole.IsTooLow || whole.IsTooHigh))
        {
            var (predicted, observed) = (RateText(whole.MeanPd), RateText(whole.Count.Rate));
            var side = whole.IsTooLow ? new LocalText("too low", "zaniżone") : new("too high", "zawyżone");
            yield return new(
                $"{id} predicts {predicted} failures where {observed} failed, so its probabilities are {side} for these companies. "
                    + "Calibrate it before they price a loan.",
                $"{id} przewiduje {predicted} upadłości, a upadło {observed}, więc jego prawdopodobieństwa są dla tych firm {side}. "
                    + $"Skalibruj go, zanim posłużą do wyceny.");
        }
        else if (Names(one.Zones.Where(zone => zone.Calibration is { IsTooLow: true })) is { Length: > 0 } understated)
        {
            yield return new(
                $"{id} gives too low a probability of failure in the zones: {understated}.",
                $"{id} zaniża prawdopodobieństwo upadłości w strefach: {understated}.");
        }

        var filled = one.Contender.IsRatio ? [] : one.Zones.Where(zone => zone.Count.Rows > 0).ToList();
        foreach (var (better, worse) in filled.Zip(filled.Skip(1)))
        {
            if (better.Count.Interval.Low <= worse.Count.Interval.High)
                continue;
            yield return new(
                $"in {id}, more fail in the zone {better.Zone.Name} ({RateText(better.Count.Rate)}) "
                    + $"than in the worse zone {worse.Zone.Name} ({RateText(worse.Count.Rate)}).",
                $"w modelu {id} upadłości są częstsze w strefie {better.Zone.Name} ({RateText(better.Count.Rate)}) "
                    + $"niż w gorszej strefie {worse.Zone.Name} ({RateText(worse.Count.Rate)}).");
        }
    }

    public static LocalText RateText(double? rate) => LocalText.Of(language => language.Rate(rate));

    private static string Names(IEnumerable<ZoneRate> zones) => string.Join(", ", zones.Select(zone => zone.Zone.Name));
}
