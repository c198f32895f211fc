using FinDsl.Analysis.Html;
using FinDsl.Analysis.Impact;
using FinDsl.Analysis.Previews;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Reviews;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Cli.Workbench.Drafts;

/// <summary>Who in the loaded portfolio moves: first as a picture for each model, and further down by name.</summary>
internal sealed class MovesView(ScoredDraft scored, Language language)
{
    private const int MostModels = 6;

    private readonly ImpactDocument _document = new(language);
    private readonly List<ModelImpact> _affected = scored.Impacts.FindAll(impact => !impact.IsNone);

    public Markup Picture(bool isEdited)
    {
        // With nobody affected, the picture is of where the companies stand.
        var shown = (_affected.Count > 0 ? _affected : scored.Impacts.Take(1)).Take(MostModels);
        var (lost, others) = (scored.Read.Losses.Count, string.Join(", ", _affected.Skip(MostModels).Select(impact => impact.Model.Id)));
        var hint = isEdited ? null : language.Say(
            "Change a number in the text, and see whom it moves.", "Zmień liczbę w tekście i zobacz, kogo to przesunie.");
        var silence = scored.Read.Batch is null
            ? language.Say("No statement could be read from the loaded files.", "Z wczytanych plików nie odczytano żadnego sprawozdania.")
            : language.Say("No model is in both versions, so there is nobody to compare.", "Żadnego modelu nie ma w obu wersjach.");
        Markup[] parts =
        [
            Markup.When(lost > 0, Caution(language.Say($"Rows or files left out: {lost}.", $"Pominięte wiersze lub pliki: {lost}."))),
            scored.Impacts.Count == 0 ? Remark(silence) : Markup.Each(shown, Flow),
            Remark(others.Length == 0 ? null : language.Say($"Also affected: {others}.", $"Zmiana dotyczy też modeli: {others}.")),
        ];
        return Section("moves", language.Say("Who moves", "Kogo przesuwa ta zmiana"), hint, Markup.Each(parts, part => part));
    }

    public Markup Names()
    {
        var lists = Markup.Each(_affected.Take(MostModels), impact =>
            $"<h3>{impact.Model.Id}</h3><p class=\"faint\">{_document.Summary(impact)}</p>{HtmlRenderer.Render(_document.Lists(impact))}");
        return Section("movers", language.Say("By name", "Które to firmy"), null, lists);
    }

    private Markup Flow(ModelImpact impact)
    {
        (Signal Signal, long Count, string Caption)[] counts =
        [
            (Signal.Distress, impact.Worse, language.Say("to a worse signal", "na gorszy sygnał")),
            (Signal.Safe, impact.Better, language.Say("to a better signal", "na lepszy sygnał")),
            (Signal.Grey, impact.Lost.Count, language.Say("lose their score", "traci wynik")),
            (Signal.None, impact.Gained.Count, language.Say("gain a score", "zyskuje wynik")),
            (Signal.None, impact.Rescored.Count, language.Say("get another score", "ma inny wynik")),
            .. impact.Outputs.Select(output => (Signal.None, output.Changed.Count, ChangeOf(output))),
            (Signal.Grey, impact.Unscored, language.Say("have no score in either", "bez wyniku w obu wersjach")),
        ];
        var moved = Tile(Signal.None, language.Number(impact.Moved.Count), language.Say("change zone", "zmienia strefę"));
        var tiles = Markup.Each(counts.Where(one => one.Count > 0), one => Tile(one.Signal, language.Number(one.Count), one.Caption));
        var flow = new ZoneFlow(impact, _document.NameOf, language).Draw();
        return $"<h3>{_document.Heading(impact)}</h3><div class=\"tiles\">{moved}{tiles}</div>{flow}";
    }

    private string ChangeOf(OutputImpact output) => language.Say($"change in {output.Either.Name}", $"ze zmianą: {output.Either.Name}");
}
