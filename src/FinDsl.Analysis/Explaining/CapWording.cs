namespace FinDsl.Analysis.Explaining;

/// <summary>Says what the caps did to a result, and why an output is blank, for the terminal and the report alike.</summary>
internal static class CapWording
{
    public static string CapsHeading(this Language language) => language.Say("Caps", "Ograniczenia oceny");

    public static string OutputsHeading(this Language language) => language.Say("Outputs", "Wielkości wynikowe");

    /// <summary>What stands beside a result: the caps that decided it, or that left none. Null where there are none.</summary>
    public static string? Capped(this Language language, Ruling ruling)
    {
        if (ruling.With(CapEffect.Blocks) is [_, ..] blocking)
            return language.Say("A cap cannot be decided: ", "Nie można rozstrzygnąć ograniczenia: ") + language.Texts(blocking);
        if (ruling.With(CapEffect.Decides) is not [_, ..] deciding)
            return null;
        var (own, texts) = (ruling.OwnZone!.Label.In(language), language.Texts(deciding));
        return language.Say($"Capped from {own}: {texts}", $"Obniżono z oceny „{own}”: {texts}");
    }

    public static string Effect(this Language language, CapRuling cap)
    {
        var limit = cap.Limit.Label.In(language);
        var otherwise = language.Say($"; it would allow no better than {limit}", $"; dopuszczałoby najwyżej ocenę „{limit}”");
        var state = cap.Holds switch
        {
            true => language.Say($"holds, so no better than {limit}", $"zachodzi, więc ocena nie lepsza niż „{limit}”"),
            false => language.Say("does not hold", "nie zachodzi") + otherwise,
            null => language.Say("unknown", "nie wiadomo, czy zachodzi") + otherwise,
        };
        return state + cap.Effect switch
        {
            CapEffect.Decides => language.Say(". THIS DECIDES THE ZONE", ". TO ROZSTRZYGA O STREFIE"),
            CapEffect.Outweighed => language.Say(". Another cap is stricter", ". Inne ograniczenie jest surowsze"),
            CapEffect.Blocks => language.Say(". SO THERE IS NO RESULT", ". DLATEGO NIE MA WYNIKU"),
            CapEffect.None when cap.Holds != false =>
                language.Say(". It makes no difference: the zone is no better anyway", ". Bez wpływu: strefa i tak nie jest lepsza"),
            _ => "",
        };
    }

    /// <summary>From the score's own zone to the final one, in a sentence or two.</summary>
    public static string Conclusion(this Language language, Workpaper paper)
    {
        if (paper.Ruling.OwnZone is not { } zone)
            return language.Say("With no score there is no zone to cap.", "Bez wyniku nie ma strefy, którą można by ograniczyć.");

        var own = language.Say($"The score alone gives {language.Zone(zone)}.", $"Sam wynik daje strefę: {language.Zone(zone)}.");
        if (paper.Verdict.Zone is not { } final)
        {
            return own + language.Say(
                " A cap that is unknown could lower it, and unknown is never taken for no.",
                " Mogłoby ją obniżyć ograniczenie, którego nie można rozstrzygnąć, a brak danych nigdy nie oznacza „nie”.");
        }
        var (deciding, result) = (paper.Ruling.With(CapEffect.Decides), language.Zone(final));
        var names = string.Join(", ", deciding.Select(cap => cap.Name.Name));
        return own + deciding.Count switch
        {
            0 => language.Say(" No cap lowers it.", " Żadne ograniczenie jej nie obniża."),
            1 => language.Say($" The cap {names} lowers it to {result}.", $" Ograniczenie {names} obniża ją do: {result}."),
            _ => language.Say(
                $" Each of the caps {names} lowers it to {result}, so lifting only one changes nothing.",
                $" Każde z ograniczeń {names} obniża ją do: {result}, więc usunięcie tylko jednego nic nie zmieni."),
        };
    }

    public static IEnumerable<string> WhyBlank(this Language language, OutputWorking output) =>
        output.Reasons.Select(note => language.Say("BLANK. ", "BRAK WARTOŚCI. ") + language.Reason(note));

    private static string Texts(this Language language, List<CapRuling> caps) =>
        string.Join("; ", caps.Select(cap => cap.Name.Label.In(language)));
}
