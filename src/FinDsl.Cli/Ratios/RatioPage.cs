using FinDsl.Analysis;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Pages;
using FinDsl.Cli.Scores;

namespace FinDsl.Cli.Ratios;

/// <summary>Ratios for people: against years for each company while they are few, else how many statements meet each norm.</summary>
internal static class RatioPage
{
    private static readonly LocalText[] Positions = [new("below", "poniżej"), new("within", "w normie"), new("above", "powyżej")];

    public static void Write(Page page, Portfolio portfolio)
    {
        var companies = portfolio.Statements.GroupBy(statement => statement.Company).ToList();
        if (portfolio.Shown.Count > 0 && companies.Count == 0)
            WriteSummary(page, portfolio);
        foreach (var (index, company) in companies.Index())
        {
            if (index > 0)
                page.Line();
            CompanyView.WriteName(page, company.Last());
            if (portfolio.Shown.Count > 0)
                WriteYears(page, portfolio, company);
        }

        NoteList.Write(page, portfolio, notes =>
            companies.Count == 1 ? CompanyView.Group(page, portfolio, notes) : PortfolioView.Group(page, portfolio, notes), ofRatios: true);
        if (companies.Count == 0)
        {
            page.Line();
            page.Paragraph(new(page.Say("For every ratio, add -o ratios.csv.", "Wszystkie wartości: dodaj -o wskazniki.csv."), Tone.Faint));
        }
    }

    private static GridColumn[] Keys(Page page, Portfolio portfolio)
    {
        GridColumn Column(string heading, Func<ModelInfo, string> cell) =>
            new(heading, [.. portfolio.Shown.Select(ratio => new Phrase(cell(portfolio.Models[ratio])))]);
        string Norm(string text) => page.Say(text, text.Replace("..", "–", StringComparison.Ordinal).Replace('.', ','));
        return
        [
            Column(page.Say("Ratio", "Wskaźnik"), ratio => ratio.Title.In(page.Language)) with { ShrinksTo = 36 },
            Column(page.Say("Norm", "Norma"), ratio => Norm(Norms.Of(ratio) ?? "")),
        ];
    }

    private static void WriteYears(Page page, Portfolio portfolio, IEnumerable<ScoredStatement> statements)
    {
        GridColumn Year(ScoredStatement statement)
        {
            var values = portfolio.Shown.Select(ratio => (Ratio: portfolio.Models[ratio], Verdict: statement.Verdicts[ratio])).ToList();
            var width = values.Max(one => Value(page, one.Ratio, one.Verdict).Length);
            var cells = values.Select(one => new Phrase(
                $"{Value(page, one.Ratio, one.Verdict).PadLeft(width)} {Position(page, one.Verdict)}".TrimEnd(),
                ToneOf(one.Verdict)));
            return new($"{statement.Period}".PadLeft(width) + VerdictColumns.Caution(statement), [.. cells]);
        }

        // Where the years do not fit beside the norms, the norms go under them.
        var (keys, years) = (Keys(page, portfolio), statements.Select(Year).ToArray());
        var normsFit = new Grid([.. keys, .. years]).Fits(page);
        foreach (var columns in Grid.SideBySide(page, normsFit ? keys : [keys[0] with { ShrinksTo = 28 }], years))
        {
            page.Line();
            new Grid(columns).WriteTo(page);
        }

        var norms = keys[0].Cells.Zip(keys[1].Cells, (name, norm) => norm.Text.Length == 0 ? null : $"{name.Text} {norm.Text}");
        if (!normsFit && string.Join("; ", norms.OfType<string>()) is { Length: > 0 } list)
        {
            page.Line();
            page.Paragraph(new($"{page.Say("Norms", "Normy")}: {list}.", Tone.Faint));
        }
    }

    /// <summary>A ratio whose norm is written in percent is shown in percent.</summary>
    private static string Value(Page page, ModelInfo ratio, Verdict verdict) => verdict.Score is not { } value
        ? "-"
        : (verdict.Status == Status.Estimated ? VerdictColumns.EstimateMark : "")
            + (Norms.Of(ratio) is [.., '%'] ? page.Language.Number(value, "0.0%") : page.Language.Score(value));

    private static Tone ToneOf(Verdict verdict) => Norms.IsMeaningless(verdict)
        ? Tone.Faint
        : verdict.Zone?.Name switch { null => Tone.Plain, "within" => Tone.Good, _ => Tone.Doubtful };

    private static string Position(Page page, Verdict verdict) => Norms.IsMeaningless(verdict)
        ? $"{page.Say("meaningless", "mylący")} {VerdictColumns.CautionMark}"
        : Positions.FirstOrDefault(position => position.English == verdict.Zone?.Name)?.In(page.Language) ?? "";

    private static void WriteSummary(Page page, Portfolio portfolio)
    {
        GridColumn Count(string heading, Func<ModelTotals, long> count) =>
            PortfolioView.Count(page, heading, portfolio.Shown.Select(ratio => count(portfolio.Totals[ratio])), Tone.Plain);
        page.Line(new Phrase(page.Language.Count(portfolio.Count, Noun.Statement), Tone.Strong));
        page.Line();
        var positions = Positions.Select(position => Count(position.In(page.Language), totals => totals.InZone(position.English)));
        new Grid([.. Keys(page, portfolio), Count(page.Say("known", "znane"), totals => totals.Scored), .. positions]).WriteTo(page);
    }
}
