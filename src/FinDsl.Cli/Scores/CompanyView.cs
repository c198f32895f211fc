using FinDsl.Analysis;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Scores;

/// <summary>One company: models against years.</summary>
internal static class CompanyView
{
    private enum ModelRole
    {
        Counted,
        Fitted,
        Flattered,
        OtherSector,
        UnknownSector,
        NoVerdict,
        Check,
    }

    public static void Write(Page page, Portfolio portfolio)
    {
        WriteName(page, portfolio.Statements[^1]);
        HeadlineView.Write(page, portfolio.Statements[^1]);
        if (portfolio.Shown.Count == 0)
            return;

        var order = portfolio.Shown.OrderBy(model => RoleOf(portfolio.Totals[model])).ToList();
        var models = order.ConvertAll(model => portfolio.Models[model]);
        var counted = order.Count(model => RoleOf(portfolio.Totals[model]) == ModelRole.Counted);
        var agrees = portfolio.Statements.Any(statement => statement.Agreement.Opinions > 1);

        // The agreement stands under the verdicts that it counts.
        GridColumn With(GridColumn column, IEnumerable<Phrase> agreement) =>
            agrees ? column with { Cells = [.. column.Cells.Take(counted), .. agreement, .. column.Cells.Skip(counted)] } : column;
        GridColumn[] Years(ZoneWords words, Language language) =>
        [
            .. portfolio.Statements.Select(statement =>
            {
                var verdicts = order.ConvertAll(model => statement.Verdicts[model]);
                var heading = PeriodOf(page, statement) + VerdictColumns.Caution(statement);
                var agreement = AgreementView.Cells(language, statement.Agreement, VerdictColumns.ScoreWidth(language, verdicts));
                return With(VerdictColumns.Verdicts(language, heading, verdicts, words), agreement);
            }),
        ];
        var labels = AgreementView.Labels(page).ToList();
        var ids = With(VerdictColumns.Ids(models), labels);
        var titles = With(VerdictColumns.Titles(page, models), labels.Select(_ => new Phrase("")));
        GridColumn[] aucs = [.. VerdictColumns.Aucs(page, models).Select(column => With(column, labels.Select(_ => new Phrase(""))))];

        var breaks = new Dictionary<int, string>();
        if (agrees)
            breaks[counted] = AgreementView.Title(page);
        foreach (var role in order.Index().Skip(counted).GroupBy(model => RoleOf(portfolio.Totals[model.Item]), model => model.Index))
        {
            if (role.Key is not (ModelRole.NoVerdict or ModelRole.Fitted) || counted > 0)
                breaks[role.First() + (agrees ? labels.Count : 0)] = TitleOf(page, role.Key);
        }

        Grid Of(params GridColumn[] columns) => new(columns) { Breaks = breaks };
        var (full, brief) = (Years(ZoneWords.Label, page.Language), Years(ZoneWords.Name, page.Language));
        List<Grid> layouts =
        [
            Of([ids, titles, .. aucs, .. full]),
            Of([ids, .. aucs, .. full]),
            Of([ids, titles, .. aucs, .. brief]),
            Of([ids, .. aucs, .. brief]),
            Of([ids, .. brief]),
        ];
        Grid ByNames() => new([VerdictColumns.Ids(models), .. Years(ZoneWords.Name, Language.English)]);
        if (!VerdictColumns.KeepsGrades(page, portfolio.Statements, ByNames))
            layouts.Add(Of([ids with { ShrinksTo = 16 }, .. Years(ZoneWords.Signal, page.Language)]));
        var grid = Grid.FirstThatFits(page, [.. layouts]);
        foreach (var part in grid.Fits(page) ? [grid] : Grid.SideBySide(page, [ids], brief).Select(Of))
        {
            page.Line();
            part.WriteTo(page);
        }
        if (agrees)
            AgreementView.Explain(page, portfolio);
        if (aucs is not [var auc] || !grid.Has(auc))
            return;
        if (!agrees)
            page.Line();
        page.Paragraph(new(PolishSample.AucKey.In(page.Language), Tone.Faint));
    }

    public static void WriteName(Page page, ScoredStatement latest)
    {
        var name = latest.Name is null || latest.Name == latest.Company ? latest.Company : $"{latest.Name}, {latest.Company}";
        page.Line(new(name, Tone.Strong), latest.Sector is { } sector ? $" ({sector.In(page.Language)})" : "");
    }

    public static IEnumerable<NoteGroup> Group(Page page, Portfolio portfolio, IEnumerable<TalliedNote> notes) =>
        notes.GroupBy(note => Concerned(page, portfolio, note), (concerned, same) => new NoteGroup(same, concerned));

    /// <summary>The models that have a note, with its years unless it holds in all of them.</summary>
    private static string Concerned(Page page, Portfolio portfolio, TalliedNote tallied)
    {
        string Years(Func<ScoredStatement, Verdict> verdictOf)
        {
            var concerned = portfolio.Statements.Where(statement => Has(verdictOf(statement), tallied)).ToList();
            return concerned.Count == portfolio.Count ? "" : string.Join(", ", concerned.Select(statement => PeriodOf(page, statement)));
        }

        if (tallied.Models.Count == 0)
            return Years(statement => statement.Checks);
        var groups = portfolio.Models.Index()
            .Where(model => tallied.Models.Contains(model.Item))
            .GroupBy(model => Years(statement => statement.Verdicts[model.Index]), model => model.Item);
        return string.Join("; ", groups.Select(group =>
            (group.Key.Length == 0 ? "" : group.Key + ": ") + NoteList.Models(page, portfolio, [.. group])));
    }

    private static bool Has(Verdict verdict, TalliedNote tallied) => verdict.Notes.Any(note =>
        NoteKey.Of(note, note.RoleBeside(verdict.Score)) == tallied.Key
            && (tallied.Models.Count == 0 || NoteTally.Matters(note, verdict.Score)));

    private static string PeriodOf(Page page, ScoredStatement statement) =>
        statement.Period.IsKnown ? statement.Period.ToString() : page.Say("Score", "Wynik");

    /// <summary>A model stays among those counted if it has a vote in some year.</summary>
    private static ModelRole RoleOf(ModelTotals totals)
    {
        bool Always(Abstention abstention) => totals.Scored > 0 && totals[abstention] == totals.Scored;
        return totals.Model.Purpose == Purpose.Check ? ModelRole.Check
            : Always(Abstention.OtherSector) ? ModelRole.OtherSector
            : !Portfolio.Judges(totals.Model) ? ModelRole.NoVerdict
            : !totals.Model.CanVote() ? ModelRole.Fitted
            : Always(Abstention.UnknownSector) ? ModelRole.UnknownSector
            : Always(Abstention.Flattered) ? ModelRole.Flattered
            : ModelRole.Counted;
    }

    private static string TitleOf(Page page, ModelRole role) => role switch
    {
        ModelRole.OtherSector => page.Say("Fitted on another sector", "Oszacowane dla innej branży"),
        ModelRole.UnknownSector => page.Say("For one trade, and the sector is unknown", "Dla wąskiej branży, a branża firmy jest nieznana"),
        ModelRole.Flattered => page.Say("Flattered by a misleading ratio, so no opinion", "Wynik poprawia mylący wskaźnik, więc bez głosu"),
        ModelRole.Fitted => page.Say("Ratings, which have no vote", "Ratingi, które nie mają głosu"),
        ModelRole.Check => VerdictColumns.Checks(page),
        _ => VerdictColumns.WithoutVerdict(page),
    };
}
