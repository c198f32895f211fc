using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Sectors;
using FinDsl.Compiler.Binding;
using FinDsl.Statements;

namespace FinDsl.Analysis.Explaining;

/// <summary>A company and the rows of its statements, oldest first.</summary>
internal sealed record Company(string Id, string? Name, IReadOnlyList<int> Rows)
{
    public int Latest => Rows[^1];

    public string Title => Name is null || Name == Id ? Id : $"{Name} ({Id})";
}

/// <summary>All the statements of a run, by company, with each model's results and the cautions about each statement.</summary>
internal sealed class Dossier(
    StatementBatch batch, IReadOnlyList<IModel> models, Vocabulary vocabulary, bool strict, KeptResults kept = KeptResults.ScoresAndNotes)
{
    private readonly ScoreTable _checks = WholeResults.Of(batch, [vocabulary.Checks], strict, KeptResults.Notes)[0];

    public StatementBatch Batch => batch;

    public bool Strict => strict;

    /// <summary>The rows and files that could not be read.</summary>
    public IReadOnlyList<Finding> Losses { get; init; } = [];

    /// <summary>The table that supplied the sector figures which the statements did not give themselves.</summary>
    public string? BenchmarksFile { get; init; }

    public IReadOnlyList<ScoreTable> Results { get; } = WholeResults.Of(batch, models, strict, kept);

    public ScoredBatch Scored => new(batch, [.. Results], _checks, strict);

    /// <summary>The top-level ratios, as models whose zones are below, within and above the norm.</summary>
    public IReadOnlyList<ScoreTable> Ratios => field ??= [.. vocabulary.Ratios.Select(ratio => ratio.Evaluate(batch.Table, strict))];

    /// <summary>In the input's order.</summary>
    public IReadOnlyList<Company> Companies => field ??= GroupCompanies();

    /// <summary>What each model's caps did.</summary>
    public IReadOnlyDictionary<ScoreTable, CapRulings> Rulings =>
        field ??= Results.ToDictionary(results => results, results => new CapRulings(results));

    private Dictionary<string, LocalText> SectorLabels => field ??= vocabulary.Categories
        .Where(category => category.Name == CategoryInfo.Sector).SelectMany(category => category.Values)
        .ToDictionary(value => value.Name, value => value.Label);

    private IReadOnlyList<Explainer> Explainers =>
        field ??= [.. Results.Select(results => new Explainer(results, Rulings[results], OriginAt))];

    /// <summary>The company with this very id; failing that, those with this id or name in any case of letters.</summary>
    public IReadOnlyList<Company> Named(string name)
    {
        bool Is(string? text) => name.Equals(text, StringComparison.OrdinalIgnoreCase);
        return Companies.Where(company => company.Id == name).ToList() is [_, ..] exact
            ? exact
            : [.. Companies.Where(company => Is(company.Id) || Is(company.Name))];
    }

    /// <summary>The companies that have a statement for a year or an end date, each with only those statements.</summary>
    public IReadOnlyList<Company> InPeriod(IEnumerable<Company> companies, string period)
    {
        bool IsWanted(int row) => PeriodAt(row).ToString() == period || $"{PeriodAt(row).Year}" == period;
        return [.. companies.Select(company => company with { Rows = [.. company.Rows.Where(IsWanted)] }).Where(one => one.Rows.Count > 0)];
    }

    public string CompanyAt(int row) => batch.CompanyAt(row);

    public Period PeriodAt(int row) => batch.Table.PeriodAt(row);

    public LocalText? SectorAt(int row) =>
        batch.Table.CategoryAt(row, CategoryInfo.Sector) is { } sector ? SectorLabels.GetValueOrDefault(sector) : null;

    /// <summary>The cautions about a statement itself.</summary>
    public IEnumerable<Note> CautionsAt(int row) => _checks.NotesAt(row).Where(note => note.Kind == NoteKind.Caution);

    /// <summary>A workpaper for each model.</summary>
    public IReadOnlyList<Workpaper> Explain(int row) => [.. Explainers.Select(explainer => explainer.Explain(row))];

    public Workpaper Explain(int row, int model) => Explainers[model].Explain(row);

    private List<Company> GroupCompanies()
    {
        var ids = Enumerable.Range(0, batch.Count).Select(CompanyAt).ToArray();
        var groups = RowGroups.ByName(ids.Length, ids);
        var companies = new List<Company>(groups.Count);
        for (var group = 0; group < groups.Count; group++)
        {
            var rows = groups[group].ToArray();
            var name = batch.Names is { } names ? rows.Select(row => names[row]).LastOrDefault(name => name is not null) : null;
            companies.Add(new(ids[rows[0]], name, rows.Length == 1 ? rows : rows.OrderBy(PeriodAt).ToArray()));
        }
        return companies;
    }

    private Origin? OriginAt(int row, string input) => batch.Origins?[row, input]
        ?? (StandIns.RatioOf(input) is { } ratio && PolishSectors.FigureFor(batch.Table, row, ratio) is { } figure
            ? new Origin($"--benchmarks {PolishSectors.Name}", Label: $"{figure.Group} {figure.Year}")
            : null)
        ?? (BenchmarksFile is not null && input.StartsWith(Symbol.SectorPrefix, StringComparison.Ordinal)
            ? new(BenchmarksFile, Label: input[Symbol.SectorPrefix.Length..])
            : null);
}
