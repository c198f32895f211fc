using FinDsl.Analysis.Impact;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Reviews;

/// <summary>A list of statements for people: whose each is, some figures, and its zone and caps in both versions.</summary>
internal sealed class ShiftTable(Language language)
{
    public static TableColumn Column<T>(string heading, IEnumerable<T> rows, Func<T, Run> cellOf, bool isNumber = false) =>
        new(heading, [.. rows.Select(cellOf)]) { AlignsRight = isNumber };

    public DocumentBlock[] Describe(string title, Ranking ranking, params (string Heading, Func<Shift, Run> CellOf)[] figures)
    {
        if (ranking.Largest is not [_, ..] rows)
            return [];

        TableColumn[] columns =
        [
            Column(language.Say("Company", "Firma"), rows, shift => shift.Company ?? "") with { ShrinksTo = 20 },
            Column(language.Say("Period", "Okres"), rows, shift => shift.Period.IsKnown ? shift.Period.ToString() : ""),
            .. figures.Select(figure => Column(figure.Heading, rows, figure.CellOf, isNumber: true)),
            Column(language.Say("Was", "Było"), rows, shift => Zone(shift.Old)),
            Column(language.Say("Now", "Jest"), rows, shift => Zone(shift.New)),
        ];
        var (shown, all) = (language.Number(rows.Count), language.Number(ranking.Count));
        var share = rows.Count < ranking.Count ? language.Say($" ({shown} of {all})", $" ({shown} z {all})") : "";
        var filled = columns.Where((column, index) => index == 0 || column.Cells.Any(cell => cell.Text.Length > 0));
        return [new ParagraphBlock($"{title}{share}:"), new TableBlock([.. filled])];
    }

    /// <summary>Names are mostly English, so Polish takes the zone's label, or the word for the signal that it is named for.</summary>
    public string? NameOf(ZoneInfo? zone) =>
        zone is null || language != Language.Polish ? zone?.Name
        : zone.Label.Polish != zone.Name ? zone.Label.Polish
        : zone.Name == zone.Signal.Keyword() ? language.Word(zone.Signal)
        : zone.Name;

    private Run Zone(VersionResult result)
    {
        if (result is { Score: null, Status: var status })
            return new(language.Say(status.Keyword(), status == Status.NotApplicable ? "nie dotyczy" : "bez wyniku"), Tone.Faint);
        var caps = string.Join(", ", result.Caps);
        var capped = caps.Length == 0 ? "" : language.Say($" (cap {caps})", $" (ogr. {caps})");
        return new(NameOf(result.Zone) + capped, Phrase.ToneOf(result.Zone?.Signal ?? Signal.None));
    }
}
