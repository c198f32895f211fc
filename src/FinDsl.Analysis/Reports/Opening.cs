using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Html;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Analysis.Reports;

/// <summary>The answer that a company's report opens with.</summary>
internal sealed class Opening(Headline headline, Years years, Language language)
{
    private const int MostCosts = 3;

    private readonly HeadlineWording _wording = new(headline, language);
    private readonly Dossier _dossier = years.Dossier;
    private readonly int _row = headline.Row;

    public Markup Section()
    {
        var (answer, weights) = headline.Leading switch
        {
            { } rating when headline.Lead.IsLibraryRating => (Rating(rating), Influences()),
            { } model => (Verdict(model), Costs(model)),
            null => (NoAnswer(), Markup.None),
        };
        var (agreement, legal) = (headline.Agreement, headline.Legal.Select(_wording.Legal));
        var bar = Bar(Signals.Select(signal => (signal, agreement[signal])));
        var hasOthers = _dossier.Results.Any(results => results.Model.CanVote() && results != headline.Leading);
        Markup[] findings =
        [
            Finding(_wording.InfluenceHeading, weights),
            Finding(AgreementHeading(), Markup.When(hasOthers, $"{_wording.Agreement()}{Markup.When(agreement.Opinions > 1, bar)}")),
            Finding(_wording.LegalHeading, Lines(legal)),
            Finding(_wording.StatementHeading, StatementCautions()),
        ];
        return $"<section id=\"summary\">{answer}<dl class=\"findings\">{Markup.Each(findings, finding => finding)}</dl></section>\n";
    }

    private static Markup Finding(string heading, Markup body) => Markup.When(!body.IsEmpty, $"<dt>{heading}</dt><dd>{body}</dd>\n");

    private static Markup Lines(IEnumerable<string> lines) => Markup.Each(lines, line => $"<div>{line}</div>");

    private string AgreementHeading() => _dossier.Results.All(results => results.Model.IsOfLibrary())
        ? _wording.AgreementHeading
        : language.Say("All the models", "Wszystkie modele");

    private static Markup Answer(Signal signal, string verdict, Markup body, Markup picture) => $"""
        <div class="answer {signal.Style()}"><div><h2>{signal.Shape()} {verdict}</h2>{body}</div>{picture}</div>

        """;

    private Markup Rating(ScoreTable rating)
    {
        Markup body = $"<p>{_wording.Detail(rating)} <b>{string.Join(' ', _wording.Provisos(rating))}</b></p>";
        var answer = Answer(rating[_row].Signal, _wording.Grade(rating), body, ZoneStrip.Of(rating, _row, language));
        return $"{answer}<small>{PolishSample.Limits.In(language)}</small>\n";
    }

    private Markup Verdict(ScoreTable results)
    {
        var (verdict, title) = (results[_row], results.Model.Title.In(language));
        var score = language.Score(verdict.Score!.Value) + verdict.Status.Mark();
        var notes = verdict.Notes.Where(note => note.Kind is NoteKind.Caution or NoteKind.Capped);
        var provisos = Markup.Each(notes, note => $" <b>{language.Caution(note)}.</b>");
        var estimate = verdict.Status == Status.Estimated ? language.Say(" * It rests on an estimate.", " * Wynik szacunkowy.") : "";
        Markup body = $"<p>{title}, {years.Label(_row)}: {score}.{estimate}{provisos}</p>";
        return Answer(verdict.Signal, verdict.Zone?.Label.In(language) ?? score, body, ZoneStrip.Of(results, _row, language));
    }

    /// <summary>With several of the library's models and no rating among them, their majority is all the answer that there is.</summary>
    private Markup NoAnswer()
    {
        var (lead, majority) = (headline.Lead, headline.Agreement.Majority);
        if (!lead.Exists)
        {
            var verdict = majority == Signal.None ? language.Say("No majority", "Brak większości")
                : language.Say("Most models: ", "Większość modeli: ") + language.Word(majority);
            return Markup.When(headline.Agreement.Opinions > 0, Answer(majority, verdict, Markup.None, Markup.None));
        }
        var results = _dossier.Results.First(results => results.Model == lead.Model);
        var reason = lead.IsLibraryRating ? _wording.NoRating
            : $"{lead.Model.Title.In(language)}: {language.Hindrance(results[_row], _dossier.Rulings[results].At(_row))}";
        return Answer(Signal.None, language.Say("No result", "Brak wyniku"), $"<p>{reason}</p>", Markup.None);
    }

    private Markup Influences()
    {
        var source = _wording.Source(headline.Influences.Select(influence => influence.Usual));
        return $"{Lines(headline.Influences.Select(_wording.Sentence))}<small>{source}</small>";
    }

    /// <summary>A cost against zero says little of a company, and is left to the working.</summary>
    private Markup Costs(ScoreTable results)
    {
        var paper = _dossier.Explain(_row, _dossier.Results.ToList().IndexOf(results));
        var telling =
            paper with { Costs = [.. paper.Costs.Where(cost => cost.Against != Yardstick.Zero && cost.Amount > 0).Take(MostCosts)] };
        return Lines(language.Costs(telling).Select(cost => $"{cost.Step.Label.In(language)} ({language.Value(cost.Step)}): {cost.Text}."));
    }

    private Markup StatementCautions()
    {
        var cautions = years.Rows.SelectMany(_dossier.CautionsAt, (row, note) => (Row: row, Text: note.Text.In(language)))
            .GroupBy(one => one.Text, (text, same) => text + years.Within(same.Select(one => one.Row)) + ".");
        return _wording.Faults(cautions) is [_, ..] faults ? Markup.Each(faults, text => Caution(text)) : Lines([_wording.NoFaults]);
    }
}
