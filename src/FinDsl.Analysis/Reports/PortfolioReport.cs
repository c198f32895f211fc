using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Html;
using FinDsl.Analysis.Scoring;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Analysis.Reports;

/// <summary>The page about many companies, each by its latest statement. Its size is bounded, however many there are.</summary>
internal sealed class PortfolioReport(Dossier dossier, IReadOnlyList<Company> companies, Language language)
{
    private const int MostUrgent = 25;
    private const int MostWorsened = 10;
    private const int MostListed = 10_000;
    private const int RowsPerFold = 500;

    private readonly Lead _lead = new(dossier.Results);
    private readonly int[] _rows = [.. companies.Select(company => company.Latest)];

    private List<Standing> Ranked => field ??= Standing.Ranked(dossier, _lead, companies);

    /// <summary>Whether models other than the leading one have opinions to count.</summary>
    private bool HasOpinions => dossier.Results.Any(results => results.Model.CanVote() && !(_lead.Exists && results.Model == _lead.Model));

    private string LeadName => _lead.IsLibraryRating ? language.Say("the rating", "ratingu")
        : language.Say($"{_lead.Model.Id}", $"modelu {_lead.Model.Id}");

    /// <summary>Each caution about a statement, and how many have it. A company refers to it by its number.</summary>
    private OrderedDictionary<Note, int> Cautions => field ??= new(_rows.SelectMany(dossier.CautionsAt).CountBy(note => note));

    public HtmlPage Page()
    {
        var kind = language.Say("Assessment of a portfolio", "Ocena portfela");
        var title = language.Say($"{language.Number(companies.Count)} companies", $"Liczba firm: {language.Number(companies.Count)}");
        var periods = _rows.Select(dossier.PeriodAt).Where(period => period.IsKnown).Distinct().Order().ToList();
        var span = periods switch { [] => "", [var one] => $": {one}", _ => $": {periods[0]} … {periods[^1]}" };
        var basis = language.Say("each by its latest statement", "każda według ostatniego sprawozdania") + span;
        var models = new ModelTables(dossier, _rows, language);
        var policies = new PolicyTables(dossier, _rows, language);
        Func<Markup>[] parts =
        [
            () => Header(kind, title, basis, language.Count(dossier.Results.Count, Noun.Model)),
            () => language.Losses(dossier),
            Summary,
            LookFirst,
            Worsened,
            Sectors,
            () => models.Distribution(Purpose.Prediction),
            policies.Caps,
            policies.Totals,
            models.Pairs,
            () => models.Distribution(Purpose.Check),
            models.Unzoned,
            models.Gaps,
            Everyone,
            () => language.Footer(dossier, _rows),
        ];
        return new($"{kind}: {title}", language, Markup.Each(parts, part =>
        {
            Heap.Tidy();
            return part();
        }));
    }

    private Markup Summary()
    {
        Markup Count(Signal signal, string caption, Func<Standing, bool> holds)
        {
            var count = Ranked.Count(holds);
            var tile = Tile(signal, language.Number(count), $"{caption}, {language.Share(count, Ranked.Count)}");
            return Markup.When(count > 0 || signal != Signal.None, tile);
        }
        bool IsSplit(Standing one) => !_lead.Exists && one is { Signal: Signal.None, Now.Opinions: > 0 };
        var signals = Markup.Each(Signals, signal => Count(signal, language.Marked(signal), one => one.Signal == signal));
        var split = Count(Signal.None, language.Say("models split", "brak większości"), IsSplit);
        var silent = Count(Signal.None, language.Say("no opinion", "brak opinii"), one => one.Signal == Signal.None && !IsSplit(one));
        var cautions = Markup.Each(Cautions, same =>
            Caution($"{same.Key.Text.In(language)} ({language.Count(same.Value, Noun.Statement)})", MarkOf(same.Key)));
        var (heading, rule) = _lead.Exists
            ? (language.Say($"Companies by {LeadName}", $"Firmy według {LeadName}"),
                _lead.IsLibraryRating ? PolishSample.Limits.In(language) : null)
            : (language.Say("What most models say", "Co mówi większość modeli"),
                language.Say("Companies by the signal of over half of their opinions.", "Firmy według sygnału ponad połowy opinii."));
        var rules = Remark($"{rule} {(HasOpinions ? Votes.Rule(language) : "")}".Trim());
        return Section("summary", heading, null, $"<div class=\"tiles\">{signals}{split}{silent}</div>{rules}{cautions}");
    }

