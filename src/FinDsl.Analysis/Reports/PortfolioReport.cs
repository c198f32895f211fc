using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Analysis.Reports;

/// <summary>The page about many companies, each by its latest statement. Its size is bounded, however many there are.</summary>
internal sealed class PortfolioReport(Dossier dossier, IReadOnlyList<Company> companies, Language language)
{
    private const int MostUrgent = 25;
    private const int MostWorsened = 10;
    private const int MostListed = 10_000;
    private const int RowsPerFold = 500;

    private readonly List<Standing> _ranked = Standing.Ranked(dossier, companies);
    private readonly int[] _rows = [.. companies.Select(company => company.Latest)];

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
        Markup[] parts =
        [
            Header(kind, title, basis, language.Count(dossier.Results.Count, Noun.Model)),
            language.Losses(dossier),
            Summary(),
            LookFirst(),
            Worsened(),
            Sectors(),
            models.Distribution(Purpose.Prediction),
            policies.Caps(),
            policies.Totals(),
            models.Pairs(),
            models.Distribution(Purpose.Check),
            models.Unzoned(),
            models.Gaps(),
            Everyone(),
            language.Footer(dossier, _rows),
        ];
        return new($"{kind}: {title}", language, Markup.Each(parts, part => part));
    }

    private Markup Summary()
    {
        Markup Count(Signal signal, string caption, Func<Agreement, bool> holds)
        {
            var count = _ranked.Count(one => holds(one.Now));
            var tile = Tile(signal, language.Number(count), $"{caption}, {language.Share(count, _ranked.Count)}");
            return Markup.When(count > 0 || signal != Signal.None, tile);
        }
        static bool IsSplit(Agreement now) => now is { Majority: Signal.None, Opinions: > 0 };
        var signals = Markup.Each(Signals, signal => Count(signal, language.Marked(signal), now => now.Majority == signal));
        var split = Count(Signal.None, language.Say("models split", "brak większości"), IsSplit);
        var silent = Count(Signal.None, language.Say("no opinion", "brak opinii"), now => now.Opinions == 0);
        var cautions = Markup.Each(Cautions, same =>
            Caution($"{same.Key.Text.In(language)} ({language.Count(same.Value, Noun.Statement)})", MarkOf(same.Key)));
        var rule = language.Say("Companies by the signal of over half of their opinions. ", "Firmy według sygnału ponad połowy opinii. ");
        Markup body = $"<div class=\"tiles\">{signals}{split}{silent}</div>{Remark(rule + language.OpinionRule())}{cautions}";
        return Section("summary", language.Say("What most models say", "Co mówi większość modeli"), null, body);
    }

    private Markup LookFirst()
    {
        var flagged = _ranked.Where(one => one.Now.Distress > 0).ToList();
        var (shown, all) = (Math.Min(MostUrgent, flagged.Count), language.Number(flagged.Count));
        var introduction = language.Say(
            $"Ranked by opinions of distress less those of safety. Shown: {shown} of the {all} with any opinion of distress.",
            $"Według przewagi opinii o zagrożeniu nad dobrymi. Firmy z choć jedną opinią o zagrożeniu: {all}; pokazano: {shown}.");
        var heading = language.Say("Companies to look at first", "Firmy do sprawdzenia w pierwszej kolejności");
        return flagged.Count > 0
            ? Section("first", heading, introduction, Companies(flagged.Take(MostUrgent), inFull: true))
            : Section("first", heading, null, Remark(language.Say("No opinion is of distress.", "Żadna opinia nie wskazuje zagrożenia.")));
    }

    private Markup Worsened() => Section(
        "worsened",
        language.Say("Largest falls since the year before", "Największe pogorszenie od roku poprzedniego"),
        language.Say("Ranked by the models that scored both years.", "Według modeli, które oceniły oba lata."),
        Companies(_ranked.Where(one => one.Worsening > 0).OrderByDescending(one => one.Worsening).Take(MostWorsened), inFull: true));

    private Markup Sectors()
    {
        var sectors = _ranked.GroupBy(one => dossier.SectorAt(one.Company.Latest), one => one.Now.Majority).ToList();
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
        var folds = Markup.Each(_ranked.Take(MostListed).Chunk(RowsPerFold).Index(), fold =>
        {
            var (from, to) = (fold.Index * RowsPerFold + 1, fold.Index * RowsPerFold + fold.Item.Length);
            var table = Companies(fold.Item, inFull: false);
            return $"<details><summary>{language.Number(from)} – {language.Number(to)}</summary>{table}</details>\n";
        });
        var (most, all) = (language.Number(MostListed), language.Number(_ranked.Count));
        var heading = _ranked.Count <= MostListed
            ? language.Say("All companies, ranked", "Wszystkie firmy w kolejności")
            : language.Say($"The first {most} of {all} companies", $"Pierwsze {most} z {all} firm");
        var introduction = language.Say(
            "For a page about one company, run findsl report with --only. Only what is unfolded is printed.",
            "Raport o jednej firmie daje findsl report z opcją --only. Drukuje się tylko to, co rozwinięto.");
        return Section("companies", heading, introduction, $"{language.Unfold()}{folds}", "folded");
    }

    private Markup Companies(IEnumerable<Standing> standings, bool inFull)
    {
        List<HtmlColumn<Standing>> columns = [new(language.Say("Company", "Firma"), one => Name(one.Company))];
        if (inFull && _rows.Any(row => dossier.SectorAt(row) is not null))
            columns.Add(new(language.Say("Sector", "Branża"), one => $"{dossier.SectorAt(one.Company.Latest)?.In(language)}"));
        if (_rows.Any(row => dossier.PeriodAt(row).IsKnown))
            columns.Add(new(language.Say("Period", "Okres"), one => $"{dossier.PeriodAt(one.Company.Latest).ToString()}"));
        if (inFull)
            columns.Add(new(language.Say("Opinions", "Opinie"), one => Bar(Signals.Select(signal => (signal, one.Now[signal])))));
        columns.AddRange(Signals.Select(signal => new HtmlColumn<Standing>(language.Marked(signal), one => $"{one.Now[signal]}", "count")));
        if (_ranked.Exists(one => one.Before is not null))
        {
            string Counts(Agreement? agreement) =>
                agreement is { } known ? string.Join(' ', Signals.Select(signal => $"{signal.Shape()}{known[signal]}")) : "–";
            columns.Add(new(language.Say("Year before", "Rok wcześniej"), one => $"{Counts(one.Before)}", "count"));
        }
        return HtmlTable.Of(standings, columns);
    }

    private Markup Name(Company company) => $"{company.Title}"
        + $"{Markup.Each(dossier.CautionsAt(company.Latest), note => $"&nbsp;<b>{MarkOf(note)}</b>")}";

    private string MarkOf(Note caution) => "!" + language.Number(Cautions.IndexOf(caution) + 1);
}
