using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Scores;

/// <summary>How a zone is named: in the model's full words, by its name, or by its signal, which is shortest.</summary>
internal enum ZoneWords
{
    Label,
    Name,
    Signal,
}

/// <summary>The columns that every table of scores is made of.</summary>
internal static class VerdictColumns
{
    public const string EstimateMark = "~";
    public const string CautionMark = "!";
    public const string CapMark = "↓";

    public static GridColumn Ids(IEnumerable<ModelInfo> models) => new("Model", [.. models.Select(model => new Phrase(model.Id))]);

    public static GridColumn Titles(Page page, IEnumerable<ModelInfo> models) =>
        new("", [.. models.Select(model => new Phrase(model.Title.English == model.Id ? "" : model.Title.In(page.Language), Tone.Faint))])
        {
            ShrinksTo = 24,
        };

    /// <summary>A column of AUCs on the Polish sample, or none where no model has one.</summary>
    public static GridColumn[] Aucs(Page page, IEnumerable<ModelInfo> models)
    {
        string[] aucs = [.. models.Select(model => PolishSample.AucOf(model) is { } auc ? page.Language.Number(auc, "0.00") : "")];
        return aucs.Any(auc => auc.Length > 0) ? [new("AUC", [.. aucs.Select(auc => new Phrase(auc, Tone.Faint))])] : [];
    }

    /// <summary>Scores with their zones beside them.</summary>
    public static GridColumn Verdicts(Language language, string heading, IReadOnlyList<Verdict> verdicts, ZoneWords words)
    {
        var scores = verdicts.Select(verdict => Score(language, verdict)).ToList();
        var width = ScoreWidth(language, verdicts);
        Phrase Cell(Verdict verdict, int row) => new(
            $"{scores[row].PadLeft(width)} {Zone(language, verdict, words)}".TrimEnd() + Cap(verdict) + Caution(verdict),
            verdict.Score is null ? Tone.Faint : Phrase.ToneOf(verdict.Signal));
        return new(heading.PadLeft(width), [.. verdicts.Select(Cell)]) { Gap = words == ZoneWords.Label ? 3 : 2 };
    }

    /// <summary>
    /// Whether to part a table that is too wide sooner than give up the models' own grades. English gives them up where their names do
    /// not fit. Polish has the longer labels in their place, and keeps them wherever the names would have fitted.
    /// </summary>
    public static bool KeepsGrades(Page page, IEnumerable<ScoredStatement> statements, Func<Grid> inEnglish) =>
        page.Language == Language.Polish
            && statements.SelectMany(statement => statement.Verdicts).Any(verdict => verdict.Zone is { } zone && IsOwnGrade(zone))
            && inEnglish().Fits(page);

    public static int ScoreWidth(Language language, IEnumerable<Verdict> verdicts) =>
        verdicts.Max(verdict => Score(language, verdict).Length);

    public static string Caution(Verdict verdict) =>
        verdict.Notes.Any(note => note.Kind == NoteKind.Caution && NoteTally.Matters(note, verdict.Score)) ? " " + CautionMark : "";

    public static string Checks(Page page) => page.Say("Checks, not predictions", "Testy, nie prognozy");

    public static string WithoutVerdict(Page page) => page.Say("Scores without a verdict", "Wyniki bez oceny");

    public static string Caution(ScoredStatement statement) =>
        statement.Checks.Notes.Any(note => note.Kind == NoteKind.Caution) ? " " + CautionMark : "";

    public static string NoScore(Language language) => language.Say("no score", "brak wyniku");

    public static string NotApplicable(Language language) => language.Say("not applicable", "nie dotyczy");

    private static string Cap(Verdict verdict) =>
        verdict.Score is not null && verdict.Notes.Any(note => note.Kind == NoteKind.Capped) ? " " + CapMark : "";

    private static string Score(Language language, Verdict verdict) =>
        verdict.Score is { } score ? (verdict.Status == Status.Estimated ? EstimateMark : "") + language.Score(score) : "";

    private static string Zone(Language language, Verdict verdict, ZoneWords words) => verdict switch
    {
        { Status: Status.NotApplicable } => words == ZoneWords.Signal ? language.Say("n/a", "nie dot.") : NotApplicable(language),
        { Score: null } => NoScore(language),
        { Zone: null } => "",
        { Zone: var zone } when words == ZoneWords.Label && zone.Label.English != zone.Name => zone.Label.In(language),
        { Signal: not Signal.None } when words == ZoneWords.Signal => language.Word(verdict.Signal),
        { Zone: var zone } => language.Say(zone.Name, PolishGrade(zone)),
    };

    /// <summary>Names are mostly English, so Polish takes the word for the signal that a zone is named for, or else its label.</summary>
    private static string PolishGrade(ZoneInfo zone) =>
        !IsOwnGrade(zone) ? Language.Polish.Word(zone.Signal)
        : zone.Label.Polish != zone.Label.English ? zone.Label.Polish
        : zone.Name;

    private static bool IsOwnGrade(ZoneInfo zone) => zone.Name != zone.Signal.Keyword();
}