    private Markup LookFirst()
    {
        var flagged = Ranked.FindAll(one => _lead.Exists ? one is { Leading: not null, Signal: not Signal.Safe } : one.Now.Distress > 0);
        var (shown, all) = (Math.Min(MostUrgent, flagged.Count), language.Number(flagged.Count));
        var introduction = _lead.Exists
            ? language.Say(
                $"Ranked by {LeadName}, from the worst. Shown: {shown} of the {all} that it does not call safe.",
                $"Według {LeadName}, od najgorszej. Firmy bez dobrej oceny: {all}; pokazano: {shown}.")
            : language.Say(
                $"Ranked by opinions of distress less those of safety. Shown: {shown} of the {all} with any opinion of distress.",
                $"Według przewagi opinii o zagrożeniu nad dobrymi. Firmy z choć jedną opinią o zagrożeniu: {all}; pokazano: {shown}.");
        var heading = language.Say("Companies to look at first", "Firmy do sprawdzenia w pierwszej kolejności");
        var none = _lead.Exists
            ? language.Say("Every company with a result is safe.", "Każda firma z wynikiem ma dobrą ocenę.")
            : language.Say("No opinion is of distress.", "Żadna opinia nie wskazuje zagrożenia.");
        return flagged.Count > 0
            ? Section("first", heading, introduction, Companies(flagged[..shown], inFull: true))
            : Section("first", heading, null, Remark(none));
    }

    private Markup Worsened() => Section(
        "worsened",
        language.Say("Largest falls since the year before", "Największe pogorszenie od roku poprzedniego"),
        _lead.Exists
            ? language.Say($"Ranked by the zones lost under {LeadName}.", $"Według liczby stref utraconych w ocenie {LeadName}.")
            : language.Say("Ranked by the models that scored both years.", "Według modeli, które oceniły oba lata."),
        Companies(
            [.. Ranked.Where(one => one.Worsening.Steps > 0).OrderByDescending(one => one.Worsening).Take(MostWorsened)], inFull: true));

    private Markup Sectors()
    {
        var sectors = Ranked.GroupBy(one => dossier.SectorAt(one.Company.Latest), one => one.Signal).ToList();
        Signal[] signals = [.. Signals, Signal.None];
        var table = HtmlTable.Of(
            sectors.OrderByDescending(sector => sector.Count()),
            [
                new(language.Say("Sector", "Branża"), sector => $"{sector.Key?.In(language) ?? language.Say("unknown", "nieznana")}"),
                new("", sector => Bar(signals.Select(signal => (signal, sector.Count(one => one == signal)))), "wide"),
                .. signals.Select(signal => new HtmlColumn<IGrouping<LocalText?, Signal>>(
                    language.Marked(signal), sector => $"{language.Number(sector.Count(one => one == signal))}", "count")),
            ]);
        return Section("sectors", language.Say("By sector", "Według branż"), null, Markup.When(sectors.Count > 1, table));
    }

