using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Html;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Analysis.Reports;

/// <summary>The page about one company: a first sheet for a committee, and folded beneath it what that rests on.</summary>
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
        var headline = new Headline(dossier.Results, company.Latest);
        Markup[] folds =
        [
            Verdicts(),
            trends.OverZones(Scored, Purpose.Prediction),
            trends.OverZones(Scored, Purpose.Check),
            trends.AgainstItself(Scored),
            new RatioTable(dossier, _years, language).Section(),
            Qualifications(),
            Unscored(),
            new FoldedWorking(dossier, _years, language).Section(),
        ];
        Markup[] parts =
        [
            Header(kind, name, name == company.Id ? null : company.Id, dossier.SectorAt(company.Latest)?.In(language), _years.Span, cut),
            language.Losses(dossier),
            new Opening(headline, _years, language).Section(),
            new Decisions(_years, language).Section(),
            new KeyFigures(dossier, headline, language).Section(),
            $"<div class=\"folded\">{language.Unfold()}{Markup.Each(folds, fold => fold)}</div>\n",
            language.Footer(dossier, _years.Rows),
        ];
        return new($"{name}: {kind}", language, Markup.Each(parts, part => part));
    }

    private Markup Verdicts()
    {
        var key = language.Say(
            "▼ distress, ◆ grey, ▲ safe. * The score rests on an estimate. ! The model has a caution. – No score.",
            "▼ zagrożenie, ◆ szara strefa, ▲ dobra kondycja. * Wynik szacunkowy. ! Model zgłasza zastrzeżenie. – Brak wyniku.");
        HtmlColumn<ScoreTable> model = new("Model", results =>
            $"<a href=\"#working-{results.Model.Id}\">{language.Named(results.Model)}</a>");
        var ordered = Scored.OrderBy(results => (results.Model.Zones.Count == 0, results.AbstentionAt(company.Latest)));
        var byPurpose = ordered.ToLookup(results => results.Model.Purpose);
        var hasAucs = Scored.Exists(results => PolishSample.AucOf(results.Model) is not null);
        Markup Tables(Purpose purpose)
        {
            List<HtmlColumn<ScoreTable>> first = [model];
            if (hasAucs && purpose == Purpose.Prediction)
                first.Add(new("AUC", results => $"{Auc(results.Model)}", "count"));
            if (_years.Rows.Count == 1)
                first.Add(new("", results => ZoneStrip.Of(results, company.Latest, language), "wide"));
            return _years.Tables(byPurpose[purpose], first, Verdict, "year");
        }

        var rules = $"{key} {Votes.Rule(language)} {(hasAucs ? PolishSample.AucKey.In(language) : "")}";
        var predictions = Folded("verdicts", language.Say("Verdicts", "Oceny modeli"), rules, Tables(Purpose.Prediction));
        var introduction = language.ChecksRule() + (byPurpose.Contains(Purpose.Prediction) ? "" : " " + key);
        return $"{predictions}{Folded("checks", language.Say("Checks", "Testy"), introduction, Tables(Purpose.Check))}";
    }

    private string Auc(ModelInfo model) => PolishSample.AucOf(model) is { } auc ? language.Number(auc, "0.00") : "";

    private Markup Verdict(ScoreTable results, int row)
    {
        if (results[row] is not { Score: { } score } verdict)
            return $"<span class=\"faint\" title=\"{Hindrance(results, row)}\">–</span>";
        var figure = $"{verdict.Signal.Shape()} {language.Score(score)}{verdict.Status.Mark()}"
            + (verdict.Notes.Any(note => note.Kind == NoteKind.Caution) ? " !" : "");
        var reason = results.AbstentionAt(row) switch
        {
            Abstention.OtherSector => language.Say("out of sector", "inna branża"),
            Abstention.UnknownSector => language.Say("no vote: sector unknown", "bez głosu: branża nieznana"),
            Abstention.Flattered => language.Say("no vote: a ratio flatters it", "bez głosu: mylący wskaźnik"),
            _ => null,
        };
        var hasRoom = _years.Rows.Count <= 3;
        var words = hasRoom || verdict.Signal == Signal.None ? verdict.Zone?.Label.In(language) : language.Word(verdict.Signal);
        var warning = Markup.When(reason is not null, $"<small><b>{reason}</b></small>");
        var capped = Markup.When(IsCapped(verdict), $"<small><b>{language.Say("capped", "obniżona")}</b></small>");
        var style = reason is not null ? Signal.None.Style() : verdict.Signal.Style();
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
            orderby Votes.IsOutOfSector(note) descending, note.Kind descending
            group (results.Model, Row: row) by (note.Kind == NoteKind.Estimated ? "* " : "! ") + language.Caution(note);
        var items = Markup.Each(notes, same =>
        {
            var concerned = same.GroupBy(one => one.Model, (model, rows) => model.Id + _years.Within(rows.Select(one => one.Row)));
            return $"<li>{same.Key}<small>{string.Join(", ", concerned)}</small></li>\n";
        });
        var list = Markup.When(!items.IsEmpty, $"<ul class=\"plain\">{items}</ul>");
        return Folded("cautions", language.Say("Cautions and estimates", "Zastrzeżenia i oszacowania"), null, list);
    }

    private Markup Unscored() => Folded(
        "unscored",
        language.Say("Models with no score", "Modele bez wyniku") + _years.Within([company.Latest]),
        null,
        HtmlTable.Of(
            dossier.Results.Where(results => results.ScoreAt(company.Latest) is null),
            new("Model", results => $"{results.Model.Title.In(language)}"),
            new(language.Say("Why", "Powód"), results => $"<small>{Hindrance(results, company.Latest)}</small>")));
}
