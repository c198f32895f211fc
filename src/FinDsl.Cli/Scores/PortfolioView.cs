using FinDsl.Analysis;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Scores;

/// <summary>Many companies: each statement while they are few, then how each model's results fall.</summary>
internal static class PortfolioView
{
    public static void Write(Page page, Portfolio portfolio)
    {
        var language = page.Language;
        var title = $"{language.Count(portfolio.Count, Noun.Statement)}, {language.Count(portfolio.Models.Count, Noun.Model)}";
        page.Line(new Phrase(title, Tone.Strong));
        if (portfolio.Statements.Count > 0)
            WriteStatements(page, portfolio);
        else if (portfolio.HasAgreement)
            AgreementView.WriteMajorities(page, portfolio);
        if (portfolio.HasAgreement)
            AgreementView.Explain(page, portfolio);
        if (portfolio.Totals.Any(totals => totals.Model.IsLibraryRating() && totals.Scored > 0))
            page.Paragraph(new(PolishSample.Limits.In(language), Tone.Faint));
        if (portfolio.Statements.Count > 0)
            OutputView.WriteStatements(page, portfolio, Keys(page, portfolio.Statements));

        var byPurpose = portfolio.Shown.Select(model => portfolio.Totals[model]).ToLookup(totals => totals.Model.Purpose);
        var shown = byPurpose[Purpose.Prediction].ToLookup(totals => Portfolio.Judges(totals.Model));
        if (shown.Contains(true))
            WriteSummary(page, page.Say("Statements in each zone", "Liczba sprawozdań według oceny"), [.. shown[true]]);
        if (shown.Contains(false))
            WriteSummary(page, VerdictColumns.WithoutVerdict(page), [.. shown[false]]);
        if (byPurpose.Contains(Purpose.Check))
            WriteSummary(page, VerdictColumns.Checks(page), [.. byPurpose[Purpose.Check]]);
    }

    /// <summary>Notes by the statements they concern, with every model that one of them reaches.</summary>
    public static IEnumerable<NoteGroup> Group(Page page, Portfolio portfolio, IEnumerable<TalliedNote> notes) =>
        notes.GroupBy(
            note => note.Statements.Among(portfolio.Count, page.Language),
            (statements, same) =>
            {
                var models = portfolio.Models.Where(model => same.Any(note => note.Models.Contains(model))).ToList();
                var whose = models.Count == 0 || portfolio.Models.Count == 1 ? "" : ": " + NoteList.Models(page, portfolio, models);
                return new NoteGroup(same, statements + whose);
            });

    private static GridColumn[] Keys(Page page, IReadOnlyList<ScoredStatement> statements)
    {
        GridColumn Column(string heading, Func<ScoredStatement, Phrase> cell) => new(heading, [.. statements.Select(cell)]);
        var companies = Column(page.Say("Company", "Firma"), one => one.Name ?? one.Company) with { ShrinksTo = 20 };
        var periods = Column(
            statements.Any(one => one.Period.IsKnown) ? page.Say("Period", "Okres") : "",
            one => $"{one.Period}{VerdictColumns.Caution(one)}".Trim());
        return periods.FullWidth > 0 ? [companies, periods] : [companies];
    }

    private static void WriteStatements(Page page, Portfolio portfolio)
    {
        var statements = portfolio.Statements;
        var keys = Keys(page, statements);
        IEnumerable<GridColumn> Scores(ZoneWords words, Language language) => portfolio.Models.Select((model, index) =>
            VerdictColumns.Verdicts(language, model.Id, [.. statements.Select(statement => statement.Verdicts[index])], words));
        GridColumn[] Majority(Language language) => portfolio.HasAgreement
            ? [new(language.Say("Agreement", "Zgodność"), [.. statements.Select(one => AgreementView.Majority(language, one.Agreement))])]
            : [];
        Grid Whole(ZoneWords words, Language language) => new([.. keys, .. Scores(words, language), .. Majority(language)]);

        var majority = Majority(page.Language);
        var scores = Grid.FirstThatFits(page, Whole(ZoneWords.Label, page.Language), Whole(ZoneWords.Name, page.Language));
        var listsScores = scores.Fits(page) || VerdictColumns.KeepsGrades(page, statements, () => Whole(ZoneWords.Name, Language.English));
        if (!listsScores && portfolio.HasAgreement)
        {
            page.Heading(AgreementView.Title(page));
            var votes = AgreementView.Signals.Select(signal => Count(page, signal, statements.Select(one => (long)one.Agreement[signal])));
            new Grid([.. keys, .. Ratings(statements), .. votes, .. majority]).WriteTo(page);
            return;
        }

        var inParts = Grid.SideBySide(page, keys, [.. Scores(ZoneWords.Name, page.Language), .. majority]).Select(some => new Grid(some));
        foreach (var part in scores.Fits(page) ? [scores] : inParts)
        {
            page.Line();
            part.WriteTo(page);
        }
    }

