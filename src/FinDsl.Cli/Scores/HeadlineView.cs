using FinDsl.Analysis;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Scores;

/// <summary>The answer about one company's latest statement, where the library's rating is among the models.</summary>
internal static class HeadlineView
{
    private const string Item = "  - ";

    public static void Write(Page page, ScoredStatement latest)
    {
        var headline = new Headline(latest.Batch.Results, latest.Row);
        if (!headline.Lead.IsLibraryRating)
            return;
        var wording = new HeadlineWording(headline, page.Language);
        page.Line();
        if (headline.Leading is { } rating)
            WriteRating(page, headline, wording, rating, latest.Period);
        else
            page.Paragraph(new(wording.NoRating, Tone.Strong));

        if (latest.Batch.Results.Any(results => results.Model.CanVote()))
            Write(page, wording.AgreementHeading, [wording.Agreement()]);
        Write(page, wording.LegalHeading, [.. headline.Legal.Select(wording.Legal)]);
        var cautions = latest.Checks.Notes.Where(note => note.Kind == NoteKind.Caution).Select(note => note.Text.In(page.Language) + ".");
        Write(page, wording.StatementHeading, [.. wording.Faults(cautions).DefaultIfEmpty(wording.NoFaults)]);
    }

    private static void WriteRating(Page page, Headline headline, HeadlineWording wording, ScoreTable rating, Period period)
    {
        page.Paragraph(new(wording.Grade(rating) + (period.IsKnown ? $" ({period})" : ""), Phrase.ToneOf(rating[headline.Row].Signal)));
        page.Paragraph(string.Join(' ', wording.Provisos(rating).Prepend(wording.Detail(rating))));
        page.Paragraph(new(PolishSample.Limits.In(page.Language), Tone.Faint));
        Write(page, wording.InfluenceHeading, [.. headline.Influences.Select(wording.Sentence)]);
        page.Paragraph(new(wording.Source(headline.Influences.Select(influence => influence.Usual)), Tone.Faint), new(' ', Item.Length));
    }

    private static void Write(Page page, string heading, string[] lines)
    {
        if (lines.Length > 0)
            page.Heading(heading);
        foreach (var line in lines)
            page.Paragraph(line, Item);
    }
}
