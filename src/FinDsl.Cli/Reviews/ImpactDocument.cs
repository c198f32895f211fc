using FinDsl.Analysis.Impact;
using FinDsl.Cli.Documents;

namespace FinDsl.Cli.Reviews;

/// <summary>Whom a change moves, for people.</summary>
internal sealed class ImpactDocument(Language language)
{
    private readonly ShiftTable _shifts = new(language);

    public IEnumerable<DocumentBlock> Describe(IReadOnlyList<ModelImpact> impacts) =>
        [.. impacts.Where(impact => !impact.IsNone).SelectMany(Moves), .. Unmoved(impacts)];

    public string Heading(ModelImpact impact)
    {
        var statements = language.Count(impact.Statements, Noun.Statement);
        return language.Say($"{impact.Model.Id} on {statements}", $"{impact.Model.Id}: {statements}");
    }

    public string NameOf(Slot slot) =>
        _shifts.NameOf(slot.Zone) ?? (slot.HasScore ? language.Say("no zone", "bez strefy") : language.Say("no score", "bez wyniku"));

    /// <summary>The statements that are affected, by name.</summary>
    public IEnumerable<DocumentBlock> Lists(ModelImpact impact) =>
    [
        .. List(language.Say("Who changes zone", "Kto zmienia strefę"), impact.Moved),
        .. impact.Outputs.Where(output => !output.IsNone)
            .SelectMany(output => new OutputDocument(language, output).Describe(impact.Periods)),
        .. List(language.Say("Largest shifts of score", "Największe zmiany wyniku"), impact.Rescored),
        .. List(language.Say("Who gains a score", "Kto zyskuje wynik"), impact.Gained),
        .. List(language.Say("Who loses a score", "Kto traci wynik"), impact.Lost),
    ];

    private IEnumerable<DocumentBlock> Moves(ModelImpact impact)
    {
        var hasZones = impact.OldSlots.Concat(impact.NewSlots).Any(slot => slot.Zone is not null);
        return
        [
            new HeadingBlock(Heading(impact)),
            new ParagraphBlock(Summary(impact)),
            .. hasZones && impact.Moved.Count + impact.Rescored.Count + impact.Gained.Count + impact.Lost.Count > 0 ? Matrix(impact) : [],
            .. Lists(impact),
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
        var same = impacts.Any(impact => impact.Outputs.Count > 0)
            ? language.Say(
                $"No score, zone or output changes on {statements}{where}.",
                $"Dane ({statements}): bez zmian wyników, stref i wielkości wynikowych{where}.")
            : language.Say($"No score or zone changes on {statements}{where}.", $"Dane ({statements}): bez zmian wyników i stref{where}.");
        var unscored = unmoved.Where(impact => impact.Unscored > 0).Select(impact => language.Say(
            $" {impact.Model.Id} scores {language.Number(impact.Unscored)} of them in neither version.",
            $" {impact.Model.Id}: bez wyniku w obu wersjach {language.Number(impact.Unscored)}."));
        return [new(same + string.Concat(unscored))];
    }

    public string Summary(ModelImpact impact)
    {
        string Number(long count) => language.Number(count);
        var signals = impact.Worse + impact.Better == 0 ? "" : language.Say(
            $" ({Number(impact.Worse)} to a worse signal, {Number(impact.Better)} to a better)",
            $" (na gorszą {Number(impact.Worse)}, na lepszą {Number(impact.Better)})");
        (long Count, string English, string Polish)[] counts =
        [
            (impact.MovedByCaps, "Of those, by caps alone", "W tym przez same ograniczenia oceny"),
            (impact.Rescored.Count, "Another score", "Inny wynik"),
            (impact.Gained.Count, "Gain a score", "Zyskuje wynik"),
            (impact.Lost.Count, "Lose a score", "Traci wynik"),
            (impact.LostToCaps, "Of those, as a cap cannot be decided", "W tym z braku danych do ograniczenia oceny"),
            (impact.Recapped, "The same zone under other caps", "Ta sama strefa, inne ograniczenia oceny"),
            (impact.Relabelled, "The same zone with another status or signal", "Ta sama strefa, inny status lub sygnał"),
            (impact.Unscored, "No score in either version", "Bez wyniku w obu wersjach"),
        ];
        return $"{language.Say("Another zone", "Inna strefa")}: {Number(impact.Moved.Count)}{signals}." + string.Concat(
            counts.Where(part => part.Count > 0).Select(part => $" {language.Say(part.English, part.Polish)}: {Number(part.Count)}."));
    }

    private DocumentBlock[] Matrix(ModelImpact impact)
    {
        var rows = impact.OldSlots;
        TableColumn[] columns =
        [
            ShiftTable.Column(language.Say("Was", "Było"), rows, was => NameOf(was)),
            .. impact.NewSlots.Select(now =>
                ShiftTable.Column(NameOf(now), rows, was => language.Number(impact[was, now]), isNumber: true)),
        ];
        var key = language.Say("From the old zone (rows) to the new (columns):", "Ze starej strefy (wiersze) do nowej (kolumny):");
        return [new ParagraphBlock(key), new TableBlock(columns)];
    }

    private DocumentBlock[] List(string title, Ranking ranking)
    {
        Run Score(double? score) => score is { } known ? language.Score(known) : "";
        return _shifts.Describe(
            title,
            ranking,
            (language.Say("Old score", "Stary wynik"), shift => Score(shift.Old.Score)),
            (language.Say("New score", "Nowy wynik"), shift => Score(shift.New.Score)),
            (language.Say("Shift", "Zmiana"), shift => shift.ChangesScore ? Signed(shift.By!.Value) : ""));
    }

    private string Signed(double shift) =>
        (shift > 0 ? "+" : "") + (Math.Abs(shift) < 0.0005 ? language.Number(shift, "0.0E+0") : language.Score(shift));
}
