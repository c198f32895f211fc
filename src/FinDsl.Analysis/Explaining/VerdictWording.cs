namespace FinDsl.Analysis.Explaining;

/// <summary>Says what a result is, or why there is none, for the terminal and the report alike.</summary>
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
        { Score: null } => verdict.Notes.Where(note => note.Kind is not (NoteKind.Estimated or NoteKind.Capped or NoteKind.Caution))
            .Select(note => language.Reason(note)),
        _ => [],
    };

    /// <summary>Why a value is unknown, with the name under which to give what is missing.</summary>
    public static string Reason(this Language language, Note note) =>
        note.Text.In(language) is var text && note.Kind == NoteKind.Missing && !text.EndsWith($": {note.Name}", StringComparison.Ordinal)
            ? $"{text} ({note.Name})"
            : text;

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

    /// <summary>The cap that decided the zone or left none, and what is lacking; null for a result that is simply its score's.</summary>
    public static string? Hindrance(this Language language, Verdict verdict, Ruling ruling) =>
        new[] { language.Capped(ruling), language.Lacks(verdict) }.OfType<string>().ToList() is [_, ..] parts
            ? string.Join(". ", parts)
            : null;

    public static string Caution(this Language language, Note caution) =>
        (Votes.IsOutOfSector(caution) ? language.Say("OUT OF SECTOR. ", "INNA BRANŻA. ") : "") + caution.Text.In(language);

    public static IEnumerable<string> PassedOver(this Language language, Workpaper paper) => paper.PassedOver.Select(note =>
        note.Text.In(language) + language.Say(". The given value was not used", ". Podanej wartości nie użyto"));

    /// <summary>What a reader must know of the model to read its working.</summary>
    public static IEnumerable<string> About(this Language language, Workpaper paper)
    {
        if (paper.Model.Source is { } source)
            yield return language.Say("Source: ", "Źródło: ") + source.In(language);
        yield return paper.Model.FingerprintLine.In(language);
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

    /// <summary>A figure's derivation, and what follows from it where it is the score or a cap.</summary>
    public static IEnumerable<string> Working(this Language language, Figure figure, Workpaper paper, Dossier dossier) =>
    [
        .. language.Derivation(figure, dossier),
        .. figure.Step.Kind == StepKind.Score ? language.Footing(paper, figure) : [],
        .. language.UnknownCapsOf(figure.Step, paper),
        .. paper.Ruling.Caps.Where(cap => cap.Node == figure.Step.Node).Select(cap => language.Effect(cap)),
    ];

    /// <summary>An output's derivation, and why it is blank.</summary>
    public static IEnumerable<string> Working(this Language language, OutputWorking output, Dossier dossier) =>
        [.. output.Figure is { } figure ? language.Derivation(figure, dossier) : [], .. language.WhyBlank(output)];

    /// <summary>Another model's score is shown as its formula gives it, though an unknown cap may leave that model no result.</summary>
    private static IEnumerable<string> UnknownCapsOf(this Language language, WorkingStep score, Workpaper paper) =>
        from figure in score is { Kind: StepKind.OtherModel, Value: not null } ? paper.Figures : []
        where figure.Row == paper.Row && figure.Step is { Kind: StepKind.Cap, Value: null } && figure.Step.OtherModel == score.OtherModel
        select language.Say(
            $"this is before its cap {figure.Step.Name}, which is unknown",
            $"to wartość przed ograniczeniem {figure.Step.Name}, którego nie można rozstrzygnąć");

    /// <summary>How the terms add up to the score, and where the score falls.</summary>
    private static IEnumerable<string> Footing(this Language language, Workpaper paper, Figure score)
    {
        if (paper.Constant is { } constant and not 0)
            yield return language.Say("constant and other terms: ", "wyraz wolny i pozostałe składniki: ") + language.Signed(constant);
        if (paper.Argument is { } sum)
        {
            LocalText link = paper.Link == Plans.Op.Logistic ? new("logit", "logitu") : new("probit", "probitu");
            yield return language.Say($"the terms add up to the {link}: ", $"składniki sumują się do {link}: ") + language.Figure(sum);
        }
        if (paper.Ruling.OwnZone is { } zone && score.Step.Band is { } band)
        {
            var caps = paper.Verdict.Zone == zone ? "" : language.Say(", before the caps", ", przed ograniczeniami");
            yield return language.Say("in the zone ", "w strefie ") + $"{language.Range(band)}: {language.Zone(zone)}{caps}";
        }
    }
}
