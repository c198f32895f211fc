using FinDsl.Analysis;
using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Html;
using FinDsl.Analysis.Reports;
using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Validation;

namespace FinDsl.Cli.Workbench.Companies;

/// <summary>A column of the list of companies. It is sorted by <c>Order</c>, which is null for an unknown.</summary>
internal sealed record ListColumn(
    string Key, string Heading, Func<Standing, Markup> Cell, Func<Standing, IComparable?> Order, string Style = "");

/// <summary>The leading model's answer with its outputs; where none leads, the first few models side by side.</summary>
internal sealed class ListColumns(Dossier dossier, Lead lead, Language language)
{
    private const int MostSideBySide = 6;

    private readonly Dictionary<ScoreTable, List<string>> _zonesFromBest = [];

    public List<ListColumn> All() =>
    [
        new("company", language.Say("Company", "Firma"), Name, one => Folding.Fold(one.Company.Title)),
        .. IfAny("sector", language.Say("Sector", "Branża"), row => dossier.SectorAt(row)?.In(language)),
        .. IfAny("period", language.Say("Period", "Okres"), row => dossier.PeriodAt(row) is { IsKnown: true } known ? $"{known}" : null),
        .. lead.Exists ? OfLead() : dossier.Results.Take(MostSideBySide).SelectMany(results => Of(results.Model.Id, _ => results)),
        .. Opinions(),
    ];

    private static string Caution(IEnumerable<Note> notes) => notes.Any(note => note.Kind == NoteKind.Caution) ? " !" : "";

    private Markup Name(Standing one) =>
        $"{Controls.Button("company", one.Company.Id, one.Company.Title, "link")}<b>{Caution(dossier.CautionsAt(one.Company.Latest))}</b>";

    private ListColumn[] IfAny(string key, string heading, Func<int, string?> textAt) =>
        Enumerable.Range(0, dossier.Batch.Count).Any(row => textAt(row) is not null)
            ? [new(key, heading, one => $"{textAt(one.Company.Latest)}", one => textAt(one.Company.Latest))]
            : [];

    private IEnumerable<ListColumn> OfLead()
    {
        foreach (var column in Of(lead.IsLibraryRating ? "Rating" : lead.Model.Id, lead.At))
            yield return column;

        int Before(Standing one) => dossier.Batch.Table.Panel.Previous[one.Company.Latest];
        if (dossier.Companies.Any(company => dossier.Batch.Table.Panel.Previous[company.Latest] >= 0))
        {
            yield return new(
                "before",
                language.Say("Year before", "Rok wcześniej"),
                one => Before(one) < 0 ? Markup.None : Zone(lead.At(Before(one)), Before(one)),
                one => Before(one) < 0 ? null : Rung(lead.At(Before(one)), Before(one)));
        }

        foreach (var output in lead.Model.Outputs)
        {
            double? ValueOf(Standing one) => one.Leading?.OutputAt(one.Company.Latest, output.Name);
            Markup Cell(Standing one) => $"{(lead.IsLibraryRating ? language.Rate(ValueOf(one)) : language.Output(output, ValueOf(one)))}";
            yield return new($"output {output.Name}", output.Label.In(language), Cell, one => ValueOf(one), "number");
        }
    }

    private ListColumn[] Of(string name, Func<int, ScoreTable?> resultsAt)
    {
        double? ScoreOf(Standing one) => resultsAt(one.Company.Latest)?.ScoreAt(one.Company.Latest);
        string Digits(double score) => lead.IsLibraryRating ? language.Number(score) : language.Score(score);
        Markup Score(Standing one) => ScoreOf(one) is { } score
            ? (Markup)$"{Digits(score)}{resultsAt(one.Company.Latest)!.StatusAt(one.Company.Latest).Mark()}"
            : Markup.None;
        return
        [
            new(
                $"zone {name}",
                name,
                one => Zone(resultsAt(one.Company.Latest), one.Company.Latest),
                one => Rung(resultsAt(one.Company.Latest), one.Company.Latest)),
            new($"score {name}", language.Say("Score", "Wynik"), Score, one => ScoreOf(one), "number"),
        ];
    }

    private ListColumn[] Opinions()
    {
        Markup Counts(Standing one) => $"{string.Join(' ', ReportParts.Signals.Select(signal => $"{signal.Shape()}{one.Now[signal]}"))}";
        return dossier.Results.Count(results => results.Model.CanVote()) > 1
            ? [new("opinions", language.Say("Opinions", "Opinie"), Counts, one => one.Now.Safe - one.Now.Distress, "number")]
            : [];
    }

    private Markup Zone(ScoreTable? results, int row)
    {
        if (results?[row] is not { Score: not null } verdict)
            return $"<span class=\"faint\">{language.Say("no result", "brak wyniku")}</span>";
        var marks = (ReportParts.IsCapped(verdict) ? " ↓" : "") + Caution(verdict.Notes);
        var (signal, label) = (verdict.Signal, verdict.Zone?.Label.In(language));
        return $"<span class=\"mark {signal.Style()}\">{signal.Shape()} {label}</span><b>{marks}</b>";
    }

    /// <summary>How far a row's zone is from the best.</summary>
    private int? Rung(ScoreTable? results, int row)
    {
        if (results?.ZoneAt(row) is not { } zone)
            return null;
        if (!_zonesFromBest.TryGetValue(results, out var names))
            _zonesFromBest[results] = names = [.. results.Model.ZonesFromBest(results.Model.HigherIsBetter).Select(one => one.Name)];
        return names.IndexOf(zone.Name);
    }
}