    /// <summary>Each statement's grade under the library's rating, where that is among the models.</summary>
    private static GridColumn[] Ratings(IReadOnlyList<ScoredStatement> statements)
    {
        var leads = statements.Select(statement => (Lead: new Lead(statement.Batch.Results), statement.Row)).ToList();
        static Phrase Grade(ZoneInfo? zone) => zone is null ? new("-", Tone.Faint) : new(zone.Name, Phrase.ToneOf(zone.Signal));
        return leads[0].Lead.IsLibraryRating ? [new("Rating", [.. leads.Select(one => Grade(one.Lead.At(one.Row)?.ZoneAt(one.Row)))])] : [];
    }

    /// <summary>The outcomes that occur count every statement once; the columns in brackets count some of them again.</summary>
    private static void WriteSummary(Page page, string title, List<ModelTotals> totals)
    {
        var models = totals.ConvertAll(one => one.Model);
        GridColumn[] IfAny(string heading, Func<ModelTotals, long> count) =>
            totals.Exists(one => count(one) > 0) ? [Count(page, heading, totals.Select(count), Tone.Plain)] : [];
        var judges = models.Exists(Portfolio.HasSignals);
        GridColumn[] scored =
        [
            .. judges ? AgreementView.Signals.Select(signal => Count(page, signal, totals.Select(one => one[signal]))) : [],
            .. IfAny(judges ? page.Language.Word(Signal.None) : page.Say("scored", "z wynikiem"), one => one[Signal.None]),
        ];
        var withoutVote = IfAny(
            page.Say("(no vote)", "(bez głosu)"),
            one => one[Abstention.OtherSector] + one[Abstention.UnknownSector] + one[Abstention.Flattered]);
        GridColumn[] inFull =
        [
            .. scored,
            .. IfAny(VerdictColumns.NoScore(page.Language), one => one[Status.NotComputable]),
            .. IfAny(page.Say("n/a", "nie dot."), one => one[Status.NotApplicable]),
            .. IfAny(page.Say("(estimated)", "(szacowane)"), one => one[Status.Estimated]),
            .. IfAny(page.Say("(capped)", "(obniżone)"), one => one.Capped),
            .. withoutVote,
        ];
        GridColumn[] brief =
        [
            .. scored,
            .. IfAny(page.Say("none", "brak"), one => one[Status.NotComputable] + one[Status.NotApplicable]),
            .. IfAny($"({VerdictColumns.EstimateMark})", one => one[Status.Estimated]),
            .. IfAny($"({VerdictColumns.CapMark})", one => one.Capped),
            .. withoutVote,
        ];

        var ids = VerdictColumns.Ids(models);
        Grid[] layouts = [new([ids, VerdictColumns.Titles(page, models), .. inFull]), new([ids, .. inFull])];
        page.Heading(title);
        Grid.FirstThatFits(page, [.. layouts, new([ids with { ShrinksTo = 16 }, .. brief])]).WriteTo(page);
    }

    private static GridColumn Count(Page page, Signal signal, IEnumerable<long> counts) =>
        Count(page, page.Language.Word(signal), counts, Phrase.ToneOf(signal));

    public static GridColumn Count(Page page, string heading, IEnumerable<long> counts, Tone tone) =>
        new(heading, [.. counts.Select(count => count == 0 ? new("-", Tone.Faint) : new Phrase(page.Language.Number(count), tone))])
        {
            AlignsRight = true,
        };
}
