using FinDsl.Analysis.Sectors;

namespace FinDsl.Analysis.Validation;

/// <summary>A backtest in words, for a terminal and a browser alike.</summary>
internal sealed class League(IReadOnlyList<Performance> performances, Language language)
{
    public Language Language => language;

    public LeagueTables Tables { get; } = new(language);

    /// <summary>All rows, then each sector or period; in each, the best contender first.</summary>
    public IEnumerable<Performance[]> Groups => performances.GroupBy(one => one.Cohort)
        .Select(group => group.OrderByDescending(one => one.Discrimination?.Auc).ToArray());

    public IEnumerable<string> Key =>
    [
        language.Say(
            "AUC is the chance that a survivor scores better than a failed company: 0.5 is a coin toss, 1 is perfect.",
            "AUC to szansa, że firma, która przetrwała, ma lepszy wynik niż upadła: 0,5 to rzut monetą, 1 to ideał."),
        language.Say(
            "Caught: failed companies flagged (sensitivity). Cleared: survivors not flagged (specificity). Only distress is a flag.",
            "Czułość: odsetek firm upadłych uznanych za zagrożone. Swoistość: odsetek pozostałych, których za takie nie uznano."),
        language.Say(
            "The best cut-off is chosen on these same rows, so its hit rates flatter it.",
            "Najlepszy próg wybrano na tych samych wierszach, więc jego trafność jest zawyżona."),
        .. performances.Any(one => one.Calibration is not null) ? [language.CalibrationKey()] : Array.Empty<string>(),
        .. performances.All(one => one.AgainstLeader is null) ? Array.Empty<string>() :
        [
            language.Say(
                "DeLong's p is the chance of so large a difference between equally good models. Over 0.05, their order is uncertain.",
                "p DeLonga to szansa na tak dużą różnicę między równie dobrymi modelami. Powyżej 0,05 ich kolejność nie jest pewna."),
        ],
    ];

    public string Heading(Performance[] group) => language.Say(
        $"{Place(group[0])}: {Noun.Row.Counted(group[0].All.Rows)}, of which {Wording.Grouped(group[0].Failed.Rows)} failed",
        $"{Place(group[0])}: {Noun.Row.Counted(group[0].All.Rows)}, w tym upadłości: {Wording.Grouped(group[0].Failed.Rows)}");

    /// <summary>What the tables leave out.</summary>
    public static IEnumerable<LocalText> Remarks(Performance[] group) =>
    [
        .. Naming(
            group,
            one => one.All.Scored == 0,
            new("Scored no row", "Nie oceniły żadnego wiersza"),
            new(" 'findsl score' says why.", " Przyczynę poda „findsl score”.")),
        .. Naming(
            group,
            one => one.All.Estimated > 0,
            new(
                "Some scores rest on estimates, which --strict leaves out",
                "Część wyników opiera się na szacunkach, które pomija --strict")),
    ];

    /// <summary>The ratios that the sample turned round.</summary>
    public IEnumerable<LocalText> Directions() => Naming(
        performances,
        one => one is { Cohort.Split: Split.None, Contender.IsRatio: true, HigherIsBetter: false },
        new(
            "Read as lower is better, because failed companies have the higher values",
            "Im niżej, tym lepiej, bo firmy upadłe mają wyższe wartości"));

    /// <summary>Why a figure is missing or should not be trusted, and what to do.</summary>
    public IEnumerable<LocalText> Warnings() =>
        from contenders in Groups
        from warning in WarningsOf(contenders).Concat(contenders.SelectMany(CalibrationWording.Warnings))
        select new LocalText($"{Place(contenders[0])}: {warning}", $"{Place(contenders[0])}: {warning}");

    private static IEnumerable<LocalText> Naming(
        IEnumerable<Performance> group, Func<Performance, bool> test, LocalText lead, LocalText? after = null)
    {
        var ids = string.Join(", ", group.Where(test).Select(one => one.Contender.Id));
        return ids.Length == 0 ? [] : [new($"{lead}: {ids}.{after}", $"{lead}: {ids}.{after}")];
    }

    private static IEnumerable<LocalText> WarningsOf(Performance[] group)
    {
        var (failed, survived) = (group[0].Failed.Rows, group[0].Survived.Rows);
        var fewer = Math.Min(failed, survived);
        if (fewer == 0)
        {
            return
            [
                new(
                    "there is one class only, so there is no AUC. Add companies of the other kind.",
                    "jest tylko jedna klasa, więc nie ma AUC. Dodaj firmy drugiego rodzaju."),
            ];
        }

        var isClearlyBackwards = group.Any(one => one.Discrimination?.Interval?.High < 0.5);
        var advice = new LocalText(
            " Check that 1 means failed, and whether the model needs 'lower is better'.",
            " Sprawdź, czy 1 oznacza upadłość i czy model nie wymaga deklaracji `lower is better`.");
        var backwards = Naming(
            group,
            one => one.Discrimination?.Auc < 0.5,
            new("worse than chance", "gorsze od losowania"),
            isClearlyBackwards ? advice : null);
        if (fewer < Backtest.Enough)
        {
            return backwards.Prepend(new LocalText(
                $"too few {(fewer == failed ? "failures" : "survivors")} ({fewer}) to trust these figures. "
                    + $"Gather at least {Backtest.Enough}, for example from more years.",
                $"za mało firm, które {(fewer == failed ? "upadły" : "przetrwały")} ({fewer}), by ufać tym wynikom. "
                    + $"Zbierz co najmniej {Backtest.Enough}, na przykład z kilku lat."));
        }
        return backwards.Concat(Naming(
            group,
            one => one.All.Scored > 0 && Math.Min(one.Failed.Scored, one.Survived.Scored) < Backtest.Enough,
            new(
                $"too few failures or survivors were scored (under {Backtest.Enough}) to judge",
                $"oceniono za mało firm upadłych lub pozostałych (poniżej {Backtest.Enough}), by osądzić"),
            new(" 'findsl score' names the items that are missing.", " „findsl score” wskaże brakujące pozycje.")));
    }

    private static LocalText Place(Performance one) => one.Cohort switch
    {
        { Sector: Cohort.Unknown } => new("Sector unknown", "Branża nieznana"),
        { Sector: { } sector } => new($"Sector {sector}", $"Branża {SectorName.Of(sector)}"),
        { Period: Cohort.Unknown } => new("Period unknown", "Okres nieznany"),
        { Period: { } period } => new($"Period {period}", $"Okres {period}"),
        _ => new("All companies", "Wszystkie firmy"),
    };
}