    private Markup Everyone()
    {
        var folds = Markup.Each(Ranked.Take(MostListed).Chunk(RowsPerFold).Index(), fold =>
        {
            var (from, to) = (fold.Index * RowsPerFold + 1, fold.Index * RowsPerFold + fold.Item.Length);
            var table = Companies(fold.Item, inFull: false);
            return $"<details><summary>{language.Number(from)} – {language.Number(to)}</summary>{table}</details>\n";
        });
        var (most, all) = (language.Number(MostListed), language.Number(Ranked.Count));
        var heading = Ranked.Count <= MostListed
            ? language.Say("All companies, ranked", "Wszystkie firmy w kolejności")
            : language.Say($"The first {most} of {all} companies", $"Pierwsze {most} z {all} firm");
        var introduction = language.Say(
            "For a page about one company, run findsl report with --only. Only what is unfolded is printed.",
            "Raport o jednej firmie daje findsl report z opcją --only. Drukuje się tylko to, co rozwinięto.");
        return Section("companies", heading, introduction, $"{language.Unfold()}{folds}", "folded");
    }

    private Markup Companies(IReadOnlyList<Standing> standings, bool inFull)
    {
        List<HtmlColumn<Standing>> columns = [new(language.Say("Company", "Firma"), one => Name(one.Company))];
        if (inFull && _rows.Any(row => dossier.SectorAt(row) is not null))
            columns.Add(new(language.Say("Sector", "Branża"), one => $"{dossier.SectorAt(one.Company.Latest)?.In(language)}"));
        if (_rows.Any(row => dossier.PeriodAt(row).IsKnown))
            columns.Add(new(language.Say("Period", "Okres"), one => $"{dossier.PeriodAt(one.Company.Latest).ToString()}", "period"));
        if (_lead.Exists)
            columns.AddRange(LeadColumns(hasEarlierYear: standings.Any(one => one.Earlier is not null)));
        if (HasOpinions)
            columns.AddRange(OpinionColumns(inFull));
        return HtmlTable.Of(standings, columns);
    }

    private IEnumerable<HtmlColumn<Standing>> LeadColumns(bool hasEarlierYear)
    {
        Markup Result(int? row)
        {
            if (row is not { } known || _lead.At(known) is not { } results)
                return $"–";
            var zone = results.ZoneAt(known);
            var (signal, score) = (zone?.Signal ?? Signal.None, results.ScoreAt(known)!.Value);
            var shown = (_lead.IsLibraryRating ? language.Number(score) : language.Score(score)) + results.StatusAt(known).Mark();
            return $"<span class=\"mark {signal.Style()}\">{signal.Shape()} {zone?.Label.In(language)}</span> {shown}";
        }
        yield return new(_lead.IsLibraryRating ? "Rating" : _lead.Model.Id, one => Result(one.Company.Latest), "result");
        if (hasEarlierYear)
            yield return new(language.Say("Year before", "Rok wcześniej"), one => Result(one.Earlier), "result");
    }

    private IEnumerable<HtmlColumn<Standing>> OpinionColumns(bool inFull)
    {
        string Counts(Agreement? agreement) =>
            agreement is { } known ? string.Join(' ', Signals.Select(signal => $"{signal.Shape()}{known[signal]}")) : "–";
        if (_lead.Exists)
        {
            yield return new(language.Say("Opinions", "Opinie"), one => $"{Counts(one.Now)}", "count");
            yield break;
        }
        if (inFull)
            yield return new(language.Say("Opinions", "Opinie"), one => Bar(Signals.Select(signal => (signal, one.Now[signal]))));
        foreach (var signal in Signals)
            yield return new(language.Marked(signal), one => $"{one.Now[signal]}", "count");
        if (Ranked.Exists(one => one.Before is not null))
            yield return new(language.Say("Year before", "Rok wcześniej"), one => $"{Counts(one.Before)}", "count");
    }

    private Markup Name(Company company) => $"{company.Title}"
        + $"{Markup.Each(dossier.CautionsAt(company.Latest), note => $"&nbsp;<b>{MarkOf(note)}</b>")}";

    private string MarkOf(Note caution) => "!" + language.Number(Cautions.IndexOf(caution) + 1);
}
