using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Scores;

/// <summary>Scores for people.</summary>
internal static class ScorePage
{
    public static void Write(Page page, Portfolio portfolio)
    {
        if (portfolio.Statements.DistinctBy(statement => statement.Company).Count() == 1)
        {
            CompanyView.Write(page, portfolio);
            OutputView.WriteYears(page, portfolio);
            NoteList.Write(page, portfolio, notes => CompanyView.Group(page, portfolio, notes));
            return;
        }

        PortfolioView.Write(page, portfolio);
        OutputView.WriteTotals(page, portfolio);
        NoteList.Write(page, portfolio, notes => PortfolioView.Group(page, portfolio, notes));
        page.Line();
        page.Paragraph(new(page.Say("For every score, add -o scores.csv.", "Wszystkie wyniki: dodaj -o wyniki.csv."), Tone.Faint));
    }
}
