using FinDsl.Reasoning;

namespace FinDsl.Analysis.Explaining;

/// <summary>Says what cost a result most and what would change it, for the terminal and the report alike.</summary>
internal static class LeverWording
{
    public static string CostsHeading(this Language language) => language.Say("What costs most", "Co najbardziej pogarsza wynik");

    public static string TurnsHeading(this Language language) =>
        language.Say("What would change the zone, all else unchanged", "Co zmieniłoby strefę, przy pozostałych wielkościach bez zmian");

    /// <summary>The factors that cost something, the costliest first; where none does, those that help, the least first.</summary>
    public static IEnumerable<(WorkingStep Step, string Text)> Costs(this Language language, Workpaper paper)
    {
        var costly = paper.Costs.Where(cost => Math.Round(cost.Amount, 10) > 0).ToList();
        var helpful = paper.Costs.Where(cost => Math.Round(cost.Amount, 10) < 0).ToList();
        var unit = paper.Link switch
        {
            null => "",
            Plans.Op.Logistic => language.Say(" of the logit", " logitu"),
            _ => language.Say(" of the probit", " probitu"),
        };
        return (costly.Count > 0 ? costly : helpful).Select(cost => (cost.Step, language.Cost(cost, unit)));
    }

    /// <summary>What stands in place of the costs where there are factors, but none costs or helps; else null.</summary>
    public static string? NoCosts(this Language language, Workpaper paper) => paper.Costs.Count > 0 && !language.Costs(paper).Any()
        ? language.Say("No factor alone costs anything.", "Żaden czynnik sam nie pogarsza wyniku.")
        : null;

    /// <summary>The answers, then the numbers. Under a cap, what would lift it comes before the rest, which cannot help.</summary>
    public static IEnumerable<(WorkingStep Step, string Text)> Turns(this Language language, Workpaper paper)
    {
        // A better score may bring an unknown cap into play, and then there is no zone to name.
        var proviso = paper.Ruling.Caps.Any(cap => cap.Holds is null)
            ? language.Say(" while a cap is unknown", ", dopóki ograniczenie jest nierozstrzygnięte")
            : "";
        var noAnswer = language.Say("no answer changes the zone", "żadna odpowiedź nie zmienia strefy") + proviso;
        var noValue = language.Say("no value changes the zone", "żadna wartość nie zmienia strefy") + proviso;
        var answers = paper.AnswerLevers.Where(lever => lever.Changes.Count > 0 || paper.Verdict.Zone is not null)
            .Select(lever => (lever.Step, Text: language.Turns(lever) ?? noAnswer));
        var noResult = language.Say(
            "no value gives another zone, but some leave no result",
            "żadna wartość nie daje innej strefy, ale przy niektórych brak wyniku");
        var numbers = paper.Levers.Select(lever =>
            (lever.Step, Text: language.Turns(lever) ?? (lever.OnlyLosesResult && proviso == "" ? noResult : noValue)));
        var isCapped = paper.Verdict.Zone != paper.Ruling.OwnZone;
        return answers.Concat(numbers).OrderByDescending(lever => isCapped && lever.Step.Part == WorkingPart.Caps);
    }

    private static string? Turns(this Language language, AnswerLever lever)
    {
        string Say(IEnumerable<AnswerTrial> changes, string outcome)
        {
            var answers = changes.Select(change => language.Value(lever.Step, change.Answer)).ToList();
            var (english, polish) = (string.Join(" or ", answers), string.Join("” lub „", answers));
            var actual = language.Value(lever.Step);
            var supposed = lever.Step.Value is null
                ? language.Say($"if {english}", $"jeśli „{polish}”")
                : language.Say($"{english} instead of {actual}", $"„{polish}” zamiast „{actual}”");
            return $"{supposed}: {outcome}";
        }

        string Lack(AnswerTrial change) =>
            change.HasResult ? language.Say("no zone", "brak strefy") : language.Say("no result", "brak wyniku");
        var zoned = lever.Changes.Where(change => change.Zone is not null).Select(change => Say([change], language.Zone(change.Zone!)));
        var lost = lever.Changes.Where(change => change.Zone is null).GroupBy(Lack).Select(changes => Say(changes, changes.Key));
        return lever.Changes.Count == 0 ? null : string.Join("; ", zoned.Concat(lost));
    }

    private static string? Turns(this Language language, Lever lever)
    {
        string Say(Turn turn, string at, string beyond) =>
            $"{(turn.Inclusive ? at : beyond)} {language.Number(turn.Rounded, "#,0.###############")}: {language.Zone(turn.Zone)}";
        string[] turns =
        [
            .. lever.Falling.Select(turn =>
                Say(turn, language.Say("falling to", "spadek do"), language.Say("falling below", "spadek poniżej"))),
            .. lever.Rising.Select(turn =>
                Say(turn, language.Say("rising to", "wzrost do"), language.Say("rising above", "wzrost powyżej"))),
        ];
        return turns.Length == 0 ? null : string.Join("; ", turns);
    }

    private static string Cost(this Language language, Cost cost, string unit)
    {
        var reference = cost.Reference is { } value ? $" ({language.Value(cost.Step, value)})" : "";
        var against = cost.Against switch
        {
            Yardstick.Best => language.Say("its best", "najlepszej wartości") + reference,
            Yardstick.PeerMedian => language.Say("its peers' median", "mediany porównywanych firm") + reference,
            _ => language.Say("zero", "zera"),
        };
        var amount = language.Figure(Math.Abs(cost.Amount)) + unit;
        var score = language.Score(cost.Score);
        return cost.Amount > 0
            ? language.Say(
                $"costs {amount} against {against}, where the score would be {score}",
                $"kosztuje {amount} względem {against}; wynik wyniósłby wtedy {score}")
            : language.Say(
                $"costs nothing, and helps by {amount} against {against}",
                $"nie pogarsza wyniku; poprawia go o {amount} względem {against}");
    }
}
