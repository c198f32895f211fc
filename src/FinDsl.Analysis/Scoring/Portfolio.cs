namespace FinDsl.Analysis.Scoring;

/// <summary>One statement with a verdict from each model.</summary>
internal sealed record ScoredStatement(
    string Company, string? Name, Period Period, LocalText? Sector, Verdict[] Verdicts, Verdict Checks, Agreement Agreement)
{
    public required ScoredBatch Batch { get; init; }

    /// <summary>Its place in the batch.</summary>
    public required int Row { get; init; }
}

/// <summary>How one model's results fall.</summary>
internal sealed class ModelTotals(ModelInfo model)
{
    private readonly long[] _scored = new long[Enum.GetValues<Signal>().Length];
    private readonly long[] _statuses = new long[Enum.GetValues<Status>().Length];
    private readonly long[] _zones = new long[model.Zones.Count + 1];
    private readonly long[] _abstentions = new long[Enum.GetValues<Abstention>().Length];
    private readonly bool _hasCaps = model.HasCaps();
    private readonly HashSet<Period> _summedPeriods = [];

    public ModelInfo Model => model;

    public long Scored => _scored.Sum();

    public StatementTally NotApplicable { get; } = new();

    public IReadOnlyList<OutputTotals> Outputs { get; } = [.. model.Outputs.Select(output => new OutputTotals(output))];

    /// <summary>How many of the scores have a zone that a cap lowered.</summary>
    public long Capped { get; private set; }

    /// <summary>How many periods the totals of its amounts are over.</summary>
    public int SummedPeriods => _summedPeriods.Count;

    /// <summary>Of the statements that have a score.</summary>
    public long this[Signal signal] => _scored[(int)signal];

    public long this[Status status] => _statuses[(int)status];

    /// <summary>Of the statements that have a score.</summary>
    public long this[Abstention abstention] => _abstentions[(int)abstention];

    public long InZone(string name) => model.Zones.Select((zone, index) => zone.Name == name ? _zones[index + 1] : 0).Sum();

    public void Add(ScoreTable results, ScoredBatch batch)
    {
        for (var row = 0; row < batch.Count; row++)
        {
            _statuses[(int)results.StatusAt(row)]++;
            if (results.StatusAt(row) == Status.NotApplicable)
                NotApplicable.Add(batch, row);
            if (results.ScoreAt(row) is null)
                continue;
            _zones[results.ZoneCodes[row]]++;
            _scored[(int)(results.ZoneAt(row)?.Signal ?? Signal.None)]++;
            _abstentions[(int)results.AbstentionAt(row)]++;
            if (_hasCaps && results.NotesAt(row).Any(note => note.Kind == NoteKind.Capped))
                Capped++;
            for (var output = 0; output < Outputs.Count; output++)
            {
                var value = results.OutputAt(row, output);
                Outputs[output].Add(value);
                var isSummed = value is not null && Outputs[output].Output.Kind == FigureKind.Money;
                if (isSummed && batch.Statements.Table.PeriodAt(row) is { IsKnown: true } period)
                    _summedPeriods.Add(period);
            }
        }
    }
}

/// <summary>All that the table of scores shows, gathered in constant memory.</summary>
internal sealed class Portfolio
{
    /// <summary>About a screenful.</summary>
    public const int MostListed = 50;

    /// <summary>With more models than this, every note would push the scores off a screen.</summary>
    private const int MostModelsInFull = 12;

    private readonly List<ScoredStatement> _statements = [];
    private readonly long[] _majorities = new long[Enum.GetValues<Signal>().Length];

    public Portfolio(IReadOnlyList<IModel> models, IEnumerable<ScoredBatch> batches)
    {
        Totals = [.. models.Select(model => new ModelTotals(model.Info))];
        HasAgreement = models.Select(model => model.Info).Where(model => Judges(model) && model.CanVote())
            .DistinctBy(model => model.Family).Count() > 1;
        foreach (var batch in batches)
        {
            Count += batch.Count;
            Notes.Add(NoteSightings.OfChecks(batch));
            Notes.Add(NoteSightings.OfResults(batch));
            for (var model = 0; model < models.Count; model++)
                Totals[model].Add(batch.Results[model], batch);
            Remedies.Add(BatchRemedies.Of(batch));
            for (var row = 0; HasAgreement && row < batch.Count; row++)
                _majorities[(int)Agreement.Of(batch.Results, row).Majority]++;
            HasUncheckedSector = HasUncheckedSector || batch.Results.Any(results => ScoresWithoutSector(results, batch));
            if (Count <= MostListed)
                _statements.AddRange(Enumerable.Range(0, batch.Count).Select(row => StatementAt(batch, row)));
        }
    }

    public long Count { get; }

    public IReadOnlyList<ModelTotals> Totals { get; }

    public IReadOnlyList<ModelInfo> Models => field ??= [.. Totals.Select(totals => totals.Model)];

    public NoteTally Notes { get; } = new();

    public Remedies Remedies { get; } = new();

    /// <summary>Whether there are independent verdicts to compare.</summary>
    public bool HasAgreement { get; }

    /// <summary>Whether a model fitted on some sectors voted on a company of unknown sector, which raises no caution.</summary>
    public bool HasUncheckedSector { get; }

    public bool IsCrowded => Totals.Count > MostModelsInFull;

    /// <summary>The positions of the models to give a line. In a crowd, those that scored nothing are only named in the notes.</summary>
    public IReadOnlyList<int> Shown => field ??=
        [.. Enumerable.Range(0, Totals.Count).Where(model => !IsCrowded || Totals[model].Scored > 0)];

    /// <summary>Each company's statements together, oldest first; none where they are too many to list.</summary>
    public IReadOnlyList<ScoredStatement> Statements => field ??= Count > MostListed
        ? []
        : [.. _statements.GroupBy(statement => statement.Company).SelectMany(company => company.OrderBy(statement => statement.Period))];

    public static bool Judges(ModelInfo model) => model.Purpose == Purpose.Prediction && HasSignals(model);

    public static bool HasSignals(ModelInfo model) => model.Zones.Any(zone => zone.Signal != Signal.None);

    public long WithMajority(Signal signal) => _majorities[(int)signal];

    private static bool ScoresWithoutSector(ScoreTable results, ScoredBatch batch) =>
        results.Model.FittedOn.Count > 0 && results.Model.CanVote() && !results.Model.IsForNarrowTrade()
        && Enumerable.Range(0, batch.Count)
            .Any(row => results.ScoreAt(row) is not null && batch.Statements.Table.CategoryAt(row, CategoryInfo.Sector) is null);

    private static ScoredStatement StatementAt(ScoredBatch batch, int row) => new(
        batch.CompanyAt(row),
        batch.Statements.Names?[row],
        batch.Statements.Table.PeriodAt(row),
        batch.Checks.Model.Categories.FirstOrDefault(category => category.Name == CategoryInfo.Sector)
            ?.Values.FirstOrDefault(value => value.Name == batch.Statements.Table.CategoryAt(row, CategoryInfo.Sector))?.Label,
        [.. batch.Results.Select(results => results[row])],
        batch.Checks[row],
        Agreement.Of(batch.Results, row))
    {
        Batch = batch,
        Row = row,
    };
}
