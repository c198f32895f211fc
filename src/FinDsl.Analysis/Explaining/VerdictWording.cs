namespace FinDsl.Analysis.Explaining;

/// <summary>Says what a result is, what cost it most and what would change it, for the terminal and the report alike.</summary>
internal static class VerdictWording
{
    private const int MostObstacles = 2;

    /// <summary>A zone's own words, with the common signal where they do not say it.</summary>
    public static string Zone(this Language language, ZoneInfo zone) =>
        zone.Signal == Signal.None ? zone.Label.In(language)
        : zone.Label.In(language) == zone.Signal.Keyword() ? language.Word(zone.Signal)
        : $"{zone.Label.In(language)} ({language.Word(zone.Signal)})";

    public static string Result(this Language language, Verdict verdict) => verdict switch
    {
        { Score: { } score } => language.Score(score)
            + (verdict.Status == Status.Estimated ? language.Say(" (estimated)", " (szacunkowo)") : "")
            + (verdict.Zone is { } zone ? ": " + language.Zone(zone) : ""),
        { Status: Status.NotApplicable } => language.Say("does not apply", "nie dotyczy"),
        _ => language.Say("no score", "brak wyniku"),
    };

    /// <summary>Why there is no score; nothing where there is one.</summary>
    public static IEnumerable<string> Obstacles(this Language language, Verdict verdict) => verdict switch
    {
        { Status: Status.NotApplicable } =>
            [language.Say("The model has no variant for this company", "Model nie ma wariantu dla tej firmy")],
        { Score: null } => verdict.Notes.Where(note => note.Kind is not (NoteKind.Estimated or NoteKind.Caution))
            .Select(note => note.Text.In(language) + (note.Kind == NoteKind.Missing ? $" ({note.Name})" : "")),
        _ => [],
    };

    /// <summary>The first few obstacles in one sentence; null where there is a score.</summary>
    public static string? Lacks(this Language language, Verdict verdict)
    {
        var all = language.Obstacles(verdict).ToList();
        var lead = language.Say("Missing: ", "Brak danych: ");
        var shown = all.Take(MostObstacles).Select((text, index) =>
            index > 0 && all[index - 1].StartsWith(lead, StringComparison.Ordinal) ? text.Replace(lead, "") : text);
        var more = all.Count - MostObstacles;
        var rest = more > 0 ? language.Say($"; and {more} more", $"; i jeszcze {more}") : "";
        return all.Count == 0 ? null : string.Join("; ", shown) + rest;
    }

    public static string Caution(this Language language, Note caution) =>
        (Agreement.IsOutOfSector(caution) ? language.Say("OUT OF SECTOR. ", "INNA BRANŻA. ") : "") + caution.Text.In(language);

    public static IEnumerable<string> PassedOver(this Language language, Workpaper paper) => paper.PassedOver.Select(note =>
        note.Text.In(language) + language.Say(". The given value was not used", ". Podanej wartości nie użyto"));

    /// <summary>What a reader must know of the model to read its working.</summary>
    public static IEnumerable<string> About(this Language language, Workpaper paper)
    {
        if (paper.Model.Source is { } source)
            yield return language.Say("Source: ", "Źródło: ") + source.In(language);
        if (paper.Model.Basis == Basis.Partial)
            yield return language.Say("Only this part of the method is public", "Publicznie znana jest tylko ta część metody");
        if (paper.Model.Basis == Basis.Adapted)
            yield return language.Say("Unpublished rules of the method were filled in", "Nieopublikowane reguły metody uzupełniono");
        if (paper.Verdict.Variant is { } variant)
        {
            var label = paper.Model.Categories[paper.Model.Plan.VariantCategory].Values.First(value => value.Name == variant).Label;
            yield return language.Say("Variant: ", "Wariant: ") + label.In(language);
        }
        if (!paper.Model.HigherIsBetter)
            yield return language.Say("A lower score is better", "Niższy wynik jest lepszy");
    }

    /// <summary>How the terms add up to the score, and where the score falls.</summary>
    public static IEnumerable<string> Footing(this Language language, Workpaper paper)
    {
        if (paper.Constant is { } constant and not 0)
            yield return language.Say("constant and other terms: ", "wyraz wolny i pozostałe składniki: ") + language.Signed(constant);
        if (paper.Logit is { } logit)
            yield return language.Say("the terms add up to the logit: ", "składniki sumują się do logitu: ") + language.Figure(logit);
        if (paper.Verdict.Zone is { } zone && paper.Calculation.Last().Step.Band is { } band)
            yield return language.Say("in the zone ", "w strefie ") + $"{language.Range(band)}: {language.Zone(zone)}";
    }

    /// <summary>The factors that cost something, the costliest first; where none does, those that help, the least first.</summary>
    public static IEnumerable<(WorkingStep Step, string Text)> Costs(this Language language, Workpaper paper)
    {
        var costly = paper.Costs.Where(cost => Math.Round(cost.Amount, 10) > 0).ToList();
        var helpful = paper.Costs.Where(cost => Math.Round(cost.Amount, 10) < 0).ToList();
        return (costly.Count > 0 ? costly : helpful.Count > 0 ? helpful : paper.Costs.Take(1))
            .Select(cost => (cost.Step, language.Cost(cost, paper.Logit is not null)));
    }

    public static string Turns(this Language language, Lever lever)
    {
        string? Say(Turn? turn, string at, string beyond) => turn is null
            ? null
            : $"{(turn.Inclusive ? at : beyond)} {language.Number(turn.Rounded, "#,0.###############")}: {language.Zone(turn.Zone)}";
        string?[] turns =
        [
            Say(lever.Down, language.Say("falling to", "spadek do"), language.Say("falling below", "spadek poniżej")),
            Say(lever.Up, language.Say("rising to", "wzrost do"), language.Say("rising above", "wzrost powyżej")),
        ];
        return lever is { Down: null, Up: null }
            ? language.Say("no value changes the zone", "żadna wartość nie zmienia strefy")
            : string.Join("; ", turns.OfType<string>());
    }

    public static string CostsHeading(this Language language) => language.Say("What costs most", "Co najbardziej pogarsza wynik");

    public static string TurnsHeading(this Language language) =>
        language.Say("What would change the zone, all else unchanged", "Co zmieniłoby strefę, przy pozostałych wielkościach bez zmian");

    private static string Cost(this Language language, Cost cost, bool inLogit)
    {
        var reference = cost.Reference is { } value ? $" ({language.Figure(value)})" : "";
        var against = cost.Against switch
        {
            Yardstick.Best => language.Say("its best", "najlepszej wartości") + reference,
            Yardstick.PeerMedian => language.Say("its peers' median", "mediany porównywanych firm") + reference,
            _ => language.Say("zero", "zera"),
        };
        var amount = language.Figure(Math.Abs(cost.Amount)) + (inLogit ? language.Say(" of the logit", " logitu") : "");
        var score = language.Score(cost.Score);
        return Math.Round(cost.Amount, 10) switch
        {
            > 0 => language.Say(
                $"costs {amount} against {against}, where the score would be {score}",
                $"kosztuje {amount} względem {against}; wynik wyniósłby wtedy {score}"),
            0 => language.Say("no factor alone costs anything", "żaden czynnik sam nie pogarsza wyniku"),
            _ => language.Say(
                $"costs nothing, and helps by {amount} against {against}",
                $"nie pogarsza wyniku; poprawia go o {amount} względem {against}"),
        };
    }
}
