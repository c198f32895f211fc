using FinDsl.Analysis.Impact;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Pages;
using FinDsl.Compiler.Comparison;

namespace FinDsl.Cli.Reviews;

/// <summary>A review for people: the verdict, what can change results and whom it moves, and then what cannot.</summary>
internal sealed class ReviewDocument(Language language)
{
    public IEnumerable<DocumentBlock> Describe(Review review, IReadOnlyList<ModelImpact> impacts, bool repeatsWarnings)
    {
        var difference = review.Difference;
        var warnings = repeatsWarnings ? review.Warnings() : [];
        return
        [
            new ParagraphBlock(Verdict(difference), difference.ResultsCanDiffer ? Tone.Doubtful : Tone.Good),
            .. warnings.Select(warning => new ParagraphBlock(language.Say($"Warning: {warning}", $"Uwaga: {warning}"))),
            .. Changes(difference),
            .. review.HasData ? new ImpactDocument(language).Describe(impacts) : [],
        ];
    }

    public IEnumerable<DocumentBlock> Changes(Difference difference) =>
    [
        .. Changes(difference, ChangeKind.Results, language.Say("Changes to results", "Zmiany wyników")),
        .. Changes(difference, ChangeKind.Rename, language.Say("Renames", "Zmiany nazw")),
        .. Changes(difference, ChangeKind.Structure, language.Say("Changes that alter no result", "Zmiany bez wpływu na wyniki")),
        .. Changes(difference, ChangeKind.Wording, language.Say("Wording and examples", "Opisy i przykłady")),
    ];

    private DocumentBlock[] Changes(Difference difference, ChangeKind kind, string heading)
    {
        var lines = difference.Changes.Where(change => change.Kind == kind).Select(LineOf).ToList();
        return lines.Count == 0 ? [] : [new ChangesBlock(heading, lines, IsMinor: kind is ChangeKind.Structure or ChangeKind.Wording)];
    }

    public string Verdict(Difference difference)
    {
        var changed = difference.Models.Where(model => model.CanDiffer).Select(model => model.Id).ToList();
        var (ids, all) = (string.Join(", ", changed), difference.Models.Count);
        return difference switch
        {
            _ when changed.Count > 0 && all == 1 =>
                language.Say($"Results can differ in {ids}.", $"Wyniki mogą się różnić w modelu {ids}."),
            _ when changed.Count > 0 => language.Say(
                $"Results can differ in {changed.Count} of {all} models: {ids}.",
                $"Wyniki mogą się różnić w {changed.Count} z {all} modeli: {ids}."),
            { ResultsCanDiffer: true } => language.Say(
                "Results can differ in shared ratios, inputs or cautions. No model's score can.",
                "Mogą się różnić wspólne wskaźniki, dane lub ostrzeżenia. Wyniki modeli pozostają te same."),
            { RenamesResults: true } => language.Say(
                "Scores and verdicts are the same, but results carry new names.", "Wyniki i oceny są te same, ale mają nowe nazwy."),
            { Changes.Count: > 0 } => language.Say("No result can differ.", "Żaden wynik się nie zmieni."),
            _ => language.Say("No change in meaning.", "Znaczenie się nie zmieniło."),
        };
    }

    private ChangeLine LineOf(Change change) => new(
        change.Subject(language),
        change.Text.In(language),
        change.Reaches switch
        {
            [] when change is { Kind: ChangeKind.Results, Model: null } =>
                language.Say("reaches no model's score", "nie wpływa na wynik żadnego modelu"),
            [] => null,
            [var only] when only == change.Model => null,
            var models => language.Say("reaches ", "wpływa na: ") + string.Join(", ", models.Select(model => Reached(model, change))),
        });

    private string Reached(string model, Change change) => change.Through.TryGetValue(model, out var names)
        ? $"{model} ({language.Say("through", "przez")} {string.Join(" → ", names)})"
        : model;
}
