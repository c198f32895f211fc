using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Analysis.Reports;

/// <summary>The page about one company: the verdict first, then what it rests on.</summary>
internal sealed class CompanyReport(Dossier dossier, Company company, Language language)
{
    /// <summary>Bounds the page where a table has no company column and each row is a period.</summary>
    private const int MostPeriods = 30;

    private readonly Years _years = new(dossier, [.. company.Rows.TakeLast(MostPeriods)], language);

    private List<ScoreTable> Scored => field ??= [.. dossier.Results.Where(_years.HasScore)];

    public HtmlPage Page()
    {
        var kind = language.Say("Assessment of financial condition", "Ocena kondycji finansowej");
        var (name, trends) = (company.Name ?? company.Id, new Trends(_years, language));
        var all = company.Rows.Count;
        var cut = all > MostPeriods
            ? language.Say($"the last {MostPeriods} of {all} periods", $"ostatnie {MostPeriods} z {all} okresów")
            : null;
        Markup[] parts =
        [
            Header(kind, name, name == company.Id ? null : company.Id, dossier.SectorAt(company.Latest)?.In(language), _years.Span, cut),
            language.Losses(dossier),
            Summary(),
            new Decisions(_years, language).Section(),
            Verdicts(),
            trends.OverZones(Scored, Purpose.Prediction),
            trends.OverZones(Scored, Purpose.Check),
            trends.AgainstItself(Scored),
            new RatioTable(dossier, _years, language).Section(),
            Qualifications(),
            Unscored(),
            new FoldedWorking(dossier, _years, language).Section(),
            language.Footer(dossier, _years.Rows),
        ];
        return new($"{name}: {kind}", language, Markup.Each(parts, part => part));
    }

    private Markup Summary()
    {
        var agreement = Agreement.Of(dossier.Results, company.Latest);
        var (count, all) = (agreement[agreement.Majority], agreement.Opinions);
        var verdict = agreement.Majority switch
        {
            Signal.Distress => language.Say($"distress, in {count} of {all} opinions", $"zagrożenie (opinie: {count} z {all})"),
            Signal.Grey => language.Say($"grey, in {count} of {all} opinions", $"szara strefa (opinie: {count} z {all})"),
            Signal.Safe => language.Say($"safe, in {count} of {all} opinions", $"dobra kondycja (opinie: {count} z {all})"),
            _ when all > 0 => language.Say("the models are split", "modele nie są zgodne"),
            _ => language.Say("no model has an opinion", "żaden model nie daje opinii"),
        };
        var tiles = Markup.Each(Signals, signal => Tile(signal, language.Number(agreement[signal]), language.Marked(signal)));
        var cautions = Markup.Each(
            _years.Rows.SelectMany(dossier.CautionsAt, (row, note) => (Row: row, Text: note.Text.In(language))).GroupBy(one => one.Text),
            same => Caution(same.Key + _years.Within(same.Select(one => one.Row))));
        Markup body = $"{Markup.When(all > 0, $"<div class=\"tiles\">{tiles}</div>")}{Remark(language.OpinionRule())}{cautions}";
        return Section("summary", $"{_years.Label(company.Latest)}: {verdict}", null, body);
    }

    private Markup Verdicts()
    {
        var key = language.Say(
            "▼ distress, ◆ grey, ▲ safe. * The score rests on an estimate. ! The model has a caution. – No score.",
            "▼ zagrożenie, ◆ szara strefa, ▲ dobra kondycja. * Wynik szacunkowy. ! Model zgłasza zastrzeżenie. – Brak wyniku.");
        HtmlColumn<ScoreTable> model = new("Model", results =>
            $"<a href=\"#working-{results.Model.Id}\">{language.Named(results.Model)}</a>");
        var ordered = Scored.OrderBy(results => (results.Model.Zones.Count == 0, Agreement.IsOutOfSector(results.NotesAt(company.Latest))));
        var byPurpose = ordered.ToLookup(results => results.Model.Purpose);
        Markup Tables(Purpose purpose) => _years.Tables(byPurpose[purpose], [model], Verdict, "year");

        var predictions = Section("verdicts", language.Say("Verdicts", "Oceny modeli"), key, Tables(Purpose.Prediction));
        if (!byPurpose.Contains(Purpose.Check))
            return predictions;
        var introduction = language.ChecksRule();
        if (!byPurpose.Contains(Purpose.Prediction))
            introduction += " " + key;
        return $"{predictions}{Section("checks", language.Say("Checks", "Testy"), introduction, Tables(Purpose.Check))}";
    }

    private Markup Verdict(ScoreTable results, int row)
    {
        if (results[row] is not { Score: { } score } verdict)
            return $"<span class=\"faint\" title=\"{Hindrance(results, row)}\">–</span>";
        var figure = $"{verdict.Signal.Shape()} {language.Score(score)}{verdict.Status.Mark()}"
            + (verdict.Notes.Any(note => note.Kind == NoteKind.Caution) ? " !" : "");
        var outside = Agreement.IsOutOfSector(verdict.Notes);
        var hasRoom = _years.Rows.Count <= 3;
        var words = hasRoom || verdict.Signal == Signal.None ? verdict.Zone?.Label.In(language) : language.Word(verdict.Signal);
        var warning = Markup.When(outside, $"<small><b>{language.Say("out of sector", "inna branża")}</b></small>");
        var capped = Markup.When(IsCapped(verdict), $"<small><b>{language.Say("capped", "obniżona")}</b></small>");
        var style = outside ? Signal.None.Style() : verdict.Signal.Style();
        return $"<span class=\"verdict {style}\"><b>{figure.Trim()}</b><small>{words}</small>{capped}{warning}</span>";
    }

    private string? Hindrance(ScoreTable results, int row) => language.Hindrance(results[row], dossier.Rulings[results].At(row));

    /// <summary>Each caution and estimate once, with the models and years that it concerns.</summary>
    private Markup Qualifications()
    {
        var notes =
            from results in Scored
            from row in _years.Rows.Where(row => results.ScoreAt(row) is not null)
            from note in results.NotesAt(row).Where(note => note.Kind is NoteKind.Caution or NoteKind.Estimated or NoteKind.OutOfRange)
            orderby Agreement.IsOutOfSector(note) descending, note.Kind descending
            group (results.Model, Row: row) by (note.Kind == NoteKind.Estimated ? "* " : "! ") + language.Caution(note);
        var items = Markup.Each(notes, same =>
        {
            var concerned = same.GroupBy(one => one.Model, (model, rows) => model.Id + _years.Within(rows.Select(one => one.Row)));
            return $"<li>{same.Key}<small>{string.Join(", ", concerned)}</small></li>\n";
        });
        var list = Markup.When(!items.IsEmpty, $"<ul class=\"plain\">{items}</ul>");
        return Section("cautions", language.Say("Cautions and estimates", "Zastrzeżenia i oszacowania"), null, list);
    }

    private Markup Unscored() => Section(
        "unscored",
        language.Say("Models with no score", "Modele bez wyniku") + _years.Within([company.Latest]),
        null,
        HtmlTable.Of(
            dossier.Results.Where(results => results.ScoreAt(company.Latest) is null),
            new("Model", results => $"{results.Model.Title.In(language)}"),
            new(language.Say("Why", "Powód"), results => $"<small>{Hindrance(results, company.Latest)}</small>")));
}
