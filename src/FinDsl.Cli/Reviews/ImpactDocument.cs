using FinDsl.Analysis.Impact;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Reviews;

/// <summary>Whom a change moves, for people.</summary>
internal sealed class ImpactDocument(Language language)
{
    public IEnumerable<DocumentBlock> Describe(IReadOnlyList<ModelImpact> impacts) =>
        [.. impacts.Where(impact => !impact.IsNone).SelectMany(Moves), .. Unmoved(impacts)];

    private static TableColumn Column<T>(string heading, IEnumerable<T> rows, Func<T, Run> cellOf, bool isNumber = false) =>
        new(heading, [.. rows.Select(cellOf)]) { AlignsRight = isNumber };

    private IEnumerable<DocumentBlock> Moves(ModelImpact impact)
    {
        var statements = language.Count(impact.Statements, Noun.Statement);
        var hasZones = impact.OldSlots.Concat(impact.NewSlots).Any(slot => slot.Zone is not null);
        return
        [
            new HeadingBlock(language.Say($"{impact.Model.Id} on {statements}", $"{impact.Model.Id}: {statements}")),
            new ParagraphBlock(Summary(impact)),
            .. hasZones ? Matrix(impact) : [],
            .. List(language.Say("Who changes zone", "Kto zmienia strefę"), impact.Moved),
            .. List(language.Say("Largest shifts of score", "Największe zmiany wyniku"), impact.Rescored),
            .. List(language.Say("Who gains a score", "Kto zyskuje wynik"), impact.Gained),
            .. List(language.Say("Who loses a score", "Kto traci wynik"), impact.Lost),
        ];
    }

    private ParagraphBlock[] Unmoved(IReadOnlyList<ModelImpact> impacts)
    {
        if (impacts.Count == 0)
        {
            var nothing = language.Say(
                "No model is in both versions, so there are no scores to compare.", "Żadnego modelu nie ma w obu wersjach.");
            return [new(nothing)];
        }

        var unmoved = impacts.Where(impact => impact.IsNone && impact.Model.CanDiffer).ToList();
        if (unmoved.Count == 0 && impacts.Any(impact => !impact.IsNone))
            return [];

        var statements = language.Count(impacts[0].Statements, Noun.Statement);
        var where = unmoved.Count > 0 ? $" ({string.Join(", ", unmoved.Select(impact => impact.Model.Id))})" : "";
        var same = language.Say(
            $"No score or zone changes on {statements}{where}.", $"Dane ({statements}): bez zmian wyników i stref{where}.");
        var unscored = unmoved.Where(impact => impact.Unscored > 0).Select(impact => language.Say(
            $" {impact.Model.Id} scores {language.Number(impact.Unscored)} of them in neither version.",
            $" {impact.Model.Id}: bez wyniku w obu wersjach {language.Number(impact.Unscored)}."));
        return [new(same + string.Concat(unscored))];
    }

    private string Summary(ModelImpact impact)
    {
        string Number(long count) => language.Number(count);
        var signals = impact.Worse + impact.Better == 0 ? "" : language.Say(
            $" ({Number(impact.Worse)} to a worse signal, {Number(impact.Better)} to a better)",
            $" (na gorszą {Number(impact.Worse)}, na lepszą {Number(impact.Better)})");
        (long Count, string English, string Polish)[] counts =
        [
            (impact.Rescored.Count, "Another score", "Inny wynik"),
            (impact.Gained.Count, "Gain a score", "Zyskuje wynik"),
            (impact.Lost.Count, "Lose a score", "Traci wynik"),
            (impact.Relabelled, "The same zone with another status or signal", "Ta sama strefa, inny status lub sygnał"),
            (impact.Unscored, "No score in either version", "Bez wyniku w obu wersjach"),
        ];
        return $"{language.Say("Another zone", "Inna strefa")}: {Number(impact.Moved.Count)}{signals}." + string.Concat(
            counts.Where(part => part.Count > 0).Select(part => $" {language.Say(part.English, part.Polish)}: {Number(part.Count)}."));
    }

    private DocumentBlock[] Matrix(ModelImpact impact)
    {
        string Name(Slot slot) =>
            NameOf(slot.Zone) ?? (slot.HasScore ? language.Say("no zone", "bez strefy") : language.Say("no score", "bez wyniku"));
        var rows = impact.OldSlots;
        TableColumn[] columns =
        [
            Column(language.Say("Was", "Było"), rows, was => Name(was)),
            .. impact.NewSlots.Select(now => Column(Name(now), rows, was => language.Number(impact[was, now]), isNumber: true)),
        ];
        var key = language.Say("From the old zone (rows) to the new (columns):", "Ze starej strefy (wiersze) do nowej (kolumny):");
        return [new ParagraphBlock(key), new TableBlock(columns)];
    }

    private DocumentBlock[] List(string title, Ranking ranking)
    {
        if (ranking.Largest is not [_, ..] rows)
            return [];

        Run Score(double? score) => score is { } known ? language.Score(known) : "";
        Run Zone(VersionResult result) => result.Score is null
            ? new(Unscored(result.Status), Tone.Faint)
            : new(NameOf(result.Zone) ?? "", Phrase.ToneOf(result.Zone?.Signal ?? Signal.None));
        TableColumn[] columns =
        [
            Column(language.Say("Company", "Firma"), rows, shift => shift.Company ?? "") with { ShrinksTo = 20 },
            Column(language.Say("Period", "Okres"), rows, shift => shift.Period.IsKnown ? shift.Period.ToString() : ""),
            Column(language.Say("Old score", "Stary wynik"), rows, shift => Score(shift.Old.Score), isNumber: true),
            Column(language.Say("New score", "Nowy wynik"), rows, shift => Score(shift.New.Score), isNumber: true),
            Column(language.Say("Shift", "Zmiana"), rows, shift => shift.ChangesScore ? Signed(shift.By!.Value) : "", isNumber: true),
            Column(language.Say("Was", "Było"), rows, shift => Zone(shift.Old)),
            Column(language.Say("Now", "Jest"), rows, shift => Zone(shift.New)),
        ];
        var (shown, all) = (language.Number(rows.Count), language.Number(ranking.Count));
        var share = rows.Count < ranking.Count ? language.Say($" ({shown} of {all})", $" ({shown} z {all})") : "";
        var filled = columns.Where((column, index) => index == 0 || column.Cells.Any(cell => cell.Text.Length > 0));
        return [new ParagraphBlock($"{title}{share}:"), new TableBlock([.. filled])];
    }

    /// <summary>Names are mostly English, so Polish takes the zone's label, or the word for the signal that it is named for.</summary>
    private string? NameOf(ZoneInfo? zone) =>
        zone is null || language != Language.Polish ? zone?.Name
        : zone.Label.Polish != zone.Name ? zone.Label.Polish
        : zone.Name == zone.Signal.Keyword() ? language.Word(zone.Signal)
        : zone.Name;

    private string Unscored(Status status) =>
        language.Say(status.Keyword(), status == Status.NotApplicable ? "nie dotyczy" : "bez wyniku");

    private string Signed(double shift) =>
        (shift > 0 ? "+" : "") + (Math.Abs(shift) < 0.0005 ? language.Number(shift, "0.0E+0") : language.Score(shift));
}
